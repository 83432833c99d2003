"""The rows and sheets that both the CSV reader and the xlsx reader produce."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from betweenvisits.clinic.spreadsheets.limits import MAX_CELL_LENGTH, MAX_COLUMNS


@dataclass(frozen=True, slots=True)
class Row:
    """One row's cells, and the row number that a spreadsheet shows in its margin."""

    number: int
    cells: list[str]


@dataclass(frozen=True, slots=True)
class BrokenRow:
    """A row whose cells cannot be matched to the columns."""

    number: int
    cause: str


@dataclass(frozen=True)
class Sheet:
    """A workbook's sheet, or a text file split at one delimiter. `rows` skips empty ones."""

    name: str
    estimated_rows: int
    rows: Callable[[], Iterator[Row | BrokenRow]]
    notes: Sequence[str] = ()


def filled_row(number: int, cells: list[str]) -> Row | BrokenRow | None:
    """The row up to its last filled cell, or None if it has none."""
    if not any(cells):
        return None
    while not cells[-1]:
        cells.pop()
    if len(cells) > MAX_COLUMNS:
        return BrokenRow(number, f"It has more than {MAX_COLUMNS:,} columns.")
    if max(map(len, cells)) > MAX_CELL_LENGTH:
        return BrokenRow(number, f"A cell is longer than {MAX_CELL_LENGTH:,} characters.")
    return Row(number, cells)
