import pytest

from betweenvisits.clinic.access import COMMAND_LINE
from betweenvisits.clinic.enrolment.enrolling import discharge_patient, pause_patient
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.patients.search import PatientFilter, Standing, list_patients
from tests.bot.console.pages.patients.support import other_teams_clinician
from tests.bot.console.support import words
from tests.world import ANA, BEN


def names(world, **wanted):
    with world.clinic.read(COMMAND_LINE) as tx:
        return [patient.name for patient in list_patients(tx, PatientFilter(**wanted)).items]


@pytest.fixture
def typed(world):
    return {
        "name": "Ana Ruiz",
        "external_id": "007",
        "phone": "(202) 555-0143",
        "timezone": "America/Chicago",
        "team_id": world.team_id,
    }


def test_a_search_finds_a_patient_however_it_is_spelt(world):
    world.enrol("José O’Neil", ANA, external_id="AB-0042")
    world.enrol("Ben 100% Cole_", BEN)

    for search in (
        "jose",
        "O'NEIL, JOSÉ",
        "ab-0042",
        "(202) 555-0143",
        "+1 202.555.0143",
        "5-0143",
    ):
        assert names(world, q=search) == ["José O’Neil"], search
    for search in ("%", "_"):
        assert names(world, q=search) == ["Ben 100% Cole_"], search
    for search in ("j_se", "j%e", "\\", "/", "jose cole", "\0"):
        assert names(world, q=search) == [], search


def test_each_patient_is_under_exactly_one_filter(world):
    phones = {standing: f"+1202555011{n}" for n, standing in enumerate(Standing)}
    ids = {
        s: world.enrol(s, phones[s], consented=s != "awaiting_consent", landline=s == "landline")
        for s in Standing
    }
    world.enrol("wrong number", ANA)
    world.twilio.faults.undeliverable(phones["unreachable"], 30006)
    world.start(ids["unreachable"])
    world.text("STOP", phones["opted_out"])
    world.text("wrong number", ANA)
    world.text("I'm in the hospital right now", phones["held"])
    world.post(f"/patients/{ids['deceased']}/death")
    with world.clinic.write() as tx:
        pause_patient(tx, ids["paused"])
        discharge_patient(tx, ids["discharged"])
    world.work()

    expected = {s: [s] for s in Standing} | {"unreachable": ["unreachable", "wrong number"]}
    assert {standing: names(world, standing=standing) for standing in Standing} == expected
    assert not {"discharged", "deceased"} & set(names(world))
    assert names(world, q="disch") == ["discharged"]


def test_the_list_is_paged_by_name_whatever_the_case(world, coordinator):
    for name in ("Cy", "al", "Bo"):
        world.enrol(name)

    assert names(world, limit=2) == ["al", "Bo"]
    second_page = coordinator.read("/patients?limit=2&page=2")
    assert "Cy" in second_page
    assert "Bo" not in second_page


def test_a_patient_is_added_edited_and_found_by_the_new_details(world, coordinator, typed):
    added = coordinator.post("/patients/new", typed, consented="true")
    assert "Agreed , recorded by Test Coordinator" in words(added)

    coordinator.post(f"{added.request.path}/edit", typed, name="Ana Soto", by_link="true")

    [patient] = world.rows(Patient)
    assert (patient.external_id, patient.phone, patient.by_link) == ("007", ANA, True)
    assert patient.consented
    assert (names(world, q="soto"), names(world, q="ruiz")) == (["Ana Soto"], [])


def test_a_refused_form_names_the_cause_and_keeps_what_was_typed(world, coordinator, typed):
    edit = f"/patients/{world.enrol(phone=BEN)}/edit"

    for path, change, cause in [
        ("/patients/new", {"phone": "555-0143"}, "too short"),
        ("/patients/new", {"external_id": "MRN-1"}, "Another patient has this id"),
        (edit, {"name": " "}, "This is needed"),
    ]:
        response = coordinator.post(path, typed | change)
        assert response.status_code == 422
        assert cause in words(response)
        assert '<option value="America/Chicago" selected>' in response.text
    assert [patient.phone for patient in world.rows(Patient)] == [BEN]


def test_a_change_of_team_takes_the_open_alerts_along(world, coordinator, clinician, typed):
    patient_id = world.enrol()
    world.complete(patient_id, "1111")
    world.complete(patient_id, "5555")
    newcomer, team_id = other_teams_clinician(world)

    coordinator.post(f"/patients/{patient_id}/edit", typed, team_id=team_id)

    alert = f"/alerts/{world.alerts()[0]['id']}"
    assert (newcomer.get(alert).status_code, clinician.get(alert).status_code) == (200, 404)


def test_thresholds_are_set_one_instrument_at_a_time_and_can_be_cleared(world, clinician):
    path = f"/patients/{world.enrol()}/thresholds"

    clinician.post(f"{path}?instrument=mdhaq", {"thresholds.rapid3.floor": "12"})
    page = clinician.post(f"{path}?instrument=promis-pf-4a", {"thresholds.t.size": "3"})
    refused = clinician.post(f"{path}?instrument=mdhaq", {"thresholds.rapid3.floor": "99"})

    assert "Alerts at 12 or worse" in words(page)
    assert "its floor cannot be 99" in words(refused)
    assert world.rows(Patient)[0].thresholds == {"rapid3": {"floor": 12}, "t": {"size": 3}}
    clinician.post(f"{path}/clear")
    assert world.rows(Patient)[0].thresholds == {}
