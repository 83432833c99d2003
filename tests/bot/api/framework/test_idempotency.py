from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest
from sqlalchemy import event
from sqlalchemy.exc import OperationalError

from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.storage.idempotency import IdempotencyRecord
from betweenvisits.clinic.surveys.record import Survey
from tests.bot.api.support import WEEKLY, call, listed, new_patient, new_token, refusal
from tests.clinic.privacy.support import erase, places_holding
from tests.world import ANA

KEY = {"Idempotency-Key": "for MRN-ZQ"}


@pytest.fixture
def start(world):
    path = f"/patients/{world.enrol()}/surveys"

    def start(instrument="promis-pf-4a", **headers):
        return world.api("POST", path, json={"instrument": instrument}, headers=KEY | headers)

    return start


def test_a_repeat_gives_the_first_result_and_texts_nobody_twice(world, start):
    first = start()
    world.work()
    again = start()
    world.work()
    assert (again.status_code, again.json) == (201, first.json)
    assert "Idempotent-Replayed" not in first.headers
    assert (len(world.rows(Survey)), len(world.received())) == (1, 1)


def test_simultaneous_repeats_do_the_work_once(world, start):
    together = Barrier(6)

    def race(_):
        together.wait()
        return start()

    with ThreadPoolExecutor(6) as pool:
        results = {(each.status_code, each.json.get("id")) for each in pool.map(race, range(6))}
    (survey,) = world.rows(Survey)
    assert results == {(201, survey.id)}


def test_work_whose_response_could_not_be_kept_is_undone_with_its_key(world, start):
    def fail(*arguments):
        raise OperationalError("", None, OSError())

    event.listen(IdempotencyRecord, "before_insert", fail)
    try:
        assert start().status_code == 503
    finally:
        event.remove(IdempotencyRecord, "before_insert", fail)
    assert world.rows(Survey) == world.rows(IdempotencyRecord) == []
    assert start().status_code == 201


def test_a_refusal_does_not_use_up_the_key(start):
    assert start("no-such-form").status_code == 422
    assert start().status_code == 201


def test_a_key_is_for_one_request(world, start):
    start()
    assert start("mdhaq").json["error"]["field"] == "Idempotency-Key"
    elsewhere = f"/patients/{world.enrol('Ben')}/surveys"
    body = {"instrument": "promis-pf-4a"}
    assert refusal(world, "POST", elsewhere, body, headers=KEY) == (422, "Idempotency-Key")
    for bad in ("", "é", "k" * 256):
        assert start(**{"Idempotency-Key": bad}).status_code == 422
    assert len(world.rows(Survey)) == 1


def test_a_key_belongs_to_its_token(world, start):
    assert start().json["id"] != start(**new_token(world)).json["id"]


def test_a_key_lasts_a_day_and_is_then_tidied_away(world, start):
    first = start().json["id"]
    world.wait(hours=23, minutes=59)
    assert start().json["id"] == first
    world.clock.advance(minutes=1)
    assert start("mdhaq").status_code == 201
    world.wait(hours=24)
    assert world.rows(IdempotencyRecord) == []


def test_erasure_takes_every_stored_response_and_a_late_retry_cannot_undo_it(world):
    world.text("chest pain")
    from_unknown_number = world.alerts()[0]["id"]
    patient_id = world.api("POST", "/patients", json=new_patient(world), headers=KEY).json["id"]
    patient = f"/patients/{patient_id}"
    call(world, "POST", f"/alerts/{from_unknown_number}/notes", {"note": "A walrus"})
    call(world, "POST", f"{patient}/surveys", {"instrument": "promis-pf-4a"})
    call(world, "POST", f"{patient}/texts", {"body": "How is the walrus?"})
    programme_id = call(world, "POST", "/programmes", WEEKLY)["id"]
    call(world, "POST", f"/programmes/{programme_id}/schedules", {"patient_ids": [patient_id]})
    call(world, "POST", f"/schedules/{listed(world, f'{patient}/schedules', 'id')[0]}/pause")
    call(world, "POST", "/rosters/import", data=f"mrn,name,phone,zone\nMRN-ZQ,Zelda Q,{ANA},UTC")
    assert "idempotency_records" in places_holding(world, "walrus")

    erase(world, patient_id)
    world.work()

    assert places_holding(world, "Zelda", "MRN-ZQ", "walrus", ANA) == set()
    assert places_holding(world, patient_id) == {"audit_entries"}
    retry = refusal(world, "POST", "/patients", new_patient(world), headers=KEY)
    assert (retry, world.rows(Patient)) == ((409, "Idempotency-Key"), [])


def test_no_secret_is_kept_for_a_repeat(world):
    hook = "https://hooks.clinic.test/hush-hush"
    team = call(world, "POST", "/teams", {"name": "Hips", "alert_webhooks": [hook]})
    path = f"/teams/{team['id']}/webhook-secret"
    secret = world.api("POST", path, headers=KEY).json["webhook_secret"]
    assert refusal(world, "POST", path, headers=KEY) == (409, "Idempotency-Key")
    assert places_holding(world, "whsec_") == places_holding(world, secret) == {"teams"}
    assert places_holding(world, "hush-hush", world.token) == {"team_contacts"}
