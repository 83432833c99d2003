"""A pause with a reason and an end, and what a hold does to a schedule."""

import pytest

from tests.clinic.programmes.support import WEEKLY, go_to, invitations, join, make_programme, shown


def test_a_pause_ends_on_its_day_in_the_patients_zone_and_that_days_survey_goes(world):
    patient_id = world.enrol(timezone="America/Los_Angeles")
    join(world, make_programme(world), patient_id, starts_on="2027-01-05")
    world.post(f"/patients/{patient_id}/pause", reason="Away", until="2027-01-06")

    go_to(world, "01-05 12:00", "01-06 02:59")
    assert world.texting(patient_id) == "paused"
    go_to(world, "01-06 12:00")

    patient = world.get(f"/patients/{patient_id}")
    assert [patient[key] for key in ("status", "pause_reason", "paused_until")] == [
        "active",
        None,
        None,
    ]
    assert (shown(world, patient_id), len(invitations(world))) == (["paused", "open"], 1)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("text", "status", "hold"),
    [("Mom passed away on Tuesday", "paused", "death"), ("wrong number", "wrong_number", None)],
)
def test_the_end_of_a_pause_lifts_no_hold_or_wrong_number(world, text, status, hold):
    patient_id = world.enrol()
    join(world, make_programme(world), patient_id)
    world.post(f"/patients/{patient_id}/pause", until="2027-01-05")
    world.work()
    world.text(text)
    world.work()

    go_to(world, "01-05 09:00")

    patient = world.get(f"/patients/{patient_id}")
    assert (patient["status"], patient["hold"], patient["paused_until"]) == (status, hold, None)
    assert invitations(world) == []


def test_a_pause_with_no_body_keeps_the_details_and_a_past_day_is_refused(world):
    path = f"/patients/{world.enrol()}/pause"
    assert world.api("POST", path).json["status"] == "paused"
    world.post(path, reason="Away", until="2027-02-01")

    for patient in (world.api("POST", path).json, world.post(path)):
        assert (patient["pause_reason"], patient["paused_until"]) == ("Away", "2027-02-01")
    assert world.api("POST", path, json={"until": "2027-01-04"}).json["error"]["field"] == "until"
    operation = world.get("/openapi.json")["paths"]["/api/v1/patients/{patient_id}/pause"]["post"]
    assert not operation["requestBody"]["required"]


@pytest.mark.slow
@pytest.mark.parametrize("is_lifted", [False, True])
def test_a_survey_that_was_held_is_no_miss(world, is_lifted):
    patient_id = world.enrol()
    join(world, make_programme(world, WEEKLY, misses_to_alert=1), patient_id)
    go_to(world, "01-05 09:00")
    world.text("I'm in the hospital right now")
    world.work()
    assert world.get("/patients?standing=held")["data"][0]["hold"] == "hospital"
    assert world.get("/patients?standing=paused")["data"] == []
    if is_lifted:
        world.post(f"/patients/{patient_id}/resume")
        world.work()

    go_to(world, "01-07 10:00", "01-07 10:05")

    assert shown(world, patient_id) == ["held"]
    assert [alert["kind"] for alert in world.alerts()] == ["life_event"]
