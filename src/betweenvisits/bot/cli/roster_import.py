"""The command that stores a roster."""

from pathlib import Path

import click

from betweenvisits.bot.cli.clinic import open_clinic
from betweenvisits.bot.cli.options import date_order_option, file_argument
from betweenvisits.bot.cli.output import progress, tell
from betweenvisits.clinic.access import COMMAND_LINE
from betweenvisits.clinic.roster_import.comparing import plan_import
from betweenvisits.clinic.roster_import.plan import Defaults, ImportPlan
from betweenvisits.clinic.roster_import.storing import carry_out
from betweenvisits.clinic.rosters import read_roster
from betweenvisits.clinic.spreadsheets import DateOrder


@click.command("import")
@file_argument
@click.option("--team", metavar="NAME", help="For new patients whose row has none.")
@click.option("--programme", metavar="NAME", help="For rows that have none.")
@click.option("--timezone", metavar="ZONE", help="For new patients whose row has none.")
@date_order_option
@click.option("--dry-run", is_flag=True, help="Say what would change, and store nothing.")
def import_patients(
    file: Path,
    team: str | None,
    programme: str | None,
    timezone: str | None,
    date_order: DateOrder | None,
    dry_run: bool,
) -> None:
    """Add and update patients from a roster (CSV or xlsx).

    All of it is stored, or none. Running it again changes nothing. New patients who have not
    consented are asked by text.
    """
    defaults = Defaults.checked({"team": team, "programme": programme})
    clinic = open_clinic()
    with progress("Reading") as on_progress:
        roster = read_roster(
            file, default_timezone=timezone, date_order=date_order, on_progress=on_progress
        )
    if dry_run:
        with clinic.read(COMMAND_LINE) as tx:
            plan = plan_import(tx, roster, defaults)
    else:
        with progress("Storing") as on_progress, clinic.write(COMMAND_LINE) as tx:
            plan = plan_import(tx, roster, defaults)
            if not plan.roster.problem_count:
                carry_out(tx, plan, on_progress)
    _report(plan)
    click.echo(f"{'Would import' if dry_run else 'Imported'}: {plan.summary}.")
    if plan.consent_requests:
        click.echo(f"To be asked for consent by text: {plan.consent_requests:,}.")


def _report(plan: ImportPlan) -> None:
    roster = plan.roster
    tell([*roster.notes, *roster.problems])
    if count := roster.problem_count:
        raise click.ClickException(f"Nothing was imported. Problems in the roster: {count:,}.")
    tell(f"Row {remark.row.number}: {remark.text}" for remark in plan.remarks)
