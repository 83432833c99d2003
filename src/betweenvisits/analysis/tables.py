"""Turning a DataFrame, or an iterable of dicts, into a table of text such as a file gives."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from numbers import Number
from typing import Any

import numpy as np

from betweenvisits.clinic.answer_sheets import AnswerSheet
from betweenvisits.clinic.spreadsheets import MAX_ROWS, Row, Table
from betweenvisits.clinic.spreadsheets.cells import tidy_all
from betweenvisits.clinic.spreadsheets.sheet import Sheet
from betweenvisits.errors import Invalid

_ACCEPTED = "Give the path of a CSV or xlsx file, a pandas DataFrame, or a dict for each row."
# pandas.NA and numpy.ma.masked, which cannot be compared with themselves.
_MISSING_TYPES = ("NAType", "MaskedConstant")


@dataclass(frozen=True)
class MemoryTable:
    """The caller's own column names and values."""

    columns: list[Any]
    rows: Sequence[Sequence[Any]]

    def as_text(self) -> Table:
        """Each row's number is its position in `rows`."""
        header = Row(-1, _cells(self.columns))
        return Table(Sheet("", len(self.rows) + 1, self._text_rows), header)

    def value(self, row: int, position: int) -> Any:
        """The caller's value, with None for any missing one and Python's numbers for numpy's."""
        value = self.rows[row][position]
        if _is_missing(value):
            return None
        return value.item() if isinstance(value, np.integer | np.floating | np.bool) else value

    def _text_rows(self) -> Iterator[Row]:
        for number, values in enumerate(self.rows):
            if any(cells := _cells(values)):
                yield Row(number, cells)


def read_memory_table(source: Any) -> MemoryTable:
    table = _from_frame(source) if hasattr(source, "itertuples") else _from_dicts(source)
    for name in table.columns:
        if not isinstance(name, str | Number):
            raise Invalid(f"A column is named {name!r}. Give each column one name, as text.")
    if len(table.rows) > MAX_ROWS:
        raise Invalid(f"The table has more than {MAX_ROWS:,} rows. Split it into smaller tables.")
    return table


def note_lost_labels(sheet: AnswerSheet) -> None:
    """After reading a table of labels, warn if pandas may have made "None" a missing value."""
    if any(cells.numbers for cells in sheet.item_cells):
        return
    for cells in sheet.item_cells:
        has_label = any(option.label == "None" for option in cells.item.options)
        if has_label and "" in cells and "None" not in cells:
            sheet.reporter.note(
                f"Item {cells.item.id} has missing values and never the answer 'None', which "
                "pandas reads as missing. Give the file's path, or read it with "
                "keep_default_na=False."
            )


def _from_frame(frame: Any) -> MemoryTable:
    """Each named level of the index is a column, unless `set_index(drop=False)` left a copy."""
    columns = [(name, _values(column)) for name, column in frame.items()]
    levels = [
        (name, _values(frame.index.get_level_values(level)))
        for level, name in enumerate(frame.index.names)
        if name is not None
    ]
    columns[:0] = [
        (name, values)
        for name, values in levels
        if not any(name == other and _cells(values) == _cells(copy) for other, copy in columns)
    ]
    rows = list(zip(*(values for _, values in columns), strict=True)) or [()] * len(frame)
    return MemoryTable([name for name, _ in columns], rows)


def _values(column: Any) -> list[Any]:
    # Widened to Python's float, a float32's 1.1 would be 1.100000023841858.
    return list(column.array if str(column.dtype).lower() == "float32" else column)


def _from_dicts(source: Any) -> MemoryTable:
    """A key that some rows lack is a missing value in those rows."""
    if isinstance(source, Mapping) or not isinstance(source, Iterable):
        raise Invalid(f"The table is of type {type(source).__name__}. {_ACCEPTED}")
    rows = []
    for row in source:
        if not isinstance(row, Mapping):
            raise Invalid(f"The table holds a row of type {type(row).__name__}. {_ACCEPTED}")
        rows.append(dict(row))
    columns = list({name: None for row in rows for name in row})
    return MemoryTable(columns, [tuple(map(row.get, columns)) for row in rows])


def _cells(values: Iterable[Any]) -> list[str]:
    return tidy_all([str(each) if type(each) in (str, int) else _text(each) for each in values])


def _text(value: Any) -> str:
    """The value as a spreadsheet would show it. True stays a word, so it is never read as 1."""
    if _is_missing(value):
        return ""
    if isinstance(value, float):
        # One missing value turns a column of ids into floats, and 7.0 is still patient 7.
        return str(int(value)) if value.is_integer() else f"{value:.15g}"
    return str(value)


def _is_missing(value: Any) -> bool:
    if isinstance(value, float | Number | date | np.datetime64):
        return bool(value != value)  # NaN and NaT
    return value is None or type(value).__name__ in _MISSING_TYPES
