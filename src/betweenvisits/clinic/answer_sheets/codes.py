"""What a file's numbers stand for. A 1 may be an option's printed value, or the first option."""

from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from typing import Literal

from betweenvisits.clinic.answer_sheets.cells import ItemCells
from betweenvisits.clinic.spreadsheets import Row, read_number
from betweenvisits.errors import Invalid
from betweenvisits.scoring.instrument import Instrument, Item
from betweenvisits.scoring.scales import MeanScale

Numbers = Literal["values", "positions", "points"]


def codes_of(instrument: Instrument, item: Item, numbers: Numbers) -> dict[int, float]:
    """The number that stands for each of the item's choices in a file."""
    codes: Sequence[float] = [option.value for option in item.options]
    if numbers == "positions":
        codes = range(1, len(codes) + 1)
    elif numbers == "points":
        scales = (scale for scale in instrument.scales if isinstance(scale, MeanScale))
        codes = next((each.recodes[item.id] for each in scales if item.id in each.recodes), codes)
    return dict(enumerate(codes, start=1))


def holds_points(instrument: Instrument, items: Mapping[int, str], rows: Iterable[Row]) -> bool:
    """Whether the first row with numbers holds recoded points, as REDCap's RAND-36 does."""
    points, values = (
        {code for item in instrument.items for code in codes_of(instrument, item, numbers).values()}
        for numbers in ("points", "values")
    )
    if not points or not points.isdisjoint(values):
        return False
    for row in rows:
        found = set()
        for position in items:
            with suppress(Invalid):
                found.add(read_number(row.cells[position]))
        # Zeros alone may as well be codes that start from 0.
        if any(found):
            return found <= points
    return False


def ambiguous_number(columns: Iterable[ItemCells]) -> str | None:
    """A sentence on a number that would be another answer if the numbers were positions.

    None if there is no such number, or if some number read cannot be a position.
    """
    read = [(cells.item, *each) for cells in columns for each in cells.numbers.items()]
    if not all(number in range(1, len(item.options) + 1) for item, number, _ in read):
        return None
    for item, number, choice in read:
        if number != choice:
            return (
                f"{number:g} for {item.id} is {item.label_of(choice)!r} on the form, but "
                f"{item.label_of(number)!r} if the options are counted from 1"
            )
    return None


def may_count_from_zero(columns: Iterable[ItemCells]) -> bool:
    """Whether the form's values start at 1 and yet no number read is an item's highest."""
    read = [cells for cells in columns if cells.numbers]
    return bool(read) and all(
        cells.item.value_range[0] == 1 and cells.item.value_range[1] not in cells.numbers
        for cells in read
    )
