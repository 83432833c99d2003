import logging

import pytest
from sqlalchemy.exc import OperationalError

from betweenvisits.clinic.enrolment.consent import ConsentRecord
from betweenvisits.clinic.lines.instructions import PendingInstruction
from betweenvisits.clinic.results import scoring as results
from betweenvisits.clinic.sync.recording.turns import ParkedTurn, record_turns
from betweenvisits.clinic.texts.messages import Message
from betweenvisits.flows.store import STREAM
from betweenvisits.workers.logs import SafeFormatter
from betweenvisits.workers.surveys.jobs import queue_scoring
from betweenvisits.workers.sync import recorder
from betweenvisits.workers.sync.dispatcher import dispatch_instructions
from betweenvisits.workers.sync.recorder import record_stream
from tests.world import ANA, BEN, NURSE


def test_turns_recorded_before_a_crash_are_not_recorded_again(world):
    survey_id = world.start(world.enrol())
    for reply in ("2", "chest pain", "STOP", "START"):
        world.text(reply)
    with world.clinic.write() as tx:
        record_turns(tx, world.services.store.oldest_turns(100))

    assert world.choices(survey_id) == [2]
    assert len(world.alerts()) == 1
    assert [record.given for record in world.rows(ConsentRecord)] == [True, False, True]
    assert world.services.store.backlog() == 0


def test_a_poisonous_turn_is_parked_and_blocks_no_other(world):
    survey_id = world.start(world.enrol())
    world.text("2")
    world.services.redis.xadd(STREAM, {"turn": b'{"not": "a turn"}', "state": b""})
    world.text("1")

    assert world.choices(survey_id) == [2, 1]
    assert [row.turn for row in world.rows(ParkedTurn)] == ['{"not": "a turn"}']


def test_an_unreadable_turn_that_two_recorders_meet_is_parked_once(world, monkeypatch):
    world.services.redis.xadd(STREAM, {"turn": b"\xff\x00"})
    with monkeypatch.context() as patch:
        patch.setattr(world.services.store, "discard", lambda entries: None)
        record_stream(world.services)
    record_stream(world.services)
    assert len(world.rows(ParkedTurn)) == 1


def test_an_outage_parks_nothing_and_loses_nothing(world, monkeypatch):
    survey_id = world.start(world.enrol())
    world.text("2")

    def database_is_away(*arguments):
        raise OperationalError("", None, OSError())

    monkeypatch.setattr(recorder, "record_turns", database_is_away)
    with pytest.raises(OperationalError):
        record_stream(world.services)
    monkeypatch.setattr(recorder, "record_turns", record_turns)
    assert world.choices(survey_id) == [2]
    assert world.rows(ParkedTurn) == []


def test_a_lost_job_is_queued_again_and_a_repeated_one_alerts_once(world):
    patient_id = world.enrol()
    world.complete(patient_id, "2121")
    survey_id = world.start(patient_id)
    for reply in "4434":
        world.text(reply, after=30)
    record_stream(world.services)
    [job] = world.services.queue.get_jobs()
    assert list(job.args) == [survey_id]
    job.delete()
    assert world.survey(survey_id)["status"] == "scoring"

    world.wait(seconds=21)
    queue_scoring(world.services, [survey_id, survey_id])
    assert len(world.alerts()) == len(world.received(NURSE)) == 1


def test_a_survey_that_cannot_be_scored_blocks_no_other(world, monkeypatch):
    patient_id = world.enrol()
    broken = world.start(patient_id)
    store_scores = results.store_scores
    monkeypatch.setattr(
        results,
        "store_scores",
        lambda survey, *rest: 1 / 0 if survey.id == broken else store_scores(survey, *rest),
    )
    for reply in "2121":
        world.text(reply)
    assert world.complete(patient_id, "2121")["status"] == "completed"

    monkeypatch.setattr(results, "store_scores", store_scores)
    world.wait(seconds=21)
    assert world.survey(broken)["status"] == "completed"


def test_a_broken_instruction_blocks_no_other_patient(world):
    world.post(f"/patients/{world.enrol()}/surveys", instrument="promis-pf-4a")
    with world.clinic.write() as tx:
        for row in world.rows(PendingInstruction):
            tx.session.merge(row).content = "{}"
    world.start(world.enrol("Ben", BEN))
    assert (len(world.received(ANA)), len(world.received(BEN))) == (0, 1)


def test_an_instruction_that_redis_lost_is_applied_again(world):
    world.post(f"/patients/{world.enrol()}/surveys", instrument="promis-pf-4a")
    dispatch_instructions(world.services)
    world.services.redis.flushall()
    world.wait(seconds=21)
    world.wait(seconds=21)
    assert len(world.received()) == 1
    assert world.rows(PendingInstruction) == []


def test_staff_can_read_every_unreadable_reply_and_are_flagged_once(world):
    world.start(world.enrol())
    replies = [world.text(f"ticket {number} was updated by our system") for number in range(50)]

    assert sum(reply is not None for reply in replies) == 3
    assert [alert["kind"] for alert in world.alerts()] == ["needs_help"]
    assert len(world.rows(Message, status="received")) == 50


def test_a_wrong_number_pauses_the_patient_and_tells_staff(world):
    patient_id = world.enrol()
    world.start(patient_id)
    world.text("You have the wrong person")
    assert world.texting(patient_id) == "paused"
    assert [alert["kind"] for alert in world.alerts()] == ["wrong_number"]

    newcomer = world.enrol("Cy")
    world.start(newcomer)
    assert "Ana" not in world.received()[-1]
    assert (world.texting(patient_id), world.texting(newcomer)) == ("paused", "active")


def test_consent_by_text_is_stored_with_its_words_and_time(world):
    patient_id = world.enrol(consented=False)
    survey_id = world.start(patient_id)
    assert world.texting(patient_id) == "awaiting_consent"
    assert "(1/4)" in world.text("Yes please")

    assert (world.texting(patient_id), world.choices(survey_id)) == ("active", [])
    [record] = world.rows(ConsentRecord)
    assert (record.method, record.detail, record.at) == ("text", "Yes please", world.clock())


def test_danger_from_an_unknown_number_still_reaches_a_team(world):
    assert "911" in world.text("my husband can't breathe", BEN)
    [alert] = world.alerts()
    assert (alert["kind"], alert["patient_id"]) == ("urgent_text", None)
    assert len(world.received(NURSE)) == 1


def test_a_logged_exception_shows_where_it_happened_but_not_what_it_held():
    private = "Ana's chest pain"
    try:
        try:
            raise KeyError(private)
        except KeyError as error:
            raise ValueError(private) from error
    except ValueError as error:
        details = (ValueError, error, error.__traceback__)
    logged = SafeFormatter().format(logging.makeLogRecord({"msg": "failed", "exc_info": details}))
    assert all(part in logged for part in ("KeyError", "ValueError", "test_recorder.py"))
    assert private not in logged


def test_many_clear_texts_are_not_reported_as_unreadable(world):
    world.enrol()
    for _ in range(5):
        world.text("the swelling is down a bit today")

    [alert] = world.alerts()
    assert "were not answers" in alert["reason"]
