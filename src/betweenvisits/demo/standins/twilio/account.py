"""What a Twilio account's owner sets up: credentials, numbers and webhook addresses."""

from dataclasses import dataclass


@dataclass
class Account:
    sid: str
    auth_token: str
    number: str
    service_sid: str | None
    pool: tuple[str, ...]  # The Messaging Service's numbers, besides `number`.
    number_webhook_url: str = ""
    service_webhook_url: str = ""
    service_defers_to_number: bool = True
    number_fallback_url: str = ""
    service_fallback_url: str = ""
    service_holds_number: bool = True
    sticky_sender: bool = True
    has_10dlc_campaign: bool = True
    advanced_opt_out: bool = False
    help_reaches_webhook: bool = True  # Without Advanced Opt-Out. No source says which is true.

    @property
    def numbers(self) -> tuple[str, ...]:
        return (self.number, *self.pool)

    @property
    def service_numbers(self) -> tuple[str, ...]:
        return self.numbers if self.service_holds_number else self.pool

    @property
    def webhook_url(self) -> str:
        return self.service_webhook_url if self._service_decides else self.number_webhook_url

    @property
    def fallback_url(self) -> str:
        return self.service_fallback_url if self._service_decides else self.number_fallback_url

    @property
    def discards_inbound(self) -> bool:
        """Whether texts to us are dropped unlogged, as by a Messaging Service with no webhook."""
        return self._service_decides and not self.service_webhook_url

    @property
    def _service_decides(self) -> bool:
        return self.service_holds_number and not self.service_defers_to_number
