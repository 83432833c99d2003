"""Changing and deleting rows while noting what they were, so that it can be undone.

The entries are a stored format. They name tables and columns, so a migration that renames one must
rewrite them too.
"""

import json
from collections import defaultdict
from collections.abc import Mapping, Sequence
from datetime import date, datetime
from typing import Any

from pydantic_core import to_jsonable_python
from sqlalchemy import ColumnElement, Date, Table, delete, insert, select, tuple_, update

from betweenvisits.clinic.storage.bulk import in_batches
from betweenvisits.clinic.storage.schema import whole_schema
from betweenvisits.clinic.storage.tables import Base, UtcDateTime
from betweenvisits.clinic.storage.transaction import Transaction

Entry = dict[str, Any]


class Journal:
    def __init__(self, tx: Transaction) -> None:
        self._tx = tx
        self.entries: list[Entry] = []

    def update(self, rows_of: Table | type[Base], where: ColumnElement[bool], **after: Any) -> None:
        """Set these columns. They are undone together, and only if none has changed since."""
        table = _table(rows_of)
        keys_by_before = defaultdict(list)
        for row in _read(self._tx, table, where):
            before = json.dumps(to_jsonable_python({name: row[name] for name in after}))
            keys_by_before[before].append(_key(table, {**row, **after}))
        for before, keys in keys_by_before.items():
            entry = {"table": table.name, "keys": keys, "before": json.loads(before)}
            self.entries.append(to_jsonable_python(entry | {"after": after}))
        self._tx.session.execute(update(table).where(where).values(after))
        self._tx.session.expire_all()

    def delete(self, model: type[Base], where: ColumnElement[bool]) -> None:
        table = _table(model)
        for row in _read(self._tx, table, where):
            self.entries.append(to_jsonable_python({"table": table.name, "deleted": dict(row)}))
        self._tx.session.execute(delete(model).where(where))


def undo(tx: Transaction, entries: Sequence[Entry]) -> None:
    """Put back the deleted rows, and the changed values that nobody has changed again."""
    for entry in reversed(entries):
        table = _table(entry["table"])
        if "deleted" in entry:
            tx.session.execute(insert(table).values(_typed(table, entry["deleted"])))
            continue
        after, before = _typed(table, entry["after"]), _typed(table, entry["before"])
        for keys in in_batches(entry["keys"]):
            untouched = [
                _key(table, row)
                for row in _read(tx, table, _has_key(table, keys))
                if all(row[name] == value for name, value in after.items())
            ]
            if untouched:
                tx.session.execute(update(table).where(_has_key(table, untouched)).values(before))
    tx.session.expire_all()


def _table(source: Table | type[Base] | str) -> Table:
    if isinstance(source, Table):
        return source
    return whole_schema().tables[source if isinstance(source, str) else source.__tablename__]


def _read(tx: Transaction, table: Table, where: ColumnElement[bool]) -> Sequence[Mapping[Any, Any]]:
    tx.session.flush()
    return tx.session.execute(select(table).where(where).with_for_update()).mappings().all()


def _key(table: Table, row: Mapping[str, Any]) -> list[Any]:
    return [row[column.name] for column in table.primary_key]


def _has_key(table: Table, keys: Sequence[list[Any]]) -> ColumnElement[bool]:
    # SQLite uses an index for the first of these conditions, but not for the second.
    columns = list(table.primary_key)
    return columns[0].in_([key[0] for key in keys]) & tuple_(*columns).in_(list(map(tuple, keys)))


def _typed(table: Table, stored: Mapping[str, Any]) -> dict[str, Any]:
    """The stored values as the table's columns take them."""
    values = dict(stored)
    for name, value in stored.items():
        if value and isinstance(table.c[name].type, UtcDateTime):
            values[name] = datetime.fromisoformat(value)
        elif value and isinstance(table.c[name].type, Date):
            values[name] = date.fromisoformat(value)
    return values
