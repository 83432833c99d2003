"""Finding the table in a file, and streaming its rows."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from betweenvisits.clinic.spreadsheets import limits
from betweenvisits.clinic.spreadsheets.cells import quoted
from betweenvisits.clinic.spreadsheets.delimited import delimited_sheets
from betweenvisits.clinic.spreadsheets.sheet import BrokenRow, Row, Sheet
from betweenvisits.errors import Invalid

ZIP_SIGNATURE = b"PK\x03\x04"

IsHeader = Callable[[Sequence[str]], bool]


class NoHeader(Invalid):
    """The file can be read, but no row of it is the header sought."""


@dataclass(frozen=True)
class Table:
    """The rows below a header. It can be iterated any number of times."""

    sheet: Sheet
    header: Row

    @property
    def columns(self) -> list[str]:
        return self.header.cells

    @property
    def estimated_rows(self) -> int:
        """Roughly how many rows there are, for a progress bar. It may be somewhat high."""
        return max(self.sheet.estimated_rows - 1, 0)

    @property
    def notes(self) -> Sequence[str]:
        """What had to be assumed, for the file's owner to check."""
        return self.sheet.notes

    @property
    def decimal_comma(self) -> bool:
        """Whether a comma marks decimals, as it does where semicolons separate the cells."""
        return self.sheet.name == ";"

    def __iter__(self) -> Iterator[Row]:
        """Each row, as wide as the header. A broken one raises `Invalid`."""
        for row in self.rows_broken_or_not():
            if isinstance(row, BrokenRow):
                raise _refusal(row)
            yield row

    def rows_broken_or_not(self) -> Iterator[Row | BrokenRow]:
        """Yield every row, including broken ones, for a reader that lists all the problems."""
        columns, width = self.columns, len(self.columns)
        count = 0
        for row in self.sheet.rows():
            # Joined exports and printed reports repeat their header.
            if row.number <= self.header.number or (isinstance(row, Row) and row.cells == columns):
                continue
            if (count := count + 1) > limits.MAX_ROWS:
                raise limits.too_many_rows()
            if isinstance(row, BrokenRow):
                yield row
            elif len(row.cells) > width:
                yield BrokenRow(
                    row.number,
                    f"It has {len(row.cells)} cells, but the header has {width}; the last is "
                    f"{quoted(row.cells[-1])}. Name that column, or in a CSV put quotes around "
                    "a value that holds the separator.",
                )
            else:
                row.cells.extend([""] * (width - len(row.cells)))
                yield row


def read_table(
    source: Path | bytes, *, is_header: IsHeader, expected: str = "the columns"
) -> Table:
    """The table that starts at the first row to satisfy `is_header`, in a CSV or xlsx file.

    If there is none, the refusal says that no row names `expected`.
    """
    data = read_file(source) if isinstance(source, Path) else source
    if len(data) > limits.MAX_FILE_BYTES:
        raise limits.too_large("The file", limits.MAX_FILE_BYTES)
    is_workbook = data.startswith(ZIP_SIGNATURE)
    sheets = _workbook_sheets(data) if is_workbook else delimited_sheets(data)
    tables = [Table(sheet, header) for sheet in sheets if (header := _header(sheet, is_header))]
    if not tables:
        raise _no_header(sheets, expected)
    if is_workbook:
        table = _only_table_with_rows(tables)
    else:
        table = max(tables, key=lambda table: len(table.columns))
    if table.estimated_rows > limits.MAX_ROWS + 1:
        # Many may be empty. Counting refuses a long file before any work is done on its rows.
        for _ in table.rows_broken_or_not():
            pass
    return table


def _workbook_sheets(data: bytes) -> list[Sheet]:
    # Imported late, since openpyxl is slow to load and most processes never meet a workbook.
    from betweenvisits.clinic.spreadsheets.workbook import workbook_sheets

    return workbook_sheets(data)


def read_file(path: Path) -> bytes:
    """Read a file's bytes, up to the size limit.

    Use it to try several headers with `read_table`, since a pipe can be read only once.
    """
    try:
        if path.stat().st_size > limits.MAX_FILE_BYTES:
            raise limits.too_large("The file", limits.MAX_FILE_BYTES)
        with path.open("rb") as file:
            return file.read(limits.MAX_FILE_BYTES + 1)  # A pipe has no size to check first.
    except OSError as error:
        raise Invalid(f"{path} cannot be read: {error.strerror}.") from None


def _header(sheet: Sheet, is_header: IsHeader) -> Row | None:
    top = islice(sheet.rows(), limits.HEADER_SEARCH_ROWS)
    return next((row for row in top if isinstance(row, Row) and is_header(row.cells)), None)


def _only_table_with_rows(tables: list[Table]) -> Table:
    filled = [table for table in tables if any(table.rows_broken_or_not())]
    if len(filled) > 1:
        names = ", ".join(quoted(table.sheet.name) for table in filled)
        raise Invalid(f"Several sheets could be the one to read: {names}. Hide all but one.")
    return (filled or tables)[0]


def _no_header(sheets: list[Sheet], expected: str) -> Invalid:
    firsts = [row for sheet in sheets for row in islice(sheet.rows(), 1)]
    if not firsts:
        return Invalid("The file is empty.")
    has_columns = any(isinstance(row, Row) and len(row.cells) > 1 for row in firsts)
    for row in firsts:
        if isinstance(row, BrokenRow) and not has_columns:
            return _refusal(row)
    return NoHeader(
        f"The file has no header: none of its first {limits.HEADER_SEARCH_ROWS} rows "
        f"names {expected}."
    )


def _refusal(row: BrokenRow) -> Invalid:
    return Invalid(f"Row {row.number}: {row.cause}")
