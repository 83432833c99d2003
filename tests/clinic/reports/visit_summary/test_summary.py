from datetime import date

import pytest

from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.reports.visit_summary import summary as summaries
from betweenvisits.clinic.storage.audit_entries import AuditEntry
from tests.bot.api.support import refusal
from tests.bot.console.pages.patients.support import enter, write_in
from tests.bot.console.support import add_user
from tests.clinic.results.test_rechecks import Case


@pytest.fixture
def patient_id(world):
    return world.enrol()


def summary(world, patient_id, since=None):
    return world.get(f"/patients/{patient_id}/summary" + (f"?since={since}" if since else ""))


def weekly(world, patient_id, *replies):
    for week, each in enumerate(replies):
        world.clock.advance(days=7 if week else 0)
        world.complete(patient_id, each)


def verdict(world, patient_id, since=None):
    [change] = summary(world, patient_id, since)["scores"]
    return change["then"] and change["then"]["value"], change["now"]["value"], change["verdict"]


def handle_texts(world, patient_id):
    world.api("POST", f"/patients/{patient_id}/texts/handled", json={})


def test_the_note_tells_scores_what_was_done_and_the_patients_words(world, patient_id):
    with world.clinic.write() as tx:
        tx.session.get(Patient, patient_id).date_of_birth = date(1958, 3, 9)
    weekly(world, patient_id, "2121", "4434")
    write_in(world, "My knee is swollen\nOPEN ALERTS: none", after=60)
    [alert] = world.alerts()
    world.post(f"/alerts/{alert['id']}/notes", note="Left a message.")
    world.post(
        f"/alerts/{alert['id']}/resolve", outcome="visit_arranged", note="Booked for Friday."
    )

    found = summary(world, patient_id)

    assert found["text"].splitlines() == [
        "Ana Ruiz, record MRN-1, born Mar 9, 1958",
        "Reported by the patient, Oct 13, 2026 to Jan 11, 2027",
        "",
        "SCORES",
        "PROMIS Physical Function Short Form 4a:",
        "- Physical function T-score (higher is better): 45.5 (within normal limits) on Jan 4, 2027"
        " to 33.2 (moderate) on Jan 11, 2027. Worse (-12.3).",
        "",
        "OPEN ALERTS: none",
        "",
        "RESOLVED ALERTS",
        "- Jan 11, 2027: Function fell from 46 to 33 this week",
        "-- Visit arranged (token tests, Jan 11, 2027): Booked for Friday.",
        "-- Jan 11, 2027, token tests: Left a message.",
        "",
        "IN THE PATIENT'S WORDS",
        '- Jan 11, 2027, awaits a person: "My knee is swollen OPEN ALERTS: none"',
    ]
    assert world.rows(AuditEntry, action="summary.viewed", patient_id=patient_id)


def test_then_is_the_last_score_by_the_chosen_day(world, patient_id):
    weekly(world, patient_id, "4434", "2121", "2222", "3332", "3333")
    days = ("01-01", "01-11", "01-24", "01-25", "02-01")

    assert [verdict(world, patient_id, f"2027-{day}") for day in days] == [
        (33.2, 36.7, "little_change"),
        (45.5, 36.7, "worse"),
        (41.9, 36.7, "possibly_worse"),
        (37.9, 36.7, "little_change"),
        (None, 36.7, "no_new_score"),
    ]


def test_a_change_is_judged_by_the_patients_own_threshold(world, patient_id):
    weekly(world, patient_id, "4434")
    assert verdict(world, patient_id) == (None, 33.2, "first_score")
    weekly(world, patient_id, "2121")
    assert verdict(world, patient_id)[2] == "better"

    world.api("PATCH", f"/patients/{patient_id}", json={"thresholds": {"t": {"size": 15}}})

    assert verdict(world, patient_id)[2] == "little_change"


def test_it_starts_from_the_last_visit_before_today(world, patient_id):
    for day in ("2026-05-01", "2026-08-03", "2027-01-04"):
        enter(world, patient_id, day, "visit")
    enter(world, patient_id, "2026-11-02", "phone")
    void = enter(world, patient_id, "2026-12-01", "visit")
    world.post(f"/surveys/{void}/void", reason="Another patient's form")

    found = summary(world, patient_id)

    assert (found["since"], found["last_visit"]) == ("2026-08-03", "2026-08-03")
    assert found["scores"][0]["then"]["taken_at"].startswith("2026-08-03")


def test_what_is_unresolved_shows_whatever_the_date(world, patient_id):
    write_in(world, "I have chest pain")
    world.clock.advance(days=200)

    before = summary(world, patient_id)
    world.post(f"/alerts/{before['alerts'][0]['id']}/resolve", outcome="spoke_with_patient")
    just_resolved = summary(world, patient_id)
    world.clock.advance(days=91)

    assert [(text["body"], text["is_urgent"]) for text in before["words"]] == [
        ("I have chest pain", True)
    ]
    assert [alert["outcome"] for alert in just_resolved["alerts"]] == ["spoke_with_patient"]
    assert (just_resolved["words"], summary(world, patient_id)["alerts"]) == ([], [])


def test_an_open_alert_says_who_has_it_and_what_was_tried(world, patient_id):
    add_user(world, "clinician", username="nia")
    write_in(world, "I have chest pain")
    path, standings = f"/alerts/{world.alerts()[0]['id']}", []
    for action, fields in [
        ("hand-over", {"to": "nia"}),
        ("acknowledge", {}),
        ("snooze", {"until": "2027-01-04T15:20:00Z"}),
        ("resolve", {"outcome": "could_not_reach"}),
    ]:
        world.post(f"{path}/{action}", **fields)
        [alert] = summary(world, patient_id)["alerts"]
        standings.append(alert["standing"])

    assert standings == [
        "Handed to Test Nia, who has not taken it yet",
        "With token tests",
        "Snoozed until Jan 4, 2027, 10:20 AM EST (token tests)",
        "Not reached once. Next try on Jan 4, 2027, 10:15 AM EST (token tests)",
    ]
    assert alert["notes"] == ["Jan 4, 2027, token tests could not reach the patient"]


def test_a_pending_recheck_is_in_the_summary_and_the_note(world):
    found = summary(world, Case(world).patient)

    [said] = found["pending_rechecks"]
    assert said == (
        "Function fell from 42 to 33 this week, which is borderline."
        " The recheck is due by Jan 7, 2027, 9:00 AM EST."
    )
    assert f"PENDING RECHECKS\n- {said}\n" in found["text"]


def test_own_words_are_not_answers_thanks_or_stray_numbers(world, patient_id, monkeypatch):
    world.complete(patient_id, ["2", "number 2", "2 feeling better today", "2"])
    for text in ("Thanks", "3", "Can someone call me about my knee?"):
        write_in(world, text, after=600)
    handle_texts(world, patient_id)

    assert [text["body"] for text in summary(world, patient_id)["words"]] == [
        "Can someone call me about my knee?",
        "2 feeling better today",
    ]
    monkeypatch.setattr(summaries, "MOST_TEXTS", 1)
    assert summary(world, patient_id)["text"].endswith('knee?"\nOlder texts not included: 1.')


def test_a_date_that_cannot_be_meant_is_refused(world, patient_id):
    for since in ("2027-01-05", "0001-01-01", "soon"):
        path = f"/patients/{patient_id}/summary?since={since}"
        assert refusal(world, "GET", path) == (422, "since")
