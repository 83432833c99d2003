import subprocess
import sys

import pytest
from click.testing import CliRunner

from betweenvisits.bot.cli.main import main
from tests.clinic.spreadsheets.files import xlsx

HEADER = "external_id,name,phone,timezone\n"


@pytest.fixture
def check(tmp_path):
    def run(text, *options):
        (file := tmp_path / "roster.csv").write_text(text, encoding="utf-8")
        return CliRunner().invoke(main, ["patients", "check", str(file), *options])

    return run


def test_a_roster_is_printed_as_understood(check):
    result = check("MRN;Name;Cell\n007;=1+1;(202) 555-0143\n", "--timezone", "central")
    assert result.stdout == f"{HEADER}007,'=1+1,+12025550143,America/Chicago\n"
    assert (result.exit_code, result.stderr) == (0, "")


def test_problems_go_to_standard_error(check):
    result = check(f"{HEADER}1,Ann,2.12E+09,ET\n2,Bo,2025550143,ET\n")
    assert result.exit_code == 1
    assert result.stdout == f"{HEADER}2,Bo,+12025550143,America/New_York\n"
    assert result.stderr.startswith("Row 2, phone: The phone number '2.12E+09' was rounded")
    assert result.stderr.endswith("The roster has 1 problem.\n")


def test_a_refusal_has_no_traceback(check):
    result = check("")
    assert (result.exit_code, result.stderr) == (1, "Error: The file is empty.\n")


def test_a_workbook_can_come_through_a_pipe():
    result = subprocess.run(
        [sys.executable, "-m", "betweenvisits", "patients", "check", "-"],
        input=xlsx([HEADER.strip().split(","), [1, "Zoë", 2025550143, "ET"]]),
        capture_output=True,
        check=True,
    )
    assert result.stdout.decode() == f"{HEADER}1,Zoë,+12025550143,America/New_York\n"


def test_every_field_is_shown_and_what_was_left_out_is_told(check):
    result = check(
        "Surgery Date,Consent,MRN,Name,Cell,TZ,Program,Care Team,Sex,Do Not Text\n"
        "3/25/26,Y,1,Ann,2025550143,ET,Knees,,1/2/50,\n"
        ",,2,Bo,2025550144,ET,,,,Y\n"
    )
    assert result.stdout.splitlines() == [
        "external_id,name,phone,timezone,team,consented,programme,anchor_date",
        "1,Ann,+12025550143,America/New_York,,yes,Knees,2026-03-25",
    ]
    assert result.stderr.splitlines() == [
        "Columns that can rule a patient out: 'Do Not Text'.",
        "Columns not used: 'Sex'.",
        "Row 3 (Bo, id 2) is ruled out, as 'Do Not Text' is 'Y'.",
    ]
    assert result.exit_code == 0
