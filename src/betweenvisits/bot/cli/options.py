"""Options that several commands share."""

import click

from betweenvisits.clinic.spreadsheets import DATE_ORDERS

date_order_option = click.option(
    "--date-order",
    type=click.Choice(DATE_ORDERS),
    help="Whether 03/04/2025 has the month or the day first, if the file does not show it.",
)
