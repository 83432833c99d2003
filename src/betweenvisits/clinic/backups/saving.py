"""Taking a backup while the clinic runs."""

import json
import os
import shutil
import sqlite3
from collections.abc import Iterable
from contextlib import closing
from datetime import datetime
from pathlib import Path
from tempfile import TemporaryDirectory

from sqlalchemy import make_url

from betweenvisits.clinic import data_folder
from betweenvisits.clinic.backups import archive
from betweenvisits.clinic.settings import StorageSettings
from betweenvisits.errors import Conflict, Invalid
from betweenvisits.flows.store import StreamEntry


def sqlite_file(settings: StorageSettings) -> Path:
    url = make_url(settings.database_url or data_folder.sqlite_url(settings.data_dir))
    if url.get_backend_name() != "sqlite":
        raise Invalid("BV_DATABASE_URL names PostgreSQL. Back that up with its own tools.")
    path = Path(url.database or "")
    if not path.is_file():
        raise Invalid(f"There is no database at {path}. Check BV_DATA_DIR.")
    return path


def save_backup(
    settings: StorageSettings, turns: Iterable[StreamEntry], destination: Path, now: datetime
) -> None:
    """`turns` is read before the database is. The backup appears whole or not at all."""
    database = sqlite_file(settings)
    if os.path.lexists(destination):
        raise Conflict(f"{destination} already exists. Choose a new name.")
    try:
        with (
            TemporaryDirectory(prefix=".backup-", dir=settings.data_dir) as scratch,
            TemporaryDirectory(prefix=".backup-", dir=destination.parent) as beside,
        ):
            folder, packed = Path(scratch), Path(beside, "backup")
            # A turn leaves Redis only after SQL has it. In this order it is in one copy or both,
            # and recording it twice changes nothing. In the other order it could be in neither.
            _write_turns(turns, folder / archive.TURNS)
            _copy_database(database, folder / archive.DATABASE)
            files = [archive.DATABASE, archive.TURNS, *_copy_own_files(settings.data_dir, folder)]
            manifest = archive.Manifest(
                format=archive.FORMAT, taken_at=now, public_url=settings.public_url, files=files
            )
            packed.touch(mode=0o600)
            archive.pack(manifest, folder, packed)
            packed.rename(destination)
    except OSError as error:
        raise Invalid(f"Cannot write {destination}: {error.strerror}.") from None
    except sqlite3.Error as error:
        raise Invalid(f"Cannot copy the database: {error}.") from None


def _write_turns(turns: Iterable[StreamEntry], path: Path) -> None:
    with path.open("w") as file:
        for entry in turns:
            parts = [part.decode(errors="backslashreplace") for part in (entry.turn, entry.state)]
            print(json.dumps([entry.position, *parts]), file=file)


def _copy_database(source: Path, destination: Path) -> None:
    """One snapshot, which holds up no writer. It runs no migration, so it suits an upgrade."""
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
