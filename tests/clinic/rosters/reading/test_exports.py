"""Rosters as other systems export them. Every value is invented."""

from pathlib import Path

import pytest

from betweenvisits.clinic.rosters.reading import read_roster

FILES = Path(__file__).with_name("files")
ANN, BOB = ("Ann Invented", "+12025550143"), ("Bob Madeup", "+12025550144")
EVENTS = "record_id,redcap_event_name,name,phone,surgery_date,withdrawn"


def read(*lines):
    return read_roster("\n".join(lines).encode(), default_timezone="Eastern")


def patients(roster):
    assert roster.problems == []
    return {row.external_id: (row.name, row.phone) for row in roster.rows}


@pytest.mark.parametrize(
    ("file", "expected"),
    [
        ("value-and-inline.xlsx", {"123": ANN, "00124": BOB}),
        ("filtered.xlsx", {"00123": ANN, "00124": BOB}),
        ("workbook-at-root.xlsx", {"00123": ANN, "00124": BOB}),
        ("backslash-paths.xlsx", {"00123": ANN, "00124": BOB}),
        ("empty-style.xlsx", {"00123": ANN, "00124": BOB}),
        ("openemr-table.csv", {"00123": ANN}),
        ("redcap-telephone-1.csv", {"1": ANN}),
        ("redcap-longitudinal-roster.csv", {"1": ANN}),
        ("do-not-text.csv", {}),
    ],
)
def test_files(file, expected):
    roster = read_roster(FILES / file, default_timezone="Eastern")

    assert patients(roster) == expected
    assert any(note.startswith("Hidden") for note in roster.notes) == (file == "filtered.xlsx")


@pytest.mark.parametrize(
    "header",
    [
        "pubpid,fname,lname,phone_cell,id",
        "PatNum,FName,LName,WirelessPhone,HmPhone",
        "PAT_MRN_ID,PAT_FIRST_NAME,PAT_LAST_NAME,MOBILE_PHONE,HOME_PHONE",
        "patientid,firstname,lastname,mobilephone,contactmobilephone",
        "study_id,first_name,last_name,telephone_1,telephone_2",
        "Record ID,First Name,Last Name,What is your cell phone number?,Phone",
        "ExternalDataReference,RecipientFirstName,RecipientLastName,Phone (include area code),Fax",
        "MRN,First,Last,SMS No.,Home Phone",
    ],
)
def test_headings(header):
    assert patients(read(header, "7,Ann,Invented,2025550143,2025550100")) == {"7": ANN}


def test_a_records_details_are_gathered_from_all_its_events():
    roster = read(
        EVENTS,
        "1,screening,,,,",
        "2,screening,Bob Madeup,2025550144,,",
        "1,enrolment,Ann Invented,2025550143,,0",
        "1,surgery,,(202) 555-0143,2026-03-25,",
    )

    assert patients(roster) == {"1": ANN, "2": BOB}
    assert [str(row.anchor_date) for row in roster.rows] == ["2026-03-25", "None"]


def test_any_event_can_rule_a_record_out():
    roster = read(EVENTS, "1,enrolment,Ann Invented,2025550143,,0", "1,month_3,,,,1")

    assert patients(roster) == {}
    assert [(row.number, row.name) for row in roster.ruled_out] == [(3, "Ann Invented")]


@pytest.mark.parametrize(
    ("later", "cause"),
    [
        ("1,month_3,,2025550144,,", "another phone in an earlier event"),
        ("1,month_3,,,,perhaps", "not clear from 'perhaps'"),
        (",month_3,Bob Madeup,2025550144,,", "id is missing"),
    ],
)
def test_a_later_event_can_be_a_problem(later, cause):
    [problem] = read(EVENTS, "1,enrolment,Ann Invented,2025550143,,", later).problems

    assert problem.row == 3
    assert cause in problem.cause


def test_rows_are_not_joined_in_a_file_without_events():
    assert read("id,name,phone", "1,Ann,2025550143", "1,,").problem_count
