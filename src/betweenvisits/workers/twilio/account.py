"""Check the Twilio account, and read or set where it posts patients' texts."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from betweenvisits.clinic.settings.environment import Settings
from betweenvisits.errors import Invalid
from betweenvisits.workers.twilio.client import TwilioUnavailable, connect, failing_as_unavailable


@dataclass(frozen=True)
class AccountStatus:
    is_active: bool
    is_trial: bool


@dataclass(frozen=True)
class Webhook:
    """Where Twilio posts texts. `url` is empty if unset, and keeps any `#rc=...` overrides."""

    url: str
    method: str
    fallback_url: str = ""
    """Where Twilio posts a text, body and all, when `url` fails."""


@dataclass(frozen=True)
class InboundWebhooks:
    number: Webhook
    service: Webhook | None
    in_use: Webhook


@dataclass(frozen=True)
class MessagingService:
    sid: str
    senders: tuple[str, ...]
    webhook: Webhook
    defers_to_number: bool
    keeps_one_sender: bool
    """Sticky Sender: each phone always hears from the same one of its numbers."""
    has_10dlc_campaign: bool


@dataclass(frozen=True)
class NumberSetup:
    webhook: Webhook
    can_text: bool
    service: MessagingService | None
    """The one that holds the number, which need not be the one in our settings."""

    @property
    def webhooks(self) -> InboundWebhooks:
        if self.service is None:
            return InboundWebhooks(self.webhook, None, in_use=self.webhook)
        in_use = self.webhook if self.service.defers_to_number else self.service.webhook
        return InboundWebhooks(self.webhook, self.service.webhook, in_use)


class TwilioAccount:
    """The account's set-up, through Twilio's API.

    Each call fails with `Invalid`, naming the setting at fault, or else with `TwilioUnavailable`.
    """

    def __init__(self, settings: Settings, timeout: float = 10) -> None:
        self._client = connect(settings, timeout)
        self._settings = settings

    def check_credentials(self) -> AccountStatus:
        with _failing_as_invalid("TWILIO_ACCOUNT_SID"):
            account = self._client.api.v2010.accounts(self._settings.twilio_account_sid).fetch()
        return AccountStatus(account.status == "active", account.type == "Trial")

    def inbound_webhooks(self) -> InboundWebhooks:
        return self.number_setup().webhooks

    def number_setup(self) -> NumberSetup:
        number = self._number()
        webhook = Webhook(number.sms_url or "", number.sms_method, number.sms_fallback_url or "")
        # Twilio ignores a number's own URLs while a TwiML application is attached to it.
        if getattr(number, "sms_application_sid", None):
            webhook = Webhook("", number.sms_method)
        capabilities = getattr(number, "capabilities", None) or {}
        return NumberSetup(webhook, capabilities.get("sms", True), self._service_holding_number())

    def set_inbound_webhook(self, url: str) -> list[str]:
        """Point our number, and the whole of the Messaging Service in our settings, at `url`.

        Returns the fallback URLs that it cleared. Our own would be no better than none: it would
        let a webhook come later than the conversation allows for.
        """
        number, service = self._number(), self._service()
        with _failing_as_invalid("BV_PUBLIC_URL"):
            clearing = _fields_to_clear(number, "sms_application_sid", "sms_fallback_url")
            number.update(sms_url=url, sms_method="POST", **clearing)
            if service is not None:
                service.update(
                    inbound_request_url=url,
                    inbound_method="POST",
                    use_inbound_webhook_on_number=False,
                    **_fields_to_clear(service, "fallback_url"),
                )
        return list(filter(None, (number.sms_fallback_url, service and service.fallback_url)))

    def _number(self) -> Any:
        ours = self._settings.twilio_from_number
        with _failing_as_invalid("TWILIO_ACCOUNT_SID"):
            # Both searches match on part of a number.
            if ours.startswith("+"):
                found = self._client.incoming_phone_numbers.list(phone_number=ours)
                matches = [number for number in found if number.phone_number == ours]
            else:
                found = self._client.short_codes.list(short_code=ours)
                matches = [number for number in found if number.short_code == ours]
        if not matches:
            raise Invalid(
                "TWILIO_FROM_NUMBER is not one of this Twilio account's numbers.",
                field="TWILIO_FROM_NUMBER",
            )
        return matches[0]

    def _service(self) -> Any:
        sid = self._settings.twilio_messaging_service_sid
        with _failing_as_invalid("TWILIO_MESSAGING_SERVICE_SID"):
            return self._client.messaging.v1.services(sid).fetch() if sid else None

    def _service_holding_number(self) -> MessagingService | None:
        """Find the number's Messaging Service by asking each, ours first. A number does not say."""
        configured, ours = self._service(), self._settings.twilio_from_number
        with _failing_as_invalid("TWILIO_ACCOUNT_SID"):
            if configured and ours in (service := _read_service(configured)).senders:
                return service
            services = map(_read_service, self._client.messaging.v1.services.stream())
            return next((service for service in services if ours in service.senders), None)


def _read_service(service: Any) -> MessagingService:
    return MessagingService(
        sid=service.sid,
        senders=(
            *(sender.phone_number for sender in service.phone_numbers.stream()),
            *(sender.short_code for sender in service.short_codes.stream()),
        ),
        webhook=Webhook(
            service.inbound_request_url or "", service.inbound_method, service.fallback_url or ""
        ),
        defers_to_number=bool(service.use_inbound_webhook_on_number),
        keeps_one_sender=service.sticky_sender is not False,
        has_10dlc_campaign=service.us_app_to_person_registered is not False,
    )


def _fields_to_clear(resource: Any, *fields: str) -> dict[str, str]:
    return {field: "" for field in fields if getattr(resource, field, None)}


@contextmanager
def _failing_as_invalid(setting: str) -> Iterator[None]:
    """Raise `Invalid` against `setting` for a 400 or 404, or against the auth token for a 401."""
    try:
        with failing_as_unavailable():
            yield
    except TwilioUnavailable as error:
        if error.http_status == 401:
            raise Invalid(
                "Twilio does not accept TWILIO_ACCOUNT_SID with this TWILIO_AUTH_TOKEN.",
                field="TWILIO_AUTH_TOKEN",
            ) from None
        if error.http_status in (400, 404):
            raise Invalid(f"Check {setting}: {error}", field=setting) from None
        raise
