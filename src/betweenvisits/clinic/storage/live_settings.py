"""The table of saved settings, and keeping a process in step with it."""

import logging
import threading
from collections.abc import Callable
from contextlib import suppress
from datetime import datetime, timedelta
from typing import Any

from sqlalchemy import Connection, inspect, select
from sqlalchemy.exc import SQLAlchemyError
from sqlalchemy.orm import Mapped, mapped_column

from betweenvisits.clinic.settings.environment import StorageSettings
from betweenvisits.clinic.settings.in_force import FixedSettings, InForce, Saved
from betweenvisits.clinic.storage import data_folder
from betweenvisits.clinic.storage.database import Database
from betweenvisits.clinic.storage.tables import Base
from betweenvisits.clock import Clock, utc_now
from betweenvisits.errors import Invalid

log = logging.getLogger(__name__)

REFRESH_EVERY = timedelta(seconds=1)


class SettingsRevision(Base):
    """All the saved entries after one change. Rows are only added, and the last is in force."""

    __tablename__ = "saved_settings"

    revision: Mapped[int] = mapped_column(primary_key=True, autoincrement=False)
    entries: Mapped[dict[str, Any]]
    saved_at: Mapped[datetime]
    saved_by: Mapped[str]


_LATEST = (
    select(SettingsRevision.revision, SettingsRevision.entries)
    .order_by(SettingsRevision.revision.desc())
    .limit(1)
)


def latest_saved(connection: Connection) -> Saved:
    return Saved(*connection.execute(_LATEST).first() or ())


class LiveSettings:
    """A process's settings in force.

    It asks SQL as it starts, before each write, and before a read at most once a second. A reply
    opens no transaction, and brings news from Redis instead.
    """

    def __init__(self, settings: StorageSettings, database: Database, clock: Clock) -> None:
        self.fixed = FixedSettings(settings)
        self.in_force = self.fixed.over(Saved())
        self.revision = 0
        self.share: Callable[[], object] = lambda: None
        """Tells the other processes of a change that this one has saved."""
        self._database, self._clock = database, clock
        self._asked_at: datetime | None = None
        self._watchers: list[Callable[[InForce], None]] = []
        self._changing = threading.Lock()
        # A database that is down, or has yet to be migrated, is asked again before it is used.
        with suppress(Invalid, SQLAlchemyError):
            if database.has_schema():
                self.refresh()
        database.engine.dispose()

    def watch(self, use: Callable[[InForce], None]) -> None:
        """Call `use` now, and after each change."""
        self._watchers.append(use)
        use(self.in_force)

    def refresh_if_due(self) -> None:
        if self._asked_at is None or abs(self._clock() - self._asked_at) >= REFRESH_EVERY:
            self.refresh()

    def refresh(self) -> Saved:
        before, now = self.in_force, self._clock()
        with self._database.engine.connect() as connection:
            is_migrated = self._asked_at or inspect(connection).has_table("saved_settings")
            saved = latest_saved(connection) if is_migrated else Saved()
        with self._changing:
            # SQL is right even if it has gone back, as after a restore, unless we just missed news.
            if saved != self.in_force.saved and (
                self.in_force is before or saved.revision > self.revision
            ):
                self._use(saved)
        self._asked_at = now if is_migrated else None
        return self.in_force.saved

    def follow_save(self) -> None:
        self.refresh()
        self.share()

    def use_if_newer(self, saved: Saved) -> None:
        with self._changing:
            if saved.revision > self.revision:
                self._use(saved)

    def _use(self, saved: Saved) -> None:
        self.in_force = self.fixed.over(saved)
        for use in self._watchers:
            use(self.in_force)
        # Last, so that a reply in another thread waits for the new wording.
        self.revision = saved.revision
        for name in self.in_force.refused:
            log.warning("The saved setting %s is not in use. See the Settings page.", name)


def settings_in_force(settings: StorageSettings) -> InForce:
    """For a command that also works where there is no clinic. It creates and migrates nothing."""
    database = Database(settings.database_url or data_folder.sqlite_url(settings.data_dir))
    return LiveSettings(settings, database, utc_now).in_force
