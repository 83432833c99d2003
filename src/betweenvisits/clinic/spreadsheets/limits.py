"""Limits on the size of the files that we read, and the errors for passing them."""

from betweenvisits.errors import Invalid

MB = 1_000_000

MAX_FILE_BYTES = 100 * MB
MAX_ROWS = 250_000
MAX_COLUMNS = 1_000
MAX_CELL_LENGTH = 32_767  # Excel's own
MAX_ROW_LENGTH = 1 * MB
MAX_LINES = 2_000_000  # Empty ones too. A sheet formatted to its end has 1,048,576.
HEADER_SEARCH_ROWS = 100

MAX_UNPACKED_BYTES = 400 * MB
# Sheets are streamed, but these parts of a workbook are held in memory.
MAX_SHEET_ROW_BYTES = 5 * MB
MAX_SHARED_TEXT_BYTES = 50 * MB
MAX_SETTINGS_BYTES = 20 * MB


def too_many_rows() -> Invalid:
    return Invalid(f"The file has more than {MAX_ROWS:,} rows. Split it into smaller files.")


def too_large(what: str, limit: int) -> Invalid:
    return Invalid(
        f"{what} is larger than {limit // MB} MB. Remove what is not needed, or split it."
    )
