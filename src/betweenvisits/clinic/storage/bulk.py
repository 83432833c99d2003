"""Writing many rows at once, at a fraction of what an object for each would cost.

In each call, every row must name the same columns.
"""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from enum import Enum, auto
from functools import cache
from typing import Any, TypeVar, cast

from sqlalchemy import Column, Dialect, Insert, Table
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.sql.compiler import SQLCompiler
from sqlalchemy.sql.schema import ScalarElementColumnDefault

from betweenvisits.clinic.access import SYSTEM
from betweenvisits.clinic.storage.audit_entries import AuditEntry
from betweenvisits.clinic.storage.tables import Base
from betweenvisits.clinic.storage.transaction import Transaction

T = TypeVar("T")
Rows = Sequence[dict[str, Any]]

_KEYS_PER_STATEMENT = 2000


class IfPresent(Enum):
    """What `insert_all` does with a row that already exists."""

    FAIL = auto()
    SKIP = auto()
    UPDATE = auto()
    """Overwrite the columns that the rows name, matching by primary key."""


def in_batches(keys: Sequence[T]) -> Iterator[Sequence[T]]:
    """Split the keys into batches small enough for one `IN (...)`."""
    for start in range(0, len(keys), _KEYS_PER_STATEMENT):
        yield keys[start : start + _KEYS_PER_STATEMENT]


def insert_all(
    tx: Transaction, model: type[Base], rows: Rows, if_present: IfPresent = IfPresent.FAIL
) -> None:
    if not rows:
        return
    connection, table, names = tx.session.connection(), cast(Table, model.__table__), (*rows[0],)
    if not tx.clinic.database.is_sqlite:
        connection.execute(_statement(table, names, if_present, is_sqlite=False), rows)
        return
    # All other writers wait meanwhile, and converting row by row costs more than the writing.
    compiled = _compiled_for_sqlite(table, names, if_present)
    columns = stored_columns(model, rows, connection.dialect).values()
    connection.exec_driver_sql(compiled.string, list(zip(*columns, strict=True)))


def stored_columns(model: type[Base], rows: Rows, dialect: Dialect) -> dict[str, list[Any]]:
    """The rows as a list of values for each column, converted for SQLite, with defaults."""
    table = cast(Table, model.__table__)
    names = _compiled_for_sqlite(table, (*rows[0],), IfPresent.FAIL).positiontup or ()
    return {name: _as_stored(table.c[name], rows, dialect) for name in names}


def audit_each(
    tx: Transaction, action: str, patient_ids: Iterable[str], subject_id: str | None = None
) -> None:
    """Insert the entry that `tx.audit` would record, for each of many patients."""
    if tx.actor is not SYSTEM:
        shared = {"at": tx.now, "actor": tx.actor.name, "action": action, "subject_id": subject_id}
        insert_all(tx, AuditEntry, [shared | {"patient_id": each} for each in patient_ids])


@cache
def _statement(
    table: Table, names: tuple[str, ...], if_present: IfPresent, *, is_sqlite: bool
) -> Insert:
    insert = sqlite.insert(table) if is_sqlite else postgresql.insert(table)
    match if_present:
        case IfPresent.FAIL:
            return insert
        case IfPresent.SKIP:
            return insert.on_conflict_do_nothing()
        case IfPresent.UPDATE:
            newer = {name: insert.excluded[name] for name in names if not table.c[name].primary_key}
            return insert.on_conflict_do_update(index_elements=table.primary_key, set_=newer)


@cache
def _compiled_for_sqlite(
    table: Table, names: tuple[str, ...], if_present: IfPresent
) -> SQLCompiler:
    statement = _statement(table, names, if_present, is_sqlite=True)
    return statement.compile(dialect=sqlite.dialect(), column_keys=list(names))


def _as_stored(column: Column[Any], rows: Rows, dialect: Dialect) -> list[Any]:
    """A column's values, converted for the driver.

    A value that many rows share is converted once.
    """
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
