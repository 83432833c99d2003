"""Running the alert rule over a file of past surveys."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from datetime import datetime, time
from pathlib import Path
from typing import Any

import click

from betweenvisits.bot.cli.answer_sheets import AnswerSheet
from betweenvisits.bot.cli.library import open_instrument
from betweenvisits.bot.cli.options import date_order_option, file_argument
from betweenvisits.bot.cli.output import csv_output, tell, with_progress
from betweenvisits.clinic.spreadsheets import (
    BadDate,
    DateOrder,
    as_text_cell,
    read_dates,
    refuse_error_value,
)
from betweenvisits.errors import Invalid
from betweenvisits.scoring.decline import Decline, Result, Threshold, replay_declines
from betweenvisits.scoring.files import refusing_at
from betweenvisits.scoring.instrument import Answers, Instrument
from betweenvisits.scoring.scores import score

COLUMNS = ("patient", "date", "scales", "rules", "explanation", "worsened")
SETTING: dict[str, Any] = {"multiple": True, "metavar": "[SCALE=]N"}

Survey = tuple[datetime, Answers]


@click.command()
@click.argument("name", metavar="INSTRUMENT")
@file_argument
@click.option("--size", help="The smallest decline that counts as large.", **SETTING)
@click.option("--floor", help="Alert on a score at or beyond this one.", **SETTING)
@click.option("--z", help="How many standard errors a decline must span.", **SETTING)
@click.option("--on", multiple=True, metavar="SCALE", help="Alert on this scale too.")
@click.option("--off", multiple=True, metavar="SCALE", help="Never alert on this scale.")
@date_order_option
@click.option("--higher-is-worse", is_flag=True, help="For a calibration that measures a symptom.")
def replay(
    name: str,
    file: Path,
    date_order: DateOrder | None,
    higher_is_worse: bool,
    **settings: Sequence[str],
) -> None:
    """Print, as CSV, the alerts that the live rule would raise on past surveys.

    FILE is as for `score`, with patient and date columns; its rows may be in any order. A setting
    with no SCALE applies to the scales that alert by default. Nothing is stored or sent.
    """
    instrument = open_instrument(name, higher_is_worse=higher_is_worse)
    thresholds = _thresholds(instrument, settings)
    histories = _read_histories(AnswerSheet(instrument, file), date_order)
    alerts = [
        (taken_at, patient, decline)
        for patient, surveys in with_progress("Replaying", histories.items(), len(histories))
        for taken_at, decline in _alerts(instrument, surveys, thresholds)
    ]

    with csv_output() as write:
        write(COLUMNS)
        for alert in sorted(alerts, key=lambda alert: alert[:2]):
            write(map(as_text_cell, _cells(*alert)))
    count = sum(map(len, histories.values()))
    rate = f" ({100 * len(alerts) / count:.1f} per 100 surveys)" if count else ""
    tell([f"Patients: {len(histories):,}. Surveys: {count:,}. Alerts: {len(alerts):,}{rate}."])


def _thresholds(
    instrument: Instrument, settings: Mapping[str, Sequence[str]]
) -> dict[str, Threshold]:
    by_default = instrument.alerting_scales(
        {scale.id for scale in instrument.scales if scale.is_available}
    )
    fields: dict[str, dict[str, object]] = defaultdict(dict)
    for switch, enabled in (("on", True), ("off", False)):
        for scale_id in settings[switch]:
            fields[instrument.scale(scale_id).id]["enabled"] = enabled
    for field in ("size", "floor", "z"):
        # A setting for one scale wins over a general one, in whichever order they were typed.
        for setting in sorted(settings[field], key=lambda setting: "=" in setting):
            named, _, number = setting.rpartition("=")
            for scale_id in [named] if named else [*by_default, *settings["on"]]:
                fields[instrument.scale(scale_id).id][field] = number
    thresholds = {}
    for scale_id, chosen in fields.items():
        with refusing_at(f"Scale {scale_id}"):
            thresholds[scale_id] = Threshold.model_validate(chosen)
        instrument.scale(scale_id).check_threshold(thresholds[scale_id])
    return thresholds


def _read_histories(sheet: AnswerSheet, order: DateOrder | None) -> dict[str, list[Survey]]:
    who = _position(sheet, "patient", r"patient[ _]?id")
    when = _position(sheet, "date", r"survey[ _]?date")
    numbers, patients, date_cells, answers = [], [], [], []
    for row, given in sheet:
        try:
            refuse_error_value(row.cells[who])
            if not row.cells[who]:
                raise Invalid("The patient is missing.")
        except Invalid as error:
            raise sheet.refusal(row.number, who, error.message) from None
        numbers.append(row.number)
        patients.append(row.cells[who])
        date_cells.append(row.cells[when])
        answers.append(given)
    try:
        dates = read_dates(date_cells, order)
    except BadDate as error:
        raise sheet.refusal(numbers[error.index], when, error.message) from None
    histories = defaultdict(list)
    for patient, taken_at, given in zip(patients, dates, answers, strict=True):
        histories[patient].append((taken_at, given))
    return histories


def _position(sheet: AnswerSheet, name: str, other_spelling: str) -> int:
    for pattern in (name, other_spelling):
        found = [
            position
            for position in sheet.other_positions
            if re.fullmatch(pattern, sheet.columns[position], re.IGNORECASE)
        ]
        if len(found) > 1:
            raise Invalid(f"Two columns hold the {name}. Remove one.")
        if found:
            return found[0]
    raise Invalid(f"The file needs a column called {name}.")


def _alerts(
    instrument: Instrument, surveys: list[Survey], thresholds: Mapping[str, Threshold]
) -> Iterator[tuple[datetime, Decline]]:
    results = [
        Result(taken_at, instrument, answers, score(instrument, answers))
        for taken_at, answers in sorted(surveys, key=lambda survey: survey[0])
    ]
    for result, decline in zip(results, replay_declines(results, thresholds), strict=True):
        if decline:
            yield result.taken_at, decline


def _cells(taken_at: datetime, patient: str, decline: Decline) -> list[str]:
    day = taken_at.date().isoformat()
    return [
        patient,
        day if taken_at.time() == time() else f"{day} {taken_at:%H:%M:%S}",
        " ".join(decline.scales),
        " ".join(decline.rules),
        decline.explanation,
        "; ".join(f"{each.item}: {each.before} -> {each.after}" for each in decline.worsened),
    ]
