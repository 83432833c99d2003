"""Builds Twilio's client, with timeouts, thread safety, and no phone number in a log or error."""

import logging
import ssl
from collections.abc import Iterator
from contextlib import contextmanager
from http.cookiejar import DefaultCookiePolicy
from typing import Any

import requests
from requests.adapters import HTTPAdapter
from twilio.base.exceptions import TwilioException
from twilio.http.response import Response
from twilio.rest import Client
from urllib3.exceptions import ConnectTimeoutError, MaxRetryError, ProxyError, SSLError

from betweenvisits.clinic.settings.environment import Settings
from betweenvisits.clock import utc_now
from betweenvisits.workers.twilio.clock import ClockDifference

LOWEST_TWILIO_CODE = 10000
MAX_IDLE_CONNECTIONS = 100

# The library reads a body of the wrong shape without checking it, hence the last four.
CALL_FAILURES = (
    TwilioException,
    OSError,
    ValueError,
    TypeError,
    AttributeError,
    LookupError,
)


class TwilioUnavailable(Exception):
    """Twilio gave no usable answer. The message is safe to log."""

    def __init__(self, message: str, http_status: int | None = None) -> None:
        super().__init__(message)
        self.http_status = http_status


def connect(settings: Settings, timeout: float, clocks: ClockDifference | None = None) -> Client:
    """Twilio's client, confined to the stand-in if the settings name one."""
    client = Client(
        settings.twilio_account_sid,
        settings.twilio_auth_token.get_secret_value(),
        http_client=_Transport(
            timeout, settings.twilio_api_url, clocks or ClockDifference(utc_now)
        ),
    )
    if settings.twilio_api_url:
        client.edge = client.region = None  # Read from the environment; they rewrite the host.
        client.api.base_url = client.messaging.base_url = settings.twilio_api_url
    for name in ("urllib3.connection", "urllib3.connectionpool", "urllib3.response"):
        logging.getLogger(name).addFilter(_names_no_twilio_url)
    return client


@contextmanager
def failing_as_unavailable() -> Iterator[None]:
    """Raise `TwilioUnavailable` for the libraries' errors, whose URLs hold phone numbers."""
    try:
        yield
    except CALL_FAILURES as error:
        if isinstance(error, ErrorResponse):
            code = f" (error {error.code})" if error.code else ""
            message = f"Twilio answered HTTP {error.status}{code}."
            raise TwilioUnavailable(message, error.status) from None
        problem = "did not answer" if isinstance(error, OSError) else "gave an unusable answer"
        raise TwilioUnavailable(f"Twilio {problem} ({type(error).__name__}).") from None


class ErrorResponse(OSError):
    """An HTTP response of 300 or above, with Twilio's error code if it gave one."""

    def __init__(self, response: requests.Response) -> None:
        self.status = response.status_code
        try:
            code = int(response.json()["code"])
        except (ValueError, TypeError, LookupError):
            code = 0
        self.code = code if code >= LOWEST_TWILIO_CODE else None


class _Transport:
    """Our HTTP client for Twilio's library.

    The library's own logs URLs, and returns each response through an attribute that threads share.
    """

    def __init__(self, timeout: float, only_url: str | None, clocks: ClockDifference) -> None:
        self._clocks = clocks
        self._timeout = timeout
        self._only_url = only_url
        self._session = requests.Session()
        self._session.trust_env = only_url is None
        # The cookie jar is the one part of a session that threads cannot share.
        self._session.cookies.set_policy(DefaultCookiePolicy(allowed_domains=[]))
        for scheme in ("http://", "https://"):
            self._session.mount(scheme, HTTPAdapter(pool_maxsize=MAX_IDLE_CONNECTIONS))

    def request(self, method: str, url: str, **options: Any) -> Response:
        if self._only_url and not url.startswith(f"{self._only_url}/"):
            raise ValueError("The address is outside BV_TWILIO_API_URL.")
        options.update(timeout=self._timeout, allow_redirects=False)
        asked_at = self._clocks.clock()
        response = self._session.request(method, url, **options)
        if response.status_code >= 300:
            raise ErrorResponse(response)  # Perhaps from a proxy, whose clock is not Twilio's.
        self._clocks.observe(asked_at, response.headers.get("Date", ""))
        return Response(response.status_code, response.content.decode(), response.headers)


def _names_no_twilio_url(record: logging.LogRecord) -> bool:
    return "/2010-04-01/" not in record.getMessage()


def never_connected(error: object) -> bool:
    """Whether the error shows that no connection was made, so that nothing can have been sent."""
    match error:
        case requests.ConnectionError(args=(cause, *_)) | SSLError(args=(cause, *_)):
            return never_connected(cause)
        case MaxRetryError(reason=reason) | ProxyError(original_error=reason):
            return never_connected(reason)
    # ConnectTimeoutError also covers a refused connection and an unknown host.
    return isinstance(error, ConnectTimeoutError | ssl.SSLCertVerificationError)
