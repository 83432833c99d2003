"""Outages, in which webhooks are missed, and a Redis that loses everything."""

import pytest

from betweenvisits.clinic.texts.messages import Message
from betweenvisits.workers.incoming.catch_up import expect_missed_texts
from betweenvisits.workers.incoming.deferred_texts import apply_deferred_texts
from betweenvisits.workers.sync.dispatcher import dispatch_instructions
from betweenvisits.workers.sync.recorder import record_stream
from betweenvisits.workers.twilio import gateway
from betweenvisits.workers.twilio.client import TwilioUnavailable
from tests.world import ANA, BEN

pytestmark = pytest.mark.slow


@pytest.fixture
def patient_id(world):
    return world.enrol()


@pytest.fixture
def survey_id(world, patient_id):
    return world.start(patient_id)


def come_back(world, **outage):
    world.clock.advance(**outage)
    expect_missed_texts(world.services)
    world.work()


def wipe_redis(world):
    world.twilio.flush_receipts()
    world.services.redis.flushall()


def reply_from_worker(world, body):
    """The first text after a wipe gets nothing from its webhook."""
    assert world.text(body) is None
    world.work()
    return world.received()[-1]


def test_a_missed_answer_is_stored_once_and_the_next_question_sent(world, survey_id):
    world.text("2", webhook=False)
    come_back(world, minutes=10)
    world.catch_up()
    world.twilio.post_webhook(world.twilio.conversation(ANA)[1])

    assert world.choices(survey_id) == [2]
    assert ["(2/4)" in text for text in world.received()] == [False, True]


def test_an_answer_repeated_during_an_outage_is_not_the_next_ones(world, survey_id):
    world.text("2", webhook=False)
    world.text("2", webhook=False, after=60)
    world.text("3", webhook=False, after=60)
    come_back(world, minutes=10)

    assert world.choices(survey_id) == [2]
    assert len(world.received()) == 2
    assert len(world.rows(Message, status="received")) == 3


def test_a_missed_answer_is_stored_before_a_new_survey_ends_its_own(world, patient_id, survey_id):
    world.text("2", webhook=False)
    world.clock.advance(days=3)
    expect_missed_texts(world.services)
    newer = world.post(f"/patients/{patient_id}/surveys", instrument="promis-pf-4a")["id"]
    dispatch_instructions(world.services)
    world.work()

    assert world.choices(survey_id) == [2]
    assert world.survey(newer)["status"] == "in_progress"


def test_a_missed_opt_out_is_found_before_anything_is_sent(world, patient_id, survey_id):
    world.text("2", webhook=False)
    world.text("please stop texting me", webhook=False)
    come_back(world, hours=25)  # A reminder is due by now.

    assert world.texting(patient_id) == "opted_out"
    assert world.choices(survey_id) == [2]
    assert len(world.received()) == 1


def test_patients_texts_are_held_while_the_log_cannot_be_read(world, patient_id):
    world.work()
    world.twilio.faults.list_is_down = True
    with pytest.raises(TwilioUnavailable):
        come_back(world, hours=1)
    world.start(patient_id)
    assert world.received() == []

    world.twilio.faults.list_is_down = False
    world.catch_up()
    assert len(world.received()) == 1


def test_a_missed_stop_does_not_undo_a_later_start(world, patient_id, survey_id):
    world.text("STOP", webhook=False)
    world.text("START", after=60)
    come_back(world, minutes=1)
    assert world.texting(patient_id) == "active"


def test_a_missed_start_does_not_undo_a_later_stop(world, patient_id, survey_id):
    world.text("opt out")
    world.text("START", webhook=False)
    world.text("opt out", after=60)
    come_back(world, minutes=1)
    assert world.texting(patient_id) == "opted_out"


def test_an_answer_written_in_time_counts_though_it_is_found_after_the_deadline(world, survey_id):
    for reply in "212":
        world.text(reply)
    world.work()
    world.text("1", webhook=False)
    come_back(world, days=3)
    assert world.survey(survey_id)["status"] == "completed"


def test_mondays_text_is_checked_for_danger_but_is_not_tuesdays_answer(world, patient_id):
    world.work()
    world.text("2 and my chest hurts", webhook=False)
    world.twilio.faults.list_is_down = True
    world.clock.advance(days=1)
    tuesday = world.start(patient_id)
    world.twilio.faults.list_is_down = False
    world.catch_up()

    assert world.choices(tuesday) == []
    assert [alert["kind"] for alert in world.alerts()] == ["urgent_text"]
    assert "911" in world.received()[-1]


def test_a_reply_to_a_text_found_at_night_waits_for_morning(world, survey_id):
    world.text("2", webhook=False)
    come_back(world, hours=14)
    assert (world.choices(survey_id), len(world.received())) == ([2], 1)
    world.wait(hours=9)
    assert "(2/4)" in world.received()[-1]


def test_every_page_of_the_log_is_read(world, patient_id, monkeypatch):
    monkeypatch.setattr(gateway, "PAGE_SIZE", 2)
    world.work()
    world.text("opt out", webhook=False)
    for number in range(5):
        world.text(f"hello {number}", BEN, webhook=False)
    come_back(world, minutes=5)
    assert world.texting(patient_id) == "opted_out"


def test_after_a_wipe_a_survey_resumes_from_sql(world, survey_id):
    world.text("2")
    world.work()
    wipe_redis(world)
    assert "(3/4)" in reply_from_worker(world, "1")
    assert "(4/4)" in world.text("2")
    world.text("1")
    assert world.choices(survey_id) == [2, 1, 2, 1]


@pytest.mark.parametrize("first_to_notice", ["webhook", "worker"])
def test_after_a_wipe_answers_that_sql_never_saw_come_back_from_the_log(
    world, survey_id, first_to_notice
):
    for reply in "434":
        world.text(reply)
    wipe_redis(world)
    if first_to_notice == "worker":
        world.wait(seconds=5)
    world.text("2")
    world.wait(minutes=1)
    world.wait(minutes=1)

    assert world.choices(survey_id) == [4, 3, 4, 2]
    assert len(world.received()) == 5


def test_after_a_wipe_with_no_log_to_read_the_question_is_asked_again(world, survey_id):
    world.text("4")
    wipe_redis(world)
    world.twilio.faults.list_is_down = True
    assert world.text("1") is None
    apply_deferred_texts(world.services)

    world.twilio.faults.list_is_down = False
    assert world.choices(survey_id) == []
    assert "(1/4)" in world.received()[-1]
    world.text("4")
    assert world.choices(survey_id) == [4]


def test_after_a_wipe_a_lost_stop_is_not_talked_over_while_the_log_is_down(world, patient_id):
    world.work()
    world.text("please stop texting me")
    wipe_redis(world)
    world.twilio.faults.list_is_down = True
    for _ in range(2):
        assert world.text("is anybody reading these") is None
        apply_deferred_texts(world.services)

    world.twilio.faults.list_is_down = False
    assert (world.texting(patient_id), len(world.received())) == ("opted_out", 1)


def test_after_a_wipe_a_lagging_log_is_not_taken_for_an_empty_one(world, patient_id, survey_id):
    world.twilio.faults.list_lag = 90
    for reply in "43":
        world.text(reply)
    wipe_redis(world)
    world.start(patient_id, "mdhaq")
    assert "(1/4)" in reply_from_worker(world, "1")
    world.wait(minutes=2)
    world.catch_up()
    assert world.choices(survey_id) == []


def test_after_a_wipe_texts_wait_for_a_worker_in_order_and_count_once(world, survey_id):
    wipe_redis(world)
    world.text("2", repeat=2)
    world.text("please stop texting me")
    assert world.choices(survey_id) == [2]
    assert len(world.received()) == 1


def test_after_a_wipe_danger_and_a_later_stop_wait_for_no_worker(world, patient_id, survey_id):
    world.start(world.enrol("Ben Ode", BEN))
    wipe_redis(world)
    assert "911" in world.text("I have chest pain")
    world.work()
    assert "no more texts" in world.text("please stop texting me", BEN)


@pytest.mark.parametrize("recorded", [True, False])
def test_after_a_wipe_an_opt_out_holds(world, patient_id, recorded):
    world.work()
    world.text("please stop texting me")
    if recorded:
        world.work()
    wipe_redis(world)
    world.api("POST", f"/patients/{patient_id}/surveys", json={"instrument": "mdhaq"})
    world.wait(minutes=1)

    assert world.text("hello") is None
    assert world.texting(patient_id) == "opted_out"
    assert len(world.received()) == 1


def test_after_a_wipe_a_repeated_webhook_still_counts_once(world, survey_id):
    world.text("2")
    world.work()
    wipe_redis(world)
    world.clock.advance(seconds=30)
    world.twilio.post_webhook(world.twilio.conversation(ANA)[1])
    assert world.choices(survey_id) == [2]
    assert "(3/4)" in reply_from_worker(world, "1")


def test_a_missed_answer_counts_though_its_questions_receipts_were_missed_too(world, survey_id):
    world.text("2")
    world.text("3")
    world.twilio.drop_receipts()
    world.text("3", webhook=False, after=12)
    come_back(world, seconds=1)

    assert world.choices(survey_id) == [2, 3, 3]
    assert "(4/4)" in world.received()[-1]


def test_half_of_a_double_text_found_late_disturbs_nothing(world, survey_id):
    world.text("2")
    world.text("2", webhook=False, after=0)
    for reply in "121":
        world.text(reply)
    come_back(world, seconds=20)

    assert world.choices(survey_id) == [2, 1, 2, 1]
    assert len(world.received()) == 5


@pytest.mark.parametrize("gap", [0, 1])
def test_an_old_text_found_late_casts_no_doubt_on_a_newer_question(world, patient_id, gap):
    survey_id = world.start(patient_id, "promis-pf-6b")
    world.text("2")
    world.text("2", webhook=False, after=gap)
    for reply in "121":
        world.text(reply)
    come_back(world, seconds=5)
    world.text("3")
    assert world.choices(survey_id) == [2, 1, 2, 1, 3]


def test_after_a_wipe_lost_turns_come_back_before_a_new_survey_joins_them(
    world, patient_id, survey_id
):
    for reply in "2121":
        world.text(reply)
    wipe_redis(world)
    world.post(f"/patients/{patient_id}/surveys", instrument="promis-pf-4a")
    dispatch_instructions(world.services)
    world.wait(seconds=5)

    assert world.choices(survey_id) == [2, 1, 2, 1]
    assert ["(1/4)" in text for text in world.received()[4:]] == [False, True]


def test_after_a_wipe_answers_count_though_sql_never_heard_the_invitation_leave(world, patient_id):
    world.work()
    survey_id = world.post(f"/patients/{patient_id}/surveys", instrument="promis-pf-4a")["id"]
    dispatch_instructions(world.services)
    record_stream(world.services)
    world.sender.send_due()
    world.sender.finish_calls()
    for reply in "15":
        world.text(reply)
    wipe_redis(world)

    assert "(4/4)" in reply_from_worker(world, "3")
    assert world.choices(survey_id) == [1, 5, 3]


def test_after_a_wipe_a_text_is_not_credited_with_the_reply_to_a_later_one(world, survey_id):
    world.text("4", webhook=False)
    world.text("4")
    wipe_redis(world)
    world.wait(seconds=5)
    assert world.choices(survey_id) == [4]


def test_after_a_wipe_an_unrecorded_opt_out_holds_before_any_worker_runs(world, patient_id):
    world.work()
    world.text("please stop texting me")
    wipe_redis(world)
    assert world.text("is anybody reading these") is None


def test_after_a_wipe_a_receipt_does_not_hide_how_far_back_the_gap_goes(world, survey_id):
    for reply in "43":
        world.text(reply)
    world.services.redis.flushall()
    world.clock.advance(minutes=10)
    world.twilio.flush_receipts()
    record_stream(world.services)

    assert "(4/4)" in reply_from_worker(world, "1")
    assert world.choices(survey_id) == [4, 3, 1]
