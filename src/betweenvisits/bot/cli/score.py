"""The `score` command, which scores a file of answers."""

from functools import lru_cache
from pathlib import Path

import click

from betweenvisits.bot.cli.library import open_instrument
from betweenvisits.bot.cli.options import file_argument
from betweenvisits.bot.cli.output import csv_output
from betweenvisits.bot.cli.sheets import TerminalReporter, numbers_option
from betweenvisits.clinic.answer_sheets import AnswerSheet, Numbers
from betweenvisits.clinic.answer_sheets.scores import DECIMALS, SheetScores
from betweenvisits.clinic.spreadsheets import as_text_cell


@click.command()
@click.argument("name", metavar="INSTRUMENT")
@file_argument
@click.option(
    "--adaptive",
    is_flag=True,
    help="Score only the items that the adaptive test would have asked, and list them.",
)
@numbers_option
def score(name: str, file: Path, adaptive: bool, numbers: Numbers | None = None) -> None:
    """Score a CSV or xlsx file that has one column per item.

    A column is named by its item's id, printed number or wording, as REDCap and Qualtrics export
    them. A cell holds the value printed on the paper form, or the option's label. Prints CSV: the
    other columns, then one per scale and SCALE_se where known. Nothing is stored.

    INSTRUMENT is an id from `betweenvisits instruments`, or the path of a calibration.
    """
    instrument = open_instrument(name)
    if adaptive and not instrument.is_adaptive:
        raise click.UsageError(f"{name} is a fixed form, so --adaptive does not apply.")
    sheet = AnswerSheet(instrument, file, numbers, TerminalReporter())
    scores = SheetScores(sheet, adaptive=adaptive)
    with csv_output() as write:
        write([*map(as_text_cell, scores.kept_columns), *scores.added_columns])
        for row, values in scores:
            kept = [as_text_cell(row.cells[position]) for position in sheet.other_positions]
            write([*kept, *map(_cell, values)])


@lru_cache(maxsize=4096)
def _cell(value: float | str | None) -> str:
    if value is None or isinstance(value, str):
        return value or ""
    return f"{round(value, DECIMALS):.12g}"
