"""Connections to SQLite or PostgreSQL, and bringing the schema up to date."""

import os
import sqlite3
import threading
import time
from collections.abc import Iterator
from contextlib import AbstractContextManager, closing, contextmanager, nullcontext
from pathlib import Path
from typing import Any

from sqlalchemy import Connection, Engine, create_engine, event, inspect, make_url, text
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.engine.interfaces import DBAPICursor
from sqlalchemy.exc import ArgumentError, DBAPIError
from sqlalchemy.orm import Session

from betweenvisits.clinic.storage.disks import disk_fault
from betweenvisits.errors import Invalid

MIGRATIONS = Path(__file__).parent / "migrations"
LOCK_WAIT_SECONDS = 20
LOCK_POLL_SECONDS = 0.004
_MIGRATION_LOCK = 0x42560001


class Database:
    def __init__(self, url: str) -> None:
        self.engine = _create_engine(url)
        self.is_sqlite = self.engine.dialect.name == "sqlite"
        # SQLite has one writer and makes the rest poll. Threads queue here instead.
        self._one_writer: AbstractContextManager[Any] = (
            threading.RLock() if self.is_sqlite else nullcontext()
        )
        self._writing = self.engine.execution_options(writes=True)

    @contextmanager
    def reading(self) -> Iterator[Session]:
        with Session(self.engine, autoflush=False) as session:
            yield session

    @contextmanager
    def writing(self, connection: Connection | None = None) -> Iterator[Session]:
        """Open a session that commits at the end, unless an exception leaves the block."""
        bind = connection.execution_options(writes=True) if connection else self._writing
        with self._one_writer, Session(bind, expire_on_commit=False) as session:
            yield session
            session.commit()

    def ping(self) -> None:
        with self.engine.connect() as connection:
            connection.execute(text("SELECT version_num FROM alembic_version"))

    def has_schema(self) -> bool:
        """Whether the tables have been created. It creates nothing, not even SQLite's file."""
        if self.is_sqlite and not Path(self.engine.url.database or "").is_file():
            return False
        with self._connect_or_refuse().execution_options(writes=False) as connection:
            return inspect(connection).has_table("alembic_version")

    def migrate(self, revision: str = "head") -> None:
        """Run the migrations up to `revision`. Safe to run from several processes at once."""
        if revision == "head" and self._is_up_to_date():
            return
        from alembic import command, util

        alembic = _alembic_config()
        with self._connect_or_refuse() as connection:
            # A connection with altered pragmas must not go back to the pool.
            connection.detach()
            if self.is_sqlite:
                # Altering a table rebuilds it, and dropping the old copy would cascade.
                connection.connection.cursor().execute("PRAGMA foreign_keys = OFF")
            with connection.begin():
                if not self.is_sqlite:
                    connection.execute(text(f"SELECT pg_advisory_xact_lock({_MIGRATION_LOCK})"))
                alembic.attributes["connection"] = connection
                try:
                    command.upgrade(alembic, revision)
                except util.CommandError as error:
                    raise Invalid(
                        f"The database was written by a newer Between Visits ({error})."
                    ) from None

    def migrations_to_run(self) -> int:
        from alembic.runtime.migration import MigrationContext
        from alembic.script import ScriptDirectory

        with self._connect_or_refuse() as connection:
            current = MigrationContext.configure(connection).get_current_revision()
        scripts = ScriptDirectory.from_config(_alembic_config()).walk_revisions()
        newest_first = [*(script.revision for script in scripts), None]
        if current not in newest_first:
            raise Invalid("The database was written by a newer Between Visits.")
        return newest_first.index(current)

    def wipe_log(self) -> None:
        """Empty SQLite's write-ahead log, where deleted rows linger. A long read can prevent it."""
        if self.is_sqlite:
            with self._one_writer, closing(self.engine.raw_connection()) as connection:
                connection.detach()
                connection.cursor().execute("PRAGMA busy_timeout = 1000")
                connection.cursor().execute("PRAGMA wal_checkpoint(TRUNCATE)")

    def _is_up_to_date(self) -> bool:
        """Whether the newest migration has run, found without Alembic or the write lock."""
        newest = max(path.name for path in MIGRATIONS.glob("versions/[0-9]*.py")).partition("_")[0]
        with self._connect_or_refuse().execution_options(writes=False) as connection:
            if not inspect(connection).has_table("alembic_version"):
                return False
            current = connection.scalar(text("SELECT version_num FROM alembic_version"))
        return bool(current == newest)

    def _connect_or_refuse(self) -> Connection:
        try:
            return self._writing.connect()
        except (DBAPIError, sqlite3.Error, OSError) as error:
            cause = str(getattr(error, "orig", error)).splitlines()[0]
            raise Invalid(
                disk_fault(error)
                or f"Cannot open the database; check BV_DATABASE_URL or BV_DATA_DIR ({cause})."
            ) from None


def upsert(session: Session, table: Any) -> postgresql.Insert | sqlite.Insert:
    """An INSERT that offers `on_conflict_do_nothing` and `on_conflict_do_update`."""
    is_sqlite = session.get_bind().dialect.name == "sqlite"
    return sqlite.insert(table) if is_sqlite else postgresql.insert(table)


def _alembic_config() -> Any:
    from alembic.config import Config

    config = Config()
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    return config


def _create_engine(address: str) -> Engine:
    try:
        url = make_url(address)
    except (ArgumentError, ValueError):
        raise Invalid("BV_DATABASE_URL is not a database URL.") from None
    options: dict[str, Any] = {"hide_parameters": True, "max_overflow": 20}
    if url.get_backend_name() == "sqlite":
        engine = create_engine(url, connect_args={"timeout": LOCK_WAIT_SECONDS}, **options)
        event.listen(engine, "do_connect", _create_privately)
        event.listen(engine, "connect", _configure_sqlite)
        event.listen(engine, "begin", _begin_sqlite)
        return engine
    try:
        return create_engine(
            url.set(drivername="postgresql+psycopg"),
            connect_args={"connect_timeout": 5},
            pool_pre_ping=True,
            **options,
        )
    except ImportError:
        raise Invalid(
            'BV_DATABASE_URL names PostgreSQL, which needs: pip install ".[postgres]"'
        ) from None


def _create_privately(dialect: Any, record: Any, arguments: list[str], options: Any) -> None:
    # Never reopen an existing file: closing it would drop this process's SQLite locks.
    if not Path(arguments[0]).exists():
        os.close(os.open(arguments[0], os.O_CREAT | os.O_RDWR, 0o600))


def _configure_sqlite(connection: sqlite3.Connection, record: Any) -> None:
    connection.isolation_level = None  # We issue BEGIN ourselves.
    # The first switch ignores the busy timeout, so two processes starting together can collide.
    _retry_while_busy(connection, "PRAGMA journal_mode = WAL")
    # FULL, because a turn is deleted from Redis as soon as its commit here returns.
    connection.execute("PRAGMA synchronous = FULL")
    connection.execute("PRAGMA foreign_keys = ON")
    # A large import would otherwise write the same index pages to the log again and again.
    connection.execute("PRAGMA cache_spill = 25000")  # Pages, so 100 MB.
    connection.execute("PRAGMA secure_delete = ON")


def _retry_while_busy(runner: sqlite3.Connection | DBAPICursor, statement: str) -> None:
    deadline = time.monotonic() + LOCK_WAIT_SECONDS
    while True:
        try:
            runner.execute(statement)
            return
        except sqlite3.OperationalError as error:
            if not error.sqlite_errorname.startswith("SQLITE_BUSY") or time.monotonic() > deadline:
                raise
            time.sleep(LOCK_POLL_SECONDS)


def _begin_sqlite(connection: Connection) -> None:
    # Writers take the lock as they begin: upgrading a read lock later would fail without waiting.
    if not connection.get_execution_options().get("writes"):
        connection.exec_driver_sql("BEGIN")
        return
    # SQLite's own waiting slows to ten tries a second, which would miss the gaps in an import.
    cursor = connection.connection.cursor()
    cursor.execute("PRAGMA busy_timeout = 0")
    try:
        _retry_while_busy(cursor, "BEGIN IMMEDIATE")
    except sqlite3.Error as error:
        raise DBAPIError.instance("BEGIN IMMEDIATE", None, error, sqlite3.Error) from None
    finally:
        cursor.execute(f"PRAGMA busy_timeout = {LOCK_WAIT_SECONDS * 1000:.0f}")
