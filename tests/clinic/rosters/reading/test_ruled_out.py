from datetime import date

import pytest

from betweenvisits.clinic.rosters.reading import Ground, read_roster


def read(*lines):
    return read_roster("\n".join(lines).encode(), default_timezone="Eastern")


def outcomes(heading, *cells):
    """For a column of these cells: "text", "problem", or the ground of each."""
    lines = (f'{at},Ann,2025550143,"{cell}"' for at, cell in enumerate(cells))
    roster = read(f'MRN,Name,Phone,"{heading}"', *lines)
    found = [
        *((row.number, "text") for row in roster.rows),
        *((problem.row, "problem") for problem in roster.problems),
        *((row.number, row.ground.name.lower()) for row in roster.ruled_out),
    ]
    return [outcome for _, outcome in sorted(found)]


def each(listed):
    return pytest.mark.parametrize("heading", listed.split("; "))


@each(
    "Do Not Text; DoNotText; do_not_text___1; Don't text; No SMS; No Text; SMS Opt-Out; Opt out; "
    "HasOptedOutOfSms; sms_optout; Opted out of texts (Y/N); Do Not Contact; donotcallyn; DNC; "
    "Unsubscribed; Stop texts; Texts blocked; Declined text messages; Inactive; Withdrawn; DOD; "
    "Consent revoked; Text/E-mail opt out; OK to text? (choice=No); No contact; Not active; "
    "Do not text (1=Yes, 0=No); Check here if you do not wish to receive texts; Opt-out date"
)
def test_yes_rules_out(heading):
    expected = ["excluded", "text", "text", "problem"]
    assert outcomes(heading, "Y", "N", "", "ask") == expected


@each(
    "hipaa_allowsms; Allow SMS; OK to Text; Text OK?; SEND_SMS_YN; TxtMsgOk; Can text; Active; "
    "is_active; OK to contact; May we contact you by text message?; SMS enabled; Active patient"
)
def test_no_rules_out(heading):
    expected = ["text", "excluded", "text", "problem"]
    assert outcomes(heading, "YES", "NO", "", "ask") == expected


@each(
    "SMS Consent; consenttotext; Text opt-in; contactpreference_appointment_sms; "
    "Preferred contact method (choice=Text); Does the patient agree to receive text messages?"
)
def test_no_agreement_to_texts_rules_out(heading):
    expected = ["text", "not_agreed", "excluded", "text", "problem"]
    assert outcomes(heading, "true", "false", "Declined", "", "ask") == expected


@each(
    "Deceased; Date of Death; deceased_date; DEATH_DATE; DEATHDATE; DateTimeDeceased; DeathDTS; "
    "deceasedBoolean; Is the participant deceased?; Date of death (mm/dd/yyyy); Died; Dead"
)
def test_deaths(heading):
    cells = "1", "2026-03-01 00:00:00", "03/04/2026", "0", "NULL", "0000-00-00 00:00:00"
    assert outcomes(heading, *cells) == ["died"] * 3 + ["text"] * 3


@each(
    "Do not email; Email opt-out; hipaa_allowemail; hipaa_voice; allow_patient_portal; OK to call; "
    "contactpreference_billing_sms; Spouse deceased; deceased_reason; SMS opt-in date; Text sent; "
    "sms_consent_complete; Thoughts that you would be better off dead; No.; No show; Stop date; "
    "Smoking status; Insurance active; Preferred contact time; Refused vaccine; Context; Notes"
)
def test_other_columns_rule_nobody_out(heading):
    assert outcomes(heading, "1", "0") == ["text", "text"]


@each(
    "No objection to texts; Not opted out of SMS; Do not text (choice=No); do_not_text___2; "
    "Do not text (0=Yes, 1=No); SMS opt in/out; Objects to texts; Deceased per registry; "
    "Do not text (guardian's request); Not deceased"
)
def test_a_heading_that_could_mean_either_is_a_problem(heading):
    assert outcomes(heading, "1", "0", "") == ["problem", "problem", "text"]


@pytest.mark.parametrize(
    ("heading", "expected"),
    [
        ("Do Not Text", {"x": "excluded", "Checked": "excluded", "-1": "excluded", "0.0": "text"}),
        ("Do Not Text", {"2": "problem", "#N/A": "problem", "Active": "problem", "?": "problem"}),
        ("OK to Text", {"Opted out": "excluded", "Unchecked": "excluded", "Unknown": "problem"}),
        ("Date of Death", {"1900-01-01": "problem", "9999-12-31": "problem", "46000": "problem"}),
        ("Vital status", {"Alive": "text", "DECEASED": "died", "1": "problem", "0": "problem"}),
        ("Living", {"Y": "text", "N": "died"}),
        ("PAT_STATUS_C", {"1": "text", "2": "died", "3": "problem"}),
        ("TxtMsgOk", {"0": "text", "1": "text", "2": "excluded"}),
        ("Patient Status", {"Active": "text", "Inactive": "excluded", "Discharged": "problem"}),
        ("Study status", {"Enrolled": "text", "Lost to follow up": "excluded", "3": "problem"}),
        ("Status", {"married": "text", "single": "text"}),
        ("Status", {"Deceased": "died", "Waiting": "problem"}),
        ("Status", {"1": "problem", "0": "problem"}),
        ("SMS", {"Y": "text", "N": "excluded"}),
        ("SMS status", {"Subscribed": "text", "STOP": "excluded"}),
        ("Q3_TEXT", {"no": "text", "my knee": "text"}),
        ("Preferred Contact", {"Text": "text", "E-mail": "not_agreed", "None": "problem"}),
        ("contactpreference", {"MOBILEPHONE": "text", "HOMEPHONE": "not_agreed", "2": "problem"}),
        ("Contact method", {"Email, SMS": "text", "Phone or mail": "not_agreed"}),
        ("Contact method", {"Cell; no texts": "excluded", "Text, pigeon": "problem"}),
        ("Invitation preference", {"SMS_INVITE_WEB": "text", "VOICE_INITIATE": "not_agreed"}),
        ("Consented", {"no": "text", "Refused": "excluded", "maybe": "problem"}),
        ("Notes", {"Pt died 3/1": "excluded", "Deaf. DO NOT TEXT": "excluded", "Son died": "text"}),
    ],
)
def test_values(heading, expected):
    assert outcomes(heading, *expected) == list(expected.values())


def test_a_ruled_out_row_needs_only_an_id_and_gives_its_gravest_reason():
    roster = read("MRN,Name,Phone,OK to Text,Inactive,Death date", "1,,none,?,Y,1 Mar 2026")

    [row] = roster.ruled_out
    assert (row.ground, row.died_on) == (Ground.DIED, date(2026, 3, 1))
    assert row.reason == "'Death date' is '1 Mar 2026'"
    assert roster.problems == []


def test_one_row_rules_out_an_id_that_is_listed_twice():
    header, ann = "MRN,Name,Phone,Do Not Text", "1,Ann,2025550143,"
    roster = read(header, ann, f"{ann}Y")
    assert (roster.rows, roster.problems, len(roster.ruled_out)) == ([], [], 1)

    [problem] = read(header, ann, "1,Bob,2025550144,Y").problems
    assert problem.cause == "Duplicate id: '1' is also on row 3."


def test_being_allowed_is_not_consent():
    [row] = read("MRN,Name,Phone,Allow SMS", "1,Ann,2025550143,YES").rows

    assert row.consented is None
