from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks.decline_rule import help_histories, live_rule, simple_rule, simulate
from betweenvisits.scoring.calibrating import with_calibration, with_table
from betweenvisits.scoring.decline import Threshold, replay_declines
from betweenvisits.scoring.scales import TableRow
from betweenvisits.scoring.scores import score
from tests.reference import shared_file
from tests.scoring.builders import Patient, answering, made_up_calibration, packaged
from tests.scoring.test_scores import RAND_BEST

FORM, MDHAQ, RAND = packaged("promis-pf-4a"), packaged("mdhaq"), packaged("rand36")
# Raw sums of form 4a, named for their T-scores.
T23, T27, T29, T33, T34, T36, T37, T38, T39, T41, T42, T44, T46 = 4, 5, 6, *range(9, 19)


def summing_to(raw):
    return answering(FORM, [1 + (20 - raw + place) // 4 for place in range(4)])


def alerts(raws, **threshold):
    """The position of each survey that alerts, with its rule."""
    patient = Patient(t=Threshold(**threshold))
    declines = [patient.takes(FORM, summing_to(raw)) for raw in raws]
    return {week: decline.rules[0] for week, decline in enumerate(declines) if decline}


def mdhaq(pain, overall=2):
    return answering(MDHAQ, [overall, pain, *[1] * 13])


def test_a_large_fall_explains_itself():
    patient = Patient()
    assert patient.takes(FORM, answering(FORM, [2, 1, 2, 1])) is None
    decline = patient.takes(FORM, answering(FORM, [4, 4, 3, 4]))
    assert decline.scales == ("t",)
    assert decline.explanation == (
        "Physical function T-score fell from 45.5 on Jan 5, 2026 to 33.2 (moderate) on "
        "Jan 12, 2026: 12.3 points worse, where 5 or more counts as large, "
        "and beyond measurement error."
    )
    assert [each.item for each in decline.worsened] == ["PFA21", "PFA53", "PFA11", "PFA23"]
    worst, item = decline.worsened[0], FORM.item("PFA21")
    assert (worst.prompt, worst.before, worst.after) == (item.prompt, *map(item.label_of, (1, 4)))


@pytest.mark.parametrize(
    ("raws", "expected"),
    [
        pytest.param([T23], {}, id="first survey"),
        pytest.param([T33, T46], {}, id="improves"),
        pytest.param([T44, T37], {}, id="large but within error"),
        pytest.param([T44] * 8 + [T37], {8: "fall"}, id="the same, from a steady reference"),
        pytest.param([T39] * 8 + [T46, T39], {}, id="one good day"),
        pytest.param([T46] * 8 + [T33] * 150, {8: "fall"}, id="stays low"),
        pytest.param([T46, *[T33, T36, T34] * 30], {1: "fall"}, id="wavers while low"),
        pytest.param([T46, T33, T23], {1: "fall", 2: "fall"}, id="falls to the very bottom"),
        pytest.param([T46, T36, T36, T27], {1: "fall", 3: "fall"}, id="falls further"),
        pytest.param([T46, T33, T46, T33], {1: "fall", 3: "fall"}, id="recovers, falls again"),
        pytest.param([T46, T29, T39, T29], {1: "fall", 3: "fall"}, id="half recovers, falls"),
        pytest.param([T29] * 8 + [T42, T42, T33], {10: "fall"}, id="gets better, then falls"),
    ],
)
def test_histories(raws, expected):
    assert alerts(raws) == expected


def test_a_slide_too_slow_for_the_recent_reference_is_caught_against_the_baseline():
    raws = [raw for raw in (T44, T42, T41, T39, T38) for _ in range(8)]
    patient = Patient()
    (decline,) = filter(None, [patient.takes(FORM, summing_to(raw)) for raw in raws + [T38] * 40])
    assert decline.explanation == (
        "Physical function T-score fell slowly from a baseline of 43.5 (mean of 8 scores, "
        "Jan 5, 2026 to Feb 23, 2026) to 37.9 (moderate) on Aug 24, 2026: the last 3 scores "
        "average 5.2 points worse, where 5 or more counts as large, and beyond measurement error."
    )
    assert len(decline.worsened) == 4


def test_the_baseline_follows_a_slow_recovery():
    climb = [raw for raw in range(T33, T44 + 1) for _ in range(8)]
    assert list(alerts(climb + climb[::-1][:48]).values()) == ["slide"]


@pytest.mark.parametrize(
    ("raws", "weeks"),
    [
        pytest.param([T33] * 40, [0], id="first survey, and never again"),
        pytest.param([T36, *[T34, T36, T37] * 10], [1], id="hovers around it"),
        pytest.param([T34, T42, T34], [0, 2], id="leaves it clearly and returns"),
        pytest.param([T34, *[T36] * 8, T34], [0, 9], id="leaves it for long and returns"),
        pytest.param([T46, T33, T33], [1], id="a fall through it is one alert"),
    ],
)
def test_floor(raws, weeks):
    assert list(alerts(raws, floor=35)) == weeks


def test_a_floor_set_later_is_reported_once():
    patient = Patient()
    patient.takes(FORM, summing_to(T33))
    patient.thresholds = {"t": Threshold(floor=35)}
    assert patient.takes(FORM, summing_to(T33)).explanation == (
        "Physical function T-score is 33.2 (moderate) on Jan 12, 2026, after 33.2 on Jan 5, 2026, "
        "at or below the severity floor of 35."
    )
    assert patient.takes(FORM, summing_to(T33)) is None


def test_thresholds_change_the_rule():
    assert alerts([T46, T33], size=13) == alerts([T46, T33], enabled=False, floor=40) == {}
    assert alerts([T46, T41], z=0) == {1: "fall"}  # Exactly 5 points.


def test_a_patients_threshold_lies_over_a_programmes():
    patient, programme = Threshold(z=0, enabled=False), Threshold(size=7, z=3, enabled=True)
    assert patient.over(programme) == Threshold(size=7, z=0, enabled=False)


def test_where_higher_is_worse_a_rise_alerts():
    patient = Patient(rapid3=Threshold(floor=15))
    assert patient.takes(MDHAQ, mdhaq(pain=8)) is None
    assert [patient.takes(MDHAQ, mdhaq(pain=1)) for _ in range(2)] == [None, None]
    decline = patient.takes(MDHAQ, mdhaq(pain=8))
    assert decline.explanation.startswith("RAPID3 rose from 3 (mean of 2 scores")
    assert [(each.item, each.before, each.after) for each in decline.worsened] == [
        ("pain", "1", "8")
    ]
    assert "at or above" in patient.takes(MDHAQ, mdhaq(pain=8, overall=7)).explanation


@pytest.mark.parametrize(
    ("threshold", "scales"),
    [
        (Threshold(), ("rapid3",)),
        (Threshold(enabled=True), ("pn", "rapid3")),
        (Threshold(size=3), ("pn", "rapid3")),
        (Threshold(floor=10), ("rapid3",)),
    ],
)
def test_one_alert_lists_the_scales_that_are_switched_on(threshold, scales):
    patient = Patient(pn=threshold)
    patient.takes(MDHAQ, mdhaq(pain=1))
    assert patient.takes(MDHAQ, mdhaq(pain=9)).scales == scales


def test_social_scales_each_keep_their_direction():
    social, patient = packaged("promis-hf-social"), Patient()
    patient.takes(social, answering(social, 1))
    assert patient.takes(social, answering(social, 3)).scales == (
        "ability",
        "independence",
        "isolation",
    )


def test_rand36_scales_alert_only_without_the_summaries():
    limited = {f"q{number}": 1 for number in range(3, 13)}
    for answers, scales in [
        (RAND_BEST | limited, ("pcs",)),
        (limited, ("pf",)),
        (dict(list(limited.items())[:4]), None),
    ]:
        patient = Patient()
        patient.takes(RAND, RAND_BEST)
        decline = patient.takes(RAND, answers)
        assert (decline and decline.scales) == scales
        assert patient.takes(RAND, limited if scales else answers) is None


def test_only_scores_on_one_metric_are_compared():
    long = packaged("promis-pf-20a")
    calibrated = with_calibration(FORM, made_up_calibration(item.id for item in FORM.items))
    for first, is_compared in [
        (long, True),
        (calibrated, False),
        (packaged("promis-pf-8b"), False),
    ]:
        patient = Patient()
        patient.takes(first, answering(first, 1))
        patient.takes(MDHAQ, mdhaq(pain=1))
        assert (patient.takes(FORM, summing_to(T29)) is not None) == is_compared


def test_rescoring_does_not_report_an_old_decline_again():
    form, patient = packaged("promis-pf-8b"), Patient()
    patient.takes(form, answering(form, 1))
    assert patient.takes(form, answering(form, 3)).scales == ("raw",)
    form = with_table(form, [TableRow(raw, raw + 15, 2) for raw in range(8, 41)])
    patient.history = [
        replace(result, instrument=form, scores=score(form, result.answers))
        for result in patient.history
    ]
    assert patient.takes(form, answering(form, 3)) is None
    assert patient.takes(form, answering(form, 5)).scales == ("t",)


@settings(derandomize=True, max_examples=50, deadline=None, database=None)
@given(st.lists(st.integers(4, 20), max_size=25), st.sampled_from([None, 35]))
def test_a_replay_says_what_the_live_rule_said(raws, floor):
    patient = Patient(t=Threshold(floor=floor))
    live = [patient.takes(FORM, summing_to(raw)) for raw in raws]
    unmarked = [replace(result, alerted=frozenset()) for result in patient.history]
    assert list(replay_declines(unmarked, patient.thresholds)) == live


@settings(derandomize=True, max_examples=50, deadline=None, database=None)
@given(st.lists(st.integers(4, 20), min_size=1, max_size=15), st.sampled_from([None, 35]))
def test_a_score_that_stays_the_same_alerts_at_most_once(raws, floor):
    found = alerts(raws + [raws[-1]] * 20, floor=floor)
    assert sum(week >= len(raws) - 1 and rule != "floor" for week, rule in found.items()) <= 1


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.slow
def test_simulated_patients_meet_the_targets(seed):
    figures = simulate(live_rule, seed=seed, count=600)
    assert figures.false_alerts_per_100 <= 1.5
    assert figures.falls_caught_percent >= 88
    assert figures.slides_caught_percent >= 95


def test_the_simulation_shows_the_simple_rules_faults():
    figures = simulate(simple_rule, seed=0, count=200)
    assert figures.false_alerts_per_100 > 6
    assert figures.slides_caught_percent < 85


def test_the_documented_alert_count_on_real_histories():
    histories = help_histories(shared_file("reference/help_sf36_longitudinal.csv"))
    assert sum(sum(live_rule(history)) for history in histories) == 176
