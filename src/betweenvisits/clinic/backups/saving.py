"""Taking a backup while the clinic runs."""

import json
import os
import shutil
import sqlite3
import time
from collections.abc import Iterable
from contextlib import closing, suppress
from datetime import datetime
from pathlib import Path
from tempfile import TemporaryDirectory

from sqlalchemy import make_url

from betweenvisits.clinic.backups import archive
from betweenvisits.clinic.settings.environment import StorageSettings
from betweenvisits.clinic.storage import data_folder, disks
from betweenvisits.errors import Conflict, Invalid
from betweenvisits.flows.store import StreamEntry

SCRATCH_PREFIX = ".backup-"
ABANDONED_AFTER_SECONDS = 12 * 3600
# A clinic that has ever been started or set up has a row in one of these.
_SIGNS_OF_USE = (
    "checkpoints",
    "users",
    "api_tokens",
    "teams",
    "patients",
    "lines",
    "saved_settings",
    "questionnaires",
)


def sqlite_file(settings: StorageSettings) -> Path:
    url = make_url(settings.database_url or data_folder.sqlite_url(settings.data_dir))
    if url.get_backend_name() != "sqlite":
        raise Invalid("BV_DATABASE_URL names PostgreSQL. Back that up with its own tools.")
    path = Path(url.database or "")
    if not path.is_file():
        raise Invalid(f"There is no database at {path}. Check BV_DATA_DIR.")
    return path


def prepare_to_save(settings: StorageSettings, destination: Path) -> Path:
    """Check that a backup can be written, clear old scratch folders, and return the SQLite file."""
    database = sqlite_file(settings)
    if os.path.lexists(destination):
        raise Conflict(f"{destination} already exists. Choose a new name.")
    data_folder.require_writable(settings.data_dir)
    for place in (settings.data_dir, destination.parent):
        _remove_abandoned_scratch(place)
    _require_disk_space(settings.data_dir, destination.parent, database.stat().st_size)
    return database


def save_backup(
    settings: StorageSettings, turns: Iterable[StreamEntry], destination: Path, now: datetime
) -> None:
    """Write the database, the turns still in Redis and the clinic's own files to one zip.

    `turns` is read before the database is. The backup appears whole or not at all.
    """
    database = prepare_to_save(settings, destination)
    try:
        with (
            TemporaryDirectory(prefix=SCRATCH_PREFIX, dir=settings.data_dir) as scratch,
            TemporaryDirectory(prefix=SCRATCH_PREFIX, dir=destination.parent) as beside,
        ):
            folder, packed = Path(scratch), Path(beside, "backup")
            # A turn leaves Redis only after SQL has it. In this order it is in one copy or both,
            # and recording it twice changes nothing. In the other order it could be in neither.
            _write_turns(turns, folder / archive.TURNS)
            _copy_database(database, folder / archive.DATABASE)
            own_files = _copy_own_files(settings.data_dir, folder)
            if not own_files and _is_unused_clinic(folder):
                raise Invalid(
                    f"The clinic at {database} is empty and has never run, so nothing was saved. "
                    "Run this from the server's folder, or set BV_DATA_DIR."
                )
            files = [archive.DATABASE, archive.TURNS, *own_files]
            manifest = archive.Manifest(
                format=archive.FORMAT, taken_at=now, public_url=settings.public_url, files=files
            )
            packed.touch(mode=0o600)
            archive.pack(manifest, folder, packed)
            packed.rename(destination)
    except OSError as error:
        raise Invalid(f"Cannot write {destination}. {disks.why_not_written(error)}") from None
    except sqlite3.Error as error:
        raise Invalid(disks.disk_fault(error) or f"Cannot copy the database: {error}.") from None


def _remove_abandoned_scratch(place: Path) -> None:
    """Delete the copies of the database that killed backups have left behind."""
    with suppress(OSError):
        for folder in place.glob(f"{SCRATCH_PREFIX}{'?' * 8}"):
            if time.time() - folder.stat().st_mtime > ABANDONED_AFTER_SECONDS:
                shutil.rmtree(folder, ignore_errors=True)


def _require_disk_space(data_dir: Path, backups: Path, database_bytes: int) -> None:
    """Refuse a backup that would fill the clinic's disk, which would stop the clinic."""
    room = disks.free_bytes(data_dir)
    if room is None:
        return
    is_same_disk = backups.is_dir() and backups.stat().st_dev == data_dir.stat().st_dev
    needed = database_bytes * (2 if is_same_disk else 1) + disks.FULL_BELOW_BYTES
    if room < needed:
        raise Invalid(
            f"The disk that holds {data_dir} is full, or would be: a backup needs "
            f"{needed // disks.MEGABYTE + 1:,} MB there while it is made. {disks.FREE_SOME_SPACE}"
        )


def _is_unused_clinic(copy: Path) -> bool:
    if (copy / archive.TURNS).stat().st_size:
        return False
    with closing(sqlite3.connect(copy / archive.DATABASE)) as database:
        tables = {name for (name,) in database.execute("SELECT name FROM sqlite_master")}
        return not any(
            database.execute(f"SELECT 1 FROM {table} LIMIT 1").fetchone()
            for table in tables.intersection(_SIGNS_OF_USE)
        )


def _write_turns(turns: Iterable[StreamEntry], path: Path) -> None:
    with path.open("w") as file:
        for entry in turns:
            parts = [part.decode(errors="backslashreplace") for part in (entry.turn, entry.state)]
            print(json.dumps([entry.position, *parts]), file=file)


def _copy_database(source: Path, destination: Path) -> None:
    """Copy a snapshot without blocking writers. It runs no migration, so it suits an upgrade."""
    with closing(sqlite3.connect(source)) as live, closing(sqlite3.connect(destination)) as copy:
        live.backup(copy)
        if copy.execute("PRAGMA quick_check").fetchone() != ("ok",):
            raise sqlite3.DatabaseError("it is damaged")


def _copy_own_files(data_dir: Path, folder: Path) -> list[str]:
    paths = sorted([*data_dir.glob("*"), *data_dir.glob("*/*")])
    names = [path.relative_to(data_dir).as_posix() for path in paths if path.is_file()]
    own = [name for name in names if archive.OWN_FILES.fullmatch(name)]
    for name in own:
        (folder / name).parent.mkdir(exist_ok=True)
        shutil.copyfile(data_dir / name, folder / name)
    return own
