"""The past values of each patient's details, so that a stale roster brings none of them back.

A file does not say how old it is. But a value that differs from the record, and that the record or
a roster has had before, is old: someone has replaced it since, by hand or with a newer file.
"""

import json
from collections import defaultdict
from collections.abc import Collection, Mapping
from datetime import datetime
from enum import Enum, auto
from functools import lru_cache
from typing import Any

from sqlalchemy import ForeignKey, Text, cast, func, select
from sqlalchemy.orm import Mapped, mapped_column

from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.rosters.importing.fetching import fetch_where_in
from betweenvisits.clinic.storage.audit_entries import AuditEntry
from betweenvisits.clinic.storage.bulk import IfPresent, insert_all
from betweenvisits.clinic.storage.tables import Base
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.texts.messages import Message

SeenValues = dict[str, list[str]]
"""By field, every value that an import has met in the file or in the record."""

_DETAILS = ("name", "phone", "timezone", "team_id", "date_of_birth")


class RosterHistory(Base):
    __tablename__ = "roster_history"

    patient_id: Mapped[str] = mapped_column(
        ForeignKey("patients.id", ondelete="CASCADE"), primary_key=True
    )
    seen: Mapped[dict[str, Any]]


class ValueAge(Enum):
    """Whether a file's value is new to the patient's record, or one that has been replaced."""

    NEW = auto()
    OLD = auto()
    UNKNOWN = auto()
    """The record was edited before any import took note of it, and what it had is lost."""


def anchor_field(programme_id: str) -> str:
    return f"anchor_date:{programme_id}"


def details_as_seen(patient: Patient) -> SeenValues:
    details = {field: getattr(patient, field) for field in _DETAILS}
    return {field: [str(value)] for field, value in details.items() if value}


def save_histories(tx: Transaction, seen: Mapping[str, SeenValues]) -> None:
    rows = [{"patient_id": each, "seen": seen[each]} for each in sorted(seen)]
    insert_all(tx, RosterHistory, rows, IfPresent.UPDATE)


class DetailHistories:
    """The past values of some patients' details, loaded in bulk."""

    def __init__(
        self, tx: Transaction, patient_ids: Collection[str], changing_phone: Collection[str]
    ) -> None:
        # Kept as text and read a patient at a time, since a large roster's would fill memory.
        histories = select(RosterHistory.patient_id, cast(RosterHistory.seen, Text))
        found = fetch_where_in(tx, histories, RosterHistory.patient_id, patient_ids)
        self._stored = {row.patient_id: row.seen for row in found}
        self._read = lru_cache(maxsize=1)(json.loads)
        self._first_edit = first_edits(tx, patient_ids)
        self._first_text = _first_texts(tx, changing_phone)

    def seen(self, patient_id: str) -> SeenValues:
        seen: SeenValues = self._read(self._stored.get(patient_id, "{}"))
        return seen

    def age(
        self, patient_id: str, field: str, value: str, schedule_id: str | None = None
    ) -> ValueAge:
        """Judge a value that differs from the record's. For an anchor date, give `schedule_id`."""
        seen = self.seen(patient_id).get(field)
        texted = self._first_text.get(patient_id, {}) if field == "phone" else {}
        if value in texted or value in (seen or ()):
            return ValueAge.OLD
        edited_at = None if seen else self._first_edit.get(schedule_id or patient_id)
        # A text from before the first edit shows the number that they began with.
        if edited_at is None or any(at < edited_at for at in texted.values()):
            return ValueAge.NEW
        return ValueAge.UNKNOWN


def first_edits(tx: Transaction, patient_ids: Collection[str]) -> dict[str, datetime]:
    """When each schedule or patient was first edited, by its id, from the audit log."""
    edited = func.coalesce(AuditEntry.subject_id, AuditEntry.patient_id)
    query = (
        select(edited, func.min(AuditEntry.at))
        # As an expression, or SQLite would go through every edit ever made, by their index.
        .where((AuditEntry.action + "").in_(("patient.changed", "schedule.changed")))
        .group_by(edited)
    )
    found = fetch_where_in(tx, query, AuditEntry.patient_id, patient_ids)
    return {row[0]: row[1] for row in found}


def _first_texts(tx: Transaction, patient_ids: Collection[str]) -> dict[str, dict[str, datetime]]:
    """The time of the first text to or from each number, by patient and then by phone."""
    query = (
        select(Message.patient_id, Message.phone, func.min(Message.created_at))
        .where(Message.purpose.is_distinct_from("team"))
        .group_by(Message.patient_id, Message.phone)
    )
    first: dict[str, dict[str, datetime]] = defaultdict(dict)
    for patient_id, phone, at in fetch_where_in(tx, query, Message.patient_id, patient_ids):
        first[patient_id][phone] = at
    return first
