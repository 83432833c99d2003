"""Reading a roster's dates of birth. A doubtful one is left out with a note, and stops nothing."""

import re
from collections.abc import Iterable
from datetime import date
from functools import cache

from betweenvisits.clinic.rosters.reading.values import is_nothing
from betweenvisits.clinic.spreadsheets import BadDate, DateOrder, find_date_order, quoted, read_date
from betweenvisits.errors import Invalid

OLDEST_AGE = 115
_MOST_ROWS_NOTED = 5
# What record systems store for a date that is not known.
_PLACEHOLDER = re.compile(r"0000-00-00|0001-01-01|1900-01-01|0?1/0?1/1900|unknown", re.IGNORECASE)
_ORDER_IN_HEADING: dict[DateOrder, re.Pattern[str]] = {
    "mdy": re.compile(r"\(m+\W?d+\W?y+\)", re.IGNORECASE),
    "dmy": re.compile(r"\(d+\W?m+\W?y+\)", re.IGNORECASE),
}


class BirthDates:
    """Reads one column. No other column settles its order, since each may have its own source."""

    def __init__(
        self, heading: str, cells: Iterable[str], given_order: DateOrder | None, today: date
    ) -> None:
        self._order = _order(heading, set(cells), given_order)
        self._today = today
        self._date = cache(self._read_date)  # In a large file, most dates come several times.
        self._left_out: dict[int, str] = {}

    def read(self, row_number: int, cell: str) -> date | None:
        if is_nothing(cell) or _PLACEHOLDER.match(cell):
            return None
        try:
            return self._date(cell)
        except Invalid as error:
            self.leave_out(row_number, error.message)
            return None

    def leave_out(self, row_number: int, cause: str) -> None:
        self._left_out[row_number] = cause

    def notes(self) -> list[str]:
        if not self._left_out:
            return []
        first = sorted(self._left_out.items())[:_MOST_ROWS_NOTED]
        return [
            f"Dates of birth left out: {len(self._left_out):,}. The rest of each row is used.",
            *(f"Row {number}, date of birth: {cause}" for number, cause in first),
        ]

    def _read_date(self, cell: str) -> date:
        born, this_year = read_date(cell, self._order).date(), self._today.year
        if str(born.year) not in cell:  # Its year has two digits.
            year = this_year - (this_year - born.year) % 100
            if (year, born.month, born.day) >= self._today.timetuple()[:3]:
                year -= 100
            elif this_year - year + 100 <= OLDEST_AGE:
                raise Invalid(f"{quoted(cell)} could be in {year - 100} or {year}. Write the year.")
            born = born.replace(year=year)
        if born >= self._today:
            raise Invalid(f"{quoted(cell)} is not in the past.")
        if this_year - born.year > OLDEST_AGE:
            raise Invalid(f"{quoted(cell)} is over {OLDEST_AGE} years ago.")
        return born


def _order(heading: str, cells: Iterable[str], given: DateOrder | None) -> DateOrder | None:
    """The order on which the cells, the heading and the user agree, if they do."""
    try:
        orders = {given, find_date_order(cells)} - {None}
    except BadDate:
        return None
    orders |= {order for order, hint in _ORDER_IN_HEADING.items() if hint.search(heading)}
    return orders.pop() if len(orders) == 1 else None
