"""Decodes Twilio's message records with msgspec, many times faster than Twilio's library does."""

import json
from typing import TypeVar

from msgspec import DecodeError, Struct, field
from msgspec.json import decode

Model = TypeVar("Model")


class MessageRecord(Struct):
    """One message as Twilio's API gives it. Its times are unparsed, and on Twilio's clock."""

    sid: str
    direction: str
    date_created: str
    date_sent: str | None = None
    sender: str | None = field(default=None, name="from")
    to: str | None = None
    messaging_service_sid: str | None = None
    body: str | None = None
    status: str = ""
    error_code: int | None = None
    num_media: int | None = None

    @property
    def is_inbound(self) -> bool:
        return self.direction == "inbound"


class MessageList(Struct):
    messages: list[MessageRecord]
    next_page_uri: str | None


def decode_response(model: type[Model], response: str) -> Model:
    try:
        return decode(response, type=model, strict=False)
    except DecodeError:
        # msgspec refuses half an emoji, and one such text must not hide a page of others.
        repaired = json.dumps(json.loads(response), ensure_ascii=False).encode(errors="replace")
        return decode(repaired, type=model, strict=False)
