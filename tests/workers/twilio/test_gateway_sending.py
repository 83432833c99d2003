import json
import logging
import socket
import ssl
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest

from betweenvisits.clock import utc_now
from betweenvisits.demo.standins.twilio import CreateFate
from betweenvisits.flows.delivery_errors import NEVER_LEFT
from betweenvisits.workers.twilio.client import TwilioUnavailable
from betweenvisits.workers.twilio.gateway import Accepted, OutcomeUnknown, Rejected, TwilioGateway
from tests.demo.standins.twilio.support import (
    NUMBER,
    PHONE,
    SERVICE_SID,
    canned_server,
    settings_for,
    stand_in,
)

CALLBACK = "http://localhost/twilio/status?id=7"


@pytest.fixture
def twilio():
    with stand_in(messaging_service_sid=SERVICE_SID) as twilio:
        yield twilio


@pytest.fixture
def dialled(monkeypatch):
    """Every address that a client sets out to reach. Only loopback is let through."""
    addresses = []
    resolve = socket.getaddrinfo

    def record(host, port, *args, **kwargs):
        addresses.append(f"http://{host}:{port}")
        assert host == "127.0.0.1"
        return resolve(host, port, *args, **kwargs)

    monkeypatch.setattr(socket, "getaddrinfo", record)
    return addresses


def gateway_to(server, timeout=10, **settings):
    return TwilioGateway(settings_for(server.url, **settings), timeout)


def send(gateway, to=PHONE, body="Hello", valid_for=timedelta(hours=1)):
    return gateway.send(to, body, status_callback=CALLBACK, valid_for=valid_for)


def test_a_text_reaches_the_handset_as_written(twilio):
    body = "¿Qué tal? 1 + 1 & <b>\n🙂"

    outcome = send(gateway_to(twilio), body=body)

    (message,) = twilio.messages
    assert outcome == Accepted(message.sid, "queued")
    assert twilio.received(PHONE) == [body]
    assert message.params == {
        "To": PHONE,
        "From": NUMBER,
        "Body": body,
        "StatusCallback": CALLBACK,
        "ValidityPeriod": "3600",
    }


def test_a_messaging_service_picks_the_sender(twilio):
    outcome = send(gateway_to(twilio, TWILIO_MESSAGING_SERVICE_SID=SERVICE_SID))

    assert outcome.status == "accepted"
    assert twilio.messages[0].params["MessagingServiceSid"] == SERVICE_SID
    assert "From" not in twilio.messages[0].params


@pytest.mark.parametrize(("seconds", "sent"), [(-5, "1"), (0.2, "1"), (9.9, "9"), (1e6, "36000")])
def test_validity_is_clamped_to_what_twilio_allows(twilio, seconds, sent):
    send(gateway_to(twilio), valid_for=timedelta(seconds=seconds))

    assert twilio.messages[0].params["ValidityPeriod"] == sent


@pytest.mark.parametrize(
    ("fate", "outcome"),
    [
        (CreateFate(sent=False, http_status=400, code=21614), Rejected(21614)),
        (CreateFate(sent=False, http_status=429, code=20429), Rejected(20429)),
        (CreateFate(sent=False, http_status=429, code=21611), Rejected(20429)),
        (CreateFate(sent=False, http_status=429, code=63038), Rejected(63038)),
        (CreateFate(sent=False, http_status=429), Rejected(20429)),
        (CreateFate(sent=False, http_status=408), OutcomeUnknown()),
        (CreateFate(sent=False, http_status=500, code=20500), OutcomeUnknown()),
        (CreateFate(sent=True, http_status=500, code=20500), OutcomeUnknown()),
        (CreateFate(sent=True, http_status=502), OutcomeUnknown()),
        (CreateFate(sent=True, http_status=None), OutcomeUnknown()),
        (CreateFate(sent=False, http_status=None), OutcomeUnknown()),
    ],
)
def test_a_failed_send_is_classified_and_never_repeated(twilio, fate, outcome):
    gateway = gateway_to(twilio)
    send(gateway, body="Opens the connection")
    twilio.faults.next_creates(fate)

    assert send(gateway) == outcome
    assert twilio.received(PHONE).count("Hello") == fate.sent
    assert isinstance(send(gateway), Accepted)


def test_a_slow_answer_leaves_the_outcome_unknown(twilio):
    twilio.faults.latency = 30

    assert send(gateway_to(twilio, timeout=0.05)) == OutcomeUnknown()


@pytest.mark.parametrize("body", ["", "<html>", "{}", "[]", "null", '{"sid": "SM1'])
def test_an_unreadable_success_leaves_the_outcome_unknown(body):
    with canned_server((201, body)) as server:
        assert send(gateway_to(server)) == OutcomeUnknown()


def test_wrong_credentials_are_a_rejection(twilio):
    assert send(gateway_to(twilio, TWILIO_AUTH_TOKEN="wrong")) == Rejected(20003)


def test_a_refused_connection_is_certainly_not_sent(twilio):
    twilio.close()

    assert send(gateway_to(twilio)) == Rejected(NEVER_LEFT)


@pytest.mark.parametrize(
    ("step", "failure"),
    [
        ("urllib3.util.connection.create_connection", socket.gaierror),
        ("urllib3.util.connection.create_connection", TimeoutError),
        ("ssl.SSLContext.wrap_socket", ssl.SSLCertVerificationError),
    ],
)
def test_other_failures_to_connect_are_certainly_not_sent(twilio, monkeypatch, step, failure):
    def fail(*args, **kwargs):
        raise failure

    with monkeypatch.context() as patch:
        patch.setattr(step, fail)
        gateway = TwilioGateway(settings_for(twilio.url.replace("http:", "https:")))

        assert send(gateway) == Rejected(NEVER_LEFT)


def test_fifty_threads_get_their_own_answers_and_reuse_connections(twilio, dialled):
    gateway = gateway_to(twilio)
    bodies = [str(number) for number in range(200)]

    with ThreadPoolExecutor(50) as threads:
        outcomes = list(threads.map(lambda body: send(gateway, body=body), bodies))

    body_of = {message.sid: message.body for message in twilio.messages}
    assert len(body_of) == 200
    assert [body_of[outcome.sid] for outcome in outcomes] == bodies
    assert 1 <= len(dialled) <= 50


def test_the_environment_cannot_divert_requests_from_the_stand_in(twilio, dialled, monkeypatch):
    with canned_server((200, "")) as proxy:
        for name in ("http_proxy", "HTTP_PROXY", "all_proxy", "ALL_PROXY"):
            monkeypatch.setenv(name, proxy.url)
        for name in ("no_proxy", "NO_PROXY"):
            monkeypatch.delenv(name, raising=False)
        monkeypatch.setenv("TWILIO_EDGE", "sydney")
        monkeypatch.setenv("TWILIO_REGION", "au1")
        gateway = gateway_to(twilio, TWILIO_MESSAGING_SERVICE_SID=SERVICE_SID)

        assert isinstance(send(gateway), Accepted)
        assert gateway.texts_from(None, utc_now()) == []

    assert set(dialled) == {twilio.url}


def test_redirects_are_not_followed(twilio, dialled):
    with canned_server((307, "{}", {"Location": twilio.url})) as server:
        assert send(gateway_to(server)) == OutcomeUnknown()
        with pytest.raises(TwilioUnavailable, match="HTTP 307"):
            gateway_to(server).texts_to(PHONE, utc_now())

    assert set(dialled) == {server.url}


def test_a_paging_link_to_another_server_is_not_followed(twilio, dialled):
    page = {"messages": [], "meta": {"key": "messages", "next_page_url": f"{twilio.url}/more"}}

    with canned_server((200, json.dumps(page))) as server, pytest.raises(TwilioUnavailable):
        gateway_to(server).texts_to(PHONE, utc_now())

    assert set(dialled) == {server.url}


def test_even_debug_logs_hold_no_number_text_or_url(twilio, caplog):
    caplog.set_level(logging.DEBUG)
    gateway = gateway_to(twilio)

    send(gateway)
    texts = gateway.texts_to(PHONE, utc_now() - timedelta(minutes=1))
    logging.getLogger("test").info("Found %s", texts)

    assert texts[0].sid in caplog.text
    for private in (PHONE[1:], "Hello", "Messages.json"):
        assert private not in caplog.text
