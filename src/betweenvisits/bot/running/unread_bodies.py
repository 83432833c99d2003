"""Reading the rest of a refused upload, so that the proxy's next request is not lost.

Gunicorn gives up on a long unread body and hangs up, but only after its response has promised to
keep the connection. A proxy may by then have sent a webhook down it, which gets a 502.
"""

import time
from collections.abc import Iterable
from contextlib import suppress
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

# Gunicorn discards up to 64 KiB itself, and a webhook is far smaller.
SMALL_BODY_BYTES = 32 * 1024
DISCARD_WITHIN_SECONDS = 2.0
# Gunicorn copies its whole buffer at each read, so small reads are very slow.
_READ_BYTES = 256 * 1024


def discarding_unread_bodies(app: WSGIApplication) -> WSGIApplication:
    def wrapped(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        response = app(environ, start_response)
        if _may_be_large(environ) and not _discard_body(environ):
            # WSGI forbids an application to say "Connection: close", so gunicorn's response does.
            start_response.__self__.force_close()  # type: ignore[attr-defined]
        return response

    return wrapped


def _may_be_large(environ: WSGIEnvironment) -> bool:
    length = int(environ.get("CONTENT_LENGTH") or 0)
    return length > SMALL_BODY_BYTES or "HTTP_TRANSFER_ENCODING" in environ


def _discard_body(environ: WSGIEnvironment) -> bool:
    """Read and drop the rest of the body, and return whether its end was reached in time.

    Hanging up sooner could keep the sender from reading our refusal.
    """
    body, connection = environ["wsgi.input"], environ["gunicorn.socket"]
    deadline = time.monotonic() + DISCARD_WITHIN_SECONDS
    try:
        with suppress(Exception):  # The sender stalled or left, or its chunks are malformed.
            while (seconds_left := deadline - time.monotonic()) > 0:
                connection.settimeout(seconds_left)
                if not body.read(_READ_BYTES):
                    return True
        return False
    finally:
        connection.settimeout(None)
