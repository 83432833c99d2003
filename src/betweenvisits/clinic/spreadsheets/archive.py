"""An xlsx file is a zip archive. This sizes it up before anything is parsed."""

import re
from zipfile import ZipFile, ZipInfo

from betweenvisits.clinic.spreadsheets import limits
from betweenvisits.errors import Invalid

# Large parts that are never opened, so only the total counts them.
_UNREAD = re.compile(
    r"xl/(?:media|embeddings|drawings|pivotCache|externalLinks|model|calcChain|comments)"
)
_SHEET = re.compile(r"xl/worksheets/[^/]+\.xml")


def check_archive(archive: ZipFile) -> int:
    """Refuse what is past a limit, and return the number of filled rows in the longest sheet."""
    parts = archive.infolist()
    if "xl/workbook.xml" not in archive.namelist():
        raise Invalid(
            "The file is a zip archive or another program's document (.ods, .xlsb, .numbers), "
            "not an xlsx workbook. Save it as CSV or xlsx."
        )
    # zipfile never unpacks more than a part's declared size, so these sizes can be trusted.
    if sum(part.file_size for part in parts) > limits.MAX_UNPACKED_BYTES:
        raise limits.too_large("Unpacked, the workbook", limits.MAX_UNPACKED_BYTES)
    rows = 0
    for part in parts:
        if _SHEET.fullmatch(part.filename):
            rows = max(rows, _count_filled_rows(archive, part))
        elif part.filename.lower() == "xl/sharedstrings.xml":
            if part.file_size > limits.MAX_SHARED_TEXT_BYTES:
                raise limits.too_large("The workbook's text", limits.MAX_SHARED_TEXT_BYTES)
        elif part.file_size > limits.MAX_SETTINGS_BYTES and not _UNREAD.match(part.filename):
            raise limits.too_large("The workbook's formatting", limits.MAX_SETTINGS_BYTES)
    return rows


def _count_filled_rows(archive: ZipFile, part: ZipInfo) -> int:
    """Splitting the XML at its tags is many times quicker than parsing it."""
    filled = total = 0
    unfinished = b""
    with archive.open(part) as stream:
        while chunk := stream.read(limits.MB):
            *rows, unfinished = (unfinished + chunk).split(b"row>")
            filled += sum(b"v>" in row or b"is>" in row for row in rows)
            total += chunk.count(b"<row")
            if filled > limits.MAX_ROWS + limits.HEADER_SEARCH_ROWS or total > limits.MAX_LINES:
                raise limits.too_many_rows()
            # Rows that are empty but formatted close themselves, and may run to the sheet's end.
            unfinished = unfinished[max(unfinished.rfind(b"<row"), 0) :]
            if len(unfinished) > limits.MAX_SETTINGS_BYTES:
                raise limits.too_large("One row of the workbook", limits.MAX_SETTINGS_BYTES)
    return filled
