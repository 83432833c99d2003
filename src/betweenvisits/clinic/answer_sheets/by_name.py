"""Matching columns to items by name.

No column is judged alone, since Q6 is one item beside Q5 and another beside Q5c. Columns that are
named alike make a series, and the series that holds the most items is the form.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from betweenvisits.clinic.answer_sheets.numberings import (
    Numbering,
    Parts,
    is_generic,
    is_number,
    key_of,
    names_the_form,
    numberings_of,
    parts_of,
    splits,
)
from betweenvisits.scoring.instrument import Instrument

# With no prefix, fewer numbers than this may be a row of answers.
_FEWEST_BARE_NUMBERS = 10
# A whole form of this length is known by its shape, whatever its prefix.
_UNMISTAKABLE_LENGTH = 30


@dataclass(frozen=True, eq=False)
class ColumnSeries:
    """Columns that share a prefix, a numbering and a time point, such as sf36_1_bl, sf36_2_bl."""

    numbering: Numbering
    prefix: Parts
    time_point: Parts
    # Position of the column -> item id.
    items: dict[int, str]
    # Its columns are the items' ids and nothing more.
    is_exact: bool = False

    @property
    def size(self) -> int:
        return len(set(self.items.values()))

    @property
    def keys(self) -> list[Parts]:
        present = set(self.items.values())
        return [key for key, item_id in self.numbering.item_ids.items() if item_id in present]


def find_series(instrument: Instrument, columns: Sequence[str]) -> list[ColumnSeries]:
    """The series of columns that could hold the form, the one with most items first."""
    numberings = numberings_of(instrument)
    ids = {at: item.id for at, name in enumerate(columns) if (item := instrument.find_item(name))}
    exact = ColumnSeries(numberings[0], ("q",), (), ids, is_exact=True)
    groups: dict[tuple[Numbering, Parts, Parts], dict[int, str]] = defaultdict(dict)
    for position, column in enumerate(columns):
        for prefix, key, time_point in splits(column, instrument):
            for numbering in numberings:
                # Beside the plain ids, q1_bl is an earlier survey.
                if key in numbering.item_ids and not (time_point and exact.size > 1):
                    groups[numbering, prefix, time_point][position] = numbering.item_ids[key]
    others = (ColumnSeries(*alike, items) for alike, items in groups.items())
    found = [exact] if ids else []
    found += [each for each in others if _could_be_the_form(each, instrument)]
    return sorted(found, key=lambda each: -each.size)


def named_in_words(
    instrument: Instrument, columns: Sequence[str], time_point: Parts
) -> Iterator[tuple[int, str]]:
    """The position and item of each column named by a word, not a number, such as mdhaq_pain."""
    names = {
        key_of(parts_of(name)): item.id
        for item in instrument.items
        for name in (item.id, *instrument.sheets.other_ids.get(item.id, ()))
        if not _is_question_number(parts_of(name))
    }
    for position, column in enumerate(columns):
        for prefix, key, when in splits(column, instrument):
            is_ours = prefix in ((), ("promis",)) or names_the_form(prefix, instrument)
            if key in names and when == time_point and is_ours:
                yield position, names[key]


def unmatched_columns(
    instrument: Instrument, columns: Sequence[str], series: ColumnSeries
) -> list[int]:
    """The columns that are numbered like the series but fit no item, as Q3a among Q1 and Q2."""
    stems = {_stem(key) for key in series.keys} - {None}
    if series.numbering.is_own_ids:
        stems &= {()}  # PFA12 beside PFA11 is another item of the bank.
    return [
        position
        for position, column in enumerate(columns)
        if position not in series.items
        and any(
            (prefix, when) == (series.prefix, series.time_point) and _stem(key) in stems
            for prefix, key, when in splits(column, instrument)
        )
    ]


def _could_be_the_form(series: ColumnSeries, instrument: Instrument) -> bool:
    is_whole = series.size == len(instrument.items)
    is_named = names_the_form(series.prefix, instrument)
    if series.numbering.is_by_position:
        return is_whole and is_named
    if series.size < min(2, len(instrument.items)):
        return False
    keys = series.keys
    if not series.prefix and any(map(is_number, keys)):
        return len(series.items) == series.size >= _FEWEST_BARE_NUMBERS
    if is_named or is_generic(series.prefix):
        return True
    if any(map(is_number, keys)) or not series.numbering.is_own_ids:
        return is_whole and series.size >= _UNMISTAKABLE_LENGTH
    # PFA11 is that item under any prefix, but doctor_global is not the patient's.
    return is_whole or all(key[-1].isdigit() for key in keys)


def _is_question_number(parts: Parts) -> bool:
    return parts[0].isdigit() or (parts[0] == "q" and len(parts) > 1)


def _stem(key: Parts) -> Parts | None:
    """What is left of a name without its number, or None if it is not a numbered one."""
    if is_number(key):
        return () if len(key) == 1 or (len(key) == 2 and key[1].isdigit()) else None
    return key[:1] if len(key) == 2 and key[1].isdigit() else None
