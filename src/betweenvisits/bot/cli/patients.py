"""The `patients` group of commands, and `patients check`, which shows how a roster is read."""

from pathlib import Path

import click

from betweenvisits.bot.cli import privacy
from betweenvisits.bot.cli.deaths import death
from betweenvisits.bot.cli.options import date_order_option, file_argument
from betweenvisits.bot.cli.output import csv_output, progress, tell
from betweenvisits.bot.cli.roster_import import import_patients
from betweenvisits.clinic.rosters.reading import Roster, RuledOutRow, read_roster
from betweenvisits.clinic.spreadsheets import DateOrder, as_text_cell

COLUMNS = ["external_id", "name", "phone", "timezone"]


@click.group(commands=[import_patients, privacy.export, privacy.opt_out, privacy.erase, death])
def patients() -> None:
    """Work with lists of patients."""


@patients.command()
@file_argument
@click.option("--timezone", metavar="ZONE", help="For rows that have none, such as Eastern.")
@date_order_option
def check(file: Path, timezone: str | None, date_order: DateOrder | None) -> None:
    """Show how a roster (CSV or xlsx) is understood. Nothing is stored.

    Sound rows are printed as CSV, with every field that the file gives. Patients whom it rules out,
    and columns that were not used, go to standard error. So do problems, with exit status 1.
    """
    with progress("Reading") as on_progress:
        roster = read_roster(
            file, default_timezone=timezone, date_order=date_order, on_progress=on_progress
        )
    with csv_output() as write:
        write(columns := [*COLUMNS, *roster.extras])
        for row in roster.rows:
            write([_cell(getattr(row, name)) for name in columns])
    tell([*roster.notes, *map(_describe_ruled_out, roster.ruled_out), *roster.problems])
    if roster.problem_count:
        raise click.ClickException(_summary(roster))


def _cell(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return as_text_cell(value)


def _describe_ruled_out(row: RuledOutRow) -> str:
    who = ", ".join(filter(None, [row.name, f"id {row.external_id}"]))
    return f"Row {row.number} ({who}) is ruled out, as {row.reason}."


def _summary(roster: Roster) -> str:
    count, listed = roster.problem_count, len(roster.problems)
    summary = f"The roster has {count:,} problem{'s' if count > 1 else ''}."
    return f"{summary} The first {listed} are listed." if count > listed else summary
