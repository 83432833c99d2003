import json
import traceback
from datetime import UTC, datetime, timedelta
from urllib.parse import parse_qs, urlsplit
from zoneinfo import ZoneInfo

import pytest

from betweenvisits.workers import gateway as gateway_module
from betweenvisits.workers.gateway import LoggedText, TwilioGateway
from betweenvisits.workers.twilio_client import TwilioUnavailable
from tests.bot.standin.support import (
    NUMBER,
    OTHER_PHONE,
    PHONE,
    POOL_NUMBER,
    SERVICE_SID,
    MovableClock,
    canned_server,
    settings_for,
    stand_in,
)

NOON = datetime(2026, 3, 2, 12, tzinfo=UTC)


@pytest.fixture
def clock():
    return MovableClock(NOON)


@pytest.fixture
def twilio(clock):
    with stand_in(
        clock=clock,
        messaging_service_sid=SERVICE_SID,
        pool=[POOL_NUMBER],
        post=lambda *request: (200, "<Response><Message>Reply</Message></Response>"),
    ) as twilio:
        twilio.webhook_url = "http://localhost/twilio/inbound"
        yield twilio


@pytest.fixture
def gateway(twilio, monkeypatch):
    monkeypatch.setattr(gateway_module, "PAGE_SIZE", 3)
    return TwilioGateway(settings_for(twilio.url))


@pytest.fixture
def service_gateway(twilio):
    return TwilioGateway(settings_for(twilio.url, TWILIO_MESSAGING_SERVICE_SID=SERVICE_SID))


def send(gateway, body, to=PHONE):
    return gateway.send(to, body, status_callback="http://localhost/s", valid_for=timedelta(1))


def bodies(texts):
    return [text.body for text in texts]


def page_of(*records, more):
    messages = [
        {"sid": body, "body": body, "direction": "inbound", "from": PHONE, "to": NUMBER}
        | dict.fromkeys(["date_created", "date_sent"], f"Mon, 02 Mar 2026 {time}:00 +0000")
        for body, time in records
    ]
    return 200, json.dumps({"messages": messages, "next_page_uri": "/more" if more else None})


def test_texts_to_a_phone_include_replies_failures_and_the_queue(twilio, gateway, clock):
    send(gateway, "Too early")
    clock.advance(seconds=1)
    since = clock.now
    twilio.text_in(PHONE, "HELP")
    send(gateway, "For someone else", to=OTHER_PHONE)
    twilio.faults.undeliverable(PHONE, 30003)
    send(gateway, "Lost")
    twilio.hold_queue()
    send(gateway, "Waiting")

    texts = gateway.texts_to(PHONE, since)

    assert [(text.phone, text.body, text.status, text.error_code) for text in texts] == [
        (PHONE, "Reply", "delivered", None),
        (PHONE, "Lost", "undelivered", 30003),
        (PHONE, "Waiting", "queued", None),
    ]


def test_an_old_text_stuck_in_the_queue_does_not_end_the_search():
    status, body = page_of(("stuck", "09:00"), more=True)
    stuck = json.loads(body)
    stuck["messages"][0]["date_sent"] = None

    with canned_server(
        (status, json.dumps(stuck)), page_of(("new", "12:01"), more=False)
    ) as server:
        assert bodies(TwilioGateway(settings_for(server.url)).texts_from(None, NOON)) == ["new"]


def test_a_picture_is_read_from_the_log(twilio, gateway):
    sid = twilio.text_in(PHONE, "", media=2).sid

    assert gateway.texts_from(PHONE, NOON) == [
        LoggedText(sid, PHONE, "", "received", None, NOON, 2)
    ]


def test_texts_within_one_second_keep_their_order_across_pages(twilio, gateway, clock):
    clock.advance(milliseconds=500)
    for number in range(10):
        twilio.text_in(PHONE if number % 2 else OTHER_PHONE, str(number))

    assert bodies(gateway.texts_from(None, clock.now)) == list("0123456789")
    assert bodies(gateway.texts_from(PHONE, clock.now)) == list("13579")


@pytest.mark.parametrize("zone", ["UTC", "Pacific/Kiritimati", "America/Los_Angeles"])
def test_since_is_an_instant_in_any_zone_and_across_midnight(twilio, gateway, clock, zone):
    clock.now = datetime(2026, 3, 2, 23, 59, 58, tzinfo=UTC)
    since = (clock.now + timedelta(seconds=1)).astimezone(ZoneInfo(zone))
    for body in ("before", "at", "next day"):
        twilio.text_in(PHONE, body)
        clock.advance(seconds=1)

    assert bodies(gateway.texts_from(None, since)) == ["at", "next day"]


def test_overlapping_pages_count_once_and_paging_stops_past_since():
    with canned_server(
        page_of(("c", "12:03"), ("b", "12:02"), more=True),
        page_of(("b", "12:02"), ("a", "12:00"), ("old", "11:59"), more=True),
        (500, ""),
    ) as server:
        since = NOON.astimezone(ZoneInfo("America/New_York"))
        texts = TwilioGateway(settings_for(server.url)).texts_from(None, since)

    assert bodies(texts) == ["a", "b", "c"]
    assert parse_qs(urlsplit(server.requests[0].path).query)["DateSent>"] == [
        "2026-03-01T12:00:00Z"
    ]


def test_other_numbers_are_ours_only_through_the_service(twilio, gateway, service_gateway, clock):
    twilio.text_in(PHONE, "To the pool", to=POOL_NUMBER)
    clock.advance(seconds=1)
    twilio.text_in(PHONE, "To the number", webhook=False)
    twilio.text_in(PHONE, "To another app", to="+12025550188")

    for phone in (PHONE, None):
        assert bodies(gateway.texts_from(phone, NOON)) == ["To the number"]
        assert bodies(service_gateway.texts_from(phone, NOON)) == ["To the pool", "To the number"]
    assert gateway.texts_to(PHONE, NOON) == []
    assert bodies(service_gateway.texts_to(PHONE, NOON)) == ["Reply"]


def test_the_services_numbers_are_remembered_for_one_phone_but_not_for_all(twilio, service_gateway):
    assert service_gateway.texts_from(PHONE, NOON) == []
    twilio._account.pool += ("+12025550188",)
    twilio.text_in(PHONE, "To a new number", to="+12025550188", webhook=False)

    assert service_gateway.texts_from(PHONE, NOON) == []
    assert bodies(service_gateway.texts_from(None, NOON)) == ["To a new number"]
    assert bodies(service_gateway.texts_from(PHONE, NOON)) == ["To a new number"]


def test_a_text_is_found_before_the_service_has_picked_its_sender(twilio, service_gateway):
    twilio.hold_queue()
    sid = send(service_gateway, "Waiting").sid

    assert [text.sid for text in service_gateway.texts_to(PHONE, NOON)] == [sid]


@pytest.mark.parametrize(
    ("break_it", "message"),
    [
        (lambda twilio: setattr(twilio.faults, "list_is_down", True), "HTTP 503"),
        (lambda twilio: setattr(twilio.faults, "latency", 30), "did not answer"),
        (lambda twilio: twilio.close(), "did not answer"),
    ],
)
def test_a_failed_search_raises_without_naming_the_phone(twilio, break_it, message):
    gateway = TwilioGateway(settings_for(twilio.url), timeout=0.1 if "not" in message else 10)
    break_it(twilio)

    for search in (gateway.texts_to, gateway.texts_from):
        with pytest.raises(TwilioUnavailable, match=message) as raised:
            search(PHONE, NOON)
        assert PHONE[1:] not in "".join(traceback.format_exception(raised.value))


@pytest.mark.parametrize("body", ["", "<html>", "{}", "[]", '{"messages": [{}]}'])
def test_an_unreadable_later_page_fails_the_whole_search(body):
    with (
        canned_server(page_of(("a", "12:01"), more=True), (200, body)) as server,
        pytest.raises(TwilioUnavailable, match="unusable"),
    ):
        TwilioGateway(settings_for(server.url)).texts_from(None, NOON)
