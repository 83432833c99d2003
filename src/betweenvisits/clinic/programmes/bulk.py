"""Writing many rows at once, at a fraction of what an object for each would cost."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from functools import cache
from typing import Any

from sqlalchemy import Column, Dialect, insert
from sqlalchemy.sql.schema import ScalarElementColumnDefault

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
    """Every row must name the same columns."""
    if not rows:
        return
    connection = tx.session.connection()
    if not tx.clinic.database.is_sqlite:
        connection.execute(insert(table), rows)
        return
    # All other writers wait meanwhile, and converting row by row costs more than the writing.
    statement = insert(table).compile(connection, column_keys=list(rows[0]))
    columns = [
        _as_stored(Base.metadata.tables[table.__tablename__].c[name], rows, connection.dialect)
        for name in statement.positiontup or ()
    ]
    connection.exec_driver_sql(str(statement), list(zip(*columns, strict=True)))


def audit_each(
    tx: Transaction, action: str, patient_ids: Iterable[str], subject_id: str | None = None
) -> None:
    """What `tx.audit` would record for each patient."""
    if tx.actor is not SYSTEM:
        shared = {"at": tx.now, "actor": tx.actor.name, "action": action, "subject_id": subject_id}
        insert_all(tx, AuditEntry, [shared | {"patient_id": each} for each in patient_ids])


def _as_stored(column: Column[Any], rows: Sequence[dict[str, Any]], dialect: Dialect) -> list[Any]:
    """A column's values for the driver. What many rows share is converted once."""
    if column.name in rows[0]:
        values = [row[column.name] for row in rows]
    else:
        assert isinstance(column.default, ScalarElementColumnDefault), f"{column} needs values"
        values = [column.default.arg] * len(rows)
    convert = column.type.dialect_impl(dialect).bind_processor(dialect)
    if convert is None:
        return values
    if all(value is values[0] for value in values):
        return [convert(values[0])] * len(values)
    return list(map(cache(convert) if isinstance(values[0], date) else convert, values))
