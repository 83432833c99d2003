"""The private folder for a clinic's own files, and its data when that is embedded."""

import stat
from pathlib import Path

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
        raise Invalid(f"BV_DATA_DIR: cannot use {folder} as a folder ({error.strerror}).") from None
    return folder


def sqlite_url(folder: Path) -> str:
    from sqlalchemy import URL

    return URL.create("sqlite", database=str(folder / "clinic.sqlite3")).render_as_string()
