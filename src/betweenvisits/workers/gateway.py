"""Send texts through Twilio's REST API, and read its message log."""

import logging
import ssl
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from http.cookiejar import DefaultCookiePolicy
from typing import Any

import requests
from requests.adapters import HTTPAdapter
from twilio.base.exceptions import TwilioException
from twilio.http.response import Response
from twilio.rest import Client
from urllib3.exceptions import ConnectTimeoutError, MaxRetryError, ProxyError, SSLError

from betweenvisits.clinic.settings import Settings

NOT_CONNECTED = 0
TOO_MANY_REQUESTS = 20429
LOWEST_TWILIO_CODE = 10000
MAX_VALIDITY_SECONDS = 36000
PAGE_SIZE = 1000
MAX_IDLE_CONNECTIONS = 100

# The library reads a body of the wrong shape without checking it, hence the last four.
_CALL_FAILURES = (TwilioException, OSError, ValueError, TypeError, AttributeError, LookupError)


class TwilioUnavailable(Exception):
    """Twilio gave no usable answer. The message is safe to log."""

    def __init__(self, message: str, http_status: int | None = None) -> None:
        super().__init__(message)
        self.http_status = http_status


@dataclass(frozen=True)
class Accepted:
    sid: str
    status: str


@dataclass(frozen=True)
class Rejected:
    """Certainly not sent. The code is Twilio's, or NOT_CONNECTED."""

    code: int


@dataclass(frozen=True)
class OutcomeUnknown:
    """Perhaps sent: look in the log before sending again."""


@dataclass(frozen=True, repr=False)
class LoggedText:
    sid: str
    phone: str
    body: str
    status: str
    error_code: int | None
    created_at: datetime
    media_count: int

    def __repr__(self) -> str:
        return f"<LoggedText {self.sid} {self.status}>"


class TwilioGateway:
    """One instance serves all of a process's threads."""

    def __init__(self, settings: Settings, timeout: float = 10) -> None:
        self._client = connect(settings, timeout)
        self._number = settings.twilio_from_number
        self._service_sid = settings.twilio_messaging_service_sid

    def send(
        self, to: str, body: str, *, status_callback: str, valid_for: timedelta
    ) -> Accepted | Rejected | OutcomeUnknown:
        """Make one attempt: Twilio has no idempotency key, so a repeat could text twice."""
        sender = (
            {"messaging_service_sid": self._service_sid}
            if self._service_sid
            else {"from_": self._number}
        )
        try:
            message = self._client.messages.create(
                to=to,
                body=body,
                status_callback=status_callback,
                validity_period=min(max(int(valid_for.total_seconds()), 1), MAX_VALIDITY_SECONDS),
                **sender,
            )
        except _CALL_FAILURES as error:
            return _outcome_of(error)
        if not (message.sid and message.status):
            return OutcomeUnknown()
        return Accepted(message.sid, message.status)

    def texts_to(self, phone: str, since: datetime) -> list[LoggedText]:
        """Our texts to a phone, created in or after the second of `since`, oldest first."""
        with failing_as_unavailable():
            ours = self._our_numbers()
            # A date filter would hide queued texts, which have no sent date. A From filter would
            # hide those for which a Messaging Service has not yet picked a sender.
            return _oldest_first(
                _logged(record, record.to)
                for record in self._records(since, to=phone)
                if record.direction != "inbound"
                and (record.from_ in ours or self._is_from_our_service(record))
            )

    def texts_from(self, phone: str | None, since: datetime) -> list[LoggedText]:
        """Texts to us from one phone, or from all, on the same terms as `texts_to`."""
        # A day early, since Twilio may compare whole days. The library does not convert zones.
        sent_after = since.astimezone(UTC) - timedelta(days=1)
        with failing_as_unavailable():
            ours = self._our_numbers()
            searches = [{"from_": phone}] if phone else [{"to": number} for number in ours]
            return _oldest_first(
                _logged(record, record.from_)
                for search in searches
                for record in self._records(since, date_sent_after=sent_after, **search)
                if record.direction == "inbound" and record.to in ours
            )

    def _is_from_our_service(self, record: Any) -> bool:
        return self._service_sid is not None and record.messaging_service_sid == self._service_sid

    def _our_numbers(self) -> list[str]:
        numbers = {self._number}
        if self._service_sid:
            service = self._client.messaging.v1.services(self._service_sid)
            numbers.update(sender.phone_number for sender in service.phone_numbers.stream())
            numbers.update(sender.short_code for sender in service.short_codes.stream())
        return sorted(numbers)

    def _records(self, since: datetime, **filters: object) -> Iterator[Any]:
        since = since.replace(microsecond=0)  # Twilio's times are whole seconds.
        page = self._client.messages.page(page_size=PAGE_SIZE, **filters)
        while page is not None:
            records = list(page)
            yield from (record for record in records if record.date_created >= since)
            # The log runs from the latest sent, so what follows an older text is older still.
            if any(record.date_sent and record.date_sent < since for record in records):
                return
            page = page.next_page()


def connect(settings: Settings, timeout: float) -> Client:
    """Twilio's client, confined to the stand-in if the settings name one."""
    client = Client(
        settings.twilio_account_sid,
        settings.twilio_auth_token.get_secret_value(),
        http_client=_Transport(timeout, only_url=settings.twilio_api_url),
    )
    if settings.twilio_api_url:
        client.edge = client.region = None  # Read from the environment; they rewrite the host.
        client.api.base_url = client.messaging.base_url = settings.twilio_api_url
    for name in ("urllib3.connection", "urllib3.connectionpool", "urllib3.response"):
        logging.getLogger(name).addFilter(_names_no_twilio_url)
    return client


@contextmanager
def failing_as_unavailable() -> Iterator[None]:
    """Replace the libraries' errors, which quote URLs and so phone numbers."""
    try:
        yield
    except _CALL_FAILURES as error:
        if isinstance(error, _ErrorResponse):
            code = f" (error {error.code})" if error.code else ""
            message = f"Twilio answered HTTP {error.status}{code}."
            raise TwilioUnavailable(message, error.status) from None
        problem = "did not answer" if isinstance(error, OSError) else "gave an unusable answer"
        raise TwilioUnavailable(f"Twilio {problem} ({type(error).__name__}).") from None


class _ErrorResponse(OSError):
    def __init__(self, response: requests.Response) -> None:
        self.status = response.status_code
        try:
            code = int(response.json()["code"])
        except (ValueError, TypeError, LookupError):
            code = 0
        self.code = code if code >= LOWEST_TWILIO_CODE else None


class _Transport:
    """Replaces the library's HTTP client, which logs URLs and returns each response by way of an
    attribute that all threads share."""

    def __init__(self, timeout: float, only_url: str | None) -> None:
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
        response = self._session.request(method, url, **options)
        if response.status_code >= 300:
            raise _ErrorResponse(response)
        return Response(response.status_code, response.content.decode(), response.headers)


def _names_no_twilio_url(record: logging.LogRecord) -> bool:
    return "/2010-04-01/" not in record.getMessage()


def _outcome_of(error: Exception) -> Rejected | OutcomeUnknown:
    if isinstance(error, _ErrorResponse):
        if error.status == 429:
            return Rejected(TOO_MANY_REQUESTS)
        if 400 <= error.status < 500 and error.code:
            return Rejected(error.code)
    return Rejected(NOT_CONNECTED) if _never_connected(error) else OutcomeUnknown()


def _never_connected(error: object) -> bool:
    match error:
        case requests.ConnectionError(args=(cause, *_)) | SSLError(args=(cause, *_)):
            return _never_connected(cause)
        case MaxRetryError(reason=reason) | ProxyError(original_error=reason):
            return _never_connected(reason)
    # ConnectTimeoutError also covers a refused connection and an unknown host.
    return isinstance(error, ConnectTimeoutError | ssl.SSLCertVerificationError)


def _logged(record: Any, phone: str) -> LoggedText:
    return LoggedText(
        sid=record.sid,
        phone=phone,
        body=record.body or "",
        status=record.status,
        error_code=record.error_code or None,
        created_at=record.date_created,
        media_count=int(record.num_media or 0),
    )


def _oldest_first(newest_first: Iterator[LoggedText]) -> list[LoggedText]:
    # Pages overlap when texts arrive between two fetches. Within a second, the log's order stands.
    texts = list({text.sid: text for text in newest_first}.values())
    texts.reverse()
    return sorted(texts, key=lambda text: text.created_at)
