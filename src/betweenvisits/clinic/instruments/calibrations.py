"""A clinic's licensed scoring tables and item calibrations, as CSV files in its data folder."""

import csv
import io
import re
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import takewhile
from pathlib import Path

from betweenvisits.clinic.spreadsheets import Table, quoted, read_number, read_table
from betweenvisits.errors import Invalid
from betweenvisits.scoring.calibrating import with_calibration, with_table
from betweenvisits.scoring.files import refusing_at
from betweenvisits.scoring.instrument import Instrument
from betweenvisits.scoring.irt import MIN_ANSWERS, Calibration, ItemParameters
from betweenvisits.scoring.items import ITEM_ID, item_key
from betweenvisits.scoring.scales import TableRow
from betweenvisits.scoring.synthetic import looks_synthetic

TABLE_COLUMNS = {"raw", "t", "se"}
CALIBRATION_COLUMNS = {"item_id", "a", "b1"}
# Our name for a column -> its headings in manuals and other programs, the likeliest first.
_HEADINGS = {
    "raw": ("raw", "raw(?:summed|sum|total)?score|rawsum|totalrawscore|sum(?:med)?(?:score)?"),
    "t": ("t", "(?:promis)?tscore", "scaled?score"),
    "se": ("se", "t(?:score)?se|set(?:score)?", "(?:standard|std)err(?:or)?|sem", "sd"),
    "item_id": ("itemid", "item(?:name|code)", "id", "item"),
    "a": ("a", "(?:slope|discrimination)a?|aslope|a1"),
    "model": ("(?:item)?model",),
} | {f"b{n}": (f"b{n}", f"(?:cb|thresholdb?|categoryboundary){n}") for n in range(1, 20)}
_GRADED_RESPONSE = re.compile(r"gr|grm|graded(?:response)?(?:model)?|2pl|")
_NO_THRESHOLD = ("", "NA", "N/A", "-", "–", "—", ".")


@dataclass(frozen=True)
class ScoringTable:
    rows: tuple[TableRow, ...]
    # The items that an installed table was loaded for, so that an edited form cannot misuse it.
    items: frozenset[str] = frozenset()


def table_name(instrument: Instrument) -> str:
    return f"{instrument.id}.table.csv"


def calibration_name(instrument: Instrument) -> str | None:
    """The name of the instrument's calibration file, which every form on its metric shares."""
    return f"{instrument.t_scale.metric}.calibration.csv" if instrument.t_scale else None


def read_scoring_file(path: Path) -> ScoringTable | Calibration:
    table = read_table(
        path,
        is_header=_is_header,
        expected="the columns of a table (raw,t,se) or a calibration (item_id,a,b1,b2,b3,b4)",
    )
    columns = _column_names(table.columns)
    if repeated := [name for name in columns if name and columns.count(name) > 1]:
        raise Invalid(f"There are two columns called {repeated[0]}.")
    rows = [
        _Cells(table, row.number, dict(zip(columns, row.cells, strict=True)))
        for row in table
        if not _is_footnote(row.cells)
    ]
    if not rows:
        raise Invalid("The file has a header but no rows.")
    return _read_calibration(rows) if CALIBRATION_COLUMNS.issubset(columns) else _read_table(rows)


def apply(instrument: Instrument, loaded: ScoringTable | Calibration) -> Instrument:
    """The instrument with this table or calibration applied.

    Raises `Invalid` if it does not fit.
    """
    with refusing_at(""):
        if isinstance(loaded, Calibration):
            return with_calibration(instrument, loaded)
        calibrated = with_table(instrument, loaded.rows)
        if loaded.items and loaded.items != _item_keys(instrument):
            raise ValueError(f"the table was loaded for other items than {instrument.id} now has")
        return calibrated


def install(folder: Path, instrument: Instrument, loaded: ScoringTable | Calibration) -> Path:
    """Check a table or calibration against `instrument`, and put it where the library looks."""
    name = calibration_name(instrument)
    if name is None:
        raise Invalid(f"{instrument.id} has no T-score, so it takes no table or calibration.")
    if apply(instrument, loaded) is instrument:
        raise Invalid(_too_few_items(instrument, loaded))
    if isinstance(loaded, Calibration):
        return _write(folder / name, _calibration_rows(loaded))
    items = " ".join(sorted(_item_keys(instrument)))
    rows = [(*TableRow._fields, "items"), *((*row, items) for row in loaded.rows)]
    return _write(folder / table_name(instrument), rows)


@dataclass(frozen=True)
class _Cells:
    """One row's cells, by our column names."""

    table: Table
    row_number: int
    by_column: dict[str, str]

    def number(self, column: str) -> float:
        try:
            if not (cell := self.by_column.get(column)):
                raise Invalid("It is empty.")
            return read_number(cell, decimal_comma=self.table.decimal_comma)
        except Invalid as error:
            raise self.refusal(column, error.message) from None

    def refusal(self, column: str, cause: str) -> Invalid:
        return Invalid(f"Row {self.row_number}, column {column}: {cause}")


def _column_names(cells: Sequence[str]) -> list[str]:
    """The headings as our column names. If several could be one column, the likeliest takes it."""
    names = [re.sub(r"[\s_-]+", "_", cell.lower()) for cell in cells]
    plain = [re.sub(r"[\W_]", "", name) for name in names]
    for ours, patterns in _HEADINGS.items():
        matches = ([at for at, each in enumerate(plain) if re.fullmatch(p, each)] for p in patterns)
        if ours not in names:
            for position in next(filter(None, matches), []):
                names[position] = ours
    return names


def _is_header(cells: Sequence[str]) -> bool:
    names = set(_column_names(cells))
    return names >= TABLE_COLUMNS or names >= CALIBRATION_COLUMNS


def _is_footnote(cells: Sequence[str]) -> bool:
    return cells[0].startswith("*") and not any(cells[1:])


def _read_table(rows: list[_Cells]) -> ScoringTable:
    table = []
    for row in rows:
        raw, t, se = (row.number(column) for column in TableRow._fields)
        if raw % 1:
            raise row.refusal("raw", "It must be a whole number.")
        if not 0 < se < 20:
            raise row.refusal("se", "It must be above 0 and below 20 T-score points.")
        table.append(TableRow(int(raw), t, se))
    if "theta" in rows[0].by_column and all(row.se < 1 for row in table):
        raise Invalid("The standard errors look like theta's. Multiply them by 10 for T-scores.")
    items = frozenset(rows[0].by_column.get("items", "").split())
    return ScoringTable(tuple(sorted(table)), items)


def _read_calibration(rows: list[_Cells]) -> Calibration:
    items: dict[str, ItemParameters] = {}
    seen = set()
    for row in rows:
        item_id = row.by_column["item_id"]
        if not re.fullmatch(ITEM_ID, item_id):
            raise row.refusal("item_id", f"{quoted(item_id)} is not an item id.")
        if item_key(item_id) in seen:
            raise row.refusal("item_id", f"{item_id} has a row already.")
        seen.add(item_key(item_id))
        _check_model(row)
        categories = re.findall(r"[^\s,;]+", row.by_column.get("categories", ""))
        fields = {"a": row.number("a"), "b": _thresholds(row), "categories": categories}
        with refusing_at(f"Row {row.row_number}"):
            items[item_id] = ItemParameters.model_validate(fields)
    calibration = Calibration.of(items)
    if looks_synthetic(calibration):
        raise Invalid("This is the demo's synthetic calibration. It cannot score real patients.")
    return calibration


def _check_model(row: _Cells) -> None:
    """Refuse a row that is not for the graded response model, or whose `ncat` is wrong.

    Other models have columns of the same names, which would give wrong scores here.
    """
    model = row.by_column.get("model", "")
    if not _GRADED_RESPONSE.fullmatch(re.sub(r"[\W_]", "", model.lower())):
        raise row.refusal("model", f"{quoted(model)} is not the graded response model (GR).")
    count = len(_thresholds(row))
    if row.by_column.get("ncat") and row.number("ncat") != count + 1:
        raise row.refusal("ncat", f"The row has {count} thresholds, so {count + 1} categories.")


def _thresholds(row: _Cells) -> list[float]:
    """The row's b parameters. An item with fewer categories leaves the last empty, or NA."""
    columns = [f"b{number}" for number in range(1, len(row.by_column))]
    filled = [name for name in columns if row.by_column.get(name, "").upper() not in _NO_THRESHOLD]
    leading = list(takewhile(filled.__contains__, columns))
    if not filled or filled != leading:
        raise row.refusal(columns[len(leading)], "It is empty. Only the last b columns may be.")
    return [row.number(column) for column in filled]


def _calibration_rows(calibration: Calibration) -> Iterator[Sequence[object]]:
    width = max(len(parameters.b) for parameters in calibration.items.values())
    yield ["item_id", "a", *(f"b{number + 1}" for number in range(width)), "categories"]
    for item_id, parameters in calibration.items.items():
        padding = [""] * (width - len(parameters.b))
        yield [
            item_id,
            parameters.a,
            *parameters.b,
            *padding,
            " ".join(map(str, parameters.categories)),
        ]


def _item_keys(instrument: Instrument) -> frozenset[str]:
    return frozenset(map(item_key, instrument.t_scale.items if instrument.t_scale else ()))


def _too_few_items(instrument: Instrument, loaded: ScoringTable | Calibration) -> str:
    keys = _item_keys(instrument)
    missing = sorted(keys - set(map(item_key, loaded.items)))
    has_table = instrument.t_scale is not None and instrument.t_scale.table
    needed = "all of them, to replace its table" if has_table else f"at least {MIN_ANSWERS}"
    return (
        f"The calibration has parameters for {len(keys) - len(missing)} of the {len(keys)} items "
        f"of {instrument.id}, and needs {needed}."
        + (f" The first one missing is {missing[0]}." if missing else "")
    )


def _write(path: Path, rows: Iterable[Sequence[object]]) -> Path:
    """Write a CSV file atomically, since a running clinic may read this folder at any moment."""
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(rows)
    try:
        path.parent.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        path.parent.mkdir(mode=0o700, exist_ok=True)
        with tempfile.NamedTemporaryFile(dir=path.parent, prefix=".", delete=False) as draft:
            draft.write(text.getvalue().encode())
        Path(draft.name).replace(path)
    except OSError as error:
        raise Invalid(f"{path} cannot be written: {error.strerror}.") from None
    return path
