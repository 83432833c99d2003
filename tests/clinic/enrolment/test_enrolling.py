"""Changing a patient's details, and what that does to their texts."""

import pytest

from betweenvisits.clinic.access import COMMAND_LINE, Actor, Role
from betweenvisits.clinic.enrolment.consent import ConsentRecord, record_opt_out
from betweenvisits.clinic.enrolment.enrolling import (
    PatientChanges,
    discharge_patient,
    pause_patient,
    update_patient,
)
from betweenvisits.clinic.storage.audit_entries import AuditEntry
from betweenvisits.errors import Conflict, Forbidden, Invalid
from tests.world import ANA, BEN

CONSENT_REQUEST = "May we text you"


def change(world, patient_id, actor=COMMAND_LINE, **changes):
    with world.clinic.write(actor) as tx:
        patient = update_patient(tx, patient_id, PatientChanges.checked(changes))
    world.work()
    return patient


def test_a_new_number_takes_over_and_the_old_one_can_no_longer_answer(world):
    patient_id = world.enrol()
    survey_id = world.start(patient_id)

    change(world, patient_id, phone="(202) 555-0144")
    world.text("2", ANA)

    assert world.choices(survey_id) == []
    for reply in "2121":
        world.text(reply, BEN)
    assert world.survey(survey_id)["status"] == "completed"


@pytest.mark.parametrize("is_recorded", [True, False], ids=["recorded", "still in Redis"])
def test_a_new_number_after_a_stop_is_asked_for_consent(world, is_recorded):
    patient_id = world.enrol()
    world.work()
    world.text("please stop texting me")
    if is_recorded:
        world.work()

    change(world, patient_id, phone=BEN)
    world.start(patient_id)

    assert world.texting(patient_id) == "awaiting_consent"
    [only_text] = world.received(BEN)
    assert CONSENT_REQUEST in only_text
    assert world.rows(ConsentRecord)[-1].method == "new_number"


def test_moving_onto_an_opted_out_number_does_not_lift_the_opt_out(world):
    patient_id = world.enrol()
    world.text("STOP", BEN)
    world.work()

    change(world, patient_id, phone=BEN)

    assert world.texting(patient_id) == "opted_out"


def test_a_correction_lifts_a_wrong_number_pause_and_undoing_it_pauses_again(world):
    patient_id = world.enrol()
    world.start(patient_id)
    world.text("wrong number")
    world.work()

    assert change(world, patient_id, phone=BEN).status == "active"
    assert world.texting(patient_id) == "active"
    assert change(world, patient_id, phone=ANA).status == "wrong_number"


def test_a_yes_texted_from_a_wrong_number_is_not_the_patients_consent(world):
    patient_id = world.enrol(consented=False)
    world.work()
    world.text("1")
    world.text("wrong number")
    world.work()

    change(world, patient_id, phone=BEN)

    assert world.texting(patient_id) == "awaiting_consent"


def test_an_opt_out_told_to_staff_is_kept_while_the_number_is_wrong(world):
    patient_id = world.enrol()
    world.start(patient_id)
    world.text("wrong number")
    world.work()
    with world.clinic.write(COMMAND_LINE) as tx:
        record_opt_out(tx, patient_id)

    assert [record.given for record in world.rows(ConsentRecord)] == [True, False]
    assert not change(world, patient_id, phone=BEN).consented


@pytest.mark.parametrize("stop", [pause_patient, discharge_patient])
def test_a_new_number_sends_nothing_to_someone_we_are_not_texting(world, stop):
    patient_id = world.enrol(consented=False)
    with world.clinic.write() as tx:
        stop(tx, patient_id)

    change(world, patient_id, phone=BEN, name="Anna Ruiz")

    assert world.received(BEN) == []


def test_a_new_name_reaches_a_survey_under_way(world):
    patient_id = world.enrol()
    world.start(patient_id)

    change(world, patient_id, name="Anita Ruiz")

    world.wait(hours=24)
    assert world.received()[-1].startswith("Hello Anita, a gentle reminder")


def test_repeating_the_same_details_changes_nothing(world):
    patient_id = world.enrol()
    survey_id = world.start(patient_id)

    change(world, patient_id, name="Ana Ruiz", phone="202.555.0143", timezone="Eastern")

    assert world.survey(survey_id)["status"] == "in_progress"
    assert world.rows(AuditEntry, action="patient.changed") == []


@pytest.mark.parametrize(
    ("changes", "refusal", "cause"),
    [
        ({"external_id": "MRN-2"}, Conflict, "another patient"),
        ({"team_id": "nowhere"}, Invalid, "no such team"),
        ({"thresholds": {"tt": {"size": 3}}}, Invalid, "No instrument has a scale 'tt'"),
        ({"thresholds": {"t": {"size": 0}}}, Invalid, "greater than 0"),
        ({"thresholds": {"rapid3": {"floor": 31}}}, Invalid, "floor cannot be 31"),
    ],
)
def test_a_bad_change_is_refused_with_its_cause(world, changes, refusal, cause):
    patient_id = world.enrol()
    world.enrol("Ben Cole", BEN)

    with pytest.raises(refusal, match=cause):
        change(world, patient_id, **changes)


def test_a_clinician_sets_thresholds_that_then_alert_and_can_change_nothing_else(world):
    patient_id = world.enrol()
    nurse = Actor("nurse", Role.CLINICIAN, frozenset({world.team_id}))

    patient = change(world, patient_id, nurse, thresholds={"t": {"floor": 50}, "raw": {}})
    world.complete(patient_id, "2121")

    assert patient.thresholds == {"t": {"floor": 50}}
    assert [alert["kind"] for alert in world.alerts()] == ["decline"]
    with pytest.raises(Forbidden):
        change(world, patient_id, nurse, phone=BEN)
