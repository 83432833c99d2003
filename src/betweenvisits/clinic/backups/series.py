"""A folder of backups named by their times, of which only the newest are kept."""

import os
import re
from contextlib import suppress
from datetime import datetime
from pathlib import Path

_NAME = re.compile(r"clinic-\d{4}-\d\d-\d\dT\d{6}Z\.zip")


def next_in_series(folder: Path, now: datetime) -> Path:
    """`now` is in UTC, so the names sort by age. With no colon, they suit any file system."""
    return folder / f"clinic-{now:%Y-%m-%dT%H%M%S}Z.zip"


def remove_older(newest: Path, keep: int) -> list[Path]:
    """Leaves `keep` in all: never fewer, and always `newest`, even if the clock has gone back."""
    _fsync_folder(newest.parent)
    series = (path for path in newest.parent.iterdir() if _NAME.fullmatch(path.name))
    surplus = sorted((path for path in series if path != newest), reverse=True)[keep - 1 :]
    for path in surplus:
        path.unlink(missing_ok=True)
    return surplus


def _fsync_folder(folder: Path) -> None:
    """So that a power cut cannot undo the new name and keep the removals."""
    fd = os.open(folder, os.O_RDONLY)
    try:
        with suppress(OSError):  # Some network disks cannot.
            os.fsync(fd)
    finally:
        os.close(fd)
