import tomllib
from dataclasses import replace

import pytest

from betweenvisits.errors import Invalid
from betweenvisits.scoring.decline import find_decline
from betweenvisits.scoring.files import build_instrument
from betweenvisits.scoring.imputation import imputer_for
from betweenvisits.scoring.items import choice_of_several
from betweenvisits.scoring.scores import score, scorer_for
from betweenvisits.scoring.thresholds import Threshold
from betweenvisits.scoring.unscored import why_unscored
from tests.scoring.builders import SYMPTOMS, Patient, packaged, parsed, values

YES, NO = 1, 2
symptoms = parsed(SYMPTOMS, "symptoms")


def stairs(*, gate=(("Yes", 1), ("No", 0)), chose=YES, more_scales=(), **scale):
    """A gate that is in no scale, two questions behind it, and one for everyone. Each is 1-5."""
    one_to_five = {"text": "How much?", "number_range": {"low": 1, "high": 5}}
    behind = one_to_five | {"show_if": {"item": "gate", "chose": [chose]}}
    options = [{"label": label, "value": value} for label, value in gate]
    items = [{"id": "gate", "text": "Any stairs?", "options": options}]
    items += [behind | {"id": "up"}, behind | {"id": "down"}, one_to_five | {"id": "flat"}]
    usual = {"id": "s", "title": "S", "method": "sum", "higher_is": "worse"}
    scales = [usual | {"items": ["up", "down", "flat"]} | scale]
    scales += [usual | each for each in more_scales]
    return build_instrument("stairs", {"title": "Stairs", "items": items, "scales": scales})


def metric(instrument):
    return next(iter(scorer_for(instrument).metrics.values()))


@pytest.mark.parametrize(
    ("scale", "answers", "expected"),
    [
        ({}, {"gate": YES, "up": 4, "down": 3, "flat": 2}, 9),
        ({}, {"gate": NO, "flat": 2}, 2),
        ({}, {"gate": NO, "up": 4, "down": None, "flat": 2}, 2),
        ({}, {"gate": YES, "up": 4, "down": None, "flat": 2}, None),
        ({}, {"gate": None, "flat": 2}, None),
        ({}, {"gate": None, "up": 4, "down": 3, "flat": 2}, None),
        ({"items": ["up", "down"]}, {"gate": NO}, 0),
        ({"items": ["up", "down"]}, {}, None),
        ({"not_asked": "no_score"}, {"gate": NO, "flat": 2}, None),
        ({"skipped": "adds_nothing"}, {"gate": YES, "up": 4, "down": None, "flat": 2}, 6),
        ({"skipped": "adds_nothing"}, {"gate": NO, "flat": None}, None),
        ({"skipped": "adds_nothing", "not_asked": "no_score"}, {"gate": NO, "flat": 2}, None),
        ({"method": "percent"}, {"gate": NO, "flat": 2}, None),
        ({"method": "percent"}, {"gate": YES, "up": 4, "down": 3, "flat": 2}, 50),
        ({"method": "mean"}, {"gate": NO, "up": 5, "flat": 2}, 2),
        ({"method": "mean", "items": ["up", "down"]}, {"gate": NO, "flat": 2}, None),
    ],
)
def test_not_asked_differs_from_skipped(scale, answers, expected):
    assert values(stairs(**scale), answers).get("s") == expected


def test_a_mean_can_alert_on_half_of_what_applies():
    mean = stairs(method="mean")
    assert score(mean, {"gate": NO, "flat": 2})["s"].can_alert
    assert not score(mean, {"gate": None, "flat": 2})["s"].can_alert


def test_a_sum_that_passes_over_a_skip_is_judged_only_by_its_best_case():
    total = {"id": "all", "method": "total", "parts": ["s"]}
    lenient = stairs(skipped="adds_nothing", higher_is="better", more_scales=[total])
    gaps = {"gate": YES, "up": 5, "down": None, "flat": None}
    assert [each.can_alert for each in score(lenient, gaps).values()] == [False, False]
    assert stairs(skipped="adds_nothing", not_asked="no_score").scales[0].low == 1
    patient = Patient()
    patient.takes(lenient, all_at(5))
    assert patient.takes(lenient, gaps) is None
    assert "at best 11" in patient.takes(lenient, gaps | {"up": 1}).explanation


def test_a_range_allows_for_items_that_add_nothing():
    parts = [{"id": "t", "items": ["flat"]}, {"id": "all", "method": "total", "parts": ["s", "t"]}]
    instrument = stairs(items=["up", "down"], more_scales=parts)
    assert [(each.low, each.high) for each in instrument.scales] == [(0, 10), (1, 5), (1, 15)]
    assert values(instrument, {"gate": NO, "flat": 2})["all"] == 2
    assert stairs(not_asked="no_score").scales[0].low == 3


def with_places(**scale):
    document = tomllib.loads(SYMPTOMS)
    where = document["items"][2]
    for option, value in zip(where["options"], (1, 2, 4), strict=True):
        option["value"] = value
    where["options"][2]["exclusive"] = True
    document["scales"][0] |= {"items": ["where", "walks"]} | scale
    return build_instrument("places", document)


def test_a_choose_all_item_adds_each_option_chosen():
    places = with_places()
    answers = {"sore": YES, "how_sore": 5, "where": choice_of_several([1, 2]), "walks": 0}
    assert values(places, answers) == {"total": 3}
    assert places.scales[0].high == 4 + 7


@pytest.mark.parametrize(
    ("scale", "cause"),
    [
        ({"method": "t", "metric": "m"}, "which a T-score cannot use"),
        ({"method": "mean", "recodes": {"where": [1, 2, 3]}}, "where is choose-all"),
        ({"higher_is": "unknown", "bands": [{"label": "All"}]}, "cannot be unknown"),
    ],
)
def test_a_scale_with_no_honest_score_is_refused(scale, cause):
    with pytest.raises(Invalid, match=cause):
        with_places(**scale)


def test_only_a_change_to_the_arithmetic_starts_a_new_history():
    as_released = "mdhaq/rapid3:8a28fd3d13b880e5"
    assert scorer_for(packaged("mdhaq")).metrics["rapid3"] == as_released
    assert metric(symptoms.in_language("es")) == metric(symptoms)
    assert metric(stairs(gate=[("Never", 0), ("At times", 1)], chose=2)) == metric(stairs())
    assert metric(stairs(chose=NO)) != metric(stairs())
    assert metric(stairs(not_asked="no_score")) != metric(stairs())
    assert metric(stairs(not_asked="no_score", chose=NO)) == metric(stairs(not_asked="no_score"))


@pytest.mark.parametrize(
    ("answers", "is_partial"),
    [
        ({"sore": NO, "walks": 3, "more": None}, False),
        ({"sore": NO, "how_sore": None, "walks": 3, "more": 1}, False),
        ({"sore": None, "walks": 3, "more": 1}, True),
        ({"sore": YES, "walks": 3, "more": 1}, True),
    ],
)
def test_only_questions_that_apply_make_a_survey_partial(answers, is_partial):
    assert symptoms.is_partial(answers) == is_partial


def all_at(level):
    return {"gate": YES, "up": level, "down": level, "flat": level}


def test_no_direction_means_no_alert_and_setting_it_keeps_the_history():
    unknown = stairs(higher_is="unknown")
    patient = Patient(s=Threshold(enabled=True, size=1, floor=8))
    assert not any(patient.takes(unknown, all_at(level)) for level in (1, 5, 5, 5, 3))
    document = unknown.content()
    document["scales"][0]["higher_is"] = "better"
    told = build_instrument("stairs", document)
    assert metric(told) == metric(unknown)
    assert patient.takes(told, all_at(3)) is None
    assert "fell from 9 " in patient.takes(told, all_at(1)).explanation


@pytest.mark.parametrize(
    ("scale", "answers", "best"),
    [
        ({}, {"gate": NO, "flat": 2}, None),
        ({}, {"gate": None, "flat": 2}, 2),
        ({"higher_is": "better"}, {"gate": None, "flat": 2}, 12),
        ({"not_asked": "no_score"}, {"gate": None, "flat": 2}, 4),
        ({}, {"gate": YES, "up": None, "down": 5, "flat": 2}, 8),
        ({}, {"up": 5, "down": 5, "flat": 2}, 12),
        ({}, {"gate": NO, "up": 5, "flat": None}, 1),
    ],
)
def test_a_best_case_takes_the_best_way_through_the_branches(scale, answers, best):
    found = imputer_for(stairs(**scale), "s").best(answers)
    assert (found and found.score.value) == best


def test_a_best_case_passes_through_numbers_and_choose_all_items():
    found = imputer_for(with_places(higher_is="better"), "total").best({"walks": 1})
    assert (found.score.value, found.filled) == (5, 3)


def behind_gates(count, group, **scale):
    """Whether `up` is asked depends on all, any or none of the gates being No."""
    options = [{"label": "Yes", "value": 1}, {"label": "No", "value": 0}]
    gates = [{"id": f"g{n}", "text": "Any?", "options": options} for n in range(count)]
    level = {"text": "How much?", "number_range": {"low": 1, "high": 5}}
    show_if = {group: [{"item": gate["id"], "chose": [NO]} for gate in gates]}
    items = [*gates, level | {"id": "up", "show_if": show_if}, level | {"id": "flat"}]
    scale = {"id": "s", "title": "S", "method": "sum", "items": ["up", "flat"]} | scale
    return build_instrument("gates", {"title": "Gates", "items": items, "scales": [scale]})


@pytest.mark.parametrize(
    ("count", "group", "scale", "best"),
    [
        (2, "any_of", {"higher_is": "worse"}, 3),
        (2, "all_of", {"higher_is": "better"}, 8),
        (2, "none_of", {"higher_is": "worse", "method": "percent"}, 25),
        (9, "any_of", {"higher_is": "better"}, 8),
    ],
)
def test_a_best_case_tries_skipped_gates_together(count, group, scale, best):
    skipped = dict.fromkeys(f"g{n}" for n in range(count))
    found = imputer_for(behind_gates(count, group, **scale), "s").best(skipped | {"flat": 3})
    assert found.score.value == best


def test_a_skipped_gate_neither_hides_a_collapse_nor_passes_for_a_recovery():
    patient, instrument = Patient(), stairs()
    patient.takes(instrument, {"gate": NO, "flat": 1})
    assert "to at best 5 " in patient.takes(instrument, {"gate": None, "flat": 5}).explanation

    patient = Patient()
    patient.takes(instrument, {"gate": NO, "flat": 1})
    worse = {"gate": YES, "up": 5, "down": 4, "flat": 1}
    changed = [(a.item, a.before, a.after) for a in patient.takes(instrument, worse).worsened]
    assert changed == [("up", "Not asked", "5"), ("down", "Not asked", "4")]
    assert patient.takes(instrument, {"gate": None, "flat": 1}) is None
    assert patient.takes(instrument, worse) is None


@pytest.mark.parametrize(
    ("scale", "answers", "skipped", "not_asked", "not_reached"),
    [
        ({}, {"gate": None, "flat": 2}, ["gate"], ["up", "down"], []),
        ({}, {"gate": NO, "up": None}, [], [], ["flat"]),
        ({"method": "percent"}, {"gate": NO, "flat": 2}, [], ["up", "down"], []),
    ],
)
def test_a_missing_score_says_what_was_not_asked(scale, answers, skipped, not_asked, not_reached):
    [why] = why_unscored(stairs(**scale), answers, scored=())
    found = [[item.id for item in each] for each in (why.skipped, why.not_asked, why.not_reached)]
    assert found == [skipped, not_asked, not_reached]


def test_a_decline_says_when_different_people_answered():
    patient = Patient()
    for level in (1, 5):
        patient.takes(stairs(), all_at(level))
    first, second = patient.history
    decline = find_decline([first], replace(second, caregiver="Rosa (daughter)"), {})
    assert decline.explanation.endswith("the patient before, and Rosa (daughter) now.")
    assert decline.changes[0].by_different_people
