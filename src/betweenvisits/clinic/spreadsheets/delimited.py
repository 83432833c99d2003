"""Reading the rows of a CSV file, whatever its delimiter and line ends."""

import csv
import io
import re
from collections.abc import Iterator
from functools import partial
from itertools import count
from typing import Self

from betweenvisits.clinic.spreadsheets import limits
from betweenvisits.clinic.spreadsheets.cells import tidy_all
from betweenvisits.clinic.spreadsheets.encodings import (
    WINDOWS_1252,
    decoded_chunks,
    detect_encoding,
)
from betweenvisits.clinic.spreadsheets.sheet import BrokenRow, Row, Sheet, filled_row
from betweenvisits.errors import Invalid

_DELIMITERS = ",;\t|"
_DECLARED_DELIMITER = re.compile(r'"?sep=([^\w"\r\n])"?[,;\t]*\s*', re.IGNORECASE)
_ASSUMED_ENCODING = "The file is not UTF-8, so it was read as Windows-1252. Check accented letters."
_UNCLOSED_QUOTE = 'A quote (") is not closed, or has text after it.'


def delimited_sheets(data: bytes) -> list[Sheet]:
    """One `Sheet` for each delimiter that the file might have, named by the delimiter."""
    encoding = detect_encoding(data)
    notes = [_ASSUMED_ENCODING] if encoding == WINDOWS_1252 else []
    declared = _DECLARED_DELIMITER.fullmatch(_open(data, encoding).readline(limits.MAX_COLUMNS))
    lines = _count_lines(data, encoding)
    if lines > limits.MAX_LINES:
        raise limits.too_many_rows()
    return [
        Sheet(delimiter, lines, partial(_rows, data, encoding, delimiter, bool(declared)), notes)
        for delimiter in (declared[1] if declared else _DELIMITERS)
    ]


class _Lines:
    """Feeds lines to `csv.reader`, keeping those of the current row and limiting their size."""

    def __init__(self, stream: io.TextIOWrapper) -> None:
        self._stream = stream
        self.start_row()

    def start_row(self) -> None:
        self.of_row: list[str] = []
        self._room = limits.MAX_ROW_LENGTH

    def __iter__(self) -> Self:
        return self

    def __next__(self) -> str:
        line = self._stream.readline(self._room + 1)
        if not line:
            raise StopIteration
        self._room -= len(line)
        if self._room < 0:
            raise Invalid(f"It is longer than {limits.MAX_ROW_LENGTH:,} characters.")
        self.of_row.append(line)
        return line


def _rows(
    data: bytes, encoding: str, delimiter: str, is_declared: bool
) -> Iterator[Row | BrokenRow]:
    stream = _open(data, encoding)
    if is_declared:
        stream.readline()  # Excel hides this line, so it has no number.
    lines = _Lines(stream)
    parse = partial(csv.reader, delimiter=delimiter, skipinitialspace=True, strict=True)
    records = parse(lines)
    for number in count(1):
        lines.start_row()
        try:
            try:
                cells = next(records, None)
            except csv.Error:
                cells = next(parse(_without_padding(lines.of_row, delimiter)))
        except (csv.Error, Invalid) as error:
            cause = _cause(error, lines)
            if isinstance(error, csv.Error) and _ends_on_its_line(lines.of_row):
                yield BrokenRow(number, cause)
                continue
            # Where this row ends is unknown, so no later row can be trusted.
            yield BrokenRow(number, f"{cause} Later rows were not read.")
            return
        if cells is None:
            return
        if _swallows_rows(lines.of_row, len(cells), delimiter):
            yield BrokenRow(number, f"{_UNCLOSED_QUOTE} It takes in the row below.")
        elif row := filled_row(number, tidy_all(cells)):
            yield row


def _without_padding(lines: list[str], delimiter: str) -> list[str]:
    """The lines without spaces after a closing quote, which the strict parser refuses."""
    padding = re.compile(rf'(?<=")[ \xa0]+(?={re.escape(delimiter)}|$)')
    return [padding.sub("", line) for line in lines]


def _ends_on_its_line(lines: list[str]) -> bool:
    return len(lines) == 1 and lines[0].count('"') % 2 == 0


def _swallows_rows(lines: list[str], width: int, delimiter: str) -> bool:
    """Whether two stray quotes have joined lines that are each a whole row into one."""
    return len(lines) > 1 and width > 2 and all(ln.count(delimiter) == width - 1 for ln in lines)


def _cause(error: csv.Error | Invalid, lines: _Lines) -> str:
    if isinstance(error, Invalid):
        return error.message
    if "field limit" in str(error) and len(lines.of_row) == 1:
        return f"A cell is longer than {limits.MAX_CELL_LENGTH:,} characters."
    return _UNCLOSED_QUOTE


def _open(data: bytes, encoding: str) -> io.TextIOWrapper:
    return io.TextIOWrapper(io.BytesIO(data), encoding, newline=None)


def _count_lines(data: bytes, encoding: str) -> int:
    feeds = returns = 0
    for chunk in decoded_chunks(data, encoding):
        feeds += chunk.count("\n")
        returns += chunk.count("\r")
    return max(feeds, returns) + 1
