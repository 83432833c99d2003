from concurrent.futures import ThreadPoolExecutor

import pytest

from betweenvisits.clinic.access import Actor, Role
from betweenvisits.clinic.alerts.handling import Note, Resolution, add_note, resolve_alert
from betweenvisits.clinic.alerts.opening import move_alerts_to_team
from betweenvisits.clinic.alerts.record import Alert, AlertEvent
from betweenvisits.clinic.enrolment.enrolling import PatientChanges, update_patient
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.storage.audit_entries import AuditEntry
from betweenvisits.errors import Conflict, Invalid, NotFound
from tests.clinic.alerts.notifications.support import NIA, OTHER_NURSE, acknowledge, raise_alert
from tests.world import NURSE


def resolve(world, alert_id, actor=NIA, outcome="visit_arranged"):
    with world.clinic.write(actor) as tx:
        return resolve_alert(tx, alert_id, Resolution(outcome=outcome))


def note(world, alert_id, actor=NIA):
    with world.clinic.write(actor) as tx:
        return add_note(tx, alert_id, Note(note="Left a message."))


@pytest.mark.parametrize("act", [acknowledge, resolve])
def test_of_several_nurses_at_once_one_succeeds_and_the_rest_learn_who(world, act):
    alert_id = raise_alert(world, world.enrol())
    nurses = [Actor(f"nurse{number}", Role.COORDINATOR) for number in range(4)]
    with ThreadPoolExecutor(4) as pool:
        tries = [pool.submit(act, world, alert_id, nurse) for nurse in nurses]

    [alert], [event] = world.rows(Alert), world.rows(AlertEvent)
    refusals = [attempt.exception() for attempt in tries if attempt.exception()]
    assert [type(refusal) for refusal in refusals] == [Conflict] * 3
    assert all(refusal.message.startswith(event.author) for refusal in refusals)
    assert (alert.acknowledged_by, alert.acknowledged_at) == (event.author, world.clock())


def test_each_step_is_audited_and_a_double_click_counts_once(world):
    patient_id = world.enrol()
    alert_id = raise_alert(world, patient_id)
    taken_at = acknowledge(world, alert_id).acknowledged_at
    world.clock.advance(minutes=5)
    for act in (acknowledge, note, resolve):
        alert = act(world, alert_id)

    assert (alert.acknowledged_at, alert.resolved_at) == (taken_at, world.clock())
    assert [(row.action, row.patient_id) for row in world.rows(AuditEntry, actor="nia")] == [
        (f"alert.{action}", patient_id) for action in ("acknowledged", "noted", "resolved")
    ]


def test_a_note_does_not_stop_the_reminders(world):
    note(world, raise_alert(world))
    world.wait(hours=1)
    assert len(world.received(NURSE)) == 2


def test_the_outcome_other_needs_a_note(world):
    with pytest.raises(Invalid, match="say what the outcome was"):
        resolve(world, raise_alert(world), outcome="other")


def test_a_clinician_cannot_act_on_another_teams_alert(world):
    alert_id = raise_alert(world, world.enrol())
    for act in (acknowledge, note, resolve):
        with pytest.raises(NotFound):
            act(world, alert_id, Actor("bo", Role.CLINICIAN, frozenset(["another"])))


def test_an_acknowledged_alert_opens_again_for_the_patients_new_team(world):
    patient_id = world.enrol()
    alert_id = raise_alert(world, patient_id)
    acknowledge(world, alert_id)
    team_id = world.post("/teams", name="Hips", alert_phones=[OTHER_NURSE])["id"]
    with world.clinic.write() as tx:
        update_patient(tx, patient_id, PatientChanges(team_id=team_id))
    world.work()

    assert [text.endswith(alert_id) for text in world.received(OTHER_NURSE)] == [True]
    bo = Actor("bo", Role.CLINICIAN, frozenset([team_id]))
    assert acknowledge(world, alert_id, bo).acknowledged_by == "bo"


def test_a_new_team_is_never_sent_a_link_that_leads_nowhere(world, monkeypatch):
    patient_id = world.enrol()
    raise_alert(world, patient_id)
    team_id = world.post("/teams", name="Hips", alert_phones=[OTHER_NURSE])["id"]
    settings = world.clinic.settings.model_copy(update={"public_url": None})
    monkeypatch.setattr(world.clinic, "settings", settings)

    with pytest.raises(Invalid, match="BV_PUBLIC_URL"), world.clinic.write() as tx:
        update_patient(tx, patient_id, PatientChanges(team_id=team_id))


def test_alerts_follow_a_patient_and_only_the_new_team_is_told_of_the_open_one(world):
    patient_id = world.enrol()
    resolve(world, raise_alert(world, patient_id))
    open_id = raise_alert(world, patient_id)
    team_id = world.post("/teams", name="Hips", alert_phones=[OTHER_NURSE])["id"]
    for _ in range(2):
        with world.clinic.write() as tx:
            patient = tx.session.get(Patient, patient_id)
            patient.team_id = team_id
            move_alerts_to_team(tx, patient)
    world.work()

    assert [alert.team_id for alert in world.rows(Alert)] == [team_id] * 2
    assert [text.endswith(open_id) for text in world.received(OTHER_NURSE)] == [True]
    assert world.received(NURSE) == []
