"""The `twilio` commands, which set up the number and test it."""

import time
from collections.abc import Iterator
from contextlib import closing, contextmanager

import click

from betweenvisits.bot.cli.clinic import open_clinic
from betweenvisits.bot.cli.live_check import guide_through_check
from betweenvisits.clinic.access import COMMAND_LINE
from betweenvisits.clinic.settings.environment import Settings
from betweenvisits.clinic.texts.messages import Message, MessageStatus
from betweenvisits.clinic.texts.trial_texts import get_trial_text, queue_trial_text
from betweenvisits.errors import Conflict
from betweenvisits.workers.doctor.twilio import RETRY_SETTINGS, host_of, inbound_url, review_number
from betweenvisits.workers.health.status import read_health
from betweenvisits.workers.services import Services
from betweenvisits.workers.twilio.account import TwilioAccount
from betweenvisits.workers.twilio.client import TwilioUnavailable

LOOK_EVERY_SECONDS = 0.25
_FINAL = (MessageStatus.DELIVERED, MessageStatus.FAILED, MessageStatus.WITHHELD)


@click.group()
def twilio() -> None:
    """Set up the Twilio number, and try it."""


@twilio.command()
def set_webhooks() -> None:
    """Have Twilio post patients' texts to BV_PUBLIC_URL alone, and retry when that fails."""
    settings = Settings.load()
    account = TwilioAccount(settings)
    try:
        cleared = account.set_inbound_webhook(f"{inbound_url(settings)}#{RETRY_SETTINGS}")
        setup = account.number_setup()
    except TwilioUnavailable as error:
        raise Conflict(f"{error} Run this again in a moment.") from None
    if faults := [each for each in review_number(settings, setup) if each.verdict == "failed"]:
        left = "".join(f"\n  {fault.words}\n  Fix: {fault.fix}" for fault in faults)
        raise Conflict(f"The number's webhook is set, but that is not enough.{left}")
    whose = "its Messaging Service" if settings.twilio_messaging_service_sid else None
    numbers = " and ".join(filter(None, (settings.twilio_from_number, whose)))
    click.echo(f"Texts to {numbers} now go to {inbound_url(settings)}.")
    for host in dict.fromkeys(map(host_of, cleared)):
        click.echo(f"Cleared the fallback URL on {host}, which got texts when the webhook failed.")


@twilio.command()
@click.argument("phone")
@click.option(
    "--wait", type=click.IntRange(1), default=30, show_default=True, help="Seconds to wait."
)
def test_text(phone: str, wait: int) -> None:
    """Send one text through the running clinic, and wait for its delivery receipt."""
    with _running_clinic() as services:
        with services.clinic.write(COMMAND_LINE) as tx:
            message_id = queue_trial_text(tx, phone)
        message = _await_outcome(services, message_id, wait)
    click.echo(_describe_success(message, wait))


@twilio.command()
@click.argument("phone")
@click.option(
    "--wait",
    type=click.IntRange(1, 600),
    default=120,
    show_default=True,
    help="Seconds to wait at each step.",
)
def check_live(phone: str, wait: int) -> None:
    """Try a long survey, HELP, STOP and START from your own mobile, and see how Twilio behaves.

    It says how many texts that takes, and asks first. Exits with 1 if a check fails.
    """
    with _running_clinic() as services:
        guide_through_check(services, phone, wait)


@contextmanager
def _running_clinic() -> Iterator[Services]:
    settings = Settings.load()
    open_clinic().database.engine.dispose()
    with closing(Services(settings)) as services:
        if not read_health(services).has_working_worker:
            raise Conflict("No worker is there to send texts. `betweenvisits doctor` says why.")
        yield services


def _await_outcome(services: Services, message_id: str, seconds: int) -> Message:
    for _ in range(int(seconds / LOOK_EVERY_SECONDS)):
        time.sleep(LOOK_EVERY_SECONDS)
        with services.clinic.read() as tx:
            message = get_trial_text(tx, message_id)
        if message.status in _FINAL:
            break
    return message


def _describe_success(message: Message, seconds: int) -> str:
    """Say that the test text went and its receipt came, or raise `Conflict` to say why not."""
    if message.receipt_was_late and message.status in (MessageStatus.SENT, MessageStatus.DELIVERED):
        raise Conflict(
            "The text left, but no receipt came in time, so we had to ask Twilio. "
            "Check that Twilio can reach BV_PUBLIC_URL."
        )
    if message.status == MessageStatus.DELIVERED:
        return "Delivered, and Twilio's receipt reached this server."
    if message.status == MessageStatus.SENT:
        return "Sent, and Twilio's receipt reached this server. Check the phone."
    if message.problem:
        code = f" (Twilio error {message.error_code})" if message.error_code else ""
        raise Conflict(f"The text did not arrive. {message.problem}{code}.")
    if message.status == MessageStatus.ACCEPTED:
        raise Conflict(
            f"Twilio took the text, but no receipt came in {seconds} seconds. "
            "Check that Twilio can reach BV_PUBLIC_URL."
        )
    raise Conflict("The text has not left yet. `betweenvisits doctor` may say why.")
