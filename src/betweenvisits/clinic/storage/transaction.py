"""Every operation takes a `Transaction`: who is acting, when, and on which clinic."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import datetime

from sqlalchemy import Connection
from sqlalchemy.orm import Session

from betweenvisits.clinic.access import SYSTEM, Actor
from betweenvisits.clinic.instruments.library import InstrumentLibrary
from betweenvisits.clinic.settings.environment import StorageSettings
from betweenvisits.clinic.settings.in_force import InForce
from betweenvisits.clinic.storage import data_folder
from betweenvisits.clinic.storage.audit_entries import AuditEntry
from betweenvisits.clinic.storage.database import Database
from betweenvisits.clinic.storage.live_settings import LiveSettings
from betweenvisits.clinic.storage.saved_questionnaires import SavedQuestionnaires
from betweenvisits.clock import Clock, utc_now
from betweenvisits.scoring.instrument import Instrument


class Clinic:
    """The clinic's settings, database, instruments and wording.

    Each process has one. `on_new_work` is called after a commit that left work for the workers.
    """

    def __init__(
        self,
        settings: StorageSettings,
        clock: Clock = utc_now,
        on_new_work: Callable[[], None] = lambda: None,
    ) -> None:
        folder = settings.data_dir
        self.settings = settings
        self.clock = clock
        self.database = Database(
            settings.database_url or data_folder.sqlite_url(data_folder.prepare(folder))
        )
        self.saved_questionnaires = SavedQuestionnaires(self.database)
        self.library = InstrumentLibrary(
            folder, demo=settings.demo, read_saved=self.saved_questionnaires.current
        )
        self.live_settings = LiveSettings(settings, self.database, clock)
        self.live_settings.watch(self._use_settings)
        self.instrument_versions: dict[str, Instrument] = {}
        self._on_new_work = on_new_work

    @contextmanager
    def write(
        self, actor: Actor = SYSTEM, connection: Connection | None = None
    ) -> Iterator["Transaction"]:
        """Open a transaction that commits at the end, together with its audit entries."""
        self.live_settings.refresh()
        with (
            self.database.writing(connection) as session,
            self.saved_questionnaires.read_through(session),
        ):
            tx = Transaction(self, session, actor, self.clock())
            yield tx
            session.add_all(tx.audit_entries)
        for follow_up in tx.after_commit:
            follow_up()
        if tx.has_new_work:
            self._on_new_work()

    @contextmanager
    def read(self, actor: Actor = SYSTEM) -> Iterator["Transaction"]:
        """Open a transaction that takes no write lock.

        Its audit entries are stored after it ends.
        """
        self.live_settings.refresh_if_due()
        with self.database.reading() as session, self.saved_questionnaires.read_through(session):
            tx = Transaction(self, session, actor, self.clock())
            yield tx
        if tx.audit_entries:
            with self.database.writing() as session:
                session.add_all(tx.audit_entries)

    def _use_settings(self, in_force: InForce) -> None:
        self.settings = in_force.settings
        self.wording, self.danger_words = in_force.wording, in_force.danger_words


@dataclass
class Transaction:
    clinic: Clinic
    session: Session
    actor: Actor
    now: datetime
    has_new_work: bool = False
    audit_entries: list[AuditEntry] = field(default_factory=list)
    segments_replied: int = 0
    """Segments in the webhook replies that it recorded, which count against the send rate."""
    after_commit: list[Callable[[], None]] = field(default_factory=list)

    def audit(
        self, action: str, subject_id: str | None = None, *, patient_id: str | None = None
    ) -> None:
        """Add an audit entry for an action like `patient.viewed`. Workers are not audited."""
        if self.actor is not SYSTEM:
            self.audit_entries.append(
                AuditEntry(
                    at=self.now,
                    actor=self.actor.name,
                    action=action,
                    subject_id=subject_id,
                    patient_id=patient_id,
                )
            )
