"""Missing answers cannot hide a decline, and one decline is still reported once."""

import random
from dataclasses import replace
from itertools import product

import pytest

from betweenvisits.scoring.calibrating import with_calibration
from betweenvisits.scoring.decline import Result, Threshold, find_decline, replay_declines
from betweenvisits.scoring.files import packaged_instruments
from betweenvisits.scoring.imputation import imputer_for
from betweenvisits.scoring.scores import score
from betweenvisits.scoring.synthetic import synthetic_calibration
from betweenvisits.scoring.unscored import why_unscored
from tests.scoring.builders import FIRST_DAY, Patient, answering, packaged, parsed
from tests.scoring.test_scores import RAND_BEST

FORM, MDHAQ, RAND = packaged("promis-pf-4a"), packaged("mdhaq"), packaged("rand36")
CALIBRATION = synthetic_calibration(packaged("promis-pf-cat"))
ADAPTIVE = with_calibration(packaged("promis-pf-cat"), CALIBRATION)
# Unordered values, items of unequal range, and a total whose parts pull an item both ways.
AWKWARD = parsed("""
title = "Awkward"
options.mixed = [{label = "A", value = 1}, {label = "B", value = 3}, {label = "C", value = -1}]
items = [
  {id = "a", text = "A?", options = "mixed"},
  {id = "b", text = "B?", options = "mixed"},
  {id = "c", text = "C?", options = "mixed"},
  {id = "n", text = "N?", number_range = {low = 0, high = 20, low_label = "x", high_label = "y"}},
]
scales = [
  {id = "sum", title = "Sum", method = "sum", higher_is = "worse", items = ["a", "b"]},
  {id = "share", title = "Share", method = "percent", higher_is = "better", items = ["b", "c"]},
  {id = "mean", title = "Mean", method = "mean", higher_is = "better", recodes.a = [9, 0, 30]},
  {id = "both", title = "Both", method = "total", higher_is = "worse", parts = ["sum", "mean"]},
]
""")
FIXED_FORMS = {
    **{name: form for name, form in packaged_instruments().items() if not form.is_adaptive},
    "calibrated-4a": with_calibration(FORM, CALIBRATION),
    "calibrated-10a": with_calibration(packaged("promis-pf-10a"), CALIBRATION),
    "awkward": AWKWARD,
}


def sheet(replies, form=FORM):
    """A digit is a choice and a dash a skip. Questions past the end were not reached."""
    return answering(form, [None if reply == "-" else int(reply) for reply in replies])


def weeks_that_alert(surveys, form=FORM, **thresholds):
    patient = Patient(**thresholds)
    declines = [patient.takes(form, sheet(replies, form)) for replies in surveys.split()]
    return [week for week, decline in enumerate(declines) if decline]


def choices_of(item):
    if item.number_range:
        low, high = item.value_range
        return [low, (low + high) / 2, high]
    return range(1, len(item.options) + 1)


def random_sheet(dice, form):
    """One favourite position among the options, so that surveys differ by enough to decline."""
    lean = dice.random()
    return {
        item.id: choices[round(dice.triangular(0, 1, lean) * (len(choices) - 1))]
        if dice.random() < 0.3
        else choices[round(lean * (len(choices) - 1))]
        for item in form.items
        if (choices := choices_of(item))
    }


def with_gaps(dice, form, answers):
    """The gaps share a scale, or a long form would seldom lose a score."""
    items = dice.choice(form.scales).items
    return answers | dict.fromkeys(dice.sample(items, min(len(items), dice.randint(1, 3))))


def result_of(form, answers):
    return Result(FIRST_DAY, form, answers, score(form, answers))


def test_the_alert_says_that_it_rests_on_the_best_answers():
    patient = Patient()
    patient.takes(FORM, sheet("1111"))
    decline = patient.takes(FORM, sheet("555-"))
    assert decline.explanation == (
        "Physical function T-score fell from 57 on Jan 5, 2026 to at best 31.9 (moderate) on "
        "Jan 12, 2026: at least 25.1 points worse, where 5 or more counts as large, and beyond "
        "measurement error. 1 of its 4 questions was not answered, so that is not a score: "
        "it assumes the best possible answer."
    )
    assert [each.item for each in decline.worsened] == ["PFA11", "PFA21", "PFA23"]
    assert patient.history[-1].scores == {}


@pytest.mark.parametrize(
    ("surveys", "weeks"),
    [
        pytest.param("1111 555", [1], id="never reached"),
        pytest.param("1111 2---", [], id="might be well"),
        pytest.param("1111 ----", [], id="nothing answered"),
        pytest.param("555- 555-", [], id="nothing to compare with"),
        pytest.param("111- 5555", [], id="a best case is no reference"),
        pytest.param("1111 555- 555- -555 55-- 555-", [1], id="stays low, in part"),
        pytest.param("1111 555- 5555 5555 555-", [1], id="stays low, in full"),
        pytest.param("1111 55-- 555- 5555", [1], id="answers more each time"),
        pytest.param("1111 5555 555- 5555", [1], id="skips after a whole alert"),
        pytest.param("1111 1111 333- 555-", [2, 3], id="falls further, in part"),
        pytest.param("1111 1111 333- 5555", [2, 3], id="falls further, in full"),
        pytest.param("1111 1111 333- 3333 5555", [2, 4], id="falls further, later"),
        pytest.param("1111 555- 1111 555-", [1, 3], id="recovers in full, relapses"),
        pytest.param("1111 555- 111- 555-", [1, 3], id="recovers in part, relapses"),
        pytest.param("1111 555- 111- 5555", [1, 3], id="recovers in part, relapses in full"),
        pytest.param("1111 5555 111- 5555", [1, 3], id="only the recovery is in part"),
        pytest.param("1111 555- 333- 333- 3333", [1], id="half recovers, and stays"),
        pytest.param("1111 5555 333- 333- 3333 5555", [1, 5], id="half recovers, relapses"),
    ],
)
def test_histories(surveys, weeks):
    assert weeks_that_alert(surveys) == weeks


def test_a_floor_is_reported_once_without_any_score():
    surveys = "555- 555- 5555 555-"
    assert weeks_that_alert(surveys, t=Threshold(floor=35)) == [0]
    assert weeks_that_alert("555- 111- 555-", t=Threshold(floor=33)) == [0, 2]
    assert weeks_that_alert("1111 555-", t=Threshold(enabled=False)) == []
    assert weeks_that_alert("1111 555-", t=Threshold(size=30)) == []


def test_a_slide_is_caught_at_its_best_too():
    patient = Patient()
    for replies in ("2221", "2222", "2223", "2233"):
        for _ in range(8):
            assert patient.takes(FORM, sheet(replies)) is None
    declines = [patient.takes(FORM, sheet(replies)) for replies in ["2333"] * 2 + ["344-"] * 3]
    assert [decline.rules for decline in declines if decline] == [("slide",)]


def test_one_early_answer_does_not_cover_a_later_collapse():
    well, same = "00" + "1" * 13, "66" + "2" * 13
    assert weeks_that_alert(f"{well} 6 {same}", MDHAQ) == [1]
    assert weeks_that_alert(f"{well} 6 69{'4' * 13}", MDHAQ) == [1, 2]


def test_a_decline_is_not_reported_again_on_another_form():
    patient, long = Patient(), packaged("promis-pf-20a")
    patient.takes(FORM, sheet("1111"))
    assert patient.takes(long, sheet("3" * 19, long))
    assert patient.takes(FORM, sheet("3333")) is None
    assert patient.takes(long, sheet("5" * 19, long))


def test_a_summary_is_judged_with_the_answers_that_raise_it_most():
    physical = ["pf", "rp", "bp", "gh"]
    worst = {
        item_id: 1 + points.index(0)
        for part in physical
        for item_id, points in RAND.scale(part).recodes.items()
    }
    patient = Patient()
    patient.takes(RAND, RAND_BEST)
    decline = patient.takes(RAND, worst)
    assert decline.scales == (*physical, "pcs")
    assert "14 of its 35 questions were not answered" in decline.explanation
    healthy = score(RAND, RAND_BEST | worst)["pcs"].value
    assert decline.levels[-1] > healthy + 15
    assert patient.takes(RAND, RAND_BEST | worst) is None


def test_an_adaptive_test_is_judged_as_if_it_went_on_with_the_best_answers():
    def taking(choices):
        answers = {}
        for choice in choices:
            if item := ADAPTIVE.next_item(answers):
                answers[item.id] = choice
        return answers

    patient = Patient()
    patient.takes(ADAPTIVE, taking([1] * 12))
    assert patient.takes(ADAPTIVE, taking([1, None, 1])) is None
    assert "The test had 3 of the" in patient.takes(ADAPTIVE, taking([5, None, 5, 5])).explanation
    assert patient.takes(ADAPTIVE, taking([5, 5, 5])) is None
    assert patient.takes(ADAPTIVE, taking([5] * 12)) is None


@pytest.mark.parametrize("name", FIXED_FORMS)
@pytest.mark.parametrize("cases", [6, pytest.param(150, marks=pytest.mark.slow)])
def test_it_agrees_with_trying_every_completion(name, cases):
    form, dice = FIXED_FORMS[name], random.Random(f"{name} {cases}")
    for _ in range(cases):
        scale = dice.choice([scale for scale in form.scales if scale.is_available])
        floor = dice.choice([None, dice.uniform(scale.low, scale.high)])
        thresholds = {scale.id: Threshold(floor=floor, enabled=dice.choice([None, True]))}
        history = [result_of(form, random_sheet(dice, form))] * dice.choice([1, 4])
        partial = result_of(form, with_gaps(dice, form, random_sheet(dice, form)))
        gaps = [item for item in form.items if partial.answers[item.id] is None]
        ids = [item.id for item in gaps]
        wholes = [
            result_of(form, partial.answers | dict(zip(ids, choices, strict=True)))
            for choices in product(*map(choices_of, gaps))
        ]
        found = find_decline(history, partial, thresholds)
        for each in form.scales:
            best = imputer_for(form, each.id).best(partial.answers)
            if best is None:
                continue
            top = max(wholes, key=lambda whole: each.sign * whole.scores[each.id].value)
            assert best.score.value == pytest.approx(top.scores[each.id].value)
            at_best = find_decline(history, top, thresholds)
            is_due = bool(at_best) and each.id in at_best.scales
            alerts = bool(found) and each.id in found.scales
            has_score = each.id in partial.scores and partial.scores[each.id].can_alert
            assert alerts >= is_due if has_score else alerts == is_due


@pytest.mark.parametrize("name", FIXED_FORMS)
@pytest.mark.parametrize("cases", [2, pytest.param(40, marks=pytest.mark.slow)])
def test_replay_agrees_and_the_same_answers_never_alert_twice(name, cases):
    form, dice = FIXED_FORMS[name], random.Random(f"{name} {cases}")
    for _ in range(cases):
        patient, live = Patient(), []
        for _ in range(4):
            answers = random_sheet(dice, form)
            answers = with_gaps(dice, form, answers) if dice.random() < 0.6 else answers
            declines = [patient.takes(form, answers) for _ in range(3)]
            scales = [scale for decline in declines if decline for scale in decline.scales]
            assert len(scales) == len(set(scales))
            live += declines
        unmarked = [replace(result, alerted=frozenset()) for result in patient.history]
        assert list(replay_declines(unmarked, {})) == live


@pytest.mark.parametrize(
    ("form", "answers", "scale", "needs", "skipped", "not_reached"),
    [
        (FORM, sheet("5-5"), "t", "all 4 answers", ["PFA21"], ["PFA53"]),
        (ADAPTIVE, {"PFA11": 1, "PFA21": None}, "t", "at least 4 answers", ["PFA21"], []),
        (MDHAQ, sheet("1-" + "1" * 11, MDHAQ), "rapid3", "the answer for Pain", ["pain"], []),
        (
            RAND,
            RAND_BEST | {"q17": None, "q18": None, "q3": None},
            "pcs",
            f"at least 2 of the 3 answers for {RAND.scale('re').title}",
            ["q17", "q18"],
            [],
        ),
    ],
    ids=["table", "adaptive", "total", "summary"],
)
def test_a_scale_with_no_score_says_why(form, answers, scale, needs, skipped, not_reached):
    unscored = why_unscored(form, answers, score(form, answers))
    [why] = [each for each in unscored if each.scale.id == scale]
    assert why.needs == needs
    assert [item.id for item in why.skipped] == skipped
    assert [item.id for item in why.not_reached] == not_reached
