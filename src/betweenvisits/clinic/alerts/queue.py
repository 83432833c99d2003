"""The one queue of work: alerts and waiting texts in one order, and how many of each there are."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum
from heapq import merge
from typing import Any, Literal, NamedTuple

from sqlalchemy import ColumnElement, Select, and_, case, exists, func, or_, select
from sqlalchemy.orm import selectinload

from betweenvisits.clinic.alerts.inbox import MOST_COUNTED, alert_matches, capped_count
from betweenvisits.clinic.alerts.notifications.waiting_texts import sees_text, team_of_text
from betweenvisits.clinic.alerts.record import PUT_OFF, Alert, AlertKind, AlertStatus
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.patients.search import patient_matches, phone_digits
from betweenvisits.clinic.storage.paging import Page, Search
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.texts.messages import AWAITS_STAFF, Message

_URGENT = AlertKind.URGENT_TEXT.urgency
_TEXT_URGENCY = AlertKind.DELIVERY_PROBLEM.urgency
"""Texts come after the alerts about a patient's health, and before housekeeping."""
_WRITER = func.coalesce(Message.patient_id, Message.phone)


class Tab(StrEnum):
    OPEN = "open"
    """Alerts that nobody has taken, and waiting texts."""
    MINE = "mine"
    """Alerts that the reader took or was handed, unless they are snoozed."""
    ACKNOWLEDGED = "acknowledged"
    SNOOZED = "snoozed"
    """Put off by a snooze, or until the next try at the patient."""
    RESOLVED = "resolved"


class QueueFilter(Search):
    status: Tab = Tab.OPEN
    kind: AlertKind | Literal["text"] | None = None
    team_id: str | None = None


@dataclass(frozen=True)
class QueueItem:
    """An alert, or else all the waiting texts of one patient or unknown number, oldest first."""

    alert: Alert | None = None
    texts: Sequence[Message] = ()

    @property
    def patient(self) -> Patient | None:
        return (self.alert or self.texts[0]).patient

    @property
    def is_urgent(self) -> bool:
        return self.alert.is_urgent if self.alert else any(text.is_urgent for text in self.texts)

    @property
    def since(self) -> datetime:
        return (self.alert or self.texts[0]).created_at


@dataclass(frozen=True)
class Count:
    """Each stops at `MOST_COUNTED`."""

    total: int
    urgent: int


class _Place(NamedTuple):
    """An item's place in the queue, and the id of its alert or writer."""

    urgency: int
    since: datetime
    id: str


def read_queue(tx: Transaction, wanted: QueueFilter) -> Page[QueueItem]:
    """A page of one tab: most urgent first, then longest waiting.

    Snoozed alerts are in the order that they come back, and resolved ones latest first.
    """
    end = wanted.page * wanted.limit
    of_alerts, of_texts = _alert_places(tx, wanted, end + 1), _text_places(tx, wanted, end + 1)
    places = list(merge(of_alerts, of_texts))
    ids = [place.id for place in places[end - wanted.limit : end]]
    items = _alert_items(tx, ids) | (_text_items(tx, ids) if of_texts else {})
    tx.audit("alerts.listed")
    if of_texts:
        tx.audit("texts.listed")
    # One may have been dealt with between the two reads.
    return Page([items[id] for id in ids if id in items], wanted.page, has_next=len(places) > end)


def count_tab(tx: Transaction, tab: Tab) -> Count:
    """How many items a tab holds for this reader. It names nobody, so it is not audited."""
    alerts = select(Alert.status).where(_in_tab(tx, tab))
    count = _count(tx, alerts, Alert.urgency == _URGENT)
    if tab != Tab.OPEN:
        return count
    texts = _count(tx, select(_WRITER).where(_is_listed(tx)).distinct(), Message.is_urgent)
    total, urgent = count.total + texts.total, count.urgent + texts.urgent
    return Count(min(total, MOST_COUNTED), min(urgent, MOST_COUNTED))


def count_tabs(tx: Transaction) -> dict[str, Count]:
    return {tab: count_tab(tx, tab) for tab in Tab if tab != Tab.RESOLVED}


def count_waiting_texts(tx: Transaction) -> Count:
    """How many texts wait for this reader, including those that opened an alert."""
    waiting = select(Message.position).where(AWAITS_STAFF, sees_text(tx))
    return _count(tx, waiting, Message.is_urgent)


def text_matches(search: str) -> ColumnElement[bool]:
    """A SQL condition: the search is in the text's words, its patient's details or its phone."""
    ways = [
        Message.body.icontains(search, autoescape=True),
        Message.patient.has(patient_matches(search)),
    ]
    if digits := phone_digits(search):
        ways.append(Message.phone.contains(digits))
    return or_(*ways)


def _count(tx: Transaction, found: Select[Any], is_urgent: Any) -> Count:
    total = capped_count(tx, found)
    return Count(total, total and capped_count(tx, found.where(is_urgent)))


def _in_tab(tx: Transaction, tab: Tab) -> ColumnElement[bool]:
    is_taken = Alert.status == AlertStatus.ACKNOWLEDGED
    is_snoozed = Alert.comes_back_at.is_not(None) & Alert.comeback.in_(PUT_OFF)
    is_in_it = {
        Tab.OPEN: Alert.status == AlertStatus.OPEN,
        Tab.MINE: (Alert.assigned_to == tx.actor.name) & ~is_snoozed,
        Tab.ACKNOWLEDGED: is_taken & ~is_snoozed,
        Tab.SNOOZED: is_taken & is_snoozed,
        Tab.RESOLVED: Alert.status == AlertStatus.RESOLVED,
    }
    return is_in_it[tab] & tx.actor.sees(Alert.team_id)


def _is_listed(tx: Transaction) -> ColumnElement[bool]:
    """A SQL condition: the text waits, and no unresolved alert stands for it."""
    its_alert = exists().where(Alert.id == Message.alert_id, Alert.status != AlertStatus.RESOLVED)
    return and_(AWAITS_STAFF, ~its_alert, sees_text(tx))


def _alert_places(tx: Transaction, wanted: QueueFilter, most: int) -> list[_Place]:
    if wanted.kind == "text":
        return []
    query = select(Alert.urgency, Alert.created_at, Alert.id).where(_in_tab(tx, wanted.status))
    if wanted.kind:
        query = query.where(Alert.kind == wanted.kind)
    if wanted.team_id:
        query = query.where(Alert.team_id == wanted.team_id)
    if search := wanted.q.strip():
        query = query.where(alert_matches(search) | Alert.reason.icontains(search, autoescape=True))
    if wanted.status == Tab.RESOLVED:
        query = query.order_by(Alert.resolved_at.desc(), Alert.id)
    elif wanted.status == Tab.SNOOZED:
        query = query.order_by(Alert.comes_back_at, Alert.id)
    else:
        query = query.order_by(*query.selected_columns)
    return [_Place._make(row) for row in tx.session.execute(query.limit(most))]


def _text_places(tx: Transaction, wanted: QueueFilter, most: int) -> list[_Place]:
    if wanted.status != Tab.OPEN or wanted.kind not in (None, "text"):
        return []
    urgency = func.min(case((Message.is_urgent, _URGENT), else_=_TEXT_URGENCY))
    query = select(urgency, func.min(Message.awaits_staff_since), _WRITER).where(_is_listed(tx))
    if wanted.team_id:
        query = query.where(team_of_text() == wanted.team_id)
    if search := wanted.q.strip():
        query = query.where(text_matches(search))
    query = query.group_by(_WRITER).order_by(*query.selected_columns)
    return [_Place._make(row) for row in tx.session.execute(query.limit(most))]


def _alert_items(tx: Transaction, ids: list[str]) -> dict[str, QueueItem]:
    query = select(Alert).options(selectinload(Alert.patient), selectinload(Alert.team))
    alerts = tx.session.scalars(query.where(Alert.id.in_(ids)))
    return {alert.id: QueueItem(alert) for alert in alerts}


def _text_items(tx: Transaction, writers: list[str]) -> dict[str, QueueItem]:
    query = select(Message).where(_WRITER.in_(writers), _is_listed(tx))
    query = query.options(selectinload(Message.patient).selectinload(Patient.team))
    texts = defaultdict(list)
    for text in tx.session.scalars(query.order_by(Message.awaits_staff_since, Message.position)):
        texts[text.patient_id or text.phone].append(text)
    return {writer: QueueItem(texts=theirs) for writer, theirs in texts.items()}
