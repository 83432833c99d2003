"""A folder of backups named by their times, of which only the newest are kept."""

import os
import re
from contextlib import suppress
from datetime import datetime
from pathlib import Path

_NAME = re.compile(r"clinic-\d{4}-\d\d-\d\dT\d{6}Z\.zip")


def next_in_series(folder: Path, now: datetime) -> Path:
    """The path for a new backup. `now` is in UTC, so that the names sort by age.

    They have no colon, which some file systems forbid.
    """
    return folder / f"clinic-{now:%Y-%m-%dT%H%M%S}Z.zip"


def remove_older(newest: Path, keep: int) -> list[Path]:
    """Delete all but the `keep` newest backups, and return the deleted paths.

    `newest` is always kept, even if the clock has gone back.
    """
    _fsync_folder(newest.parent)
    series = (path for path in newest.parent.iterdir() if _NAME.fullmatch(path.name))
    surplus = sorted((path for path in series if path != newest), reverse=True)[keep - 1 :]
    for path in surplus:
        path.unlink(missing_ok=True)
    return surplus


def _fsync_folder(folder: Path) -> None:
    """Flush the folder, so that a power cut cannot lose the new backup and keep the deletions."""
    fd = os.open(folder, os.O_RDONLY)
    try:
        with suppress(OSError):  # Some network disks cannot.
            os.fsync(fd)
    finally:
        os.close(fd)
