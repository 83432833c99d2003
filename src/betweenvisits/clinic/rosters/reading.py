"""Reading a roster file. Nothing is stored."""

from collections.abc import Callable, Iterator, Sequence
from datetime import date
from functools import cache
from pathlib import Path
from typing import TypeVar

from betweenvisits.clinic.phones import normalise_phone
from betweenvisits.clinic.rosters import values
from betweenvisits.clinic.rosters.columns import EXPECTED, is_header, match_columns
from betweenvisits.clinic.rosters.roster import Problem, Roster, RosterRow
from betweenvisits.clinic.spreadsheets import (
    BadDate,
    BrokenRow,
    DateOrder,
    Row,
    Table,
    find_date_order,
    quoted,
    read_date,
    read_table,
    refuse_error_value,
)
from betweenvisits.clinic.timezones import normalise_timezone
from betweenvisits.errors import Invalid

T = TypeVar("T")

_ROWS_PER_REPORT = 500


def read_roster(
    source: Path | bytes,
    *,
    default_timezone: str | None = None,
    date_order: DateOrder | None = None,
    on_progress: Callable[[float], None] = lambda share_done: None,
) -> Roster:
    """The patients and the problems in a file. One that is no roster at all raises `Invalid`."""
    default_zone = normalise_timezone(default_timezone) if default_timezone else None
    table = read_table(source, is_header=is_header, expected=EXPECTED)
    positions = match_columns(table.columns)

    # Every row is gathered first, since the last one may settle the order of the dates.
    rows = []
    for row in _used_cells(table, list(positions.values())):
        rows.append(row)
        if len(rows) % _ROWS_PER_REPORT == 0:
            on_progress(min(len(rows) / (table.estimated_rows + 1), 1) / 2)
    if not rows:
        raise Invalid("The file has a header, but no patients below it.")

    headings = {field: " ".join(table.columns[at].split()) for field, at in positions.items()}
    reader = _RowReader(headings, default_zone, date_order or _date_order(rows, headings))
    for done, row in enumerate(rows, start=1):
        reader.add(row)
        if done % _ROWS_PER_REPORT == 0:
            on_progress((1 + done / len(rows)) / 2)
    on_progress(1)

    roster = reader.roster
    roster.notes = [*table.notes, *_unused_columns(table, positions), *reader.repeats()]
    return roster


def _used_cells(table: Table, positions: Sequence[int]) -> Iterator[Row | BrokenRow]:
    for row in table.rows_broken_or_not():
        yield Row(row.number, [row.cells[at] for at in positions]) if isinstance(row, Row) else row


def _date_order(rows: Sequence[Row | BrokenRow], headings: dict[str, str]) -> DateOrder | None:
    if "anchor_date" not in headings:
        return None
    at = list(headings).index("anchor_date")
    whole = [row for row in rows if isinstance(row, Row)]
    try:
        return find_date_order(row.cells[at] for row in whole)
    except BadDate as error:
        problem = Problem(whole[error.index].number, headings["anchor_date"], error.message)
        raise Invalid(str(problem)) from None


def _unused_columns(table: Table, positions: dict[str, int]) -> list[str]:
    used = set(positions.values())
    unused = [quoted(name) for at, name in enumerate(table.columns) if name and at not in used]
    return [f"Columns not used: {', '.join(unused)}."] if unused else []


class _RowReader:
    """Fills a roster from rows whose cells are in the order of `headings`."""

    def __init__(
        self, headings: dict[str, str], default_zone: str | None, date_order: DateOrder | None
    ) -> None:
        self.roster = Roster()
        self._headings = headings
        self._default_zone = default_zone
        self._date_order = date_order
        self._known_zone = cache(normalise_timezone)
        self._first_with_id: dict[str, tuple[int, RosterRow | None]] = {}
        self._repeats = 0

    def add(self, row: Row | BrokenRow) -> None:
        if isinstance(row, BrokenRow):
            self.roster.add_problem(Problem(row.number, None, row.cause))
            return
        external_id, patient = self._read(row)
        if external_id is None:
            return
        first_row, first = self._first_with_id.setdefault(external_id, (row.number, patient))
        if first_row == row.number:
            if patient:
                self.roster.rows.append(patient)
        elif patient and patient == first:
            self._repeats += 1
        else:
            cause = f"Duplicate id: {quoted(external_id)} is also on row {first_row}."
            self.roster.add_problem(Problem(row.number, self._headings["external_id"], cause))

    def repeats(self) -> list[str]:
        return [f"Repeated rows, read once: {self._repeats:,}."] if self._repeats else []

    def _read(self, row: Row) -> tuple[str | None, RosterRow | None]:
        """The id if it is sound, and the patient if every cell is."""
        cells = dict(zip(self._headings, row.cells, strict=True))
        problems_before = self.roster.problem_count

        def read(field: str, understand: Callable[[str], T]) -> T | None:
            cell = cells.get(field, "")
            try:
                refuse_error_value(cell)
                return understand(cell)
            except Invalid as error:
                column = self._headings.get(field)
                self.roster.add_problem(Problem(row.number, column, error.message))
                return None

        external_id = read("external_id", values.read_id)
        if "name" in cells:
            name = read("name", values.read_name)
        else:
            last = read("last_name", values.read_optional_name) or ""
            name = read("first_name", lambda first: values.read_name(f"{first} {last}"))
        phone = read("phone", normalise_phone)
        zone = read("timezone", self._zone)
        team = read("team", values.read_choice)
        consented = read("consented", values.read_consent)
        programme = read("programme", values.read_choice)
        anchor_date = read("anchor_date", self._date)
        is_sound = self.roster.problem_count == problems_before
        if not (is_sound and external_id and name and phone and zone):
            return external_id, None
        zone_is_default = values.is_nothing(cells.get("timezone", ""))
        extras = team, consented, programme, anchor_date, zone_is_default
        return external_id, RosterRow(row.number, external_id, name, phone, zone, *extras)

    def _zone(self, cell: str) -> str:
        if not values.is_nothing(cell):
            return self._known_zone(cell)
        if self._default_zone is None:
            raise Invalid("The time zone is missing. Add it, or give a default time zone.")
        return self._default_zone

    def _date(self, cell: str) -> date | None:
        return None if values.is_nothing(cell) else read_date(cell, self._date_order).date()
