from datetime import date

import pytest

from betweenvisits.clinic.rosters.reading import RosterRow, read_roster
from betweenvisits.errors import Invalid
from tests.clinic.spreadsheets.files import xlsx

HEADER = "id,name,phone,timezone"
ANN = "007,Ann Test,2025550143,Eastern"
ANN_READ = RosterRow(2, "007", "Ann Test", "+12025550143", "America/New_York")


def read(*lines, **options):
    return read_roster("\n".join(lines).encode(), **options)


def places(roster):
    return [(problem.row, problem.column) for problem in roster.problems]


@pytest.mark.parametrize(
    "header",
    [
        "external_id,name,phone,timezone",
        "MRN,Patient Name,Cell Phone,Time Zone",
        "Medical Record Number (MRN),Patient,Mobile #,TZ",
        "PatientID,FullName,phoneNumber,TIME_ZONE",
        "PATIENTID,Patient's name*,Phone (mobile),Timezone (required)",
        "Patient No.,Name,Contact Number,Zone",
    ],
)
def test_headings(header):
    assert read(header, ANN).rows == [ANN_READ]


@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        ("Last Name,First Name", "Test,Ann"),
        ("Name,Surname", "Ann,Test"),
        ("First,Full Name,Last", "A,Ann  Test,T"),
        ("Patient,First,Last", "17,Ann,Test"),
    ],
)
def test_names_in_several_columns(headings, cells):
    assert read(f"id,phone,tz,{headings}", f"007,2025550143,ET,{cells}").rows == [ANN_READ]


def test_a_workbook_gives_the_same_result():
    rows = [["Roster"], [], HEADER.split(","), [7, "Ann Test", 2025550143, "Eastern"]]
    roster = read_roster(xlsx(rows, formats={"A4": "000"}))
    assert roster.rows == [ANN_READ]
    assert roster.rows[0].number == 4


def test_the_mobile_is_preferred_and_nothing_stands_in_for_it():
    roster = read("id,name,Cell,tz,Phone", f"{ANN},2025550100", "8,Bo Test,,Eastern,2025550100")
    assert roster.rows == [ANN_READ]
    assert places(roster) == [(3, "Cell")]
    assert roster.notes == ["Columns not used: 'Phone'."]


@pytest.mark.parametrize("heading", ["Mobile (spouse)", "Emergency Contact Cell", "Contact"])
def test_another_persons_phone_is_never_taken(heading):
    assert read(f"id,name,Home Phone,tz,{heading}", f"{ANN},2025550100").rows == [ANN_READ]


def test_two_possible_ids_are_a_question_that_renaming_answers():
    with pytest.raises(Invalid, match=r"'MRN' or 'Patient ID'\? Rename that one to external_id"):
        read("MRN,name,phone,tz,Patient ID", f"{ANN},9")
    assert read("external_id,name,phone,tz,Patient ID", f"{ANN},9").rows == [ANN_READ]


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        (["id,name", "1,Ann"], "no column for a phone"),
        (["id,name,Cell,Mobile"], "'Cell' or 'Mobile'"),
        ([HEADER], "no patients"),
        ([ANN], "no header"),
    ],
)
def test_a_file_that_is_no_roster_is_refused(lines, cause):
    with pytest.raises(Invalid, match=cause):
        read(*lines)


@pytest.mark.parametrize("cell", ["1001.0", "1.001E+03", "1.00100E+03", "１００１"])
def test_an_id_saved_as_a_number(cell):
    assert read(HEADER, ANN.replace("007", cell)).rows[0].external_id == "1001"


@pytest.mark.parametrize(
    ("cell", "cause"),
    [
        ("", "missing"),
        ("1.23457E+11", "scientific"),
        ('"1,001"', "thousands"),
        ("#N/A", "spreadsheet's error"),
        ("9" * 65, "longer"),
    ],
)
def test_a_spoilt_id(cell, cause):
    [problem] = read(HEADER, ANN.replace("007", cell)).problems
    assert cause in problem.cause


def test_every_problem_is_found_and_sound_rows_are_kept():
    roster = read(HEADER, "1,,2.12E+09,Mars", "2,Test, Bo,2025550143,ET", '3,"C" Test,1,ET', ANN)
    assert places(roster) == [(2, "name"), (2, "phone"), (2, "timezone"), (3, None), (4, None)]
    assert roster.rows == [ANN_READ]


def test_problems_are_all_counted_but_not_all_listed():
    roster = read(HEADER, *(f"{number},Ann,none,ET" for number in range(150)))
    assert (roster.problem_count, len(roster.problems)) == (150, 100)


def test_a_repeated_row_and_a_shared_phone_are_harmless_but_a_reused_id_is_not():
    roster = read(HEADER, ANN, ANN, ANN.replace("007", "7"), ANN.replace("Ann", "Bo"))
    assert [row.external_id for row in roster.rows] == ["007", "7"]
    assert list(map(str, roster.problems)) == ["Row 5, id: Duplicate id: '007' is also on row 2."]
    assert roster.notes == ["Repeated rows, read once: 1."]


def test_a_default_zone_fills_only_the_gaps():
    lines = HEADER, ANN, "8,Bo Test,2025550144,"
    assert places(read(*lines)) == [(3, "timezone")]
    zones = [row.timezone for row in read(*lines, default_timezone="Pacific").rows]
    assert zones == ["America/New_York", "America/Los_Angeles"]


def test_extras():
    roster = read(
        f"{HEADER},Care Team,Consent,Program,Surgery Date,DOB",
        f"{ANN},Knees,Y,After surgery,03/04/2025,1/2/1950",
        "8,Bo,2025550144,ET,,no,,25/04/2025,",
        "9,Cy,2025550145,ET,,,,,",
        "10,Di,2025550146,ET,,maybe,,soon,",
    )
    assert [(row.team, row.consented, row.programme, row.anchor_date) for row in roster.rows] == [
        ("Knees", True, "After surgery", date(2025, 4, 3)),
        (None, False, None, date(2025, 4, 25)),
        (None, None, None, None),
    ]
    assert places(roster) == [(5, "Consent"), (5, "Surgery Date")]


def test_an_ambiguous_date_needs_the_order():
    lines = f"{HEADER},anchor_date", f"{ANN},03/04/2025"
    assert "ambiguous" in read(*lines).problems[0].cause
    assert read(*lines, date_order="mdy").rows[0].anchor_date == date(2025, 3, 4)


def test_progress_rises_to_the_end():
    shares = []
    read(HEADER, *[ANN] * 1_200, on_progress=shares.append)
    assert shares == sorted(shares)
    assert 0 < shares[0] < 0.5
    assert shares[-1] == 1
