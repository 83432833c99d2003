"""Builders of the files under test."""

import io
from zipfile import ZIP_DEFLATED, ZipFile

from openpyxl import Workbook

from betweenvisits.clinic.spreadsheets import read_table

FIRST_SHEET = "xl/worksheets/sheet1.xml"


def table_of(source):
    return read_table(source, is_header=lambda cells: "id" in cells, expected="an id")


def cells_of(source):
    return [row.cells for row in table_of(source)]


def xlsx(*sheets, formats=(), hidden=()):
    book = Workbook()
    book.remove(book.active)
    for number, rows in enumerate(sheets, start=1):
        sheet = book.create_sheet(f"Sheet {number}")
        sheet.sheet_state = "hidden" if number in hidden else "visible"
        for row in rows:
            sheet.append(row)
    for address, number_format in dict(formats).items():
        book.worksheets[0][address].number_format = number_format
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def edited(data, old, new, part=FIRST_SHEET):
    """The workbook with some XML replaced, to hold what openpyxl does not write."""
    with ZipFile(io.BytesIO(data)) as source, ZipFile(out := io.BytesIO(), "w", ZIP_DEFLATED) as to:
        assert old in source.read(part)
        for name in source.namelist():
            content = source.read(name)
            to.writestr(name, content.replace(old, new) if name == part else content)
    return out.getvalue()
