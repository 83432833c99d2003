import pytest

from betweenvisits.clinic.enrolment.enrolling import (
    PatientChanges,
    discharge_patient,
    pause_patient,
    update_patient,
)
from tests.world import BEN


@pytest.mark.parametrize("paused_first", [True, False])
def test_correcting_a_wrong_number_does_not_end_a_pause(world, paused_first):
    patient_id = world.enrol()

    def pause():
        with world.clinic.write() as tx:
            pause_patient(tx, patient_id)

    def report():
        world.text("wrong number")

    for happening in (pause, report) if paused_first else (report, pause):
        world.work()
        happening()
    world.work()
    with world.clinic.write() as tx:
        update_patient(tx, patient_id, PatientChanges(phone=BEN))
    assert world.texting(patient_id) == "paused"


def test_a_strangers_text_is_not_filed_under_a_discharged_patient(world):
    patient_id = world.enrol()
    world.work()
    world.text("wrong number")
    world.work()
    with world.clinic.write() as tx:
        discharge_patient(tx, patient_id)
    world.text("I have chest pain")

    urgent = [alert for alert in world.alerts() if alert["kind"] == "urgent_text"]
    assert [alert["patient_id"] for alert in urgent] == [None]
