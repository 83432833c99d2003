"""The data folder, which holds a clinic's own files and, if embedded, its SQLite and Redis data."""

import os
import stat
from itertools import chain
from pathlib import Path

from betweenvisits.clinic.storage.disks import why_not_written
from betweenvisits.errors import Invalid


def prepare(folder: Path) -> Path:
    """Create the folder if need be, readable by its owner alone."""
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        mode = folder.stat().st_mode
        if mode & stat.S_ISVTX:
            raise Invalid(f"BV_DATA_DIR: {folder} is shared by all users. Name a folder inside it.")
        if mode & 0o077:
            folder.chmod(0o700)
    except OSError as error:
        require_writable(folder)
        cause = why_not_written(error)
        raise Invalid(f"BV_DATA_DIR: cannot use {folder} as a folder. {cause}") from None
    require_writable(folder, "clinic.sqlite3*")
    return folder


def require_writable(folder: Path, *patterns: str) -> None:
    """Raise `Invalid` if the folder, or anything in it that matches a pattern, is read-only."""
    for path in chain([folder], *map(folder.glob, patterns)):
        if not os.access(path, os.W_OK) and os.access(path, os.F_OK):
            raise Invalid(
                f"BV_DATA_DIR: {path} is read-only to this user. Run this as the clinic's "
                "user, and check the owner, the permissions and how the disk is mounted."
            )


def has_sqlite(folder: Path) -> bool:
    return os.access(folder / "clinic.sqlite3", os.F_OK)


def sqlite_url(folder: Path) -> str:
    from sqlalchemy import URL

    return URL.create("sqlite", database=str(folder / "clinic.sqlite3")).render_as_string()
