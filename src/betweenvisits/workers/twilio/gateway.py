"""Send texts through Twilio's REST API, and read its message log."""

import time
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from math import ceil
from urllib.parse import quote

from betweenvisits.clinic.settings.environment import Settings
from betweenvisits.clinic.validation.phones import canonical_number
from betweenvisits.clock import Clock, utc_now
from betweenvisits.flows.delivery_errors import NEVER_LEFT, handling_for
from betweenvisits.workers.twilio.client import (
    CALL_FAILURES,
    ErrorResponse,
    connect,
    failing_as_unavailable,
    never_connected,
)
from betweenvisits.workers.twilio.clock import ClockDifference, parse_time
from betweenvisits.workers.twilio.records import MessageList, MessageRecord, decode_response

TOO_MANY_REQUESTS = 20429
MAX_VALIDITY_SECONDS = 36000
PAGE_SIZE = 1000
SMALLEST_PAGE = 5
PAGE_GROWTH = 4
REMEMBER_NUMBERS_SECONDS = 60
LONGEST_LAG = timedelta(hours=6)
"""How late we allow the list to show a text."""


@dataclass(frozen=True)
class Accepted:
    sid: str
    status: str


@dataclass(frozen=True)
class Rejected:
    """The text was certainly not sent. The code is Twilio's, or NEVER_LEFT."""

    code: int


@dataclass(frozen=True)
class OutcomeUnknown:
    """The text may have been sent: look in the log before sending it again."""


@dataclass(frozen=True, repr=False)
class LoggedText:
    """A text in Twilio's log. Times are on our clock, and up to a second early from rounding."""

    sid: str
    phone: str
    body: str
    status: str
    error_code: int | None
    created_at: datetime
    media_count: int
    sent_at: datetime | None = None
    """None while it waits in Twilio's queue."""

    def __repr__(self) -> str:
        return f"<LoggedText {self.sid} {self.status}>"


class TwilioGateway:
    """Sends texts and reads the log, for all threads. Times in and out are on our clock."""

    def __init__(self, settings: Settings, timeout: float = 10, clock: Clock = utc_now) -> None:
        self._clocks = ClockDifference(clock)
        self._client = connect(settings, timeout, self._clocks)
        self._messages_path = f"/2010-04-01/Accounts/{settings.twilio_account_sid}/Messages"
        self._number = settings.twilio_from_number
        self._service_sid = settings.twilio_messaging_service_sid
        self._numbers: list[str] = []
        self._numbers_good_until = float("-inf")

    def send(
        self, to: str, body: str, *, status_callback: str, valid_for: timedelta
    ) -> Accepted | Rejected | OutcomeUnknown:
        """Try once to send a text. Twilio has no idempotency key, so a retry could text twice."""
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
        except CALL_FAILURES as error:
            return _outcome_of(error)
        if not (message.sid and message.status):
            return OutcomeUnknown()
        return Accepted(message.sid, message.status)

    def clock_ahead_by(self) -> timedelta | None:
        """Our clock minus Twilio's, to within about a second. None until a call has succeeded."""
        return self._clocks.estimate()

    def texts_to(self, phone: str | None, since: datetime) -> list[LoggedText]:
        """Our texts to one phone or to all, created from the second of `since`, oldest first."""
        # A date filter would hide queued texts, which have no sent date. A From filter would
        # hide those for which a Messaging Service has not yet picked a sender.
        search = {"To": phone} if phone else {} if self._service_sid else {"From": self._number}
        # Twilio does not say where queued texts sort, so a phone's history is read in one piece.
        expected = PAGE_SIZE if phone else 0
        with failing_as_unavailable():
            ours = self.our_numbers()
            records = [
                record
                for record in self._records(search, since, expected)
                if not record.is_inbound
                and (record.sender in ours or self._is_from_our_service(record))
            ]
            return self._oldest_first(records, since)

    def texts_from(
        self,
        phone: str | None,
        since: datetime,
        *,
        numbers: list[str] | None = None,
        expected: int = 0,
    ) -> list[LoggedText]:
        """Texts to us from one phone, or from all, on the same terms as `texts_to`.

        Calls are saved by giving our `numbers`, and about how many texts are `expected`.
        """
        with failing_as_unavailable():
            # A search of all must not miss a number that is new.
            ours = numbers or (self.our_numbers() if phone else self._fetch_our_numbers())
            return self._oldest_first(list(self._inbound(phone, ours, since, expected)), since)

    def find_texts(
        self, sids: Collection[str], since: datetime, phone: str | None = None
    ) -> dict[str, LoggedText]:
        """Find texts to us in the list by their SIDs, searching back no further than `since`."""
        wanted, found = set(sids), []
        if not wanted:
            return {}
        with failing_as_unavailable():
            # Newer texts come first, so there must be room for some of those too.
            for record in self._inbound(phone, self.our_numbers(), since, len(wanted) * 3 // 2):
                if record.sid in wanted:
                    wanted.remove(record.sid)
                    found.append(record)
                    if not wanted:
                        break
            correction = self._clocks.correction()
            return {record.sid: _as_logged_text(record, correction) for record in found}

    def fetch(self, sid: str) -> LoggedText | None:
        """Fetch one text, to or from us, by its SID. None if Twilio knows of no such text."""
        with failing_as_unavailable():
            try:
                response = self._get(f"{self._messages_path}/{quote(sid, safe='')}.json")
            except ErrorResponse as error:
                if error.status == 404:
                    return None
                raise
            return _as_logged_text(
                decode_response(MessageRecord, response), self._clocks.correction()
            )

    def _is_from_our_service(self, record: MessageRecord) -> bool:
        return self._service_sid is not None and record.messaging_service_sid == self._service_sid

    def our_numbers(self) -> list[str]:
        """Our number and those of its Messaging Service, cached for a minute."""
        if time.monotonic() > self._numbers_good_until:
            with failing_as_unavailable():
                return self._fetch_our_numbers()
        return self._numbers

    def _fetch_our_numbers(self) -> list[str]:
        numbers = {self._number}
        if self._service_sid:
            service = self._client.messaging.v1.services(self._service_sid)
            numbers.update(sender.phone_number for sender in service.phone_numbers.stream())
            numbers.update(sender.short_code for sender in service.short_codes.stream())
        self._numbers = sorted(numbers)
        self._numbers_good_until = time.monotonic() + REMEMBER_NUMBERS_SECONDS
        return self._numbers

    def _inbound(
        self, phone: str | None, ours: list[str], since: datetime, expected: int
    ) -> Iterator[MessageRecord]:
        # A day early, since Twilio may compare whole days, and its clock may not be known yet.
        sent_after = self._on_twilios_clock(since) - timedelta(days=1)
        dates = {"DateSent>": f"{sent_after:%Y-%m-%dT%H:%M:%SZ}"}
        searches = [{"From": phone}] if phone else [{"To": number} for number in ours]
        for search in searches:
            for record in self._records(search | dates, since, expected // len(searches)):
                if record.is_inbound and record.to in ours:
                    yield record

    def _records(
        self, search: dict[str, str], since: datetime, expected: int
    ) -> Iterator[MessageRecord]:
        """Page through a search, newest first, until a page passes `since`. Some may repeat."""
        wanted = max(expected, SMALLEST_PAGE)
        size = ceil(wanted / ceil(wanted / PAGE_SIZE))  # Equal pages, so the last is not wasted.
        page = self._first_page(search, size)
        while True:
            yield from page.messages
            more = page.next_page_uri
            if not more or _reaches_before(page, self._on_twilios_clock(since)):
                return
            if size * PAGE_GROWTH <= PAGE_SIZE:
                # From the top: Twilio does not promise that a page's token suits another size.
                size *= PAGE_GROWTH
                page = self._first_page(search, size)
            else:
                page = decode_response(MessageList, self._get(more))

    def _first_page(self, search: dict[str, str], size: int) -> MessageList:
        return decode_response(
            MessageList, self._get(f"{self._messages_path}.json", **search, PageSize=size)
        )

    def _get(self, path: str, **query: object) -> str:
        return str(self._client.api.request("GET", path, params=query).text)

    def _on_twilios_clock(self, moment: datetime) -> datetime:
        return (moment - self._clocks.correction()).astimezone(UTC).replace(microsecond=0)

    def _oldest_first(self, newest_first: list[MessageRecord], since: datetime) -> list[LoggedText]:
        # Within a second the log's order stands, as it was when a text was last seen in it.
        records = {record.sid: record for record in reversed(newest_first)}
        correction = self._clocks.correction()
        earliest = (since - correction).replace(microsecond=0) + correction
        texts = (_as_logged_text(record, correction) for record in records.values())
        recent = (text for text in texts if text.created_at >= earliest)
        return sorted(recent, key=lambda text: text.created_at)


def twilio_answers_keywords(settings: Settings) -> bool:
    """Whether Twilio answers STOP, START and HELP itself.

    It does, except on a short code outside a Messaging Service.
    """
    is_short_code = not settings.twilio_from_number.startswith("+")
    return not is_short_code or bool(settings.twilio_messaging_service_sid)


def _reaches_before(page: MessageList, since: datetime) -> bool:
    """Whether the page goes back past `since`. The log is newest first, so we can stop there."""
    last_sent = next((each.date_sent for each in reversed(page.messages) if each.date_sent), None)
    return last_sent is not None and parse_time(last_sent) < since


def _outcome_of(error: Exception) -> Rejected | OutcomeUnknown:
    if isinstance(error, ErrorResponse):
        if error.status == 429 and handling_for(error.code).effect != "daily_cap":
            return Rejected(TOO_MANY_REQUESTS)
        if 400 <= error.status < 500 and error.code:
            return Rejected(error.code)
    return Rejected(NEVER_LEFT) if never_connected(error) else OutcomeUnknown()


def _as_logged_text(record: MessageRecord, correction: timedelta) -> LoggedText:
    return LoggedText(
        sid=record.sid,
        phone=canonical_number((record.sender if record.is_inbound else record.to) or ""),
        body=record.body or "",
        status=record.status,
        error_code=record.error_code or None,
        created_at=parse_time(record.date_created) + correction,
        media_count=record.num_media or 0,
        sent_at=parse_time(record.date_sent) + correction if record.date_sent else None,
    )
