"""Finding a file's header, which in a Qualtrics export takes two or three rows."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice, takewhile
from pathlib import Path

from betweenvisits.clinic.answer_sheets.by_name import find_series
from betweenvisits.clinic.answer_sheets.by_wording import match_wording
from betweenvisits.clinic.answer_sheets.checkboxes import as_one_column_each
from betweenvisits.clinic.answer_sheets.numberings import parts_of
from betweenvisits.clinic.spreadsheets import Row, Table, quoted, read_table
from betweenvisits.clinic.spreadsheets.table import NoHeader, read_file
from betweenvisits.errors import Invalid
from betweenvisits.scoring.instrument import Instrument

_QUALTRICS_FIELDS = {"startdate", "enddate", "recordeddate", "responseid"}
_IMPORT_ID = re.compile(r"""\{\s*["']ImportId["']""")
_MOST_LISTED = 6


@dataclass(frozen=True)
class Header:
    names: list[str]
    # The wording of each column's question where a second row has it, or else the names again.
    questions: list[str]
    # The header's rows below the first.
    lower_rows: list[list[str]]
    is_qualtrics: bool

    def has_ids(self, items: Mapping[int, str]) -> bool:
        """Whether someone named these columns after their items. Qualtrics itself writes Q1."""
        return all(
            not re.match(r"(?i)q\d", item_id)
            and "".join(parts_of(item_id)) in "".join(parts_of(self.names[position]))
            for position, item_id in items.items()
        )


def read_answer_table(instrument: Instrument, source: Path | bytes | Table) -> tuple[Table, Header]:
    """The table and its header, which is searched for in a file but not in a given table."""
    if isinstance(source, Table):
        header = _read_header(instrument, source)
        if not (
            _names_items(instrument, header.names) or _has_wording(instrument, header.questions)
        ):
            raise Invalid(
                f"The table's columns must name the items, such as {example_ids(instrument)}. "
                f"It has: {short_list(header.names) or 'no columns'}."
            )
        return source, header
    table = _find_table(instrument, read_file(source) if isinstance(source, Path) else source)
    above = list(takewhile(lambda row: row.number < table.header.number, table.sheet.rows()))
    if above and isinstance(above[-1], Row) and _is_qualtrics(above[-1].cells, table.columns):
        table = replace(table, header=above[-1])  # It was found by its second row.
    return table, _read_header(instrument, table)


def example_ids(instrument: Instrument) -> str:
    return ", ".join(item.id for item in instrument.items[:4])


def short_list(names: Iterable[str]) -> str:
    """A few of the names, joined with commas for a message."""
    shown = [name if re.fullmatch(r"[\w.]{1,40}", name) else quoted(name) for name in names]
    if len(shown) > _MOST_LISTED:
        shown[_MOST_LISTED - 2 : -1] = ["..."]
    return ", ".join(shown)


def _read_header(instrument: Instrument, table: Table) -> Header:
    names = questions = table.columns
    below = [row.cells for row in islice(table.rows_broken_or_not(), 2) if isinstance(row, Row)]
    import_ids = [cells for cells in below if any(map(_IMPORT_ID.match, cells))]
    is_qualtrics = bool(import_ids or (below and _is_qualtrics(names, below[0])))
    has_questions = bool(below) and below[0] not in import_ids
    if has_questions and (is_qualtrics or _has_wording(instrument, below[0])):
        questions = below[0]
    lower_rows = import_ids if questions is names else [questions, *import_ids]
    if is_qualtrics:
        # The older format calls its own fields V1, V2 and so on, and names them in the second row.
        pairs = zip(names, questions, strict=True)
        names = [lower if re.fullmatch(r"V\d+", name) else name for name, lower in pairs]
    return Header(names, questions, lower_rows, is_qualtrics)


def _find_table(instrument: Instrument, data: bytes) -> Table:
    """The table under the file's header. A row of item ids, on any sheet, is tried first."""
    enough = min(2, len(instrument.items))
    expected = f"the items, such as {example_ids(instrument)}"
    numbered: list[str] = []

    def has_ids(cells: Sequence[str]) -> bool:
        names = as_one_column_each(instrument, cells)
        return sum(instrument.find_item(name) is not None for name in names) >= enough

    def has_other_names(cells: Sequence[str]) -> bool:
        numbered[:] = numbered or _numbered_alike(cells)
        return _names_items(instrument, cells) or _has_wording(instrument, cells)

    with suppress(NoHeader):
        return read_table(data, is_header=has_ids, expected=expected)
    try:
        return read_table(data, is_header=has_other_names, expected=expected)
    except NoHeader as error:
        if not numbered:
            raise
        version = instrument.sheets.other_version
        raise Invalid(
            f"{error.message} If {short_list(numbered)} are the items of {instrument.id}, name "
            f"each by its id, which `betweenvisits instruments {instrument.id}` lists."
            + (f" {version.warning}" if version else "")
        ) from None


def _numbered_alike(cells: Sequence[str]) -> list[str]:
    """The longest run of names that differ only from their first number on."""
    stems = {cell: found[0] for cell in cells if (found := re.match(r"(?i)[a-z_]+(?=\d)", cell))}
    for stem, count in Counter(stems.values()).most_common(1):
        if count > 1:
            return [cell for cell in stems if stems[cell] == stem]
    return []


def _names_items(instrument: Instrument, cells: Sequence[str]) -> bool:
    series = find_series(instrument, as_one_column_each(instrument, cells))
    return any(each.size >= min(2, len(instrument.items)) for each in series)


def _has_wording(instrument: Instrument, cells: Sequence[str]) -> bool:
    worded = match_wording(instrument, as_one_column_each(instrument, cells))
    return len(worded) >= min(2, len(instrument.items))


def _is_qualtrics(first: Sequence[str], second: Sequence[str]) -> bool:
    """Whether these are Qualtrics's two header rows, which have Start Date below StartDate."""
    return any(
        (field := "".join(parts_of(below))) in _QUALTRICS_FIELDS
        and re.fullmatch(rf"{field}|v\d+", name.lower())
        for name, below in zip(first, second, strict=False)
    )
