"""Check the Twilio account, and read or set where it posts patients' texts."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from betweenvisits.clinic.settings import Settings
from betweenvisits.errors import Invalid
from betweenvisits.workers.twilio_client import TwilioUnavailable, connect, failing_as_unavailable


@dataclass(frozen=True)
class AccountStatus:
    is_active: bool
    is_trial: bool


@dataclass(frozen=True)
class Webhook:
    """The URL is empty when none is set, and keeps any `#rc=...` overrides."""

    url: str
    method: str


@dataclass(frozen=True)
class InboundWebhooks:
    number: Webhook
    service: Webhook | None
    in_use: Webhook


class TwilioAccount:
    """Each call raises Invalid, naming the setting at fault, or else TwilioUnavailable."""

    def __init__(self, settings: Settings, timeout: float = 10) -> None:
        self._client = connect(settings, timeout)
        self._settings = settings

    def check_credentials(self) -> AccountStatus:
        with _blaming("TWILIO_ACCOUNT_SID"):
            account = self._client.api.v2010.accounts(self._settings.twilio_account_sid).fetch()
        return AccountStatus(account.status == "active", account.type == "Trial")

    def inbound_webhooks(self) -> InboundWebhooks:
        number, service = self._number(), self._service()
        # Twilio ignores a number's own URL while a TwiML application is attached to it.
        has_application = getattr(number, "sms_application_sid", None)
        on_number = Webhook("" if has_application else number.sms_url or "", number.sms_method)
        if service is None:
            return InboundWebhooks(on_number, None, in_use=on_number)
        on_service = Webhook(service.inbound_request_url or "", service.inbound_method)
        in_use = on_number if service.use_inbound_webhook_on_number else on_service
        return InboundWebhooks(on_number, on_service, in_use)

    def set_inbound_webhook(self, url: str) -> None:
        """Point our number, and the whole of its Messaging Service, at `url`."""
        number, service = self._number(), self._service()
        has_application = getattr(number, "sms_application_sid", None)
        detach = {"sms_application_sid": ""} if has_application else {}
        with _blaming("BV_PUBLIC_URL"):
            number.update(sms_url=url, sms_method="POST", **detach)
            if service is not None:
                service.update(
                    inbound_request_url=url,
                    inbound_method="POST",
                    use_inbound_webhook_on_number=False,
                )

    def _number(self) -> Any:
        ours = self._settings.twilio_from_number
        with _blaming("TWILIO_ACCOUNT_SID"):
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
        with _blaming("TWILIO_MESSAGING_SERVICE_SID"):
            return self._client.messaging.v1.services(sid).fetch() if sid else None


@contextmanager
def _blaming(setting: str) -> Iterator[None]:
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
