"""Restoring a backup, without repeating a text or missing a STOP that came after it was taken."""

import json
import sqlite3
from contextlib import closing
from datetime import datetime
from pathlib import Path
from tempfile import TemporaryDirectory

from sqlalchemy import update

from betweenvisits.clinic.access import COMMAND_LINE
from betweenvisits.clinic.backups import archive
from betweenvisits.clinic.settings.environment import StorageSettings
from betweenvisits.clinic.storage import data_folder
from betweenvisits.clinic.storage.checkpoints import (
    FIRST_STARTED,
    TEXTS_FETCHED,
    move_checkpoint,
    read_checkpoint,
)
from betweenvisits.clinic.storage.disks import why_not_written
from betweenvisits.clinic.storage.schema import whole_schema
from betweenvisits.clinic.storage.transaction import Clinic, Transaction
from betweenvisits.clinic.sync.recording.turns import park_turn, record_turns
from betweenvisits.clinic.texts.messages import Message, MessageStatus
from betweenvisits.clock import Clock
from betweenvisits.errors import Conflict, Invalid
from betweenvisits.flows.store import StreamEntry


def restore_backup(settings: StorageSettings, source: Path, clock: Clock) -> datetime:
    """Restore into an empty data folder, and return when the backup was taken.

    A refusal leaves the folder empty.
    """
    _require_empty_and_embedded(settings)
    data_dir = data_folder.prepare(settings.data_dir)
    try:
        with TemporaryDirectory(prefix=".restore-", dir=data_dir) as scratch:
            folder = Path(scratch)
            manifest = archive.unpack(source, folder)
            _prepare_database(settings, folder, manifest, clock)
            (folder / archive.TURNS).unlink()
            # The database goes last: with it there, the restore is complete.
            for path in sorted(folder.iterdir(), key=lambda path: path.name == archive.DATABASE):
                path.rename(data_dir / path.name)
    except OSError as error:
        raise Invalid(f"Cannot restore {source}. {why_not_written(error)}") from None
    return manifest.taken_at


def _require_empty_and_embedded(settings: StorageSettings) -> None:
    if settings.database_url or settings.redis_url:
        raise Invalid(
            "Restoring is for the embedded set-up. Unset BV_DATABASE_URL and BV_REDIS_URL."
        )
    # A newly formatted disk has this one folder.
    if any(path.name != "lost+found" for path in settings.data_dir.glob("*")):
        raise Conflict(f"{settings.data_dir} is not empty. Set BV_DATA_DIR to a new folder.")


def _prepare_database(
    settings: StorageSettings, folder: Path, manifest: archive.Manifest, clock: Clock
) -> None:
    """Migrate the unpacked database, record the backup's turns in it, and make it safe to start."""
    _require_our_database(folder / archive.DATABASE)
    turns = _read_turns(folder / archive.TURNS)
    public_url = settings.public_url or manifest.public_url
    if turns and not public_url:
        raise Invalid("Set BV_PUBLIC_URL first. Restoring may raise alerts, which link to it.")
    whole_schema()
    # The clinic's own files are not loaded, since a mistake in one must not prevent a restore.
    elsewhere = {
        "data_dir": folder / "none",
        "database_url": data_folder.sqlite_url(folder),
        "public_url": public_url,
    }
    clinic = Clinic(settings.model_copy(update=elsewhere), clock)
    try:
        clinic.database.migrate()
        with clinic.write() as tx:
            for entry in turns:
                _record_or_park(tx, entry)
        with clinic.write(COMMAND_LINE) as tx:
            _require_log_check_before_sending(tx, manifest.taken_at)
            tx.audit("backup.restored")
    finally:
        clinic.database.engine.dispose()


def _require_our_database(path: Path) -> None:
    try:
        with closing(sqlite3.connect(path)) as database:
            is_sound = database.execute("PRAGMA quick_check").fetchone() == ("ok",)
            database.execute("SELECT * FROM alembic_version, lines LIMIT 1")
    except sqlite3.DatabaseError:
        is_sound = False
    if not is_sound:
        raise archive.not_a_backup()


def _read_turns(path: Path) -> list[StreamEntry]:
    try:
        lines = map(json.loads, path.read_bytes().splitlines())
        return [StreamEntry(at, turn.encode(), state.encode()) for at, turn, state in lines]
    except (ValueError, TypeError, AttributeError):
        raise archive.not_a_backup() from None


def _record_or_park(tx: Transaction, entry: StreamEntry) -> None:
    try:
        with tx.session.begin_nested():
            record_turns(tx, [entry])
    except Exception as error:
        park_turn(tx, entry, error)


def _require_log_check_before_sending(tx: Transaction, taken_at: datetime) -> None:
    # With these set, no patient is texted until Twilio's log has been read for a later STOP.
    for name in (FIRST_STARTED, TEXTS_FETCHED):
        move_checkpoint(tx, name, read_checkpoint(tx, name) or taken_at)
    # A queued text may have gone since. Marked as sending, it goes only if Twilio's log lacks it.
    tx.session.execute(
        update(Message)
        .where(Message.status == MessageStatus.QUEUED, Message.due_at <= tx.now)
        .values(
            status=MessageStatus.SENDING,
            attempt=Message.attempt + 1,
            left_at=taken_at,
            due_at=tx.now,
            resend_at=tx.now,
        )
    )
