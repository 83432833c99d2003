"""Commands for rosters."""

import csv
import io
import sys
from pathlib import Path

import click

from betweenvisits.bot.cli import privacy
from betweenvisits.bot.cli.options import date_order_option
from betweenvisits.bot.cli.roster_import import import_patients
from betweenvisits.clinic.rosters import Roster, read_roster
from betweenvisits.clinic.spreadsheets import DateOrder, as_text_cell

COLUMNS = ["external_id", "name", "phone", "timezone"]


@click.group(commands=[import_patients, privacy.export, privacy.opt_out, privacy.erase])
def patients() -> None:
    """Work with lists of patients."""


@patients.command()
@click.argument("file", type=click.Path(dir_okay=False, allow_dash=True, path_type=Path))
@click.option("--timezone", metavar="ZONE", help="For rows that have none, such as Eastern.")
@date_order_option
def check(file: Path, timezone: str | None, date_order: DateOrder | None) -> None:
    """Show how a roster (CSV or xlsx) is understood. Nothing is stored.

    Sound rows are printed as CSV. Problems go to standard error, with exit status 1.
    """
    with click.progressbar(
        length=100, label="Reading", file=sys.stderr, hidden=not sys.stderr.isatty()
    ) as bar:
        roster = read_roster(
            Path("/dev/stdin") if file == Path("-") else file,
            default_timezone=timezone,
            date_order=date_order,
            on_progress=lambda share_done: bar.update(int(share_done * 100) - bar.pos),
        )
    _print_rows(roster)
    for line in (*roster.notes, *roster.problems):
        click.echo(line, err=True)
    if roster.problem_count:
        raise click.ClickException(_summary(roster))


def _print_rows(roster: Roster) -> None:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(COLUMNS)
    writer.writerows([as_text_cell(getattr(row, name)) for name in COLUMNS] for row in roster.rows)
    click.echo(text.getvalue().encode(), nl=False)  # As bytes, so it is UTF-8 in any locale.


def _summary(roster: Roster) -> str:
    count, listed = roster.problem_count, len(roster.problems)
    summary = f"The roster has {count:,} problem{'s' if count > 1 else ''}."
    return f"{summary} The first {listed} are listed." if count > listed else summary
