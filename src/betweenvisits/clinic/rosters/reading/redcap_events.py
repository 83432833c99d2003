"""Merging the rows of a REDCap longitudinal export, which has one for each event or repeat."""

import re
from collections.abc import Iterator, Sequence

from betweenvisits.clinic.spreadsheets import BrokenRow, Row

_EVENT_HEADING = re.compile(
    r"(?i)(?:redcap[ _])?(?:event[ _]name|repeat[ _]instrument|repeat[ _]instance)"
)


def has_events(headings: Sequence[str]) -> bool:
    return any(map(_EVENT_HEADING.fullmatch, headings))


def join_events(
    rows: Sequence[Row | BrokenRow], id_at: int, detail_count: int
) -> Iterator[Row | BrokenRow]:
    """Yield each record's first row, filled in with the details that any of its rows gives.

    The details are a row's first cells. A later row is kept, and filled in the same way, only if it
    contradicts them or has other cells to be read.
    """
    records: dict[str, list[str]] = {}
    for row in rows:
        if isinstance(row, Row) and row.cells[id_at]:
            known = records.get(row.cells[id_at], row.cells[:detail_count])
            records[row.cells[id_at]] = _filled(known, row.cells)
    given: set[str] = set()
    for row in rows:
        if isinstance(row, BrokenRow) or not (record_id := row.cells[id_at]):
            yield row
            continue
        details = _filled(row.cells[:detail_count], records[record_id])
        others = row.cells[detail_count:]
        if record_id not in given or details != records[record_id] or any(others):
            given.add(record_id)
            yield Row(row.number, details + others)


def _filled(cells: list[str], source: list[str]) -> list[str]:
    return [cell or source[at] for at, cell in enumerate(cells)]
