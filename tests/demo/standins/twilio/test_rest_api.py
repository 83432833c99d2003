from urllib.parse import urlsplit

import pytest
import requests

from betweenvisits.demo.standins.twilio import CreateFate
from betweenvisits.errors import Conflict
from tests.demo.standins.twilio.support import (
    ACCOUNT_SID,
    NUMBER,
    OTHER_PHONE,
    PHONE,
    TOKEN,
    MovableClock,
    stand_in,
)

MESSAGES = f"/2010-04-01/Accounts/{ACCOUNT_SID}/Messages"


@pytest.fixture
def clock():
    return MovableClock()


@pytest.fixture
def twilio(clock):
    with stand_in(clock=clock) as twilio:
        yield twilio


@pytest.fixture
def call(twilio):
    with requests.Session() as session:
        session.trust_env = False
        session.auth = (ACCOUNT_SID, TOKEN)
        yield lambda method, path=f"{MESSAGES}.json", **options: session.request(
            method, twilio.url + path, timeout=10, **options
        )


@pytest.fixture
def create(call):
    return lambda **form: call("POST", data={"To": PHONE, "From": NUMBER, "Body": "Hi", **form})


def bodies(response):
    return [message["body"] for message in response.json()["messages"]]


def test_a_message_starts_queued_and_is_later_fetched_as_delivered(call, create):
    created = create(Body="x" * 161).json()
    fetched = call("GET", created["uri"]).json()

    assert (created["status"], created["date_sent"], created["num_segments"]) == (
        "queued",
        None,
        "2",
    )
    assert fetched["status"] == "delivered"
    assert fetched["date_sent"] == "Mon, 02 Mar 2026 15:00:00 +0000"


@pytest.mark.parametrize(
    ("form", "code"),
    [
        ({"To": None}, 21604),
        ({"From": None}, 21603),
        ({"Body": ""}, 21602),
        ({"To": "555"}, 21211),
        ({"From": OTHER_PHONE}, 21606),
        ({"MessagingServiceSid": "MGunknown"}, 21701),
        ({"Body": "x" * 1601}, 21617),
        ({"StatusCallback": "http://under_score/status"}, 21609),
        ({"StatusCallback": "http://localhost:port/status"}, 21609),
        ({"ValidityPeriod": "0"}, 20001),
        ({"ValidityPeriod": "36001"}, 20001),
        ({"ValidityPeriod": "soon"}, 20001),
    ],
)
def test_a_bad_create_is_refused_with_its_code(twilio, create, form, code):
    response = create(**form)

    assert (response.status_code, response.json()["code"]) == (400, code)
    assert twilio.messages == []


def test_an_attempt_to_text_after_stop_is_refused_and_kept(twilio, create):
    twilio.text_in(PHONE, "STOP")

    assert create().json()["code"] == 21610
    assert [(message.to, message.error_code) for message in twilio.refused] == [(PHONE, 21610)]


def test_bad_requests_get_errors(call):
    assert call("GET", auth=(ACCOUNT_SID, "wrong")).status_code == 401
    assert call("GET", f"{MESSAGES}/SMunknown.json").status_code == 404
    assert call("GET", "/2010-04-01/Accounts/ACother/Messages.json").status_code == 404
    assert call("GET", params={"PageSize": 1001}).status_code == 400
    assert call("GET", params={"DateSent>": "yesterday"}).status_code == 400


def test_pages_run_newest_first_and_hold_still_as_texts_arrive(twilio, call):
    for number in range(100):
        twilio.text_in(PHONE, str(number))
        twilio.text_in(OTHER_PHONE, "other")

    first = call("GET", params={"From": PHONE, "To": NUMBER})
    twilio.text_in(PHONE, "newer")
    second = call("GET", first.json()["next_page_uri"])

    assert bodies(first) == [str(number) for number in range(99, 49, -1)]
    assert bodies(second) == [str(number) for number in range(49, -1, -1)]
    assert second.json()["next_page_uri"] is None


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ({}, ["queued", "4", "3", "2"]),
        ({"DateSent": "2026-03-03"}, ["3"]),
        ({"DateSent>": "2026-03-03T23:00:00Z"}, ["4", "3"]),
        ({"DateSent<": "2026-03-03T01:00:00Z"}, ["3", "2"]),
    ],
)
def test_date_filters_take_whole_days_and_miss_the_queue(
    twilio, call, create, clock, query, expected
):
    for day in "234":
        create(Body=day)
        clock.advance(days=1)
    twilio.hold_queue()
    create(Body="queued")

    assert bodies(call("GET", params=query)) == expected


def test_scripted_faults_run_in_order_before_the_hook(twilio, create):
    twilio.faults.decide_create = lambda form: CreateFate(http_status=int(form["Body"]))
    twilio.faults.reject(20429, times=2)
    twilio.faults.reject(21408)
    twilio.faults.server_error(sent=True)
    twilio.faults.server_error(sent=False)

    statuses = [create(Body=body).status_code for body in [*"abcde", "502"]]

    assert statuses == [429, 429, 400, 500, 500, 502]
    assert twilio.received(PHONE) == ["d", "502"]
    twilio.faults.clear()
    assert create().status_code == 201


def test_a_dropped_connection_may_still_have_sent(twilio, create):
    twilio.faults.drop_connection()

    with pytest.raises(requests.ConnectionError):
        create()

    assert twilio.received(PHONE) == ["Hi"]


def test_a_held_text_fails_once_its_validity_has_run_out(twilio, create, clock):
    twilio.hold_queue()
    create(Body="Brief", ValidityPeriod="60")
    create(Body="Lasting")
    clock.advance(seconds=61)
    twilio.release_queue()

    assert twilio.received(PHONE) == ["Lasting"]
    assert (twilio.messages[0].status, twilio.messages[0].error_code) == ("failed", 30036)


def test_closing_cuts_open_connections_and_frees_the_port(twilio, create):
    port = urlsplit(twilio.url).port
    create()
    with pytest.raises(Conflict, match=f"port {port}"):
        stand_in(port=port)

    twilio.close()

    with pytest.raises(requests.ConnectionError):
        create()
    with stand_in(port=port) as again:
        create()
    assert len(twilio.messages) == len(again.messages) == 1
