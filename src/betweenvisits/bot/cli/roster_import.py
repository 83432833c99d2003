"""The command that stores a roster."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

import click

from betweenvisits.bot.cli.clinic import open_clinic
from betweenvisits.bot.cli.options import date_order_option
from betweenvisits.clinic.access import COMMAND_LINE
from betweenvisits.clinic.roster_import.comparing import plan_import
from betweenvisits.clinic.roster_import.plan import Defaults, ImportPlan
from betweenvisits.clinic.roster_import.storing import carry_out
from betweenvisits.clinic.rosters import read_roster
from betweenvisits.clinic.spreadsheets import DateOrder


@click.command("import")
@click.argument("file", type=click.Path(dir_okay=False, allow_dash=True, path_type=Path))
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
    with _progress("Reading") as on_progress:
        source = Path("/dev/stdin") if file == Path("-") else file
        roster = read_roster(
            source, default_timezone=timezone, date_order=date_order, on_progress=on_progress
        )
    if dry_run:
        with clinic.read(COMMAND_LINE) as tx:
            plan = plan_import(tx, roster, defaults)
    else:
        with _progress("Storing") as on_progress, clinic.write(COMMAND_LINE) as tx:
            plan = plan_import(tx, roster, defaults)
            if not plan.roster.problem_count:
                carry_out(tx, plan, on_progress)
    _report(plan)
    click.echo(f"{'Would import' if dry_run else 'Imported'}: {plan.summary}.")
    if plan.consent_requests:
        click.echo(f"To be asked for consent by text: {plan.consent_requests:,}.")


@contextmanager
def _progress(label: str) -> Iterator[Callable[[float], None]]:
    hidden = not sys.stderr.isatty()
    with click.progressbar(length=100, label=label, file=sys.stderr, hidden=hidden) as bar:
        yield lambda share_done: bar.update(int(share_done * 100) - bar.pos)


def _report(plan: ImportPlan) -> None:
    roster = plan.roster
    for line in (*roster.notes, *roster.problems):
        click.echo(line, err=True)
    if count := roster.problem_count:
        raise click.ClickException(f"Nothing was imported. Problems in the roster: {count:,}.")
    for remark in plan.remarks:
        click.echo(f"Row {remark.row.number}: {remark.text}", err=True)
