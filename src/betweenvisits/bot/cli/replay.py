"""The `replay` command, which runs the decline rule over a file of past surveys."""

from collections.abc import Sequence
from datetime import datetime, time
from pathlib import Path
from typing import Any

import click

from betweenvisits.bot.cli.library import open_instrument
from betweenvisits.bot.cli.options import date_order_option, file_argument
from betweenvisits.bot.cli.output import csv_output, tell
from betweenvisits.bot.cli.sheets import TerminalReporter, numbers_option
from betweenvisits.clinic.answer_sheets import AnswerSheet, Numbers
from betweenvisits.clinic.answer_sheets.histories import read_histories
from betweenvisits.clinic.answer_sheets.replay import (
    COLUMNS,
    ScaleNumbers,
    read_thresholds,
    replay_alerts,
    summary,
)
from betweenvisits.clinic.spreadsheets import DateOrder, as_text_cell

SETTING: dict[str, Any] = {"multiple": True, "metavar": "[SCALE=]N"}


@click.command()
@click.argument("name", metavar="INSTRUMENT")
@file_argument
@click.option("--size", help="The smallest decline that counts as large.", **SETTING)
@click.option("--floor", help="Alert on a score at or beyond this one.", **SETTING)
@click.option("--z", help="How many standard errors a decline must span.", **SETTING)
@click.option("--on", multiple=True, metavar="SCALE", help="Alert on this scale too.")
@click.option("--off", multiple=True, metavar="SCALE", help="Never alert on this scale.")
@click.option("--recheck", is_flag=True, help="Recheck borderline falls, by rows with recheck=1.")
@click.option("--patient-column", metavar="NAME", help="The column that says whose a row is.")
@click.option("--date-column", metavar="NAME", help="The column that says when it was taken.")
@date_order_option
@numbers_option
@click.option("--higher-is-worse", is_flag=True, help="For a calibration that measures a symptom.")
def replay(
    name: str,
    file: Path,
    date_order: DateOrder | None,
    higher_is_worse: bool,
    numbers: Numbers | None = None,
    patient_column: str | None = None,
    date_column: str | None = None,
    recheck: bool = False,
    **settings: Sequence[str],
) -> None:
    """Print, as CSV, the alerts that the live rule would raise on past surveys.

    FILE is as for `score`, with patient and date columns; its rows may be in any order. A setting
    with no SCALE applies to the scales that alert by default. Nothing is stored or sent.
    """
    instrument = open_instrument(name, higher_is_worse=higher_is_worse)
    typed = {field: _split_at_equals(settings[field]) for field in ("size", "floor", "z")}
    thresholds = read_thresholds(instrument, typed, on=settings["on"], off=settings["off"])
    sheet = AnswerSheet(instrument, file, numbers, TerminalReporter())
    histories = read_histories(sheet, date_order, patient_column, date_column)
    alerts = replay_alerts(instrument, histories, thresholds, sheet.reporter, recheck)
    with csv_output() as write:
        write(COLUMNS)
        for alert in alerts:
            cells = [alert.patient, _date_cell(alert.survey.taken_at), *alert.details]
            write(map(as_text_cell, cells))
    tell([summary(histories, alerts, recheck)])


def _split_at_equals(settings: Sequence[str]) -> ScaleNumbers:
    parts = (setting.rpartition("=") for setting in settings)
    return [(scale_id if equals else None, number) for scale_id, equals, number in parts]


def _date_cell(taken_at: datetime) -> str:
    day = taken_at.date().isoformat()
    return day if taken_at.time() == time() else f"{day} {taken_at:%H:%M:%S}"
