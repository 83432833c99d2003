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

    @property
    def numbers(self) -> tuple[str, ...]:
        return (self.number, *self.pool)

    @property
    def webhook_url(self) -> str:
        if self.service_defers_to_number:
            return self.number_webhook_url
        return self.service_webhook_url
