import pytest

from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.teams.record import Team
from tests.world import ANA


def patient(world, **changes):
    fields = {"external_id": "007", "name": "Ana", "phone": ANA, "timezone": "America/Chicago"}
    return fields | {"team_id": world.team_id, "consented": True} | changes


@pytest.mark.parametrize("header", [None, "Bearer", "Bearer bv_wrong", "Basic x", "Bearer é"])
def test_a_request_without_a_valid_token_is_refused(world, header):
    headers = {"Authorization": header} if header else {}
    assert world.app.test_client().get("/api/v1/alerts", headers=headers).status_code == 401


def test_a_bad_patient_field_is_named_and_nothing_is_stored(world):
    for field, value in [
        ("name", " "),
        ("name", "Ana\nRuiz"),
        ("name", "x" * 201),
        ("name", None),
        ("phone", "555-0143"),
        ("phone", 2025550143),
        ("timezone", "Mars/Olympus"),
        ("timezone", "../../etc/passwd"),
        ("team_id", "nobody"),
        ("consented", "yes"),
        ("external_id", ""),
        ("consent", True),
    ]:
        response = world.api("POST", "/patients", json=patient(world, **{field: value}))
        assert (response.status_code, response.json["error"]["field"]) == (422, field)
        assert field in response.json["error"]["message"]
    assert world.rows(Patient) == []


def test_a_body_that_is_no_json_object_is_refused(world):
    for body in (b"", b"{", b"[]", b"null", b"\xff", b'{"name": "\\ud800"}', b"[" * 5000):
        assert world.api("POST", "/teams", data=body).status_code == 422


@pytest.mark.parametrize("phones", [[], ["the nurse"], "+12025550199"])
def test_a_team_needs_a_real_contact(world, phones):
    response = world.api("POST", "/teams", json={"name": "Hips", "alert_phones": phones})
    assert (response.status_code, response.json["error"]["field"]) == (422, "alert_phones")
    assert len(world.rows(Team)) == 1


def test_a_record_number_is_used_once(world):
    world.post("/patients", **patient(world))
    response = world.api("POST", "/patients", json=patient(world))
    assert (response.status_code, response.json["error"]["field"]) == (409, "external_id")


def test_two_spellings_of_a_number_share_one_opt_out(world):
    world.enrol(phone="(202) 555-0143")
    world.text("STOP")
    second = world.enrol("Ben", "+1 202 555 0143")
    assert world.texting(second) == "opted_out"
    response = world.api("POST", f"/patients/{second}/surveys", json={"instrument": "mdhaq"})
    assert response.status_code == 409


def test_unknown_things_are_named(world):
    for path in ("/patients/x", "/surveys/x", "/surveys/%00", "/nothing"):
        response = world.api("GET", path)
        assert (response.status_code, bool(response.json["error"]["message"])) == (404, True)
    response = world.api("POST", f"/patients/{world.enrol()}/surveys", json={"instrument": "x"})
    assert (response.status_code, response.json["error"]["field"]) == (422, "instrument")


def test_lists_are_paged(world):
    for name in "AB":
        world.post("/teams", name=name, alert_phones=[ANA])
    first, second = (world.get(f"/teams?limit=2&page={page}") for page in (1, 2))
    assert [team["name"] for team in first["data"] + second["data"]] == ["A", "B", "Joints"]
    assert (first["next_page"], second["next_page"]) == (2, None)
    assert world.api("GET", "/teams?limit=0").json["error"]["field"] == "limit"
