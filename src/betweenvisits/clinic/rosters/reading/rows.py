"""Building a `Roster` from a file's rows, and finding their problems and repeated ids."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import fields, replace
from datetime import date
from functools import cache
from typing import TypeVar

from betweenvisits.clinic.rosters.reading import values
from betweenvisits.clinic.rosters.reading.birth_dates import BirthDates
from betweenvisits.clinic.rosters.reading.columns import EXTRAS
from betweenvisits.clinic.rosters.reading.exclusion_columns import (
    Exclusion,
    ExclusionColumns,
    readable_phone,
)
from betweenvisits.clinic.rosters.reading.roster import Problem, Roster, RosterRow, RuledOutRow
from betweenvisits.clinic.spreadsheets import (
    BrokenRow,
    DateOrder,
    Row,
    quoted,
    read_date,
    refuse_error_value,
)
from betweenvisits.clinic.validation.phones import normalise_phone
from betweenvisits.clinic.validation.timezones import normalise_timezone
from betweenvisits.errors import Invalid

T = TypeVar("T")

_NAME_FIELDS = ("name", "first_name", "last_name")


class RowReader:
    """Turns rows of cells into a `Roster`.

    A row's first cells are in the order of `headings`. The rest are for `exclusion_columns`.
    """

    def __init__(
        self,
        headings: dict[str, str],
        exclusion_columns: ExclusionColumns,
        default_zone: str | None,
        date_order: DateOrder | None,
        is_longitudinal: bool,
        birth_dates: BirthDates | None = None,
    ) -> None:
        self._roster = Roster(extras=[field for field in EXTRAS if field in headings])
        self._headings = headings
        self._exclusion_columns = exclusion_columns
        self._default_zone = default_zone
        self._date_order = date_order
        self._is_longitudinal = is_longitudinal
        self._known_zone = cache(normalise_timezone)
        self._first_with_id: dict[str, tuple[int, RosterRow | None]] = {}
        self._ruled_out: dict[str, RuledOutRow] = {}
        self._repeats = 0
        self._birth_dates = birth_dates
        self._born_twice: set[str] = set()

    def add_all(self, rows: Sequence[Row | BrokenRow]) -> Iterator[int]:
        """Read the rows, yielding the count so far. Ruling out one row covers all with its id."""
        for row in rows:
            if isinstance(row, Row) and (exclusion := self._exclusion_columns.exclusion(row)):
                self._rule_out(row, exclusion)
        for done, row in enumerate(rows, start=1):
            if isinstance(row, BrokenRow):
                self._roster.add_problem(Problem(row.number, None, row.cause))
            else:
                self._add(row)
            yield done

    def finish(self) -> Roster:
        self._roster.ruled_out = sorted(self._ruled_out.values(), key=lambda row: row.number)
        self._roster.rows = [
            replace(row, date_of_birth=None) if row.external_id in self._born_twice else row
            for row in self._roster.rows
        ]
        if self._birth_dates:
            self._roster.notes += self._birth_dates.notes()
        if self._is_longitudinal:
            self._roster.notes.append("A record's rows, one for each event, were read as one.")
        elif self._repeats:
            self._roster.notes.append(f"Repeated rows, read once: {self._repeats:,}.")
        return self._roster

    def _rule_out(self, row: Row, exclusion: Exclusion) -> None:
        """Note a ruled-out row. Only its id must be valid, so a missing phone stops no import."""
        cells = self._by_field(row)
        try:
            external_id = values.read_id(cells["external_id"])
        except Invalid:
            return  # `_add` reports it.
        name, phone = _name_as_written(cells), readable_phone(cells["phone"])
        details = exclusion._asdict() | {"date_of_birth": self._born(row, cells)}
        found = RuledOutRow(row.number, external_id, name, phone, "", **details)
        earlier = self._ruled_out.get(external_id, found)
        self._ruled_out[external_id] = min(earlier, found, key=lambda each: each.ground)

    def _add(self, row: Row) -> None:
        cells = self._by_field(row)
        external_id = self._read_cell(row, cells, "external_id", values.read_id)
        if ruled_out := self._ruled_out.get(external_id or ""):
            if _name_as_written(cells).casefold() not in ("", ruled_out.name.casefold()):
                self._refuse_second(row, ruled_out.external_id, ruled_out.number)
            return
        patient = self._read(row, cells, external_id)
        if external_id is None:
            return
        first_row, first = self._first_with_id.setdefault(external_id, (row.number, patient))
        if first_row == row.number:
            if patient:
                self._roster.rows.append(patient)
        elif patient and first and patient == first:
            self._repeats += 1
            self._compare_births(first, patient)
        elif not self._is_longitudinal:
            self._refuse_second(row, external_id, first_row)
        elif patient and first:
            cause = f"This record has another {_difference(patient, first)} in an earlier event."
            self._roster.add_problem(Problem(row.number, None, f"{cause} Export one of them."))

    def _compare_births(self, first: RosterRow, repeat: RosterRow) -> None:
        if self._birth_dates and len({first.date_of_birth, repeat.date_of_birth} - {None}) > 1:
            self._birth_dates.leave_out(repeat.number, f"Row {first.number} has another.")
            self._born_twice.add(first.external_id)

    def _born(self, row: Row, cells: dict[str, str]) -> date | None:
        dates = self._birth_dates
        return dates.read(row.number, cells["date_of_birth"]) if dates else None

    def _refuse_second(self, row: Row, external_id: str, first_row: int) -> None:
        cause = f"Duplicate id: {quoted(external_id)} is also on row {first_row}."
        self._roster.add_problem(Problem(row.number, self._headings["external_id"], cause))

    def _read(self, row: Row, cells: dict[str, str], external_id: str | None) -> RosterRow | None:
        """The row as a patient, or None after noting the problems in its cells."""
        problems_before = self._roster.problem_count

        def read(field: str, understand: Callable[[str], T]) -> T | None:
            return self._read_cell(row, cells, field, understand)

        if "name" in cells:
            name = read("name", values.read_name)
        else:
            last = read("last_name", values.read_optional_name) or ""
            name = read("first_name", lambda first: values.read_name(f"{first} {last}"))
        # That column says yes, or holds the number of a patient who has no other.
        landline = cells.get("landline", "")
        only_number = readable_phone(landline) if values.is_nothing(cells["phone"]) else ""
        phone = only_number or read("phone", normalise_phone)
        zone = read("timezone", self._zone)
        team = read("team", values.read_choice)
        consented = read("consented", values.read_consent)
        programme = read("programme", values.read_choice)
        anchor_date = read("anchor_date", self._date)
        for problem in self._exclusion_columns.problems(row):
            self._roster.add_problem(problem)
        is_sound = self._roster.problem_count == problems_before
        if not (is_sound and external_id and name and phone and zone):
            return None
        zone_is_default = values.is_nothing(cells.get("timezone", ""))
        extras = team, consented, programme, anchor_date, zone_is_default
        born, is_landline = self._born(row, cells), bool(only_number) or values.is_yes(landline)
        uncompared = born, is_landline, values.read_language(cells.get("language", ""))
        return RosterRow(row.number, external_id, name, phone, zone, *extras, *uncompared)

    def _by_field(self, row: Row) -> dict[str, str]:
        return dict(zip(self._headings, row.cells, strict=False))

    def _read_cell(
        self, row: Row, cells: dict[str, str], field: str, understand: Callable[[str], T]
    ) -> T | None:
        cell = cells.get(field, "")
        try:
            refuse_error_value(cell)
            return understand(cell)
        except Invalid as error:
            self._roster.add_problem(Problem(row.number, self._headings.get(field), error.message))
            return None

    def _zone(self, cell: str) -> str:
        if not values.is_nothing(cell):
            return self._known_zone(cell)
        if self._default_zone is None:
            raise Invalid("The time zone is missing. Add it, or give a default time zone.")
        return self._default_zone

    def _date(self, cell: str) -> date | None:
        return None if values.is_nothing(cell) else read_date(cell, self._date_order).date()


def _name_as_written(cells: dict[str, str]) -> str:
    words = (word for field in _NAME_FIELDS for word in cells.get(field, "").split())
    return " ".join(words)[: values.MAX_NAME_LENGTH]


def _difference(one: RosterRow, other: RosterRow) -> str:
    compared = (field.name for field in fields(RosterRow) if field.compare)
    name = next(name for name in compared if getattr(one, name) != getattr(other, name))
    return {"consented": "consent", "timezone": "time zone"}.get(name, name.replace("_", " "))
