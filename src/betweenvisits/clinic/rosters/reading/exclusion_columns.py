"""Finding a file's columns that can rule a patient out, and checking each row against them."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from datetime import date
from functools import cache
from itertools import islice
from typing import NamedTuple

from betweenvisits.clinic.rosters.reading import exclusions
from betweenvisits.clinic.rosters.reading.columns import field_of
from betweenvisits.clinic.rosters.reading.exclusion_headings import rule_for
from betweenvisits.clinic.rosters.reading.exclusions import ColumnRule
from betweenvisits.clinic.rosters.reading.roster import Ground, Problem
from betweenvisits.clinic.spreadsheets import DateOrder, Row, Table, quoted, read_date
from betweenvisits.clinic.validation.phones import normalise_phone
from betweenvisits.errors import Invalid

_ROWS_SAMPLED = 100


class Exclusion(NamedTuple):
    ground: Ground
    reason: str
    died_on: date | None = None


def find_rules(table: Table) -> dict[int, ColumnRule]:
    """The rule for each column that may rule a patient out, by position."""
    rules = {at: rule for at, heading in enumerate(table.columns) if (rule := rule_for(heading))}
    return {at: rule for at, rule in rules.items() if not _is_phone_column(table, at, rule)}


def _is_phone_column(table: Table, at: int, rule: ColumnRule) -> bool:
    """Whether a column with a heading like "SMS" holds phone numbers, and not yes or no."""
    if rule.is_certain or field_of(table.columns[at]) != "phone":
        return False
    top = islice(table.rows_broken_or_not(), _ROWS_SAMPLED)
    cells = {row.cells[at] for row in top if isinstance(row, Row)}
    return not rule.applies_to(cells) or any(map(readable_phone, cells))


def readable_phone(cell: str) -> str:
    """The normalised number, or "" if it is invalid, since a ruled-out patient needs none."""
    with suppress(Invalid):
        return normalise_phone(cell)
    return ""


class ExclusionColumns:
    """The columns that can rule a patient out. `rules` and `headings` are by position in a row."""

    def __init__(
        self,
        rules: Mapping[int, ColumnRule],
        headings: Sequence[str],
        rows: Sequence[Row],
        date_order: DateOrder | None,
    ) -> None:
        self._date_order = date_order
        self._headings = headings
        self._readers = {
            at: cache(rule.read)
            for at, rule in rules.items()
            if rule.applies_to({row.cells[at] for row in rows})
        }

    @property
    def positions(self) -> list[int]:
        """The positions of the columns whose rules turned out to apply."""
        return list(self._readers)

    def exclusion(self, row: Row) -> Exclusion | None:
        """The gravest reason for which any cell rules the patient out, if there is one."""
        found = [each for each in self._read(row) if isinstance(each, Exclusion)]
        return min(found, key=lambda each: (each.ground, not each.died_on), default=None)

    def problems(self, row: Row) -> list[Problem]:
        return [each for each in self._read(row) if isinstance(each, Problem)]

    def _read(self, row: Row) -> Iterator[Exclusion | Problem]:
        for at, read in self._readers.items():
            cell, heading = row.cells[at], self._headings[at]
            try:
                if ground := read(cell):
                    died_on = self._day(cell) if ground is Ground.DIED else None
                    yield Exclusion(ground, f"{quoted(heading)} is {quoted(cell)}", died_on)
            except Invalid as error:
                yield Problem(row.number, heading, error.message)

    def _day(self, cell: str) -> date | None:
        """The date of death, or None if it is missing or ambiguous. The death counts anyway."""
        with suppress(Invalid):
            return read_date(cell, self._date_order).date()
        return None


def as_consent_field(rule: ColumnRule) -> ColumnRule:
    """The rule to use in place of `rule` when its column also gives the patient's consent."""
    return exclusions.TEXT_CONSENT_FIELD if rule is exclusions.TEXT_CONSENT else rule
