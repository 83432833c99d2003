"""`score` and `replay` for a notebook. They run the same code as the commands of those names."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import count
from os import PathLike, fspath
from pathlib import Path
from typing import Any, get_args

from betweenvisits.analysis.instruments import find_instrument
from betweenvisits.analysis.reporter import CollectingReporter
from betweenvisits.analysis.rows import Rows
from betweenvisits.analysis.tables import MemoryTable, note_lost_labels, read_memory_table
from betweenvisits.clinic.answer_sheets import AnswerSheet, Numbers
from betweenvisits.clinic.answer_sheets.histories import read_histories
from betweenvisits.clinic.answer_sheets.replay import (
    COLUMNS,
    ScaleNumbers,
    read_thresholds,
    replay_alerts,
    summary,
)
from betweenvisits.clinic.answer_sheets.scores import DECIMALS, SheetScores
from betweenvisits.clinic.spreadsheets import DATE_ORDERS, DateOrder, Table
from betweenvisits.errors import Invalid

FilePath = str | PathLike[str]
# One number for every scale that alerts, or a number for each scale that is named.
PerScale = float | Mapping[str, float] | Mapping[str | None, float]


def score(
    instrument: FilePath,
    table: FilePath | Iterable[Any],
    *,
    numbers: Numbers | None = None,
    adaptive: bool = False,
    calibration: FilePath | None = None,
    data_dir: FilePath | None = None,
) -> Rows:
    """Score each row of a table that has one column per item.

    Each result has the row's other columns, then a number or None for each scale and, where the
    standard error is known, for SCALE_se. A bad cell or an unclear column raises `Invalid`.

    instrument   An id such as "rand36", or the path of an instrument file or of a calibration.
    table        The path of a CSV or xlsx file, a pandas DataFrame, or a dict for each row.
    numbers      What a number in the table is: the "values" printed on the form (the default),
                 the options' "positions" from 1, or their "points" after recoding.
    adaptive     Score only the items that the adaptive test would have asked, and list them.
    calibration  The path of a licensed scoring table or item calibration for the instrument.
    data_dir     A clinic's data folder, to use its own instruments and calibrations.
    """
    _check_choice("numbers", numbers, get_args(Numbers))
    reporter = CollectingReporter()
    form = find_instrument(
        _name(instrument), reporter, calibration=_path(calibration), data_dir=_path(data_dir)
    )
    if adaptive and not form.is_adaptive:
        raise Invalid(f"{form.id} is a fixed form, so adaptive=True does not apply.")
    source = _source(table)
    if source == MemoryTable([], []):
        return Rows(notes=reporter.notes)

    sheet = AnswerSheet(form, _path_or_text(source), numbers, reporter)
    scores, positions = SheetScores(sheet, adaptive=adaptive), sheet.other_positions
    if isinstance(source, Path):
        rows = [
            [*(row.cells[at] or None for at in positions), *_rounded(added)]
            for row, added in scores
        ]
    else:
        # The sheet passes over empty rows and further header rows. Here they keep their places.
        scored = {row.number: _rounded(added) for row, added in scores}
        unscored = [None] * len(scores.added_columns)
        rows = [
            [*(source.value(number, at) for at in positions), *scored.get(number, unscored)]
            for number in range(len(source.rows))
        ]
        note_lost_labels(sheet)
    columns = _distinct([*scores.kept_columns, *scores.added_columns], reporter)
    return Rows((dict(zip(columns, row, strict=True)) for row in rows), columns, reporter.notes)


def replay(
    instrument: FilePath,
    table: FilePath | Iterable[Any],
    *,
    size: PerScale | None = None,
    floor: PerScale | None = None,
    z: PerScale | None = None,
    on: str | Iterable[str] | None = None,
    off: str | Iterable[str] | None = None,
    patient_column: str | None = None,
    date_column: str | None = None,
    date_order: DateOrder | None = None,
    numbers: Numbers | None = None,
    higher_is_worse: bool = False,
    calibration: FilePath | None = None,
    data_dir: FilePath | None = None,
    recheck: bool = False,
) -> Rows:
    """List the alerts that the live decline rule would have raised on past surveys.

    The table is as for `score`, with patient and date columns and its rows in any order. Each
    alert has patient, date, scales, rules, explanation and worsened. The last note has the rate.

    size             The smallest decline that counts as large: 7, or by scale, {"pn": 3}.
    floor            Alert on a score at or beyond this one. Given as `size` is.
    z                How many standard errors a decline must span. Given as `size` is.
    on, off          Scales to alert on too, and scales never to alert on.
    recheck          Recheck borderline falls. A row with 1 in a recheck column is used only then.
    patient_column   The column that says whose a row is.
    date_column      The column that says when it was taken.
    date_order       "mdy" or "dmy", for dates like 03/04/2025 if the table does not show which.
    higher_is_worse  For a calibration, given as the instrument, that measures a symptom.

    The other arguments are those of `score`.
    """
    _check_choice("numbers", numbers, get_args(Numbers))
    _check_choice("date_order", date_order, DATE_ORDERS)
    reporter = CollectingReporter()
    form = find_instrument(
        _name(instrument),
        reporter,
        calibration=_path(calibration),
        data_dir=_path(data_dir),
        higher_is_worse=higher_is_worse,
    )
    given = {"size": _by_scale(size), "floor": _by_scale(floor), "z": _by_scale(z)}
    thresholds = read_thresholds(form, given, on=_scale_ids(on), off=_scale_ids(off))
    source = _source(table)
    if source == MemoryTable([], []):
        return Rows(columns=COLUMNS, notes=reporter.notes)

    sheet = AnswerSheet(form, _path_or_text(source), numbers, reporter)
    # A DataFrame's column may be named by a number.
    named = (None if name is None else str(name) for name in (patient_column, date_column))
    histories = read_histories(sheet, date_order, *named)
    alerts = replay_alerts(form, histories, thresholds, reporter, recheck)
    if isinstance(source, Path):
        keys = [[alert.patient, alert.survey.taken_at.replace(tzinfo=None)] for alert in alerts]
    else:
        # The caller's own values, so that the alerts can be merged with the table.
        positions = histories.patient_position, histories.date_position
        keys = [[source.value(alert.survey.row_number, at) for at in positions] for alert in alerts]
        note_lost_labels(sheet)
    rows = ([*key, *alert.details] for key, alert in zip(keys, alerts, strict=True))
    reporter.note(summary(histories, alerts, recheck))
    return Rows((dict(zip(COLUMNS, row, strict=True)) for row in rows), COLUMNS, reporter.notes)


def _check_choice(argument: str, value: str | None, choices: Sequence[str]) -> None:
    if value is not None and value not in choices:
        raise Invalid(f"{argument} cannot be {value!r}. Choose from: {', '.join(choices)}.")


def _name(instrument: FilePath) -> str:
    if not isinstance(instrument, str | PathLike):
        raise Invalid("The first argument is the instrument's id or path, and the table follows.")
    return fspath(instrument)


def _path(path: FilePath | None) -> Path | None:
    return None if path is None else Path(path).expanduser()


def _source(table: FilePath | Iterable[Any]) -> Path | MemoryTable:
    if isinstance(table, str | PathLike):
        return Path(table).expanduser()
    return read_memory_table(table)


def _path_or_text(source: Path | MemoryTable) -> Path | Table:
    return source if isinstance(source, Path) else source.as_text()


def _by_scale(setting: PerScale | None) -> ScaleNumbers:
    """As text, so that it is checked as the command's is, and True is no number."""
    pairs = setting.items() if isinstance(setting, Mapping) else [(None, setting)]
    return [(scale_id, str(number)) for scale_id, number in pairs if number is not None]


def _scale_ids(scales: str | Iterable[str] | None) -> list[str]:
    if scales is None:
        return []
    is_one = isinstance(scales, str) or not isinstance(scales, Iterable)
    return [str(scales)] if is_one else list(map(str, scales))


def _rounded(values: Iterable[float | str | None]) -> list[float | str | None]:
    return [
        round(float(each), DECIMALS) if isinstance(each, int | float) else each for each in values
    ]


def _distinct(names: Sequence[str], reporter: CollectingReporter) -> list[str]:
    """Number the repeats of a name as pandas does, since a dict holds each key once."""
    distinct: list[str] = []
    for name in names:
        numbered = (f"{name}.{number}" for number in count(1))
        if name in distinct:
            distinct.append(next(new for new in numbered if new not in (*names, *distinct)))
            reporter.note(f"Another column is called {name!r} too, so it is {distinct[-1]!r} here.")
        else:
            distinct.append(name)
    return distinct
