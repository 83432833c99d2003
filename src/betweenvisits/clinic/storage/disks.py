"""Detecting and describing a full or read-only disk. The messages are safe to log."""

import errno
import os
import sqlite3
from collections.abc import Iterator
from pathlib import Path

from betweenvisits.clinic.settings.environment import StorageSettings

MEGABYTE = 2**20
# A failed write frees the space that it took, so a full disk is seldom at zero.
FULL_BELOW_BYTES = MEGABYTE
FREE_SOME_SPACE = "Free some space on it."

_DATABASE_FULL = "The disk that holds the database is full."
_POSTGRES_DISK_FULL = "53100"
_SQLITE_FAULTS = {
    sqlite3.SQLITE_FULL: _DATABASE_FULL,
    sqlite3.SQLITE_IOERR_SHMSIZE: _DATABASE_FULL,
    sqlite3.SQLITE_IOERR_WRITE: "The disk that holds the database is full, over quota or failing.",
    sqlite3.SQLITE_READONLY: "The database is read-only to this user.",
    sqlite3.SQLITE_READONLY_DIRECTORY: "The database's folder is read-only to this user.",
}
_SYSTEM_FAULTS: dict[int | None, str] = {
    errno.ENOSPC: "The disk is full.",
    errno.EDQUOT: "The disk is full for this user, who has reached a quota.",
    errno.EFBIG: "The disk is full, or limits the size of a file.",
    errno.EROFS: "The disk is read-only.",
}


def disk_fault(error: BaseException) -> str | None:
    """A message for the operator if a full, read-only or failing disk caused this error."""
    for cause in _chain(error):
        if isinstance(cause, OSError) and cause.errno in _SYSTEM_FAULTS:
            return _SYSTEM_FAULTS[cause.errno]
        if words := _SQLITE_FAULTS.get(getattr(cause, "sqlite_errorcode", 0)):
            return words
        if getattr(cause, "sqlstate", None) == _POSTGRES_DISK_FULL:
            return _DATABASE_FULL
        if type(cause).__module__.startswith("redis.") and "MISCONF " in str(cause):
            return "Redis cannot save its data: its disk is full, or cannot be written."
    return None


def why_not_written(error: OSError) -> str:
    return disk_fault(error) or f"{error.strerror}."


def free_bytes(folder: Path) -> int | None:
    """The free space on the folder's disk, or None if it cannot be found."""
    try:
        disk = os.statvfs(folder)
    except OSError:
        return None
    if disk.f_files and not disk.f_favail:
        return 0  # Room for bytes, but not for one more file.
    return disk.f_bavail * disk.f_frsize if disk.f_blocks else None


def free_bytes_for_data(settings: StorageSettings) -> int | None:
    """The bytes left for the embedded stores. None if neither is in use."""
    return None if settings.database_url and settings.redis_url else free_bytes(settings.data_dir)


def full_disk(settings: StorageSettings) -> str | None:
    """A message if the data folder's disk is full.

    It is measured, since Valkey tells no client: it exits when it cannot append to its file.
    """
    room = free_bytes_for_data(settings)
    if room is not None and room < FULL_BELOW_BYTES:
        return f"The disk that holds {settings.data_dir} is full."
    return None


def _chain(error: BaseException) -> Iterator[BaseException]:
    seen: list[BaseException] = []
    cause: BaseException | None = error
    while cause is not None and cause not in seen:
        seen.append(cause)
        yield cause
        cause = cause.__cause__ or cause.__context__
