"""Staging rows in SQLite's temporary tables, so that a large insert holds the lock briefly.

Copying from a temporary table is several times as quick as sending the rows, and runs no Python.
"""

from collections.abc import Iterator
from contextlib import contextmanager

from sqlalchemy import Connection

from betweenvisits.clinic.storage.bulk import Rows, stored_columns
from betweenvisits.clinic.storage.database import Database
from betweenvisits.clinic.storage.tables import Base

# Enough that no page is read or written twice. Only what is used is taken.
_CACHE_KIB = 400_000


class Stage:
    """Temporary tables of rows that wait to be inserted."""

    def __init__(self, connection: Connection) -> None:
        self.connection = connection
        """No other connection sees the rows, so the transaction that inserts them must use this."""
        self._columns: dict[str, str] = {}

    def add(self, model: type[Base], rows: Rows) -> None:
        """Stage rows, without the write lock.

        They are inserted in this order; index order is quickest.
        """
        if not rows:
            return
        table, run = model.__tablename__, self.connection.exec_driver_sql
        columns = stored_columns(model, rows, self.connection.dialect)
        names = self._columns[table] = ", ".join(f'"{name}"' for name in columns)
        with self.connection.begin():
            run(f"CREATE TEMP TABLE IF NOT EXISTS staged_{table} ({names})")
            marks = ", ".join("?" * len(columns))
            values = list(zip(*columns.values(), strict=True))
            run(f"INSERT INTO staged_{table} ({names}) VALUES ({marks})", values)

    def skip_foreign_key_checks(self) -> None:
        """Turn off foreign key checks on this connection, which saves a fifth of the time.

        Call it before the transaction, all of which it covers.
        """
        self.connection.connection.cursor().execute("PRAGMA foreign_keys = OFF")

    def insert_all(self) -> None:
        """Copy the staged rows into their tables, in the order that each table was first added."""
        for table, names in self._columns.items():
            self.connection.exec_driver_sql(
                f"INSERT INTO {table} ({names}) SELECT {names} FROM staged_{table} ORDER BY rowid"
            )


@contextmanager
def staging(database: Database) -> Iterator[Stage]:
    with database.engine.connect() as connection:
        # Closed at the end, which drops its tables and its altered pragmas.
        connection.detach()
        cursor = connection.connection.cursor()
        cursor.execute("PRAGMA temp_store = MEMORY")  # Patients' details must not reach /tmp.
        cursor.execute(f"PRAGMA cache_size = -{_CACHE_KIB}")
        yield Stage(connection)
