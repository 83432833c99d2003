"""The limit on a request's size. A body is read whole or refused, and never cut short."""

from functools import cached_property
from typing import IO, NoReturn, cast

from flask import Request
from werkzeug.exceptions import RequestEntityTooLarge
from werkzeug.wsgi import LimitedStream, get_input_stream

MAX_REQUEST_BYTES = 256 * 1024


class LimitedRequest(Request):
    @cached_property
    def stream(self) -> IO[bytes]:
        limit = self.max_content_length or MAX_REQUEST_BYTES
        if (self.content_length or 0) > limit:
            _refuse(limit)
        body = get_input_stream(self.environ)
        return cast(IO[bytes], _StrictLimitedStream(body, limit))


class _StrictLimitedStream(LimitedStream):
    """A stream that refuses a body over the limit. Werkzeug's would cut a chunked form short."""

    def __init__(self, body: IO[bytes], limit: int) -> None:
        super().__init__(body, limit + 1, is_max=True)

    def on_exhausted(self) -> None:
        _refuse(self.limit - 1)

    def readall(self) -> bytes:
        content = super().readall()
        if self.is_exhausted:
            self.on_exhausted()
        return content


def _refuse(limit: int) -> NoReturn:
    size = f"{limit // 1_000_000} MB" if limit >= 1_000_000 else f"{limit // 1024} KiB"
    raise RequestEntityTooLarge(f"Nothing was saved: the limit here is {size} at once.")
