"""The Messages resource: create, fetch and list."""

import json
import re
import threading
from collections.abc import Callable
from dataclasses import replace
from datetime import UTC, date, datetime, time, timedelta
from email.utils import format_datetime
from itertools import islice
from typing import Any
from urllib.parse import urlencode

from betweenvisits.clock import Clock
from betweenvisits.demo.standins.twilio.account import Account
from betweenvisits.demo.standins.twilio.api import ApiError, Routes, is_callback_url, not_found
from betweenvisits.demo.standins.twilio.faults import Faults
from betweenvisits.demo.standins.twilio.messages import (
    MAX_VALIDITY_SECONDS,
    MessageLog,
    TwilioMessage,
)
from betweenvisits.demo.standins.twilio.outbound import (
    BODY_TOO_LONG,
    MAX_BODY_LENGTH,
    OPTED_OUT,
    Outbound,
)
from betweenvisits.demo.standins.twilio.server import HttpResponse

DEFAULT_PAGE_SIZE = 50
MAX_PAGE_SIZE = 1000


class MessagesApi:
    def __init__(
        self, account: Account, log: MessageLog, outbound: Outbound, faults: Faults, clock: Clock
    ) -> None:
        self.refused: list[TwilioMessage] = []
        self.list_calls = self.list_bytes = 0
        self._counting = threading.Lock()
        self._encoded: dict[TwilioMessage, tuple[object, str]] = {}
        self._account = account
        self._log = log
        self._outbound = outbound
        self._faults = faults
        self._clock = clock
        self._path = f"/2010-04-01/Accounts/{account.sid}/Messages"

    def routes(self) -> Routes:
        return {
            ("POST", rf"{self._path}\.json"): self._create,
            ("GET", rf"{self._path}\.json"): self._list,
            ("GET", rf"{self._path}/(\w+)\.json"): self._fetch,
        }

    def _create(self, form: dict[str, str]) -> HttpResponse:
        service_sid = form.get("MessagingServiceSid")
        message = TwilioMessage(
            "outbound-api",
            sender=form.get("From", self._account.number),
            to=form.get("To", ""),
            body=form.get("Body", ""),
            status="accepted" if service_sid else "queued",
            created_at=self._clock(),
            service_sid=service_sid,
            status_callback=form.get("StatusCallback", ""),
            params=form,
        )
        try:
            self._validate(message, form)
        except ApiError as error:
            self._refuse(message, error.code)
            raise
        fate = self._faults.take_create_fate(form)
        as_first_stored = self._resource(message)
        if fate.sent:
            self._outbound.send(message)
        else:
            self._refuse(message, fate.code)
        if fate.code and fate.http_status:
            reply = ApiError(fate.code, "A scripted fault.", fate.http_status).reply
            return replace(reply, delay=fate.delay)
        payload = as_first_stored if fate.http_status == 201 else None
        return HttpResponse(fate.http_status, payload, fate.delay)

    def _refuse(self, message: TwilioMessage, code: int | None) -> None:
        message.status, message.error_code = "failed", code
        self.refused.append(message)

    def _validate(self, message: TwilioMessage, form: dict[str, str]) -> None:
        if not message.to:
            raise ApiError(21604, "To is required.")
        if not (form.get("From") or message.service_sid):
            raise ApiError(21603, "From or MessagingServiceSid is required.")
        if not message.body:
            raise ApiError(21602, "Body is required.")
        if message.service_sid not in (None, self._account.service_sid):
            raise ApiError(21701, "There is no such Messaging Service.")
        if message.sender not in self._account.numbers:
            raise ApiError(21606, f"{message.sender} is not one of this account's numbers.")
        if not re.fullmatch(r"\+[1-9][0-9]{6,14}", message.to):
            raise ApiError(21211, f"{message.to} is not a phone number.")
        if len(message.body) > MAX_BODY_LENGTH:
            raise ApiError(BODY_TOO_LONG, f"Body is over {MAX_BODY_LENGTH} characters.")
        if message.status_callback and not is_callback_url(message.status_callback):
            raise ApiError(21609, "StatusCallback is not a valid URL.")
        _whole_number(form, "ValidityPeriod", range(1, MAX_VALIDITY_SECONDS + 1))
        if message.to in self._outbound.opted_out:
            raise ApiError(OPTED_OUT, f"{message.to} has opted out.")

    def _fetch(self, query: dict[str, str], sid: str) -> HttpResponse:
        self._outbound.move_queue()
        message = self._log.find(sid)
        if message is None:
            raise not_found()
        return HttpResponse(200, self._resource(message))

    def _list(self, query: dict[str, str]) -> HttpResponse:
        with self._counting:
            self.list_calls += 1
        if self._faults.list_is_down:
            raise ApiError(20503, "A scripted fault.", 503)
        size = _whole_number(query, "PageSize", range(1, MAX_PAGE_SIZE + 1)) or DEFAULT_PAGE_SIZE
        page = _whole_number(query, "Page", range(2**63)) or 0
        before = _whole_number(query, "PageToken", range(2**63))
        self._outbound.move_queue()
        messages = self._log.newest_first(query.get("To", ""), query.get("From", ""), before)
        matches = filter(self._is_listed(query), messages)
        shown = list(islice(matches, size))
        next_page_uri = None
        if next(matches, None):
            next_query = {**query, "Page": page + 1, "PageToken": shown[-1].position}
            next_page_uri = f"{self._path}.json?{urlencode(next_query)}"
        paging = {
            "page": page,
            "page_size": size,
            "uri": f"{self._path}.json?{urlencode(query)}",
            "next_page_uri": next_page_uri,
        }
        listed = ", ".join(map(self._json, shown))
        body = f'{{"messages": [{listed}], {json.dumps(paging).removeprefix("{")}'.encode()
        with self._counting:
            self.list_bytes += len(body)
        return HttpResponse(200, body)

    def _is_listed(self, query: dict[str, str]) -> Callable[[TwilioMessage], bool]:
        now, faults = self._clock(), self._faults
        is_in_dates = _date_filter(query, timedelta(seconds=faults.clock_skew))

        def is_listed(message: TwilioMessage) -> bool:
            if message.is_auto_reply or not is_in_dates(message.sent_at):
                return False
            lag = max(faults.list_lag, faults.decide_list_lag(message))
            return not lag or (now - message.created_at).total_seconds() >= lag

        return is_listed

    def _json(self, message: TwilioMessage) -> str:
        """The message as JSON, cached until it changes, as a benchmark lists thousands a second."""
        state = (
            message.status,
            message.error_code,
            message.body,
            message.created_at,
            message.sent_at,
            self._faults.clock_skew,
        )
        kept = self._encoded.get(message)
        if kept is None or kept[0] != state:
            kept = self._encoded[message] = (state, json.dumps(self._resource(message)))
        return kept[1]

    def _resource(self, message: TwilioMessage) -> dict[str, Any]:
        has_sender = message.status != "accepted" or "From" in message.params
        return {
            "sid": message.sid,
            "account_sid": self._account.sid,
            "messaging_service_sid": message.service_sid,
            "api_version": "2010-04-01",
            "uri": f"{self._path}/{message.sid}.json",
            "direction": message.direction,
            "from": message.sender if has_sender else None,
            "to": message.to,
            "body": message.body,
            "status": message.status,
            "error_code": message.error_code,
            "num_media": str(message.media),
            "num_segments": str(message.segments),
            "date_created": self._date(message.created_at),
            "date_updated": self._date(message.sent_at or message.created_at),
            "date_sent": self._date(message.sent_at) if message.sent_at else None,
        }

    def _date(self, moment: datetime) -> str:
        by_twilios_clock = moment + timedelta(seconds=self._faults.clock_skew)
        return format_datetime(by_twilios_clock.astimezone(UTC))


def _whole_number(params: dict[str, str], name: str, allowed: range) -> int | None:
    if name not in params:
        return None
    if not re.fullmatch(r"[0-9]{1,18}", params[name]) or int(params[name]) not in allowed:
        raise ApiError(20001, f"{name} must be from {allowed[0]} to {allowed[-1]}.")
    return int(params[name])


def _date_filter(query: dict[str, str], skew: timedelta) -> Callable[[datetime | None], bool]:
    """Compares whole UTC days, ignoring any time given. A text not yet sent matches no date."""

    def midnights(*names: str) -> list[datetime]:
        days = [date.fromisoformat(query[name][:10]) for name in names if name in query]
        return [datetime.combine(day, time(), UTC) - skew for day in days]

    try:
        starts = midnights("DateSent", "DateSent>")
        ends = [start + timedelta(days=1) for start in midnights("DateSent", "DateSent<")]
    except (ValueError, OverflowError):
        raise ApiError(20001, "A DateSent filter must be like 2026-01-31.") from None
    if not (starts or ends):
        return lambda sent_at: True
    start = max(starts, default=datetime.min.replace(tzinfo=UTC))
    end = min(ends, default=datetime.max.replace(tzinfo=UTC))
    return lambda sent_at: sent_at is not None and start <= sent_at < end
