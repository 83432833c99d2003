"""Reading a roster file. Nothing is stored."""

from collections.abc import Callable, Collection, Iterator, Sequence
from datetime import date
from pathlib import Path

from betweenvisits.clinic.rosters.reading.birth_dates import BirthDates
from betweenvisits.clinic.rosters.reading.columns import (
    EXPECTED,
    field_of,
    is_header,
    match_columns,
)
from betweenvisits.clinic.rosters.reading.exclusion_columns import (
    ExclusionColumns,
    as_consent_field,
    find_rules,
)
from betweenvisits.clinic.rosters.reading.redcap_events import has_events, join_events
from betweenvisits.clinic.rosters.reading.roster import Problem, Roster
from betweenvisits.clinic.rosters.reading.rows import RowReader
from betweenvisits.clinic.spreadsheets import (
    BadDate,
    BrokenRow,
    DateOrder,
    Row,
    Table,
    find_date_order,
    quoted,
    read_table,
)
from betweenvisits.clinic.validation.timezones import normalise_timezone
from betweenvisits.clock import utc_now
from betweenvisits.errors import Invalid

_ROWS_PER_PROGRESS_UPDATE = 500


def read_roster(
    source: Path | bytes,
    *,
    default_timezone: str | None = None,
    date_order: DateOrder | None = None,
    on_progress: Callable[[float], None] = lambda share_done: None,
    today: date | None = None,
) -> Roster:
    """Read the patients and problems in a file. One that is no roster at all raises `Invalid`."""
    default_zone = normalise_timezone(default_timezone) if default_timezone else None
    table = read_table(source, is_header=is_header, expected=EXPECTED)
    rules = find_rules(table)
    # A consent column both gives a field and can rule a patient out.
    taken = [at for at in rules if field_of(table.columns[at]) != "consented"]
    positions = match_columns(table.columns, taken)
    if (consent_at := positions.get("consented")) in rules:
        rules[consent_at] = as_consent_field(rules[consent_at])
    kept = [*positions.values(), *rules]

    # Every row is gathered first, since the last one may settle how a column is read.
    rows = []
    for row in _used_cells(table, kept):
        rows.append(row)
        if len(rows) % _ROWS_PER_PROGRESS_UPDATE == 0:
            on_progress(min(len(rows) / (table.estimated_rows + 1), 1) / 2)
    if not rows:
        raise Invalid("The file has a header, but no patients below it.")
    if is_longitudinal := has_events(table.columns):
        rows = list(join_events(rows, list(positions).index("external_id"), len(positions)))

    names = [" ".join(table.columns[at].split()) for at in kept]
    headings = dict(zip(positions, names, strict=False))
    whole = [row for row in rows if isinstance(row, Row)]
    birth_dates = _birth_dates(whole, headings, date_order, today or utc_now().date())
    date_order = date_order or _date_order(whole, headings)
    exclusion_columns = ExclusionColumns(
        dict(enumerate(rules.values(), len(positions))), names, whole, date_order
    )
    reader = RowReader(
        headings, exclusion_columns, default_zone, date_order, is_longitudinal, birth_dates
    )
    for done in reader.add_all(rows):
        if done % _ROWS_PER_PROGRESS_UPDATE == 0:
            on_progress((1 + done / len(rows)) / 2)
    on_progress(1)

    roster = reader.finish()
    excluding = {kept[at] for at in exclusion_columns.positions} - {consent_at}
    unused = set(range(len(table.columns))) - excluding - set(positions.values())
    roster.notes[:0] = [
        *table.notes,
        *_note_listing_columns("Columns that can rule a patient out", table, excluding),
        *_note_listing_columns("Columns not used", table, unused),
    ]
    return roster


def _used_cells(table: Table, positions: Sequence[int]) -> Iterator[Row | BrokenRow]:
    for row in table.rows_broken_or_not():
        yield Row(row.number, [row.cells[at] for at in positions]) if isinstance(row, Row) else row


def _birth_dates(
    rows: Sequence[Row], headings: dict[str, str], order: DateOrder | None, today: date
) -> BirthDates | None:
    if "date_of_birth" not in headings:
        return None
    at = list(headings).index("date_of_birth")
    return BirthDates(headings["date_of_birth"], (row.cells[at] for row in rows), order, today)


def _date_order(rows: Sequence[Row], headings: dict[str, str]) -> DateOrder | None:
    if "anchor_date" not in headings:
        return None
    at = list(headings).index("anchor_date")
    try:
        return find_date_order(row.cells[at] for row in rows)
    except BadDate as error:
        problem = Problem(rows[error.index].number, headings["anchor_date"], error.message)
        raise Invalid(str(problem)) from None


def _note_listing_columns(what: str, table: Table, positions: Collection[int]) -> list[str]:
    names = [quoted(name) for at, name in enumerate(table.columns) if name and at in positions]
    return [f"{what}: {', '.join(names)}."] if names else []
