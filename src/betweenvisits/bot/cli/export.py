"""The `export` command, which writes answers and scores as CSV."""

import sys
from collections.abc import Iterable
from pathlib import Path
from tempfile import NamedTemporaryFile

import click
from sqlalchemy.exc import DBAPIError

from betweenvisits.bot.cli.clinic import open_clinic
from betweenvisits.clinic.access import COMMAND_LINE
from betweenvisits.clinic.reports.exports import ExportRequest, Layout, open_export
from betweenvisits.clinic.storage.disks import disk_fault, why_not_written
from betweenvisits.clinic.surveys.record import SurveyStatus
from betweenvisits.errors import Invalid


@click.command()
@click.argument("layout", type=click.Choice([layout.value for layout in Layout]))
@click.option("--instrument", metavar="ID", help="The wide layout needs one.")
@click.option("--programme", help="A programme's name or id.")
@click.option("--team", help="A team's name or id.")
@click.option("--patient", help="A patient's record number or id.")
@click.option("--since", metavar="YYYY-MM-DD", help="Surveys created on or after this day.")
@click.option("--until", metavar="YYYY-MM-DD", help="Surveys created on or before this day.")
@click.option("--status", type=click.Choice([status.value for status in SurveyStatus]))
@click.option(
    "--deidentified", is_flag=True, help="Pseudonyms, days since enrolment, and no free text."
)
@click.option("--dictionary", is_flag=True, help="Print the file's data dictionary instead.")
@click.option(
    "--output",
    "-o",
    type=click.Path(dir_okay=False, path_type=Path),
    help="A file to write, readable by you alone. It appears only once it is complete.",
)
def export(output: Path | None, **options: object) -> None:
    """Print answers and scores as CSV.

    `long` has a row for each answer and score. `wide` has a row for each survey of one instrument,
    which `betweenvisits score` can read.
    """
    request = ExportRequest.checked(options)
    try:
        with open_clinic().write(COMMAND_LINE) as tx:
            chunks = open_export(tx, request).chunks()
        if output:
            _write_atomically(output, chunks)
        else:
            sys.stdout.buffer.writelines(chunks)
            sys.stdout.buffer.flush()
    except DBAPIError as error:
        cause = disk_fault(error) or str(error.orig).splitlines()[0]
        raise Invalid(f"The export is incomplete, because the database failed: {cause}") from None


def _write_atomically(path: Path, chunks: Iterable[bytes]) -> None:
    try:
        if path.exists() and not path.is_file():
            raise Invalid(f"{path} is not an ordinary file. Leave out --output to print instead.")
        target = path.resolve()
        with NamedTemporaryFile(dir=target.parent, prefix=".incomplete-", delete=False) as draft:
            try:
                draft.writelines(chunks)
                draft.flush()
                Path(draft.name).replace(target)
            finally:
                Path(draft.name).unlink(missing_ok=True)
    except OSError as error:
        raise Invalid(f"{path} cannot be written. {why_not_written(error)}") from None
