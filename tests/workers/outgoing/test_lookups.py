from contextlib import suppress
from unittest.mock import Mock

import pytest

from betweenvisits.clinic.alerts.record import Alert
from betweenvisits.clinic.texts.messages import Message
from betweenvisits.clinic.texts.outbox import queue_text
from betweenvisits.workers.outgoing.lookups import look_up_unsettled
from betweenvisits.workers.sync.recorder import record_stream
from betweenvisits.workers.twilio.client import TwilioUnavailable
from tests.world import ANA, BEN, NURSE

slow = pytest.mark.slow


def pass_without_receipts(world, *steps):
    """Only the work that sends and looks up, for each of these numbers of seconds."""
    services = world.services
    for seconds in (0, *steps):
        world.twilio.drop_receipts()
        world.clock.advance(seconds=seconds)
        with suppress(TwilioUnavailable):
            look_up_unsettled(services)
        record_stream(services)
        world.sender.send_due()
        world.sender.finish_calls()
        record_stream(services)


def invite_in_doubt(world, *, sent):
    world.twilio.faults.drop_connection(sent=sent)
    world.post(f"/patients/{world.enrol()}/surveys", instrument="promis-pf-4a")
    world.work(receipts=False)
    world.twilio.drop_receipts()


def page_nurse(world, times=1):
    with world.clinic.write() as tx:
        for number in range(times):
            queue_text(tx, NURSE, f"alert {number}", "team")
    world.work(receipts=False)


@slow
def test_twilio_is_asked_to_repeat_receipts(world):
    world.start(world.enrol())
    world.text("2")
    world.work()
    ours = [text for text in world.twilio.messages if not text.is_inbound]
    assert {text.status_callback.partition("#")[2] for text in ours} == {
        "rc=3&rp=ct,rt,5xx&rt=4000"
    }
    assert [len(world.rows(Message, status="delivered")), len(ours)] == [2, 2]


def test_a_lost_failure_still_gets_its_retry_while_the_list_lags(world):
    world.twilio.faults.list_lag = 7200
    world.twilio.faults.undeliverable(ANA, 30003, times=1)
    world.post(f"/patients/{world.enrol()}/surveys", instrument="promis-pf-4a")
    world.work(receipts=False)
    pass_without_receipts(world, 20, 3600)
    assert len(world.received()) == 1


@slow
def test_a_question_counts_from_when_it_left_twilios_queue(world):
    world.twilio.hold_queue()
    survey_id = world.start(world.enrol())
    pass_without_receipts(world, 20, 5)
    assert [text.status for text in world.rows(Message)] == ["accepted"]
    world.twilio.release_queue()
    pass_without_receipts(world, 5)
    world.text("2", after=0)
    assert world.choices(survey_id) == [2]


@slow
def test_many_lost_receipts_cost_one_listing(world, monkeypatch):
    page_nurse(world, times=12)
    twilio = Mock(wraps=world.services.twilio)
    monkeypatch.setattr(world.services, "twilio", twilio)
    pass_without_receipts(world, 20)
    assert (twilio.texts_to.call_count, twilio.fetch.call_count) == (1, 0)
    assert len(world.rows(Message, status="delivered")) == 12


@pytest.mark.parametrize(
    ("lag", "skew"),
    [
        (90, 0),
        pytest.param(21_600, 0, marks=slow),
        pytest.param(0, -300, marks=slow),
        pytest.param(90, 300, marks=slow),
    ],
)
def test_neither_lag_nor_a_skewed_clock_causes_a_second_copy(world, lag, skew):
    world.twilio.faults.clock_skew = skew
    world.text("hello", BEN)
    world.twilio.faults.list_lag = lag
    invite_in_doubt(world, sent=True)
    world.text("hello again", BEN)
    pass_without_receipts(world, 20, 20, 20, max(lag - 70, 0), 20, 300, 300)
    assert len(world.received()) == 1
    assert [text.status for text in world.rows(Message, phone=ANA)] == ["delivered"]


def test_a_lost_text_goes_again_in_half_a_minute_once_a_later_one_is_listed(world):
    invite_in_doubt(world, sent=False)
    world.text("hello", BEN)
    world.work()
    pass_without_receipts(world, 15, 10)
    assert world.received() == []
    pass_without_receipts(world, 1)
    assert len(world.received()) == 1


@slow
def test_with_nothing_to_judge_the_list_by_a_lost_text_waits_six_hours(world):
    invite_in_doubt(world, sent=False)
    pass_without_receipts(world, 20, 60, 21_000)
    [text] = world.rows(Message)
    assert (world.received(), text.problem) == ([], "Twilio has not confirmed it")
    pass_without_receipts(world, 700, 1)
    assert len(world.received()) == 1


@slow
def test_a_reply_that_is_listed_just_after_the_text_it_answers_is_not_sent_again(world):
    world.start(world.enrol())
    world.twilio.faults.decide_list_lag = lambda text: 19 if text.is_inbound else 27
    world.text("2")
    pass_without_receipts(world, 20, 10, 10, 10)
    assert len(world.received()) == 2


@slow
def test_one_straggler_is_given_time_when_receipts_were_not_reaching_us(world):
    world.twilio.faults.decide_list_lag = lambda text: 600 if text.to == ANA else 0
    invite_in_doubt(world, sent=True)
    assert world.text("who is this?", BEN, after=3)
    pass_without_receipts(world, 20, 10, 20, 120, 300, 300)
    assert len(world.received()) == 1


@pytest.mark.parametrize(
    "fault", [("list_lag", 900), pytest.param(("list_is_down", 1), marks=slow)]
)
def test_a_safety_reply_is_sent_again_without_proof_but_only_once(world, fault):
    world.enrol()
    world.work()
    setattr(world.twilio.faults, *fault)
    world.text("I have chest pain", lose_reply=True)
    world.work(receipts=False)
    world.twilio.faults.drop_connection(sent=True, times=5)
    pass_without_receipts(world, 20, 10, 2)
    assert len(world.received()) == 1
    pass_without_receipts(world, 20, 10, 2, 120)
    assert len(world.received()) == 1
    assert {alert.kind for alert in world.rows(Alert)} == {"urgent_text", "delivery_problem"}


@slow
@pytest.mark.parametrize(("list_lag", "copies"), [(0, 1), (900, 0)])
def test_a_teams_text_waits_for_proof_only_if_the_list_is_known_to_be_behind(
    world, list_lag, copies
):
    world.twilio.faults.list_lag = list_lag
    world.text("hello", BEN)
    world.work()
    world.twilio.faults.drop_connection(sent=False)
    page_nurse(world)
    pass_without_receipts(world, 20, 10, 1)
    assert len(world.received(NURSE)) == copies


def test_a_text_lost_in_an_outage_of_receipts_is_resent_once_they_come_again(world):
    ben = world.enrol("Ben Ode", BEN)
    page_nurse(world)
    invite_in_doubt(world, sent=False)
    pass_without_receipts(world, 21)
    world.start(ben)
    pass_without_receipts(world, 10, 11, 2)
    assert len(world.received()) == 1
