"""The Twilio account, and where it posts patients' texts."""

from collections.abc import Iterator
from urllib.parse import parse_qs, urldefrag, urlsplit

from betweenvisits.clinic.settings import Settings
from betweenvisits.clock import utc_now
from betweenvisits.errors import Invalid
from betweenvisits.workers.checks.findings import Finding, failed, ok, warning
from betweenvisits.workers.gateway import TwilioGateway
from betweenvisits.workers.twilio_account import TwilioAccount
from betweenvisits.workers.twilio_client import TwilioUnavailable

# Left alone, Twilio retries only a failed connection, and once.
RETRY_SETTINGS = "rc=3&rp=ct,rt,5xx&rt=4000"
_SET_WEBHOOKS = "Run `betweenvisits twilio set-webhooks`."
_UNREACHABLE = "Check that this machine can reach Twilio, and Twilio's status page."


def inbound_url(settings: Settings) -> str:
    return f"{settings.public_url}/twilio/inbound"


def check_account(settings: Settings) -> Iterator[Finding]:
    try:
        account = TwilioAccount(settings).check_credentials()
        TwilioGateway(settings).texts_from(None, utc_now())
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


def check_webhook(settings: Settings) -> Iterator[Finding]:
    try:
        webhook = TwilioAccount(settings).inbound_webhooks().in_use
    except Invalid as refusal:
        yield failed(refusal.message, f"Correct {refusal.field}.")
        return
    except TwilioUnavailable as error:
        yield failed(str(error), _UNREACHABLE)
        return
    (address, overrides), ours = urldefrag(webhook.url), inbound_url(settings)
    retried = "".join(parse_qs(overrides).get("rp", [])).split(",")
    if address != ours:
        yield failed(f"Patients' texts go {_shown(address)}, not to {ours}.", _SET_WEBHOOKS)
    elif webhook.method != "POST":
        yield failed("Twilio is set to use GET, not POST.", _SET_WEBHOOKS)
    elif not {"5xx", "all"}.intersection(retried):
        yield warning("Twilio will not retry a webhook that fails.", _SET_WEBHOOKS)
    else:
        yield ok(f"Patients' texts go to {ours}.")


def _shown(address: str) -> str:
    """The host alone, since another system's address can hold its password."""
    return f"to another address on {urlsplit(address).hostname}" if address else "nowhere"
