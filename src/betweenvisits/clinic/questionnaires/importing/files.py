"""Telling what kind of file it is, and opening it."""

import io
import zipfile
import zlib

from betweenvisits.clinic.questionnaires.importing import limits
from betweenvisits.clinic.questionnaires.importing.fhir import Questionnaires
from betweenvisits.clinic.questionnaires.importing.redcap import Dictionary
from betweenvisits.clinic.spreadsheets.encodings import detect_encoding
from betweenvisits.clinic.spreadsheets.limits import too_large
from betweenvisits.clinic.spreadsheets.table import ZIP_SIGNATURE
from betweenvisits.errors import Invalid

FormsFile = Dictionary | Questionnaires

# What zipfile raises for an archive that is damaged, locked or packed in an unknown way.
_ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError)


def open_forms(content: bytes) -> FormsFile:
    """The forms in a REDCap dictionary or instrument zip, or in FHIR's JSON."""
    try:
        if len(content) > limits.MAX_FILE_BYTES:
            raise too_large("The file", limits.MAX_FILE_BYTES)
        if content.startswith(ZIP_SIGNATURE):
            return _open_zip(content)
        start = content[:1000].translate(None, b"\0\xef\xbb\xbf\xfe\xff").lstrip()
        if start.startswith(b"<"):
            raise Invalid("The file is XML or a web page. We read FHIR as JSON, and REDCap's CSV.")
        if start.startswith((b"{", b"[")):
            return Questionnaires(content.decode(detect_encoding(content)))
        return Dictionary(content, is_whole_project=True)
    except Invalid as refusal:
        raise Invalid(refusal.message, field="file") from None


def _open_zip(content: bytes) -> Dictionary:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            entries = archive.infolist()
            if len(entries) > limits.MAX_ZIP_ENTRIES:
                raise Invalid(f"The zip holds more than {limits.MAX_ZIP_ENTRIES:,} files.")
            if sum(entry.file_size for entry in entries) > limits.MAX_UNPACKED_BYTES:
                raise too_large("Unpacked, the zip", limits.MAX_UNPACKED_BYTES)
            if "[Content_Types].xml" in archive.namelist():
                return Dictionary(content, is_whole_project=True)  # A workbook is a zip too.
            found = [e for e in entries if e.filename.lower().split("/")[-1] == "instrument.csv"]
            if len(found) != 1:
                raise Invalid("A REDCap instrument's zip holds one instrument.csv. This does not.")
            if found[0].compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise Invalid("The zip is packed in an unusual way. Import its instrument.csv.")
            with archive.open(found[0]) as stream:
                unpacked = stream.read(limits.MAX_FILE_BYTES + 1)
    except _ZIP_ERRORS:
        raise Invalid("The zip is damaged, or locked with a password.") from None
    if len(unpacked) > limits.MAX_FILE_BYTES or unpacked.startswith(ZIP_SIGNATURE):
        raise too_large("Unpacked, instrument.csv", limits.MAX_FILE_BYTES)
    return Dictionary(unpacked, is_whole_project=False)
