"""Notes in Redis on each webhook about the phone under test, with details that SQL lacks."""

from datetime import datetime
from functools import lru_cache
from typing import cast

from msgspec import Struct
from msgspec.json import decode, encode
from redis import Redis

from betweenvisits.clinic.live_check.tester import LONGEST_CHECK
from betweenvisits.workers.services import Services

_PHONE = "bv:live-check:phone"
_NOTES = "bv:live-check:notes"
NOTICED_WITHIN_SECONDS = 1


class TextNote(Struct, frozen=True, tag=True):
    sid: str
    at: datetime
    opt_out_type: str | None
    got_reply: bool


class ReceiptNote(Struct, frozen=True, tag=True):
    sid: str
    is_for_reply: bool
    error_code: int | None


Note = TextNote | ReceiptNote


def start_noting(services: Services, phone: str) -> None:
    services.redis.delete(_NOTES)
    services.redis.set(_PHONE, phone, ex=LONGEST_CHECK)


def stop_noting(services: Services) -> None:
    services.redis.delete(_PHONE, _NOTES)


def phone_under_test(services: Services) -> str | None:
    """The phone of a running live check, if any. Cached for a second, since every webhook asks."""
    return _phone_in(services.redis, services.clock().timestamp() // NOTICED_WITHIN_SECONDS)


def add_note(services: Services, note: Note) -> None:
    with services.redis.pipeline() as pipeline:
        pipeline.rpush(_NOTES, encode(note))
        pipeline.expire(_NOTES, LONGEST_CHECK)
        pipeline.execute()


def read_notes(services: Services) -> list[Note]:
    stored = cast(list[bytes], services.redis.lrange(_NOTES, 0, -1))
    return [decode(note, type=Note) for note in stored]


@lru_cache(maxsize=1)
def _phone_in(redis: Redis, period: float) -> str | None:
    phone = cast(bytes | None, redis.get(_PHONE))
    return phone.decode() if phone else None
