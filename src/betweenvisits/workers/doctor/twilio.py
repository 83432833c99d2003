"""Checks the Twilio account, our clock against Twilio's, and where it posts patients' texts."""

from collections.abc import Iterator
from datetime import timedelta
from urllib.parse import parse_qs, urldefrag, urlsplit

from betweenvisits.clinic.settings.environment import Settings
from betweenvisits.clock import utc_now
from betweenvisits.errors import Invalid
from betweenvisits.workers.doctor.findings import Finding, failed, ok, warning
from betweenvisits.workers.doctor.messaging_service import SET_WEBHOOKS, check_service
from betweenvisits.workers.twilio.account import NumberSetup, TwilioAccount, Webhook
from betweenvisits.workers.twilio.client import TwilioUnavailable
from betweenvisits.workers.twilio.gateway import TwilioGateway

# Left alone, Twilio retries only a failed connection, and once.
RETRY_SETTINGS = "rc=3&rp=ct,rt,5xx&rt=4000"
CLOCK_IS_OFF_AT = timedelta(seconds=5)
# A two-step code is taken one 30-second step early or late, and no more.
CODES_FAIL_AT = timedelta(seconds=30)
_SET_CLOCK = "Have this machine keep time from the network: `timedatectl set-ntp true`."
_UNREACHABLE = "Check that this machine can reach Twilio, and Twilio's status page."


def inbound_url(settings: Settings) -> str:
    return f"{settings.public_url}/twilio/inbound"


def check_account(settings: Settings) -> Iterator[Finding]:
    gateway = TwilioGateway(settings)
    try:
        account = TwilioAccount(settings).check_credentials()
        gateway.texts_from(None, utc_now())
    except Invalid as refusal:
        yield failed(refusal.message, "Copy the Account SID and Auth Token from Twilio's console.")
    except TwilioUnavailable as error:
        yield failed(str(error), _UNREACHABLE)
    else:
        if not account.is_active:
            yield failed("The account is suspended or closed.", "See why in Twilio's console.")
        elif account.is_trial:
            yield warning("This is a trial account.", "Upgrade it before you text patients.")
        else:
            yield ok("The credentials work, and the message log can be read.")
        yield _check_clock(gateway.clock_ahead_by())


def check_webhook(settings: Settings) -> Iterator[Finding]:
    try:
        setup = TwilioAccount(settings).number_setup()
    except Invalid as refusal:
        yield failed(refusal.message, f"Correct {refusal.field}.")
    except TwilioUnavailable as error:
        yield failed(str(error), _UNREACHABLE)
    else:
        yield from review_number(settings, setup)


def review_number(settings: Settings, setup: NumberSetup) -> Iterator[Finding]:
    ours, service = inbound_url(settings), setup.service
    if not setup.can_text:
        yield failed("This number cannot send or receive texts.", "Use one that can do SMS.")
    yield from check_service(settings, service)
    fix = SET_WEBHOOKS
    if service and not service.defers_to_number:
        # `set-webhooks` leaves alone a service that we were not given: it may be another system's.
        if service.sid != settings.twilio_messaging_service_sid:
            fix = f"Set TWILIO_MESSAGING_SERVICE_SID={service.sid} first. {SET_WEBHOOKS}"
        if not service.webhook.url:
            yield failed(
                "Twilio discards patients' texts, without even logging them: the number's "
                "Messaging Service has no inbound URL, and does not defer to the number's.",
                fix,
            )
            return
    yield _check_address(setup.webhooks.in_use, ours, fix)
    yield from _check_fallbacks(setup, ours, fix)


def host_of(address: str) -> str:
    """The host of a URL, for showing. The rest of another system's URL can hold its password."""
    try:
        return urlsplit(address).hostname or "an unreadable host"
    except ValueError:
        return "an unreadable host"


def _check_clock(ahead_by: timedelta | None) -> Finding:
    """Compare our clock with Twilio's.

    A gap is only a warning, since we correct the log's times.
    """
    if ahead_by is None:
        return warning("Twilio gave no time to compare this machine's clock with.", _SET_CLOCK)
    if abs(ahead_by) < CLOCK_IS_OFF_AT:
        return ok("This machine's clock agrees with Twilio's.")
    way = "ahead of" if ahead_by > timedelta(0) else "behind"
    words = f"This machine's clock is {abs(ahead_by).total_seconds():,.0f} seconds {way} Twilio's."
    if abs(ahead_by) < CODES_FAIL_AT:
        return warning(f"{words} If it drifts further, two-step codes will fail.", _SET_CLOCK)
    return warning(f"{words} Two-step codes can fail, and texting hours are off too.", _SET_CLOCK)


def _check_address(webhook: Webhook, ours: str, fix: str) -> Finding:
    address, overrides = urldefrag(webhook.url)
    retried = "".join(parse_qs(overrides).get("rp", [])).split(",")
    if address != ours:
        where = f"to another address on {host_of(address)}" if address else "nowhere"
        return failed(f"Patients' texts go {where}, not to {ours}.", fix)
    if webhook.method != "POST":
        return failed("Twilio is set to use GET, not POST.", fix)
    if not {"5xx", "all"}.intersection(retried):
        return warning("Twilio will not retry a webhook that fails.", fix)
    return ok(f"Patients' texts go to {ours}.")


def _check_fallbacks(setup: NumberSetup, ours: str, fix: str) -> Iterator[Finding]:
    webhooks = setup.webhooks
    for owner, webhook in (("number", webhooks.number), ("Messaging Service", webhooks.service)):
        if webhook is None or webhook.fallback_url.partition("#")[0] in ("", ours):
            continue
        words = f"The {owner} has a fallback URL on {host_of(webhook.fallback_url)}."
        if webhook is webhooks.in_use:
            yield failed(f"{words} Whenever our webhook fails, a patient's text goes there.", fix)
        else:
            yield warning(
                f"{words} It is not in use, but one change at Twilio would send texts there.",
                "Clear it in Twilio's console.",
            )
