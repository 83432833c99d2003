from datetime import UTC, datetime, timedelta

import pytest

from betweenvisits.clinic.texts.messages import Message
from betweenvisits.flows.delivery_errors import cap_ends_after, handling_for
from tests.world import ANA, BEN, MONDAY_AT_TEN, NURSE

DANGER = "I have chest pain"
CAN_PASS = [0, 14107, 20003, 20429, 21611, 30001, 30003, 30008, 30017, 30022, 30023, 30036, 30500]


def problems(world):
    return [alert for alert in world.alerts() if alert["kind"] == "delivery_problem"]


def resolve(world, alert):
    world.post(f"/alerts/{alert['id']}/resolve", outcome="no_action_needed")


@pytest.mark.parametrize("code", CAN_PASS)
def test_what_is_urgent_is_tried_again_within_a_minute_even_if_its_receipt_is_lost(code):
    next_try = handling_for(code).next_try(1, MONDAY_AT_TEN, is_urgent=True)
    assert next_try - MONDAY_AT_TEN <= timedelta(seconds=35)


@pytest.mark.parametrize(
    ("moment", "end"),
    [
        ("2027-01-04 15:00", "2027-01-05 08:05"),
        ("2027-01-05 08:04", "2027-01-05 08:05"),
        ("2027-01-05 08:05", "2027-01-06 08:05"),
        ("2027-03-14 09:00", "2027-03-15 07:05"),  # The clocks go forward.
    ],
)
def test_a_cap_ends_just_after_midnight_pacific(moment, end):
    moment, end = (datetime.fromisoformat(each).replace(tzinfo=UTC) for each in (moment, end))
    assert cap_ends_after(moment) == end


@pytest.mark.slow
def test_a_run_of_one_error_leaves_a_safety_reply_its_tries_for_another(world):
    world.enrol()
    world.work()
    world.twilio.faults.undeliverable(ANA, 30022, times=3)
    world.text(DANGER)
    for seconds in (0, 5, 10):
        world.wait(seconds=seconds)
    world.twilio.faults.undeliverable(ANA, 30008, times=1)
    world.wait(seconds=20)
    world.wait(seconds=32)
    assert ["911" in text for text in world.received()] == [True]
    assert problems(world) == []


def test_a_safety_reply_that_is_held_up_names_its_patient_once(world):
    patient_id = world.enrol()
    world.work()
    world.twilio.faults.undeliverable(ANA, 30003, times=4)
    world.text(DANGER)
    for _ in range(2):
        assert problems(world) == []
        world.wait(seconds=32)
    [alert] = problems(world)
    assert alert["patient_id"] == patient_id
    assert alert["reason"].endswith("Please call. The phone is off or out of range.")

    resolve(world, alert)
    world.wait(hours=1)
    world.wait(hours=2)
    assert (len(problems(world)), len(world.received())) == (1, 1)


@pytest.mark.slow
def test_a_safety_reply_that_fails_for_good_names_even_a_strangers_number(world):
    world.twilio.faults.undeliverable(BEN, 30006)
    world.text(DANGER, BEN)
    assert [(alert["patient_id"], alert["phone"]) for alert in problems(world)] == [(None, BEN)]


@pytest.mark.slow
def test_a_safety_reply_that_waits_in_twilios_queue_is_told_and_not_sent_again(world):
    patient_id = world.enrol()
    world.work()
    world.twilio.hold_queue()
    world.text(DANGER)
    world.wait(seconds=21)
    assert problems(world) == []
    world.wait(minutes=2)
    assert [alert["patient_id"] for alert in problems(world)] == [patient_id]
    [ours, _] = world.get(f"/patients/{patient_id}/texts")["data"]
    assert ours["problem"] == "It is waiting in Twilio's queue"

    world.twilio.release_queue()
    world.wait(minutes=2)
    assert len(world.received()) == 1


def test_a_brisk_survey_carries_on_after_the_guard_against_loops(world):
    world.twilio.faults.reply_loop_limit = 2
    survey_id = world.start(world.enrol())
    for reply in "2341":
        shown = len(world.received())
        world.text(reply)
        world.work()
        if len(world.received()) == shown:
            world.wait(seconds=32)
    assert world.choices(survey_id) == [2, 3, 4, 1]
    assert 14107 in [message.error_code for message in world.twilio.messages]
    assert (len(world.received()), problems(world)) == (5, [])


def test_a_daily_cap_holds_invitations_for_the_morning_and_is_told_once(world):
    world.twilio.faults.daily_cap = 0
    world.twilio.faults.daily_cap_covers = lambda phone: phone == ANA
    ana, ben = world.enrol(), world.enrol("Ben", BEN)
    world.start(ana)
    resolve(world, problems(world)[0])
    world.start(ben)

    assert [message.to for message in world.twilio.messages] == [ANA, NURSE]
    [held] = world.rows(Message, phone=BEN)
    assert held.problem == "The daily cap on our texts was reached"
    assert held.due_at == MONDAY_AT_TEN + timedelta(hours=23)
    world.post(f"/patients/{ben}/texts", body="We are thinking of you")
    world.work()
    assert (len(problems(world)), len(world.received(BEN))) == (1, 1)

    world.twilio.faults.daily_cap = 100
    world.wait(hours=23)
    assert ["(1/4)" in world.received(phone)[-1] for phone in (ANA, BEN)] == [True, True]


def test_no_survey_expires_unasked_under_a_cap_that_lasts_for_days(world):
    world.twilio.faults.daily_cap = 0
    world.twilio.faults.daily_cap_covers = lambda phone: phone == ANA
    survey_id = world.start(world.enrol())
    for _ in range(4):
        world.wait(hours=24)
    assert len(problems(world)) == 5

    world.twilio.faults.daily_cap = None
    world.wait(hours=24)
    assert len(world.received()) == 1
    world.clock.advance(hours=47)
    world.text("2")
    assert world.choices(survey_id) == [2]


@pytest.mark.slow
def test_a_reminder_that_a_cap_holds_keeps_its_survey_open(world):
    survey_id = world.start(world.enrol())
    world.twilio.faults.daily_cap = 0
    world.twilio.faults.daily_cap_covers = lambda phone: phone == ANA
    world.wait(hours=24)
    world.wait(hours=23)
    world.twilio.faults.daily_cap = None
    world.wait(hours=24)
    world.text("2")
    assert (len(world.received()), world.choices(survey_id)) == (3, [2])


@pytest.mark.slow
def test_a_cap_that_we_hear_of_after_it_has_ended_holds_nothing(world):
    world.twilio.faults.daily_cap = 0
    world.post(f"/patients/{world.enrol()}/surveys", instrument="promis-pf-4a")
    world.work(receipts=False)
    world.twilio.drop_receipts()
    world.twilio.faults.daily_cap = None
    world.wait(hours=24)
    assert len(world.received()) == 1


@pytest.mark.slow
def test_a_brisk_rand_36_is_finished_with_each_question_shown_once(world):
    world.twilio.faults.reply_loop_limit = 30
    survey_id = world.start(world.enrol(), "rand36")
    for answered in range(1, 37):
        world.text("12"[answered % 2], after=4)
        if len(world.received()) == answered:
            world.work()
            world.wait(seconds=32)
    assert (world.choices(survey_id), len(world.received())) == ([2, 1] * 18, 37)
    assert [message.error_code for message in world.twilio.messages].count(14107) == 1
