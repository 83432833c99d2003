import json

import pytest

from betweenvisits.workers.doctor.twilio import RETRY_SETTINGS, check_account, check_webhook
from betweenvisits.workers.twilio.account import TwilioAccount
from tests.demo.standins.twilio.support import (
    NUMBER,
    POOL_NUMBER,
    SERVICE_SID,
    canned_server,
    settings_for,
    stand_in,
)

URL = f"http://localhost/twilio/inbound#{RETRY_SETTINGS}"
OLD = "https://old:s3cret@other.clinic.test/sms"


@pytest.fixture
def twilio():
    with stand_in(messaging_service_sid=SERVICE_SID) as twilio:
        twilio.webhook_url = URL
        yield twilio


def settings(server, service=SERVICE_SID, **changes):
    return settings_for(server.url, TWILIO_MESSAGING_SERVICE_SID=service, **changes)


def faults(findings):
    return [f"{f.verdict}: {f.words} {f.fix}" for f in findings if f.verdict != "ok"]


def page(key, *records):
    return 200, json.dumps({key: records, "meta": {"key": key, "next_page_url": None}})


@pytest.mark.parametrize(
    ("skew", "verdict", "words"),
    [
        (2, "ok", "agrees"),
        (8, "warning", "seconds behind Twilio's. If it drifts"),
        (-3600, "warning", "seconds ahead of Twilio's. Two-step codes can fail"),
    ],
)
def test_the_clock_is_compared_with_twilios(twilio, skew, verdict, words):
    twilio.faults.clock_skew = skew

    _, clock = check_account(settings(twilio))

    assert clock.verdict == verdict
    assert words in clock.words


SERVICE_DECIDES = {"service_defers_to_number": False}


@pytest.mark.parametrize(
    ("setup", "verdict", "words", "is_mended"),
    [
        ({"number_fallback_url": OLD}, "failed", "number has a fallback URL on other", True),
        ({"number_fallback_url": "http://["}, "failed", "unreadable host", True),
        ({"service_fallback_url": OLD}, "warning", "not in use", True),
        (SERVICE_DECIDES | {"service_fallback_url": OLD}, "failed", "Service has a fallback", True),
        (SERVICE_DECIDES | {"service_webhook_url": ""}, "failed", "discards", True),
        (SERVICE_DECIDES | {"service_webhook_url": OLD}, "failed", "another address", True),
        ({"pool": (POOL_NUMBER,)}, "failed", "sends from 2 numbers", True),
        (
            SERVICE_DECIDES | {"pool": (POOL_NUMBER,), "sticky_sender": False},
            "warning",
            "Sticky Sender",
            False,
        ),
        ({"has_10dlc_campaign": False}, "warning", "10DLC", False),
    ],
)
def test_each_fault_gets_one_message(twilio, setup, verdict, words, is_mended):
    vars(twilio._account).update(setup)

    [fault] = faults(check_webhook(settings(twilio)))
    TwilioAccount(settings(twilio)).set_inbound_webhook(URL)

    assert fault.startswith(verdict)
    assert words in fault
    assert "s3cret" not in fault
    assert faults(check_webhook(settings(twilio))) == ([] if is_mended else [fault])


def test_our_own_address_is_a_harmless_fallback(twilio):
    twilio.fallback_url = URL

    assert faults(check_webhook(settings(twilio))) == []


def test_a_service_that_the_settings_leave_out_is_found_and_named(twilio):
    [unset] = faults(check_webhook(settings(twilio, service=None)))
    vars(twilio._account).update(SERVICE_DECIDES, service_webhook_url="")
    _, discarded = faults(check_webhook(settings(twilio, service=None)))

    assert unset.startswith("warning")
    assert discarded.startswith("failed: Twilio discards")
    assert all(f"SERVICE_SID={SERVICE_SID}" in fault for fault in (unset, discarded))


def test_a_number_outside_the_named_service_fails(twilio):
    twilio._account.service_holds_number = False

    assert "failed: The number is not in the" in faults(check_webhook(settings(twilio)))[0]


def test_a_number_in_another_service_fails_and_so_does_one_that_cannot_text():
    number = {"phone_number": NUMBER, "capabilities": {"sms": False}}
    other = {"sid": "MGother", "inbound_request_url": URL, "inbound_method": "POST"}
    with canned_server(
        page("incoming_phone_numbers", number),
        (200, json.dumps({"sid": SERVICE_SID})),
        page("phone_numbers"),
        page("short_codes"),
        page("services", other),
        page("phone_numbers", number),
        page("short_codes"),
    ) as server:
        mute, misplaced = faults(check_webhook(settings(server)))

    assert mute.startswith("failed: This number cannot send")
    assert misplaced.startswith("failed: The number is in another")
    assert "SERVICE_SID=MGother" in misplaced


@pytest.mark.parametrize(("number", "warnings"), [(NUMBER, 1), ("+18885550100", 0), ("55501", 0)])
def test_only_a_local_number_needs_a_service_for_its_campaign(number, warnings):
    with stand_in(number) as twilio:
        twilio.webhook_url = URL
        found = faults(check_webhook(settings(twilio, service=None, TWILIO_FROM_NUMBER=number)))

    assert ["10DLC" in fault for fault in found] == [True] * warnings
