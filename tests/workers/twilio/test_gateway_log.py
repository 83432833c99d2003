import json
import traceback
from datetime import UTC, datetime, timedelta
from urllib.parse import parse_qs, urlsplit
from zoneinfo import ZoneInfo

import pytest

from betweenvisits.workers.twilio import gateway as gateway_module
from betweenvisits.workers.twilio.client import TwilioUnavailable
from betweenvisits.workers.twilio.gateway import LoggedText, TwilioGateway
from tests.demo.standins.twilio.support import (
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
def gateway(twilio, clock, monkeypatch):
    monkeypatch.setattr(gateway_module, "PAGE_SIZE", 3)
    return TwilioGateway(settings_for(twilio.url), clock=clock)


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
        LoggedText(sid, PHONE, "", "received", None, NOON, 2, sent_at=NOON)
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


def page_sizes(server):
    queries = [parse_qs(urlsplit(request.path).query) for request in server.requests]
    return [int(query["PageSize"][0]) if query else "next" for query in queries]


def test_pages_start_small_and_grow():
    more = [page_of(("a", "12:01"), more=True)] * 5
    with canned_server(*more, page_of(more=False)) as server:
        TwilioGateway(settings_for(server.url)).texts_from(None, NOON)

    assert page_sizes(server) == [5, 20, 80, 320, "next", "next"]


def test_texts_keep_their_order_when_the_page_grows(twilio, service_gateway):
    for number in range(30):
        twilio.text_in(PHONE, str(number), webhook=False)

    assert bodies(service_gateway.texts_from(None, NOON)) == [str(n) for n in range(30)]


def test_half_an_emoji_hides_nothing():
    page = page_of(("hurts \ud83d", "12:02"), ("2", "12:01"), more=False)
    with canned_server(page) as server:
        texts = TwilioGateway(settings_for(server.url)).texts_from(None, NOON)

    assert bodies(texts) == ["2", "hurts ?"]


@pytest.mark.parametrize("sender", ["gateway", "service_gateway"])
def test_our_texts_to_all_phones_say_when_they_left(twilio, clock, request, sender):
    gateway = request.getfixturevalue(sender)
    twilio.text_in(PHONE, "Theirs")
    send(gateway, "Sent", to=OTHER_PHONE)
    twilio.hold_queue()
    send(gateway, "Waiting")

    assert [(text.phone, text.body, text.sent_at) for text in gateway.texts_to(None, NOON)] == [
        (PHONE, "Reply", NOON),
        (OTHER_PHONE, "Sent", NOON),
        (PHONE, "Waiting", None),
    ]


@pytest.mark.parametrize("phone", [None, PHONE])
def test_texts_are_found_by_sid_on_any_of_our_numbers(twilio, service_gateway, phone):
    wanted = [twilio.text_in(PHONE, to, to=to).sid for to in (NUMBER, POOL_NUMBER)]
    for _ in range(12):
        twilio.text_in(PHONE, "Newer", webhook=False)

    found = service_gateway.find_texts([*wanted, "SMunlisted"], NOON, phone)

    assert {sid: text.body for sid, text in found.items()} == {
        wanted[0]: NUMBER,
        wanted[1]: POOL_NUMBER,
    }


@pytest.mark.parametrize(("sids", "calls"), [([], 0), (["c"], 1), (["b"], 2), (["unlisted"], 3)])
def test_a_search_by_sid_stops_when_all_are_found_or_since_is_passed(sids, calls):
    records = [("c", "12:03"), ("b", "12:02"), ("old", "11:59")]
    with canned_server(*(page_of(record, more=True) for record in records), (500, "")) as server:
        TwilioGateway(settings_for(server.url)).find_texts(sids, NOON)

    assert len(server.requests) == calls


def test_one_text_is_fetched_by_its_sid(twilio, gateway):
    theirs = twilio.text_in(OTHER_PHONE, "Theirs", webhook=False).sid
    ours = send(gateway, "Ours").sid

    assert gateway.fetch(theirs) == gateway.texts_from(None, NOON)[0]
    assert gateway.fetch(ours) == gateway.texts_to(PHONE, NOON)[0]
    assert gateway.fetch("SM" + "0" * 32) is None


def test_a_failed_fetch_is_not_taken_for_a_text_that_does_not_exist():
    with canned_server((503, "")) as server, pytest.raises(TwilioUnavailable, match="503"):
        TwilioGateway(settings_for(server.url)).fetch("SM1")


@pytest.mark.parametrize("skew", [8, -8, 13 * 3600, -13 * 3600])
def test_from_the_first_call_all_times_are_on_our_clock(twilio, gateway, clock, skew):
    twilio.faults.clock_skew = skew
    twilio.text_in(PHONE, "Before", webhook=False)
    clock.advance(seconds=1)
    sids = [twilio.text_in(PHONE, str(number), webhook=False).sid for number in range(7)]
    assert gateway.clock_ahead_by() is None

    texts = gateway.texts_from(None, clock.now)

    assert [(text.sid, text.created_at, text.sent_at) for text in texts] == [
        (sid, clock.now, clock.now) for sid in sids
    ]
    assert gateway.clock_ahead_by() == timedelta(seconds=-skew)
    assert gateway.find_texts(sids[:1], clock.now) == {sids[0]: gateway.fetch(sids[0])}
