"""Writing many rows at once, at a fraction of what an object for each would cost."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from sqlalchemy import insert

from betweenvisits.clinic.access import SYSTEM
from betweenvisits.clinic.audit import AuditEntry
from betweenvisits.clinic.tables import Base
from betweenvisits.clinic.transaction import Transaction

_KEYS_PER_STATEMENT = 2000


def in_batches(keys: Sequence[str]) -> Iterator[Sequence[str]]:
    """Few enough at a time for one `IN (...)`."""
    for start in range(0, len(keys), _KEYS_PER_STATEMENT):
        yield keys[start : start + _KEYS_PER_STATEMENT]


def insert_all(tx: Transaction, table: type[Base], rows: Sequence[dict[str, Any]]) -> None:
    if rows:
        tx.session.connection().execute(insert(table), rows)


def audit_each(
    tx: Transaction, action: str, patient_ids: Iterable[str], subject_id: str | None = None
) -> None:
    """What `tx.audit` would record for each patient."""
    if tx.actor is not SYSTEM:
        shared = {"at": tx.now, "actor": tx.actor.name, "action": action, "subject_id": subject_id}
        insert_all(tx, AuditEntry, [shared | {"patient_id": each} for each in patient_ids])
