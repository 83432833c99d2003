"""After a death is recorded, nothing at all is sent."""

import pytest

from betweenvisits.clinic.storage.audit_entries import AuditEntry
from betweenvisits.clinic.texts.messages import Message
from tests.clinic.privacy.support import erase
from tests.clinic.programmes.support import go_to, invitations, join, make_programme, shown
from tests.world import ANA, BEN

TEXTS = ("2", "I have chest pain", "URGENT", "HELP", "who is this", "She died", "STOP", "START")


def sent_by_us(world):
    """Twilio answers STOP, START and HELP itself, which we cannot prevent."""
    return [each.body for each in world.rows(Message) if each.left_at and each.purpose != "team"]


def change_number(world, patient_id, phone):
    assert world.api("PATCH", f"/patients/{patient_id}", json={"phone": phone}).status_code == 200


@pytest.mark.parametrize("is_redis_wiped", [False, True])
def test_no_reminder_invitation_or_reply_follows_and_staff_still_see_texts(world, is_redis_wiped):
    patient_id = world.enrol()
    join(world, make_programme(world, reminder_hours=[4], misses_to_alert=1), patient_id)
    go_to(world, "01-05 09:00")
    before = sent_by_us(world)

    patient = world.post(f"/patients/{patient_id}/death", died_on="2027-01-05")
    world.work()
    if is_redis_wiped:
        world.services.redis.flushall()
    assert [world.text(body) for body in TEXTS] == [None] * len(TEXTS)
    go_to(world, "01-05 13:30", "01-06 09:00", "01-08 09:00")

    assert (patient["status"], patient["died_on"]) == ("deceased", "2027-01-05")
    assert sent_by_us(world) == before
    assert shown(world, patient_id) == ["deceased"]
    waiting = {m.body for m in world.rows(Message, patient_id=patient_id) if m.awaits_staff_since}
    assert {"I have chest pain", "who is this", "She died"} <= waiting
    assert {(a["kind"], a["patient_id"]) for a in world.alerts()} == {("urgent_text", patient_id)}
    assert len(world.rows(AuditEntry, action="patient.death_recorded")) == 1


def test_what_waited_for_the_morning_stays_unsent(world):
    patient_id = world.enrol()
    go_to(world, "01-04 23:00")
    world.start(patient_id)
    world.post(f"/patients/{patient_id}/texts", body="How are you?")

    world.post(f"/patients/{patient_id}/death")
    go_to(world, "01-05 10:00")

    assert world.received() == []


@pytest.mark.slow
def test_a_safety_text_that_failed_is_not_tried_again_though_the_phone_is_shared(world):
    patient_id = world.enrol()
    world.enrol("Ben Ruiz")
    world.start(patient_id)
    world.twilio.faults.undeliverable(ANA, 30003, times=1)
    world.text("my chest hurts")
    world.work()
    [retry] = world.rows(Message, status="queued")

    world.post(f"/patients/{patient_id}/death")
    world.wait(hours=2)

    assert world.rows(Message, id=retry.id)[0].withheld_because == "The patient has died"


@pytest.mark.slow
@pytest.mark.parametrize("dies_first", [True, False])
def test_a_number_change_sends_nothing(world, dies_first):
    patient_id = world.enrol()
    survey_id = world.start(patient_id)
    before = sent_by_us(world)
    steps = [
        lambda: world.post(f"/patients/{patient_id}/death"),
        lambda: change_number(world, patient_id, BEN),
    ]
    for step in steps if dies_first else reversed(steps):
        step()
    world.work()
    for phone in (ANA, BEN) if dies_first else (BEN,):
        world.text("I have chest pain", phone)

    assert world.survey(survey_id)["status"] == "cancelled"
    assert sent_by_us(world) == before


@pytest.mark.slow
def test_a_living_patient_on_the_phone_carries_on(world):
    patient_id, living_id = world.enrol(), world.enrol("Ben Ruiz")
    world.start(patient_id)
    survey_id = world.start(living_id)

    world.post(f"/patients/{patient_id}/death")
    world.work()
    for reply in "2121":
        world.text(reply)

    assert world.choices(survey_id) == [2, 1, 2, 1]
    assert "911" in world.text("I have chest pain")
    assert not any("Ana" in text for text in world.received()[1:])


@pytest.mark.slow
def test_nothing_but_a_retraction_undoes_it(world):
    patient_id = world.enrol()
    path, programme_id = f"/patients/{patient_id}", make_programme(world)
    assert world.api("POST", f"{path}/death", json={"died_on": "2027-01-05"}).status_code == 422
    assert world.api("POST", f"{path}/death").status_code == 200

    for action, body in {
        "resume": {},
        "discharge": {},
        "pause": {"until": "2027-02-01"},
        "surveys": {"instrument": "promis-pf-4a"},
        "texts": {"body": "Hello"},
    }.items():
        assert world.api("POST", f"{path}/{action}", json=body).status_code == 409, action
    assert world.post(f"/programmes/{programme_id}/schedules", team_id=world.team_id)["added"] == 0
    assert world.get("/patients")["data"] == []
    assert len(world.get("/patients?standing=deceased")["data"]) == 1

    assert world.post(f"{path}/death/retract")["status"] == "discharged"
    world.post(f"{path}/resume")
    world.start(patient_id)
    assert len(invitations(world)) == 1


@pytest.mark.slow
@pytest.mark.parametrize("undo", [erase, lambda w, id: w.post(f"/patients/{id}/death/retract")])
def test_a_phone_stays_silent_for_the_other_of_two_deaths(world, undo):
    for patient_id in (world.enrol(), world.enrol("Ben Ruiz")):
        world.post(f"/patients/{patient_id}/death")
    undo(world, patient_id)
    world.work()

    assert world.text("hello?") is None
