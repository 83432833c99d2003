"""Reading tables from CSV and xlsx files as people save them, and writing CSV cells safely."""

from betweenvisits.clinic.spreadsheets.cells import (
    as_text_cell,
    quoted,
    read_number,
    refuse_error_value,
)
from betweenvisits.clinic.spreadsheets.dates import (
    DATE_ORDERS,
    BadDate,
    DateOrder,
    find_date_order,
    read_date,
    read_dates,
)
from betweenvisits.clinic.spreadsheets.limits import MAX_FILE_BYTES, MAX_ROWS
from betweenvisits.clinic.spreadsheets.sheet import BrokenRow, Row
from betweenvisits.clinic.spreadsheets.table import Table, read_table

__all__ = [
    "DATE_ORDERS",
    "MAX_FILE_BYTES",
    "MAX_ROWS",
    "BadDate",
    "BrokenRow",
    "DateOrder",
    "Row",
    "Table",
    "as_text_cell",
    "find_date_order",
    "quoted",
    "read_date",
    "read_dates",
    "read_number",
    "read_table",
    "refuse_error_value",
]
