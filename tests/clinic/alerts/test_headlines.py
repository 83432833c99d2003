from dataclasses import asdict
from datetime import UTC, datetime, timedelta

import pytest

from betweenvisits.clinic.alerts.headlines import headline
from betweenvisits.clinic.alerts.record import Alert
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.scoring.decline import Result, Threshold, replay_declines
from betweenvisits.scoring.files import packaged_instruments
from betweenvisits.scoring.scores import score

MONDAY = datetime(2027, 3, 1, 15, tzinfo=UTC)


def last_decline(surveys, instrument="promis-pf-4a", days_apart=7, **thresholds):
    """The surveys end on MONDAY. Each is its replies, with - for a skip."""
    form, results = packaged_instruments()[instrument], []
    for age, replies in enumerate(reversed(surveys.split())):
        choices = (None if reply == "-" else int(reply) for reply in replies)
        answers = dict(zip((item.id for item in form.items), choices, strict=True))
        taken_at = MONDAY - timedelta(days=age * days_apart)
        results.insert(0, Result(taken_at, form, answers, score(form, answers)))
    return list(replay_declines(results, thresholds))[-1]


def line(decline, days_later=0, has_facts=True, **details):
    if has_facts:
        details["changes"] = [asdict(change) for change in decline.changes]
    patient = Patient(timezone="America/New_York")
    alert = Alert(survey_id="s", patient=patient, reason=decline.explanation, details=details)
    return headline(alert, MONDAY + timedelta(days=days_later))


PAIN = {"pn": Threshold(size=2)}


@pytest.mark.parametrize(
    ("surveys", "options", "expected", "if_stored_without_facts"),
    [
        (
            "2222 4444",
            {},
            "Function fell from 42 to 32 this week",
            "Function fell from 41.9 to 31.9 this week",
        ),
        (
            "2222 2222 4444",
            {},
            "Function fell from a usual 42 to 32 this week",
            "Function fell from a usual 41.9 to 31.9 this week",
        ),
        (
            "2222 4444",
            {"days_apart": 70},
            "Function fell from 42 on Dec 21, 2026 to 32 this week",
            "Function fell from 41.9 on Dec 21, 2026 to 31.9 this week",
        ),
        (
            "1111 555-",
            {},
            "Function fell from 57 to 32 or worse this week",
            "Function fell from 57 to 31.9 or worse this week",
        ),
        (
            "5554",
            {"t": Threshold(floor=30)},
            "Function was 27 this week, which is in the range set to alert",
            "Function was 26.6 this week, which is in the range set to alert",
        ),
        (
            "2222 2222 2222 2222 3333 3333 3333",
            {},
            "Function fell slowly from a usual 42 (until Feb 8) to 37 this week",
            "Function fell slowly from a usual 41.9 (until Feb 8) to 36.7 this week",
        ),
    ],
)
def test_a_decline_in_one_line(surveys, options, expected, if_stored_without_facts):
    decline = last_decline(surveys, **options)
    assert line(decline) == expected
    assert line(decline, has_facts=False) == if_stored_without_facts


def test_a_rise_on_several_scales_where_higher_is_worse():
    decline = last_decline("111111111111111 881111111111111", "mdhaq", **PAIN)
    expected = "Pain worsened from 1 to 8 this week (also RAPID3)"
    assert line(decline) == line(decline, has_facts=False) == expected


def test_a_half_is_always_rounded_up():
    assert line(last_decline("2223 5555")) == "Function fell from 41 to 23 this week"


def test_this_week_does_not_go_stale():
    decline = last_decline("2222 4444")
    assert line(decline, days_later=6).endswith(" this week")
    assert line(decline, days_later=7).endswith(" on Mar 1")
    assert line(decline, days_later=365).endswith(" on Mar 1, 2027")


def test_a_decline_that_was_corrected_away_is_not_claimed():
    assert "no longer holds" in line(last_decline("2222 4444"), levels={})


def test_was_says_when_the_usual_answer_was_last_given():
    worsened = last_decline("2222 2222 2221 4444").worsened
    assert sorted(each.before_on for each in worsened) == ["2027-02-15", *["2027-02-22"] * 3]


@pytest.mark.parametrize(
    ("kind", "reason", "expected"),
    [
        (
            "urgent_text",
            'A text mentions possible danger: "Chest\npain. "Bad"" Please call.',
            '"Chest pain. "Bad""',
        ),
        ("urgent_text", f'Danger: "{"a" * 500}"', f'"{"a" * 139}…"'),
        (
            "urgent_text",
            "They say that their message cannot wait: ",
            "They say that their message cannot wait",
        ),
        (
            "texts_held",
            'A text may be asking us to stop: "Enough. Really" Our texts are held.',
            'A text may be asking us to stop: "Enough. Really"',
        ),
        ("unreachable", "Texts cannot be delivered. A landline.", "Texts cannot be delivered"),
        ("missed_surveys", "No answer in St. Luke's.", "No answer in St. Luke's"),
    ],
)
def test_other_kinds(kind, reason, expected):
    assert headline(Alert(kind=kind, reason=reason, details={}), MONDAY) == expected
