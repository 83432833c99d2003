"""The table of the clinic's own questionnaires, and how the library keeps up with it."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from typing import Any

from sqlalchemy import inspect, select
from sqlalchemy.orm import Mapped, Session, mapped_column

from betweenvisits.clinic.instruments.library import SavedInstruments
from betweenvisits.clinic.storage.database import Database
from betweenvisits.clinic.storage.tables import Base
from betweenvisits.scoring.instrument import Instrument

_ALREADY_READ = "saved questionnaires"


class SavedQuestionnaire(Base):
    __tablename__ = "questionnaires"

    id: Mapped[str] = mapped_column(primary_key=True)
    definition: Mapped[dict[str, Any]]
    stamp: Mapped[str]
    """A hash of the definition, so that a process need not read one that it has."""
    saved_at: Mapped[datetime]
    saved_by: Mapped[str]
    is_retired: Mapped[bool]


class _OpenSessions(threading.local):
    def __init__(self) -> None:
        self.sessions: list[Session] = []


class SavedQuestionnaires:
    """Reads the table at most once in each transaction, on that transaction's own connection.

    A second connection could wait for ever on a pool that such transactions had emptied.
    """

    def __init__(self, database: Database) -> None:
        self._database = database
        self._this_thread = _OpenSessions()
        self._has_table = False
        self._by_stamp: dict[str, Instrument] = {}

    @contextmanager
    def read_through(self, session: Session) -> Iterator[None]:
        sessions = self._this_thread.sessions
        sessions.append(session)
        try:
            yield
        finally:
            sessions.remove(session)

    def current(self) -> SavedInstruments:
        if not self._this_thread.sessions:
            if not (self._has_table or self._database.has_schema()):
                return SavedInstruments()
            with self._database.reading() as session:
                return self._read(session)
        session = self._this_thread.sessions[-1]
        if _ALREADY_READ not in session.info:
            session.info[_ALREADY_READ] = self._read(session)
        saved: SavedInstruments = session.info[_ALREADY_READ]
        return saved

    def read_again(self, session: Session) -> None:
        """Let the rest of this transaction see what it has changed or waited for."""
        session.flush()
        session.info.pop(_ALREADY_READ, None)

    def _read(self, session: Session) -> SavedInstruments:
        table, connection, known = SavedQuestionnaire, session.connection(), self._by_stamp
        # A database that has yet to be migrated has none.
        self._has_table = self._has_table or inspect(connection).has_table(table.__tablename__)
        if not self._has_table:
            return SavedInstruments()
        listing = select(table.stamp, table.is_retired).order_by(table.id)
        rows = connection.execute(listing).all()
        if any(row.stamp not in known for row in rows):
            rows = connection.execute(listing.add_columns(table.definition)).all()
            self._by_stamp = known = {
                row.stamp: known.get(row.stamp) or _loaded(row.definition) for row in rows
            }
        return SavedInstruments(
            in_use=tuple(known[row.stamp] for row in rows if not row.is_retired),
            retired=tuple(known[row.stamp] for row in rows if row.is_retired),
            stamps=tuple((row.stamp, row.is_retired) for row in rows),
        )


def _loaded(definition: dict[str, Any]) -> Instrument:
    """Its scales are validated again, as when built: in a metric, a default 1 must hash as 1.0."""
    instrument = Instrument.model_validate(definition)
    return instrument.changed(scales=[scale.changed() for scale in instrument.scales])
