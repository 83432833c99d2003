import json
from urllib.parse import parse_qsl

import pytest

from betweenvisits.errors import Invalid
from betweenvisits.workers.twilio.account import AccountStatus, TwilioAccount, Webhook
from betweenvisits.workers.twilio.client import TwilioUnavailable
from tests.demo.standins.twilio.support import (
    NUMBER,
    SERVICE_SID,
    canned_server,
    settings_for,
    stand_in,
)

URL = "http://localhost/twilio/inbound#rc=3&rp=ct,rt,5xx&rt=4000"


@pytest.fixture
def twilio():
    with stand_in(messaging_service_sid=SERVICE_SID) as twilio:
        yield twilio


def account_at(server, **settings):
    return TwilioAccount(settings_for(server.url, **settings))


def test_good_credentials_give_the_accounts_status(twilio):
    assert account_at(twilio).check_credentials() == AccountStatus(is_active=True, is_trial=False)


def test_a_suspended_trial_account_is_reported():
    with canned_server((200, '{"status": "suspended", "type": "Trial"}')) as server:
        status = account_at(server).check_credentials()

    assert status == AccountStatus(is_active=False, is_trial=True)


@pytest.mark.parametrize("number", [NUMBER, "55501"])
def test_the_webhook_is_set_on_a_number_or_a_short_code(number):
    with stand_in(number) as twilio:
        account = account_at(twilio, TWILIO_FROM_NUMBER=number)
        assert account.inbound_webhooks().in_use.url == ""

        account.set_inbound_webhook(URL)

        assert twilio.webhook_url == URL
        assert account.inbound_webhooks().in_use == Webhook(URL, "POST")
        assert account.inbound_webhooks().service is None


def test_a_service_that_deferred_to_the_number_takes_the_webhook_itself(twilio):
    account_at(twilio).set_inbound_webhook("http://localhost/old")
    account = account_at(twilio, TWILIO_MESSAGING_SERVICE_SID=SERVICE_SID)
    before = account.inbound_webhooks()

    account.set_inbound_webhook(URL)
    account_at(twilio).set_inbound_webhook("http://localhost/ignored")

    assert (before.in_use.url, before.service.url) == ("http://localhost/old", "")
    assert account.inbound_webhooks().in_use.url == twilio.webhook_url == URL


def test_an_application_on_the_number_masks_its_url_and_is_detached():
    number = {"sid": "PN1", "phone_number": NUMBER, "sms_url": URL, "sms_application_sid": "AP1"}

    with canned_server((200, json.dumps({"incoming_phone_numbers": [number]}))) as server:
        assert account_at(server).inbound_webhooks().in_use.url == ""
        account_at(server).set_inbound_webhook(URL)

    update = dict(parse_qsl(server.requests[-1].body, keep_blank_values=True))
    assert update == {"SmsUrl": URL, "SmsMethod": "POST", "SmsApplicationSid": ""}


@pytest.mark.parametrize(
    ("setting", "value"),
    [
        ("TWILIO_AUTH_TOKEN", "wrong"),
        ("TWILIO_ACCOUNT_SID", "ACwrong"),
        ("TWILIO_FROM_NUMBER", NUMBER[:-1]),
        ("TWILIO_MESSAGING_SERVICE_SID", "MGwrong"),
    ],
)
def test_a_wrong_setting_is_named_and_nothing_changes(twilio, setting, value):
    with pytest.raises(Invalid, match=setting):
        account_at(twilio, **{setting: value}).set_inbound_webhook(URL)

    assert twilio.webhook_url == ""


def test_an_address_that_twilio_refuses_is_blamed_on_the_public_url(twilio):
    with pytest.raises(Invalid, match="BV_PUBLIC_URL"):
        account_at(twilio).set_inbound_webhook("not an address")


def test_an_outage_is_not_blamed_on_a_setting(twilio):
    twilio.close()

    with pytest.raises(TwilioUnavailable):
        account_at(twilio).check_credentials()
