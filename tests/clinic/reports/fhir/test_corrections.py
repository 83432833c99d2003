"""A receiver that fetches a survey again learns what staff have done to it."""

from datetime import date

from betweenvisits.clinic.patients.record import Patient
from tests.clinic.reports.fhir.test_resources import fetch_bundle


def test_the_same_resources_come_back_amended_or_entered_in_error(world):
    survey_id = world.complete(world.enrol(), "5555")["id"]
    first_response, first, _ = fetch_bundle(world, survey_id)

    def after(action, **fields):
        world.clock.advance(hours=1)
        world.post(f"/surveys/{survey_id}/{action}", reason="Backwards", **fields)
        response, observations, _ = fetch_bundle(world, survey_id)
        resources = [response, *observations]
        assert {each["id"] for each in resources} == {
            each["id"] for each in [first_response, *first]
        }
        assert {each["effectiveDateTime"] for each in observations} == {first_response["authored"]}
        assert len({each["meta"]["lastUpdated"] for each in resources}) == 1
        assert "Backwards" not in str(resources)
        values = (each.get("valueQuantity", {}).get("value") for each in resources)
        return [(each["status"], value) for each, value in zip(resources, values, strict=True)]

    well = {item["linkId"]: 1 for item in first_response["item"]}
    amended = [("amended", None), ("amended", 20), ("amended", 57)]
    assert after("correct", answers=well) == amended
    assert after("void") == [("entered-in-error", None)] * 3
    assert after("unvoid") == amended
    assert after("correct", answers={"PFA11": None})[-1] == ("entered-in-error", None)


def test_the_patient_has_a_birth_date_if_it_is_known(world):
    survey = world.complete(world.enrol(), "1111")
    assert "birthDate" not in fetch_bundle(world, survey["id"])[2]
    with world.clinic.write() as tx:
        tx.session.get_one(Patient, survey["patient_id"]).date_of_birth = date(1950, 3, 9)
    assert fetch_bundle(world, survey["id"])[2]["birthDate"] == "1950-03-09"
