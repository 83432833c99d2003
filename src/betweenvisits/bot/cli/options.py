"""Options that several commands share."""

from pathlib import Path

import click

from betweenvisits.clinic.spreadsheets import DATE_ORDERS

file_argument = click.argument(
    "file",
    type=click.Path(dir_okay=False, allow_dash=True, path_type=Path),
    callback=lambda context, argument, path: Path("/dev/stdin") if path == Path("-") else path,
)
date_order_option = click.option(
    "--date-order",
    type=click.Choice(DATE_ORDERS),
    help="Whether 03/04/2025 has the month or the day first, if the file does not show it.",
)
