"""Packing and unpacking a backup's file: a zip with a manifest. This is a stored format."""

import os
import re
import shutil
import zlib
from pathlib import Path
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile

from pydantic import AwareDatetime, BaseModel, ValidationError

from betweenvisits.errors import Invalid

FORMAT = 1
DATABASE = "clinic.sqlite3"
TURNS = "turns.jsonl"
# The files in the data folder that the clinic supplies itself.
OWN_FILES = re.compile(
    r"wording(\.[a-z]{2,3})?\.toml|(instruments|calibrations)/[^./\\\0][^/\\\0]*"
)
_MANIFEST = "between-visits-backup.json"
_LONGEST_MANIFEST = 2**20
# What the zip module raises for a file that is cut short, altered, encrypted or not its own.
_DAMAGE = (BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError, ValueError)


class _Versioned(BaseModel):
    format: int


class Manifest(_Versioned):
    taken_at: AwareDatetime
    public_url: str | None
    files: list[str]


def pack(manifest: Manifest, folder: Path, destination: Path) -> None:
    with destination.open("wb") as file:
        with ZipFile(file, "w", ZIP_DEFLATED, compresslevel=1) as archive:
            archive.writestr(_MANIFEST, manifest.model_dump_json(indent=2))
            for name in manifest.files:
                archive.write(folder / name, name)
        file.flush()
        os.fsync(file.fileno())


def unpack(source: Path, folder: Path) -> Manifest:
    """Extract a backup into `folder`, allowing only the expected names and checking each CRC."""
    try:
        with ZipFile(source) as archive:
            manifest = _read_manifest(archive)
            needed = sum(member.file_size for member in archive.infolist())
            if needed > shutil.disk_usage(folder).free:
                raise Invalid(f"Restoring needs {needed / 2**20:,.0f} MB of free disk space.")
            for name in manifest.files:
                (folder / name).parent.mkdir(mode=0o700, exist_ok=True)
                (folder / name).touch(mode=0o600)
                with archive.open(name) as packed, (folder / name).open("wb") as file:
                    shutil.copyfileobj(packed, file)
                    file.flush()
                    os.fsync(file.fileno())
    except _DAMAGE:
        raise not_a_backup() from None
    return manifest


def not_a_backup() -> Invalid:
    return Invalid("This file is damaged, or is not a Between Visits backup. Nothing was restored.")


def _read_manifest(archive: ZipFile) -> Manifest:
    try:
        with archive.open(_MANIFEST) as file:
            content = file.read(_LONGEST_MANIFEST)
        if _Versioned.model_validate_json(content).format > FORMAT:
            raise Invalid("This backup was made by a newer Between Visits. Upgrade to restore it.")
        manifest = Manifest.model_validate_json(content)
    except (KeyError, ValidationError):
        raise not_a_backup() from None
    own = [name for name in manifest.files if OWN_FILES.fullmatch(name)]
    is_whole = sorted(archive.namelist()) == sorted([_MANIFEST, *manifest.files])
    if not is_whole or sorted(manifest.files) != sorted([DATABASE, TURNS, *own]):
        raise not_a_backup()
    return manifest
