from datetime import UTC, datetime

import pytest

from betweenvisits.clinic.spreadsheets import BadDate, read_dates


def days(cells, order=None):
    return [moment.date().isoformat() for moment in read_dates(cells, order)]


@pytest.mark.parametrize(
    "cell",
    [
        *["2025-03-25", "2025/3/25", "20250325", "3/25/2025", "25/03/25", "25.03.2025"],
        *["25-Mar-25", "25MAR2025", "March 25th, 2025", "Tuesday, 25 March 2025", "2025 Mar 25"],
        *["2025-03-25T23:30:00.123-05:00", "3/25/2025 11:30 PM", "Mar. 25, 2025 at 9am"],
    ],
)
def test_spellings(cell):
    assert days([cell]) == ["2025-03-25"]


@pytest.mark.parametrize(
    ("time", "hour"),
    [("", 0), (" 12:00 AM", 0), (" 12:00 p.m.", 12), ("T09:00Z", 9), (" 09:00-0500", 14)],
)
def test_times(time, hour):
    assert read_dates([f"2025-03-25{time}"]) == [datetime(2025, 3, 25, hour, tzinfo=UTC)]


def test_one_cell_settles_the_order_of_its_column():
    assert days(["03/04/2025", "25/04/2025"])[0] == "2025-04-03"
    assert days(["03/04/2025", "04/25/2025"])[0] == "2025-03-04"


def test_the_order_can_be_given_or_be_of_no_matter():
    assert days(["03/04/2025", "2025-03-04"], "dmy") == ["2025-04-03", "2025-03-04"]
    assert days(["04/04/2025"]) == ["2025-04-04"]


@pytest.mark.parametrize(
    ("cell", "order", "cause"),
    [
        ("03/04/2025", None, "ambiguous"),
        ("25/04/2025", "mdy", "does not exist, read as mdy"),
        ("2025-02-30", None, "does not exist"),
        ("2025-02-03 25:00", None, "does not exist"),
        ("0025-02-03", None, "unlikely year"),
        ("45741", None, "count of days"),
        ("March 2025", None, "not a date"),
        ("########", None, "spreadsheet's error"),
        ("", None, "missing"),
    ],
)
def test_a_refusal_names_the_cell_and_the_cause(cell, order, cause):
    with pytest.raises(BadDate, match=cause) as refusal:
        read_dates(["2025-01-01", cell], order)
    assert refusal.value.index == 1


def test_mixed_orders_are_refused():
    with pytest.raises(BadDate, match="mix two orders"):
        read_dates(["25/04/2025", "04/25/2025"])
