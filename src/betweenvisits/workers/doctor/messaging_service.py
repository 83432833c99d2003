"""Checks that our number is in the Messaging Service in our settings, and how that is set up."""

import re
from collections.abc import Iterator

from betweenvisits.clinic.settings.environment import Settings
from betweenvisits.workers.doctor.findings import Finding, failed, ok, warning
from betweenvisits.workers.twilio.account import MessagingService

SET_WEBHOOKS = "Run `betweenvisits twilio set-webhooks`."
_SETTING = "TWILIO_MESSAGING_SERVICE_SID"
_TOLL_FREE = re.compile(r"\+18(00|33|44|55|66|77|88)")


def check_service(settings: Settings, service: MessagingService | None) -> Iterator[Finding]:
    """Check the Messaging Service that holds our number, if any, and its 10DLC campaign."""
    if finding := _check_membership(settings.twilio_messaging_service_sid, service):
        yield finding
    if service and service.sid == settings.twilio_messaging_service_sid:
        yield from _check_sender_pool(service)
    if _is_local(settings.twilio_from_number) and not (service and service.has_10dlc_campaign):
        yield warning(
            "The number has no 10DLC campaign, so US carriers will refuse its texts.",
            "Register one in Twilio's console, and add the number to its Messaging Service.",
        )


def _check_membership(
    configured_sid: str | None, service: MessagingService | None
) -> Finding | None:
    if service is None and configured_sid is None:
        return None
    if service is None:
        return failed(
            f"The number is not in the Messaging Service that {_SETTING} names, "
            "so texts would leave from another number, or not at all.",
            f"Add it to that service's senders in Twilio's console, or unset {_SETTING}.",
        )
    if service.sid == configured_sid:
        return ok("The number is in its Messaging Service.")
    fix = f"Set {_SETTING}={service.sid}, and restart. {SET_WEBHOOKS}"
    if configured_sid:
        return failed(f"The number is in another Messaging Service than {_SETTING} names.", fix)
    return warning(f"The number is in a Messaging Service, but {_SETTING} is not set.", fix)


def _check_sender_pool(service: MessagingService) -> Iterator[Finding]:
    if len(service.senders) == 1:
        return
    sends = f"The Messaging Service sends from {len(service.senders)} numbers"
    if service.defers_to_number:
        yield failed(f"{sends}, and lets each post patients' texts where it likes.", SET_WEBHOOKS)
    if not service.keeps_one_sender:
        yield warning(
            f"{sends}, and may switch between them in the middle of a survey.",
            "Turn on its Sticky Sender in Twilio's console.",
        )


def _is_local(number: str) -> bool:
    return number.startswith("+1") and not _TOLL_FREE.match(number)
