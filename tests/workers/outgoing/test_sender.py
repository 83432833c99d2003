from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime
from unittest.mock import Mock

import pytest
from redis import Redis

from betweenvisits.clinic.enrolment.consent import ConsentRecord
from betweenvisits.clinic.enrolment.enrolling import discharge_patient
from betweenvisits.clinic.texts.messages import Message
from betweenvisits.clinic.texts.outbox import queue_text
from betweenvisits.demo.standins.twilio import CreateFate, WebhookFate
from betweenvisits.flows.segments import count_segments
from betweenvisits.workers.outgoing import lookups
from betweenvisits.workers.outgoing.sender import Sender
from betweenvisits.workers.twilio import send_rate
from betweenvisits.workers.twilio.client import TwilioUnavailable
from tests.world import ANA, BEN, NURSE

NINE_AT_NIGHT = datetime(2027, 1, 5, 2, tzinfo=UTC)  # in New York


def statuses(world):
    return [message.status for message in world.rows(Message, phone=ANA)]


def kinds(world):
    return [alert["kind"] for alert in world.alerts()]


def test_an_invitation_waits_for_the_patients_own_morning(world):
    world.clock.now = NINE_AT_NIGHT
    world.start(world.enrol())
    world.start(world.enrol("Ben", BEN, timezone="America/Los_Angeles"))
    assert (len(world.received(ANA)), len(world.received(BEN))) == (0, 1)

    world.wait(hours=11, minutes=59)
    assert world.received(ANA) == []
    world.wait(minutes=1)
    assert len(world.received(ANA)) == 1


def test_twilio_is_told_to_give_up_before_the_evening_ends(world):
    world.clock.advance(hours=9, minutes=30)  # 19:30
    world.start(world.enrol())
    [text] = world.twilio.messages
    assert 25 * 60 < int(text.params["ValidityPeriod"]) <= 30 * 60


def test_replies_and_urgent_alerts_go_at_any_hour(world):
    world.start(world.enrol())
    world.clock.now = NINE_AT_NIGHT
    assert "(2/4)" in world.text("2")
    assert "911" in world.text("I have chest pain")
    assert kinds(world) == ["urgent_text"]
    assert len(world.received(NURSE)) == 1


@pytest.mark.parametrize("words", ["STOP", "please stop texting me"])
def test_a_stop_that_sql_has_not_heard_of_yet_still_withholds_a_text(world, words):
    world.clock.now = NINE_AT_NIGHT
    patient_id = world.enrol()
    survey_id = world.start(patient_id)
    world.clock.advance(hours=12)
    world.text(words)
    world.sender.send_due()
    world.sender.finish_calls()

    assert world.texting(patient_id) == "opted_out"
    assert world.survey(survey_id)["status"] == "cancelled"
    assert [m for m in world.twilio.messages if m.direction == "outbound-api"] == []
    assert world.twilio.refused == []
    assert [(r.given, r.method) for r in world.rows(ConsentRecord)] == [
        (True, "staff"),
        (False, "text"),
    ]


def test_a_queued_invitation_is_dropped_on_discharge(world):
    world.clock.now = NINE_AT_NIGHT
    patient_id = world.enrol()
    survey_id = world.start(patient_id)
    with world.clinic.write() as tx:
        discharge_patient(tx, patient_id)
    world.wait(hours=12)

    assert statuses(world) == ["withheld"]
    assert world.survey(survey_id)["status"] == "cancelled"


def test_a_429_is_retried_with_growing_pauses(world):
    world.twilio.faults.reject(20429, times=3)
    world.start(world.enrol())
    tries = []
    for _ in range(8):
        tries.append(len(world.twilio.refused) + len(world.twilio.messages))
        world.wait(seconds=1)

    assert tries == [1, 2, 2, 3, 3, 3, 3, 4]
    assert statuses(world) == ["delivered"]


@pytest.mark.parametrize("sent", [True, False])
@pytest.mark.parametrize("fault", ["drop_connection", "server_error"])
def test_an_unknown_outcome_is_looked_up_before_any_resend(world, fault, sent):
    getattr(world.twilio.faults, fault)(sent=sent)
    world.post(f"/patients/{world.enrol()}/surveys", instrument="promis-pf-4a")
    world.work(receipts=False)
    world.twilio.drop_receipts()

    world.twilio.faults.list_is_down = True
    with pytest.raises(TwilioUnavailable):
        world.wait(seconds=31)
    assert len(world.received()) == sent

    world.twilio.faults.list_is_down = False
    world.text("hello", BEN)  # It shows that the list is current.
    for _ in range(3):
        world.wait(seconds=31)
    assert len(world.received()) == 1


def test_a_reply_that_never_left_is_sent_through_the_outbox_once(world):
    survey_id = world.start(world.enrol())
    world.text("2", lose_reply=True)
    for _ in range(4):
        world.wait(seconds=21)

    assert ["(2/4)" in text for text in world.received()] == [False, True]
    world.text("2")
    assert world.choices(survey_id) == [2, 2]


def test_a_reply_that_only_lost_its_receipts_is_not_sent_again(world):
    world.start(world.enrol())
    world.text("2")
    world.twilio.drop_receipts()
    world.wait(seconds=21)
    world.wait(hours=1)

    assert len(world.received()) == 2
    assert statuses(world)[-1] == "delivered"


def test_one_reading_of_the_log_settles_all_of_a_phones_texts(world, monkeypatch):
    world.start(world.enrol())
    for reply in ("2", "back", "1", "2"):
        world.text(reply, after=3)
        world.twilio.drop_receipts()
    world.work()
    texts_to = Mock(wraps=world.services.twilio.texts_to)
    monkeypatch.setattr(world.services.twilio, "texts_to", texts_to)
    monkeypatch.setattr(lookups, "BATCH", 1)

    world.wait(seconds=21)

    ours = [message.sid for message in world.rows(Message, phone=ANA) if not message.is_inbound]
    assert ours == [text.sid for text in world.twilio.conversation(ANA) if not text.is_inbound]
    assert (len(ours), texts_to.call_count) == (5, 1)


def test_receipts_never_move_a_status_backwards(world):
    world.start(world.enrol())
    world.text("2")
    world.twilio.flush_receipts(reverse=True)
    world.work()
    assert statuses(world) == ["delivered", "received", "delivered"]


def test_a_text_that_stays_at_sent_is_neither_failed_nor_resent(world):
    world.twilio.faults.decide_webhook = lambda _, status: WebhookFate(int(status != "delivered"))
    world.start(world.enrol())
    world.twilio.messages[0].status = "sent"  # Its carrier never reports delivery.
    looks = 0
    while due_at := world.rows(Message)[0].due_at:
        world.clock.now, looks = due_at, looks + 1
        lookups.look_up_unsettled(world.services)
    world.work()
    assert (statuses(world)[0], len(world.received()), looks) == ("sent", 1, 5)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("code", "way", "tries", "texting", "alerts"),
    [
        (21610, "create", 1, "opted_out", []),
        (21610, "callback", 1, "opted_out", []),
        (21211, "create", 1, "unreachable", ["unreachable"]),
        (21614, "create", 1, "unreachable", ["unreachable"]),
        (30004, "callback", 1, "unreachable", ["unreachable"]),
        (30005, "callback", 1, "unreachable", ["unreachable"]),
        (30006, "callback", 1, "unreachable", ["unreachable"]),
        (30003, "callback", 3, "active", []),
        (30008, "callback", 2, "active", []),
        (30036, "callback", 2, "active", []),
        (21611, "create", 5, "active", []),
        (30001, "callback", 5, "active", []),
        (30022, "callback", 5, "active", []),
        (21617, "create", 1, "active", ["delivery_problem"]),
        (21408, "create", 1, "active", ["delivery_problem"]),
        (30007, "callback", 1, "active", ["delivery_problem"]),
        (30034, "create", 1, "active", ["delivery_problem"]),
        (30034, "callback", 1, "active", ["delivery_problem"]),
        (39999, "callback", 1, "active", ["delivery_problem"]),
    ],
)
def test_each_error_code_has_its_handling(world, code, way, tries, texting, alerts):
    if way == "create":
        world.twilio.faults.decide_create = lambda form: (
            CreateFate(sent=False, http_status=400, code=code)
            if form["To"] == ANA
            else CreateFate()
        )
    else:
        world.twilio.faults.undeliverable(ANA, code)
    patient_id = world.enrol()
    survey_id = world.start(patient_id)
    for _ in range(4):
        world.wait(hours=2)

    attempts = [*world.twilio.refused, *world.twilio.messages]
    assert sum(message.to == ANA for message in attempts) == tries
    assert (world.texting(patient_id), kinds(world)) == (texting, alerts)
    assert (world.survey(survey_id)["status"] == "cancelled") == (texting != "active")


def test_an_unreachable_phone_that_writes_to_us_is_reachable_again(world):
    world.twilio.faults.undeliverable(ANA, 30005, times=1)
    patient_id = world.enrol()
    world.start(patient_id)
    refused = world.api("POST", f"/patients/{patient_id}/surveys", json={"instrument": "mdhaq"})
    assert refused.status_code == 409

    world.text("my phone is working again")
    assert world.texting(patient_id) == "active"


def test_alerts_go_before_invitations_that_were_queued_earlier(make_world, monkeypatch):
    monkeypatch.setattr(send_rate.time, "sleep", lambda seconds: None)
    world = make_world(send_rate=1)
    patient_id = world.enrol()
    world.work()
    with world.clinic.write() as tx:
        queue_text(tx, ANA, "first in", "staff", patient_id=patient_id)
        queue_text(tx, NURSE, "second in", "team")
    world.work()
    assert [message.body for message in world.twilio.messages] == ["second in", "first in"]


def test_workers_share_one_rate_counted_in_segments(world, monkeypatch):
    waits = []
    monkeypatch.setattr(send_rate.time, "sleep", waits.append)
    one, other = (send_rate.SendRate(world.services.redis, 0.01) for _ in range(2))
    one.wait_for_turn(2)
    other.wait_for_turn(1)
    one.wait_for_turn(1)
    assert [round(wait, -2) for wait in waits] == [0, 200, 300]


def test_an_alert_does_not_wait_for_an_invitations_turn(make_world):
    world = make_world(send_rate=0.1)
    patient_id = world.enrol()
    world.work()
    world.services.invitation_rate.reserve(3)
    with world.clinic.write() as tx:
        queue_text(tx, ANA, "an invitation", "prompt", patient_id=patient_id)
        queue_text(tx, NURSE, "an alert", "team")
    world.sender.send_due()
    world.sender.finish_calls()
    assert [message.body for message in world.twilio.messages] == ["an alert"]
    assert round(world.services.invitation_rate.seconds_until_free(), -1) == 60


@pytest.mark.parametrize(("allowance", "for_invitations"), [(1, 0.5), (3, 1.5), (100, 97)])
def test_invitations_leave_part_of_the_allowance_free(redis_url, allowance, for_invitations):
    rate = send_rate.InvitationRate(Redis.from_url(redis_url), allowance)
    assert rate.segments_per_second == for_invitations


def test_invitations_give_way_to_replies_but_not_forever(make_world):
    world = make_world(send_rate=0.1)
    rate = world.services.invitation_rate
    reply = world.text("who is this?")
    world.work()
    assert round(rate.seconds_until_free(), -1) == count_segments(reply) * 10

    rate.postpone_for(1000)
    assert round(rate.seconds_until_free(), -1) == 60


def test_two_senders_send_each_text_once(world):
    world.work()
    with world.clinic.write() as tx:
        for number in range(100):
            queue_text(tx, NURSE, f"text {number}", "team")

    def drain(sender):
        while sender.send_due():
            pass
        sender.finish_calls()

    with ThreadPoolExecutor(2) as pool:
        list(pool.map(drain, [Sender(world.services), Sender(world.services)]))
    assert sorted(world.received(NURSE)) == sorted(f"text {number}" for number in range(100))
