from pathlib import Path

import pytest
from redis import ConnectionError

from betweenvisits.clinic.access import Actor, Role
from betweenvisits.clinic.enrolment.enrolling import PatientChanges, update_patient
from betweenvisits.clinic.lines.instructions import due_instructions
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.privacy import erasure, patient_rows
from betweenvisits.clinic.storage.audit_entries import AuditEntry
from betweenvisits.clinic.storage.schema import whole_schema
from betweenvisits.clinic.sync.erasures import Erasure
from betweenvisits.clinic.sync.recording.turns import ParkedTurn, park_turn
from betweenvisits.clinic.texts.messages import Message
from betweenvisits.errors import Forbidden, Invalid
from betweenvisits.workers.sync import eraser
from betweenvisits.workers.sync.dispatcher import dispatch_instructions
from tests.clinic.privacy.support import erase, places_holding
from tests.clinic.programmes.support import do, join, make_programme
from tests.servers import ON_POSTGRES, RedisServer, wait_until
from tests.world import ANA, BEN

NAME = "Zelda Quirk"
PRIVATE = ("Zelda", "Quirk", "MRN-ZQ", "walrus")

# A new table belongs in one of these, unless deleting a patient cascades to it.
ERASED_BY_HAND = {
    "erasures",
    "import_steps",
    "instructions",
    "lines",
    "parked_turns",
    "roster_uploads",
}
NOT_ABOUT_PATIENTS = {
    "access_policy",
    "api_tokens",
    "audit_entries",
    "checkpoints",
    "history_imports",
    "instrument_versions",
    "own_numbers",
    "programme_tallies",
    "programmes",
    "pseudonym_keys",
    "questionnaire_drafts",
    "questionnaires",
    "recorded_turns",
    "saved_settings",
    "team_contacts",
    "team_people",
    "teams",
    "user_sessions",
    "user_teams",
    "users",
}


def enrol(world, **fields):
    return world.enrol(NAME, external_id="MRN-ZQ", **fields)


def park_the_stream(world):
    entries = world.services.store.oldest_turns(100)
    with world.clinic.write() as tx:
        for entry in entries:
            park_turn(tx, entry, ValueError())
    world.services.store.discard(entries)


def test_every_table_is_erased_with_a_patient_or_known_to_need_no_erasing():
    cascades = {table.name for table, _ in patient_rows.with_dependants(*patient_rows.own_rows(""))}
    assert set(whole_schema().tables) - cascades == ERASED_BY_HAND | NOT_ABOUT_PATIENTS


def test_nothing_is_left_wherever_it_had_got_to(world):
    world.text("hello, walrus here")
    patient_id = enrol(world)
    world.start(patient_id)  # So that a reply opens the next survey, and greets her by name.
    world.complete(patient_id, "2121")
    join(world, make_programme(world), patient_id)
    world.wait(days=1)
    world.text("chest pain, said the walrus")
    world.work()
    world.text("a parked walrus")
    park_the_stream(world)
    for reply in ("2", "an unrecorded walrus", "1", "1", "1"):
        world.text(reply)
    world.post(f"/patients/{patient_id}/surveys", instrument="promis-pf-4a")
    before = places_holding(world, *PRIVATE)
    assert {"lines", "instructions", "parked_turns", "alerts", "bv:turns"} < before
    assert any(place.startswith("bv:input:") for place in before)
    world.twilio.flush_receipts()
    sent = len(world.received())

    erase(world, patient_id)
    world.work()

    assert places_holding(world, *PRIVATE, ANA) == set()
    assert places_holding(world, patient_id) == {"audit_entries"}
    assert world.rows(AuditEntry, action="patient.erased")[0].patient_id == patient_id
    assert len(world.received()) == sent
    files = [] if ON_POSTGRES else [world.clinic.database.engine.url.database]
    for path in (name + suffix for name in files for suffix in ("", "-wal")):
        assert b"walrus" not in Path(path).read_bytes()


@pytest.mark.parametrize("is_redis_wiped", [False, True])
def test_catching_up_does_not_fetch_the_texts_back(world, is_redis_wiped):
    patient_id = enrol(world)
    world.start(patient_id)
    world.text("a recorded walrus")
    world.work()
    world.text("an unrecorded walrus")
    erase(world, patient_id)
    world.work()

    if is_redis_wiped:
        world.services.redis.flushall()
    world.clock.advance(seconds=30)
    world.catch_up()

    assert places_holding(world, *PRIVATE) == set()


@pytest.mark.parametrize("is_recorded", [True, False])
def test_an_opt_out_survives(world, is_recorded):
    patient_id = enrol(world)
    world.start(patient_id)
    world.text("please stop texting me")
    if is_recorded:
        world.work()
    erase(world, patient_id)
    world.work()
    assert places_holding(world, *PRIVATE, "please stop") == set()

    world.services.redis.flushall()
    assert world.texting(enrol(world)) == "opted_out"


def test_another_patient_on_the_phone_carries_on(world):
    patient_id, other_id = enrol(world), world.enrol("Ben Ruiz")
    world.start(patient_id)
    survey_id = world.start(other_id)
    for reply in "21213":
        world.text(reply)
    world.work()
    texts = len(world.rows(Message, patient_id=other_id))

    erase(world, patient_id)
    world.work()

    assert places_holding(world, *PRIVATE) == set()
    assert len(world.rows(Message, patient_id=other_id)) == texts
    for reply in "121":
        world.text(reply)
    assert world.choices(survey_id) == [3, 1, 2, 1]


def test_the_same_record_number_starts_clean_even_before_a_worker_has_run(world):
    patient_id = enrol(world)
    world.start(patient_id)
    world.text("4")
    erase(world, patient_id)

    survey = world.complete(enrol(world), "2121")

    assert [answer["choice"] for answer in survey["answers"]] == [2, 1, 2, 1]
    assert places_holding(world, patient_id) == {"audit_entries"}
    assert world.rows(ParkedTurn) == []


@pytest.mark.parametrize("was_texted", [True, False])
def test_texts_from_an_earlier_number_are_exported_and_erased(world, was_texted):
    world.text("a walrus before enrolling")
    patient_id = enrol(world)
    if was_texted:
        world.complete(patient_id, "2121")
    do(world, update_patient, patient_id, PatientChanges(phone=BEN))
    world.work()
    world.text("chest pain, said the walrus afterwards")
    world.work()
    exported = world.api("GET", f"/patients/{patient_id}/export").text
    world.text("an unrecorded walrus")

    erase(world, patient_id)
    world.work()

    assert ("walrus before" in exported, "walrus afterwards" in exported) == (True, True)
    assert places_holding(world, *PRIVATE, ANA, BEN) == set()


@pytest.mark.slow
@pytest.mark.parametrize("whose", ["wrong", "doubted", "a patient's", "a team's"])
def test_texts_stay_on_an_earlier_number_that_is_someone_elses(world, whose):
    patient_id = enrol(world)
    world.start(patient_id)
    for text in {"wrong": ["wrong number"], "doubted": ["2", "wrong number"]}.get(whose, []):
        world.text(text)
    world.work()
    do(world, update_patient, patient_id, PatientChanges(phone=BEN))
    world.work()
    world.text("a stranger here")
    if whose == "a patient's":
        world.enrol("Cy Dunn")
    if whose == "a team's":
        world.post("/teams", name="Hearts", alert_phones=[ANA])
    world.work()
    assert "a stranger" not in world.api("GET", f"/patients/{patient_id}/export").text

    erase(world, patient_id)
    world.work()

    assert places_holding(world, *PRIVATE) == set()
    assert [text.body for text in world.rows(Message, status="received")] == ["a stranger here"]


@pytest.mark.slow
@pytest.mark.parametrize("is_shared", [False, True])
@pytest.mark.parametrize(
    "texts",
    [
        ["I'm in the hospital right now with a walrus"],
        ["I'm in the hospital right now with a walrus", "START"],
        [*"2121", "BACK", "a walrus"],
        [*"2121"],
    ],
    ids=["held", "hold lifted", "reopened", "finished"],
)
def test_turns_not_yet_recorded_leave_nothing_and_park_nothing(world, texts, is_shared):
    patient_id = enrol(world)
    other_id = world.enrol("Ben Ruiz", ANA if is_shared else BEN)
    world.start(patient_id)
    for text in texts:
        world.text(text)

    erase(world, patient_id)
    world.work()

    assert places_holding(world, *PRIVATE, patient_id) == {"audit_entries"}
    assert world.rows(ParkedTurn) == []
    is_held = is_shared and len(texts) == 1
    assert world.texting(other_id) == ("paused" if is_held else "active")


@pytest.mark.slow
@pytest.mark.parametrize("last", ["staff text", "death", "move"])
def test_the_conversation_of_a_shared_phone_forgets_them(world, last):
    patient_id = enrol(world)
    world.enrol("Ben Ruiz")
    world.start(patient_id)
    if last == "staff text":
        world.post(f"/patients/{patient_id}/texts", body="How is the walrus?")
        world.work()
    elif last == "death":
        world.post(f"/patients/{patient_id}/death")
        world.work()
    else:
        do(world, update_patient, patient_id, PatientChanges(phone=BEN))
        dispatch_instructions(world.services)

    erase(world, patient_id)
    world.work()

    assert places_holding(world, *PRIVATE, patient_id) == {"audit_entries"}
    assert world.rows(ParkedTurn) == []


def test_an_instruction_that_a_worker_had_already_read_brings_nobody_back(world):
    patient_id = enrol(world)
    with world.clinic.read() as tx:
        [in_hand] = [row for row in due_instructions(tx, 10) if row.phone == ANA]
    erase(world, patient_id)
    world.work()

    world.services.conversations.apply(ANA, in_hand.instruction)

    assert places_holding(world, *PRIVATE) == set()


def test_a_danger_that_nobody_has_seen_still_raises_its_alert(world):
    patient_id = enrol(world)
    world.work()
    world.text("I have chest pain")
    erase(world, patient_id)

    assert [(alert["kind"], alert["patient_id"]) for alert in world.alerts()] == [
        ("urgent_text", None)
    ]


@pytest.mark.parametrize("step", ["_forget_number", "_rewrite_append_only_file"])
def test_it_is_finished_after_redis_was_down_and_the_worker_died(world, monkeypatch, step):
    def fail(*arguments, **options):
        raise ConnectionError

    patient_id = enrol(world)
    world.complete(patient_id, "2121")
    with monkeypatch.context() as patch:
        patch.setattr(world.services.redis, "execute_command", fail)
        erase(world, patient_id)
    assert world.rows(Patient) == []
    with monkeypatch.context() as patch:
        patch.setattr(eraser, step, fail)
        with pytest.raises(ConnectionError):
            world.work()
    assert len(world.rows(Erasure)) == 1

    world.work()

    assert places_holding(world, *PRIVATE, ANA) == set()


def test_the_append_only_file_is_rewritten_without_them(make_world):
    def on_disk():
        wait_until(lambda: not redis.info("persistence")["aof_rewrite_in_progress"])
        return b"".join(path.read_bytes() for path in server.folder.glob("appendonlydir/*"))

    with RedisServer("--appendonly", "yes", "--rdbcompression", "no") as server:
        world = make_world(redis_url=server.url)
        redis, patient_id = world.services.redis, enrol(world)
        world.complete(patient_id, "2121")
        assert b"Zelda" in on_disk()
        erase(world, patient_id)
        world.work()
        wait_until(lambda: not redis.info("persistence")["aof_rewrite_in_progress"])
        wait_until(lambda: len(list(server.folder.glob("appendonlydir/*.base.*"))) == 1)
        assert b"Zelda" not in on_disk()


def test_it_takes_an_admin_and_the_record_number(world):
    patient_id = enrol(world)
    with pytest.raises(Forbidden):
        erase(world, patient_id, Actor("co", Role.COORDINATOR))
    with pytest.raises(Invalid, match="record number"):
        do(world, erasure.erase_patient, patient_id, "MRN-1")
    assert len(world.rows(Patient)) == 1
