"""The pure rule with rechecks. From 2222, 3344 and 3444 are borderline, and 3444 alerts without."""

from dataclasses import replace
from datetime import timedelta

import pytest

import betweenvisits
from benchmarks.decline_rule import simulate_rechecks
from betweenvisits.scoring.decline import Result, Threshold, judge, replay_with_rechecks
from betweenvisits.scoring.files import packaged_instruments
from betweenvisits.scoring.rechecks import can_recheck
from betweenvisits.scoring.scores import score
from tests.bot.cli.scoring_commands import Terminal
from tests.scoring.builders import FIRST_DAY, answering, packaged


def result(replies, day=0, instrument="promis-pf-4a"):
    form = packaged(instrument)
    answers = answering(form, [None if reply == "-" else int(reply) for reply in replies])
    return Result(FIRST_DAY + timedelta(days=day), form, answers, score(form, answers))


def weekly(surveys):
    """`3444/2222` is a survey, and what its recheck would be."""
    for week, survey in enumerate(surveys.split()):
        first, _, second = survey.partition("/")
        recheck = result(second, 7 * week + 1) if second else None
        yield replace(result(first, 7 * week), recheck=recheck)


def steps(surveys, **thresholds):
    return list(replay_with_rechecks(list(weekly(surveys)), thresholds))


def story(surveys, **thresholds):
    """For each step, `?` if it asked for a recheck, and `!` if it alerted."""
    marks = (
        "?" * step.asked_for_recheck + "!" * bool(step.decline)
        for step in steps(surveys, **thresholds)
    )
    return " ".join(mark or "." for mark in marks)


@pytest.mark.parametrize(
    ("surveys", "expected"),
    [
        ("2222 2333/5555", ". ."),
        ("2222 4555/2222", ". !"),
        ("2222 3444/2222", ". ?"),
        ("2222 3444/3444", ". ?!"),
        ("2222 3344/4444", ". ?!"),
        ("2222 3444", ". ?!"),
        ("2222 3344", ". ?"),
        # A partial recheck clears nothing, and can alert by its own best case.
        ("2222 3444/111-", ". ?! ."),
        ("2222 2222 2222 2222 3333/555-", ". . . . ? !"),
        # A confirmed fall is reported once, and a cleared one hides no later fall.
        ("2222 3444/3444 3444/3444", ". ?! ."),
        ("2222 3444/2222 4555", ". ? !"),
    ],
)
def test_who_is_rechecked_and_who_alerts(surveys, expected):
    assert story(surveys) == expected


def test_floors_and_slides_do_not_wait():
    assert story("2222 3444/2222", t=Threshold(floor=34)) == ". !"
    assert story("2222 2222 2222 2222 2333 2333 3344/2222") == ". . . . . . !"


def test_the_limits_follow_a_clinics_own_thresholds():
    assert story("2222 3444/2222", t=Threshold(z=1)) == ". !"
    assert story("2222 3444/3444", t=Threshold(size=15)) == ". ."
    assert story("2222 3444/3444", t=Threshold(enabled=False)) == ". ."


def test_a_confirmed_fall_gives_both_scores_and_a_pair_enters_the_reference_as_one():
    assert steps("2222 3444/4444")[-1].decline.explanation == (
        "Physical function T-score fell from 41.9 on Jan 5, 2026 to 33.2 (moderate) on Jan 12, "
        "2026, and a recheck confirmed it at 31.9 (moderate) on Jan 13, 2026: the two average "
        "9.4 points worse, where 5 or more counts as large, and beyond measurement error."
    )
    # The pair's mean is 37.2. As two scores, they would pull the reference down to 38.7.
    later = steps("2222 3444/2222 4555")[-1].decline.explanation
    assert "from 39.4 (mean of 3 scores, Jan 5, 2026 to Jan 13, 2026)" in later


def test_only_short_forms_with_a_known_error_are_rechecked():
    rechecked = {name for name, form in packaged_instruments().items() if can_recheck(form)}
    assert {"promis-pf-4a", "promis-pf-10a", "mdhaq"} <= rechecked
    assert rechecked.isdisjoint({"promis-pf-20a", "rand36", "promis-hf-social"})


@pytest.mark.parametrize(
    ("instrument", "replies", "is_severe"),
    [
        ("promis-pf-4a", "4455", True),
        ("promis-pf-4a", "4445", False),
        ("mdhaq", "761111111111111", True),
        ("mdhaq", "661111111111111", False),
        ("rand36", "1" * 36, False),
    ],
)
def test_a_first_score_is_severe_in_its_worst_band(instrument, replies, is_severe):
    first = result(replies, instrument=instrument)
    assert judge([], first, {}).decline is None
    decline = judge([], first, {}, alert_if_first_is_severe=True).decline
    assert bool(decline and decline.is_severe_first_score) == is_severe
    assert judge([first], first, {}, alert_if_first_is_severe=True).decline is None


HISTORY = """patient,date,recheck,PFA11,PFA21,PFA23,PFA53
steady,2026-01-05,0,4,4,4,4
steady,2026-01-06,1,1,1,1,1
cleared,2026-01-05,,4,4,4,4
cleared,2026-01-13,1,4,4,4,4
cleared,2026-01-12,,3,2,2,2
confirmed,2026-01-05,,4,4,4,4
confirmed,2026-01-12,,3,2,2,2
confirmed,2026-01-13,Yes,3,2,2,2
silent,2026-01-05,,4,4,4,4
silent,2026-01-12,,3,2,2,2
silent,2026-01-20,1,4,4,4,4
"""


def test_replay_uses_a_recheck_row_only_where_the_rule_asks(tmp_path):
    terminal = Terminal(tmp_path)
    sheet = terminal.file(HISTORY)
    run = terminal.run("replay", "promis-pf-4a", sheet, "--recheck")
    expected = [["silent", "2026-01-12"], ["confirmed", "2026-01-13"]]
    assert [line.split(",")[:2] for line in run.stdout.splitlines()[1:]] == expected
    assert "Rechecks asked for: 3. Of those, whole in the file: 2." in run.stderr
    assert "Surveys: 7. Alerts: 2" in run.stderr

    alerts = betweenvisits.replay("promis-pf-4a", sheet, recheck=True)
    assert [alert["patient"] for alert in alerts] == ["silent", "confirmed"]
    plain = betweenvisits.replay("promis-pf-4a", sheet)
    assert len(plain) == 4
    assert "count as ordinary surveys" in plain.notes[0]

    unmarked = terminal.file(HISTORY.replace("recheck", "again"))
    assert "No row has 1" in terminal.run("replay", "promis-pf-4a", unmarked, "--recheck").stderr


@pytest.mark.slow
def test_simulated_patients_meet_the_targets():
    figures = simulate_rechecks(seed=0, count=600)
    assert figures.false_alerts_per_100 <= 0.5
    assert figures.rechecks_per_100 <= 6
    assert figures.falls_at_once_percent >= 70
    assert figures.falls_by_next_day_percent >= 95
    assert figures.slides_caught_percent >= 98
