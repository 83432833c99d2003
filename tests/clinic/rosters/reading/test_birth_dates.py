from datetime import date

import pytest

from betweenvisits.clinic.rosters.reading import read_roster

TODAY = date(2027, 1, 4)


def read(heading, *cells, **options):
    rows = [f"{at},Ann Lee,2025550143,{cell}" for at, cell in enumerate(cells, start=1)]
    content = "\n".join([f"MRN,Name,Cell,{heading}", *rows]).encode()
    roster = read_roster(content, default_timezone="Eastern", today=TODAY, **options)
    assert roster.problems == []
    return roster


def born(*arguments, **options):
    return [
        row.date_of_birth and str(row.date_of_birth) for row in read(*arguments, **options).rows
    ]


@pytest.mark.parametrize(
    "heading", ["DOB", "D.O.B.", "Date of Birth", "BIRTH_DATE", "birthDate", "Patient's Birthday"]
)
def test_headings(heading):
    [row] = read(heading, "1948-03-05").rows
    assert (row.date_of_birth, row.anchor_date) == (date(1948, 3, 5), None)


@pytest.mark.parametrize(
    ("heading", "cells"),
    [
        ("Surgery Date", "2026-03-05"),
        ("Spouse DOB", "1948-03-05"),
        ("Birth Year", "1948"),
        ("DOB,Birth Date", "1948-03-05,1950-01-02"),
    ],
)
def test_other_and_rival_columns_are_not_taken(heading, cells):
    assert born(heading, cells) == [None]


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        ("3/25/48", "1948-03-25"),
        ("25-Mar-69", "1969-03-25"),
        ("3/25/05", "2005-03-25"),
        ("3/25/27", "1927-03-25"),
        ("19480325", "1948-03-25"),
        ("1948-03-25T00:00:00-05:00", "1948-03-25"),
        ("3/25/1948 12:00:00 AM", "1948-03-25"),
        ("0000-00-00", None),
        ("1900-01-01 00:00:00", None),
    ],
)
def test_spellings(cell, expected):
    assert (born("DOB", cell), read("DOB", cell).notes) == ([expected], [])


@pytest.mark.parametrize(
    ("cell", "cause"),
    [
        ("3/25/25", "could be in 1925 or 2025"),
        ("03/04/1948", "is ambiguous"),
        ("2048-03-25", "is not in the past"),
        ("1901-01-01", "over 115 years ago"),
        ("17617", "count of days"),
        ("#N/A", "#N/A"),
    ],
)
def test_a_doubtful_date_is_left_out_with_a_note(cell, cause):
    assert born("DOB", cell) == [None]
    assert cause in read("DOB", cell).notes[1]


def test_the_order_comes_from_the_column_its_heading_or_the_user_if_they_agree():
    assert born("DOB", "03/04/1948", "25/04/1948") == ["1948-04-03", "1948-04-25"]
    assert born("DOB (MM/DD/YYYY)", "03/04/1948") == ["1948-03-04"]
    assert born("DOB", "03/04/1948", date_order="dmy") == ["1948-04-03"]
    assert born("DOB", "03/04/1948", "25/04/1948", date_order="mdy") == [None, "1948-04-25"]
    assert born("DOB", "03/04/1948", "25/04/1948", "04/25/1948")[0] is None
    assert born("DOB,Surgery Date", "03/04/1948,25/04/2026") == [None]


def test_repeated_rows_that_disagree_give_no_date():
    rows = "MRN,Name,Cell,DOB\n1,Ann,2025550143,1948-03-05\n1,Ann,2025550143,1949-03-05"
    roster = read_roster(rows.encode(), default_timezone="Eastern")
    assert ([row.date_of_birth for row in roster.rows], roster.problems) == ([None], [])
