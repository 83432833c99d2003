"""The `patients import` command, which stores a roster."""

import shlex
from functools import partial
from pathlib import Path
from typing import get_args

import click

from betweenvisits.bot.cli.clinic import open_clinic
from betweenvisits.bot.cli.options import date_order_option, file_argument
from betweenvisits.bot.cli.output import progress, tell
from betweenvisits.clinic.access import COMMAND_LINE
from betweenvisits.clinic.patients.record import IfUntranslated
from betweenvisits.clinic.rosters.importing.comparing import plan_import
from betweenvisits.clinic.rosters.importing.importer import UNFINISHED, run_import
from betweenvisits.clinic.rosters.importing.plan import Decisions, Defaults, ImportPlan
from betweenvisits.clinic.rosters.importing.steps import steps_left
from betweenvisits.clinic.rosters.importing.storing import RosterHasProblems
from betweenvisits.clinic.rosters.reading import RosterRow, read_roster
from betweenvisits.clinic.spreadsheets import DateOrder


@click.command("import")
@file_argument
@click.option("--team", metavar="NAME", help="For new patients whose row has none.")
@click.option("--programme", metavar="NAME", help="For rows that have none.")
@click.option("--timezone", metavar="ZONE", help="For new patients whose row has none.")
@date_order_option
@click.option(
    "--confirm", metavar="ID", multiple=True, help="Apply this held row. May be repeated."
)
@click.option(
    "--overwrite",
    metavar="ID",
    multiple=True,
    help="Use this row's details even if they look out of date. May be repeated.",
)
@click.option(
    "--if-untranslated",
    type=click.Choice(get_args(IfUntranslated)),
    help="For patients whose programme lacks their language. By default it is sent as it is.",
)
@click.option("--dry-run", is_flag=True, help="Say what would change, and store nothing.")
def import_patients(
    file: Path,
    team: str | None,
    programme: str | None,
    timezone: str | None,
    date_order: DateOrder | None,
    dry_run: bool,
    confirm: tuple[str, ...] = (),
    overwrite: tuple[str, ...] = (),
    if_untranslated: IfUntranslated | None = None,
) -> None:
    """Add and update patients from a roster (CSV or xlsx).

    All of it is stored, or none. Running it again changes nothing. New patients who have not
    consented are asked by text. A row that may be about the wrong person is held: it is listed, and
    left out until you confirm it.
    """
    defaults = Defaults.checked({"team": team, "programme": programme})
    decisions = Decisions(frozenset(confirm), frozenset(overwrite), if_untranslated)
    clinic = open_clinic()
    with progress("Reading") as on_progress:
        roster = read_roster(
            file, default_timezone=timezone, date_order=date_order, on_progress=on_progress
        )
    make_plan = partial(plan_import, roster=roster, defaults=defaults, decisions=decisions)
    if dry_run:
        with clinic.read(COMMAND_LINE) as tx:
            plan = make_plan(tx)
    else:
        try:
            with progress("Storing") as on_progress:
                plan = run_import(clinic, COMMAND_LINE, make_plan, on_progress=on_progress)
        except RosterHasProblems as refusal:
            plan = refusal.plan
        except KeyboardInterrupt:
            with clinic.read() as tx:
                tell([UNFINISHED] if steps_left(tx) else [])
            raise
    _report(plan)
    click.echo(f"{'Would import' if dry_run else 'Imported'}: {plan.summary}.")
    if plan.consent_requests:
        click.echo(f"To be asked for consent by text: {plan.consent_requests:,}.")


def _report(plan: ImportPlan) -> None:
    roster = plan.roster
    tell([*roster.notes, *roster.problems])
    if count := roster.problem_count:
        raise click.ClickException(f"Nothing was imported. Problems in the roster: {count:,}.")
    if untranslated := plan.untranslated:
        hint = " To choose, use --if-untranslated." if untranslated.undecided else ""
        tell([f"{untranslated}{hint}"])
    for remark in plan.remarks:
        hint = f" To use the file's: {_option('overwrite', remark.row)}"
        tell([f"Row {remark.row.number}: {remark.text}{hint if remark.can_overwrite else ''}"])
    for held in plan.held_rows:
        hint = f"{held.confirming_means} with {_option('confirm', held.row)}"
        tell([f"Row {held.row.number} ({held.row.name}) is held. {held.text} {hint}"])


def _option(name: str, row: RosterRow) -> str:
    return f"--{name} {shlex.quote(row.external_id)}"
