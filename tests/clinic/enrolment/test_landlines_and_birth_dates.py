from datetime import UTC, date, datetime

import pytest

from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.texts.messages import Message
from tests.clinic.programmes.support import go_to, join, make_programme, recorded
from tests.world import ANA, BEN


def change(world, patient_id, **fields):
    return world.api("PATCH", f"/patients/{patient_id}", json=fields)


def test_null_clears_a_date_of_birth_and_leaves_a_name(world):
    patient_id = world.enrol(date_of_birth="1948-03-05")
    assert change(world, patient_id, name="Ana Soto").json["date_of_birth"] == "1948-03-05"
    assert "in the future" in change(world, patient_id, date_of_birth="2027-01-05").text
    shown = change(world, patient_id, date_of_birth=None, name=None).json
    assert (shown["date_of_birth"], shown["name"]) == (None, "Ana Soto")


@pytest.mark.parametrize(
    ("hour", "died_on", "age"), [(4, None, 78), (5, None, 79), (5, date(2020, 1, 1), 71)]
)
def test_age_is_by_the_patients_own_day_and_stops_at_death(hour, died_on, age):
    patient = Patient(date_of_birth=date(1948, 3, 5), timezone="America/New_York", died_on=died_on)
    assert patient.age_at(datetime(2027, 3, 5, hour, tzinfo=UTC)) == age


def test_a_landline_in_a_programme_gets_no_text_and_raises_no_alert(world):
    patient_id = world.enrol(landline=True, consented=False)
    schedule_id = join(world, make_programme(world, misses_to_alert=1), patient_id)
    for action in ("pause", "resume", "consent"):
        world.post(f"/patients/{patient_id}/{action}")
    go_to(world, "01-05 09:00", "01-06 09:00")

    assert (world.rows(Message), world.alerts()) == ([], [])
    assert recorded(world, schedule_id) == ["landline"] * 2
    for path, body in (
        (f"/patients/{patient_id}/surveys", {"instrument": "promis-pf-4a"}),
        (f"/schedules/{schedule_id}/send", {}),
    ):
        assert "has a landline" in world.api("POST", path, json=body).text


def test_marking_a_landline_resolves_its_alert_and_a_mobile_brings_texts_back(world):
    patient_id = world.enrol(consented=False)
    world.twilio.faults.undeliverable(ANA, 30006)
    assert [each["kind"] for each in world.alerts()] == ["unreachable"]

    assert change(world, patient_id, landline=True).json["texting"] == "landline"
    assert [each["status"] for each in world.alerts()] == ["resolved"]
    change(world, patient_id, landline=False, phone=BEN)
    assert (world.texting(patient_id), len(world.received(BEN))) == ("awaiting_consent", 1)
