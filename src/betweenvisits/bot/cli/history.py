"""The `history` group of commands, which import past answers and undo an import."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, TypeVar

import click

from betweenvisits.bot.cli.clinic import open_clinic
from betweenvisits.bot.cli.options import date_order_option, file_argument
from betweenvisits.bot.cli.output import csv_output, progress, tell, with_progress
from betweenvisits.bot.cli.sheets import numbers_option
from betweenvisits.clinic.access import COMMAND_LINE
from betweenvisits.clinic.entering.history.importing import import_history
from betweenvisits.clinic.entering.history.planning import plan_history
from betweenvisits.clinic.entering.history.reading import (
    HistoryOptions,
    LenientReporter,
    read_history,
)
from betweenvisits.clinic.entering.history.tables import list_imports
from betweenvisits.clinic.entering.history.undoing import undo_import
from betweenvisits.clinic.spreadsheets import as_text_cell
from betweenvisits.clinic.storage.paging import PageRequest

T = TypeVar("T")


class _ProgressReporter(LenientReporter):
    def with_progress(self, label: str, items: Iterable[T], expected_count: int) -> Iterator[T]:
        return with_progress(label, items, expected_count)


@click.group()
def history() -> None:
    """Bring in patients' past answers."""


@history.command("import")
@click.argument("instrument")
@file_argument
@click.option("--patient-column", metavar="NAME", help="The column of record numbers.")
@click.option("--date-column", metavar="NAME", help="The column that says when it was taken.")
@date_order_option
@numbers_option
@click.option("--skip-bad-rows", is_flag=True, help="Import the others though some rows are bad.")
@click.option("--dry-run", is_flag=True, help="Say what would be imported, and store nothing.")
def import_answers(file: Path, dry_run: bool, **options: Any) -> None:
    """Store past surveys from a file (CSV or xlsx), as `replay` reads it.

    The patient column holds record numbers. No alert is raised and no text is sent. Running it
    again stores only what is new. Rows that are left out are listed on standard error.
    """
    clinic = open_clinic()
    read = read_history(clinic.library, file, HistoryOptions.checked(options), _ProgressReporter())
    if dry_run:
        with clinic.read(COMMAND_LINE) as tx:
            plan = plan_history(tx, read)
    else:
        with progress("Storing") as on_progress:
            plan = import_history(clinic, COMMAND_LINE, read, on_progress)
    tell([*read.notes, *(each.message for each in plan.left_out)])
    if plan.stopping_rows:
        raise click.ClickException(
            f"Nothing was imported. Bad rows: {len(plan.stopping_rows):,}. Correct them or, if you "
            "are sure that the others are read rightly, add --skip-bad-rows."
        )
    if plan.left_out and not (plan.new or plan.already_held):
        raise click.ClickException("Nothing was imported: every row was left out.")
    click.echo(f"{'Would import' if dry_run else 'Imported'}: {plan.summary}.")
    if plan.import_id:
        click.echo(f"To undo it: betweenvisits history undo {plan.import_id}")


@history.command("list")
def list_past_imports() -> None:
    """Print the last 500 imports as CSV, newest first."""
    with open_clinic().read(COMMAND_LINE) as tx, csv_output() as write:
        write(("id", "imported_at", "imported_by", "instrument", "surveys", "status"))
        for each in list_imports(tx, PageRequest(page=1, limit=500)).items:
            at = each.imported_at.isoformat(timespec="seconds")
            cells = (each.imported_by, each.instrument_id, each.survey_count, each.status)
            write((each.id, at, *map(as_text_cell, cells)))


@history.command()
@click.argument("import_id", metavar="ID")
def undo(import_id: str) -> None:
    """Remove the surveys that one import stored. `history list` gives the ids."""
    record = undo_import(open_clinic(), COMMAND_LINE, import_id)
    click.echo(f"Undone. Surveys that it had stored: {record.survey_count:,}.")
