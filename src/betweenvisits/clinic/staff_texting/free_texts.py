"""Listing the texts that wait for staff, marking them handled, and listing a patient's texts."""

from collections.abc import Sequence

from pydantic import Field
from sqlalchemy import Select, select
from sqlalchemy.orm import selectinload

from betweenvisits.clinic.alerts.notifications.text_reminders import stop_if_handled
from betweenvisits.clinic.alerts.notifications.waiting_texts import sees_text, team_of_text
from betweenvisits.clinic.alerts.queue import text_matches
from betweenvisits.clinic.patients.record import Patient, get_patient
from betweenvisits.clinic.storage.paging import Page, PageRequest, Search, fetch_page
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.teams.record import Team, lock_teams
from betweenvisits.clinic.texts.messages import AWAITS_STAFF, Message, clear_awaits_staff
from betweenvisits.clinic.validation.fields import Details
from betweenvisits.errors import NotFound


class Seen(Details):
    """How far the reader has seen a patient's texts."""

    seen_up_to: int | None = Field(None, ge=0, lt=2**63)
    """The position of the newest text that was on the screen. A later one goes on waiting."""


def list_waiting_texts(tx: Transaction, wanted: Search) -> Page[Message]:
    """A page of the texts that wait for staff: urgent ones first, then the oldest."""
    query = _visible(tx).where(AWAITS_STAFF).options(selectinload(Message.patient))
    if search := wanted.q.strip():
        query = query.where(text_matches(search))
    tx.audit("texts.listed")
    query = query.order_by(Message.is_urgent.desc(), Message.awaits_staff_since, Message.position)
    return fetch_page(tx.session, query, wanted)


def list_conversation(tx: Transaction, patient_id: str, request: PageRequest) -> Page[Message]:
    """A page of a patient's texts, both ways and on every number they have had, newest first."""
    patient = get_patient(tx, patient_id)
    tx.audit("conversation.viewed", patient_id=patient.id)
    query = select(Message).filter_by(patient_id=patient.id)
    newest_first = query.order_by(Message.created_at.desc(), Message.position.desc())
    return fetch_page(tx.session, newest_first, request)


def waiting_texts_of(tx: Transaction, patient: Patient) -> list[Message]:
    query = select(Message).where(Message.patient_id == patient.id, AWAITS_STAFF)
    return list(tx.session.scalars(query.order_by(Message.created_at, Message.position)))


def mark_handled(tx: Transaction, message_id: str) -> None:
    message = tx.session.scalar(_visible(tx).where(Message.id == message_id))
    if message is None:
        raise NotFound("There is no such text.")
    _handle(tx, [message])


def mark_patient_handled(tx: Transaction, patient_id: str, seen: Seen) -> None:
    waiting, last = waiting_texts_of(tx, get_patient(tx, patient_id)), seen.seen_up_to
    _handle(tx, [text for text in waiting if last is None or text.position <= last])


def _handle(tx: Transaction, texts: Sequence[Message]) -> None:
    """Mark texts of one team as handled, and end its reminders if they were the last."""
    if not texts:
        return
    team_id = tx.session.scalar(select(team_of_text()).where(Message.id == texts[0].id))
    lock_teams(tx, team_id)
    clear_awaits_staff(tx, texts)
    if team_id:
        stop_if_handled(tx, tx.session.get_one(Team, team_id))


def _visible(tx: Transaction) -> Select[Message]:
    return select(Message).where(sees_text(tx))
