import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from sqlalchemy import column, insert, select, table

from betweenvisits.clinic.lines.record import Line
from betweenvisits.clinic.storage.database import Database
from betweenvisits.clinic.validation.phones import format_phone, normalise_phone
from betweenvisits.errors import Invalid


@pytest.mark.parametrize(
    "text",
    [
        *["2025550143", "12025550143", "+1 202 555 0143", "(202) 555-0143", "202.555.0143"],
        *["202/555-0143", "1-202-555-0143", "(+1) 202 555 0143", "001 202 555 0143"],
        *["2025550143.0", "2.025550143E+09", "2,025,550,143", "2.0255501430e9", "'+12025550143"],
        *["tel:+1-202-555-0143", "202-555-0143 (cell)", "202\u2011555\u20130143"],
        *["\u202a+1\xa0202\xa0555\xa00143\u202c", "２０２５５５０１４３"],
    ],
)
def test_any_spelling_gives_the_same_number(text):
    assert normalise_phone(text) == "+12025550143"


@pytest.mark.parametrize("text", ["+44 (0)20 7946 0958", "0044 20 7946 0958", "011442079460958"])
def test_numbers_abroad(text):
    assert normalise_phone(text) == "+442079460958"


@pytest.mark.parametrize(
    "spellings",
    [
        ["+525512345678", "+52 1 55 1234 5678", "011 521 55 1234 5678", "+52 044 55 1234 5678"],
        ["+5491123456789", "+54 11 2345 6789", "+54 011 15 2345 6789", "+54 9 011 2345 6789"],
        ["+447700900123", "+44 07700 900123", "+0044 7700 900123"],
    ],
)
def test_a_mobile_with_several_forms_is_stored_in_one(spellings):
    assert set(map(normalise_phone, spellings)) == {spellings[0]}


@pytest.mark.parametrize("number", ["+15555550123", "+15005550006", "+15551234567"])
def test_a_number_need_not_be_assigned(number):
    assert normalise_phone(number) == number


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (" ", "missing"),
        ("2.12E+09", "scientific notation"),
        ("2,12556E+09", "scientific notation"),
        ("202-555-0143 x12", "extension"),
        ("2025550143 ext. 4", "extension"),
        ("202-555-0143 / 202-555-0144", "two numbers"),
        ("2025550143 2025550144", "two numbers"),
        ("202-555-0143 or 555-0144", "two numbers"),
        ("555-0143", "too short"),
        ("310-0143", "too short"),
        ("202-555-014", "too short|wrong number of digits"),
        ("447700900123", "country code"),
        ("0207946095", "area code"),
        ("+999 123 456 789", "country code"),
        ("1-800-FLOWERS", "letters"),
        ("2O2-555-0143", "letters"),
        ("202-555-0143?", "symbols"),
        ("2" * 500, "too long"),
    ],
)
def test_a_refusal_names_the_cause(text, cause):
    with pytest.raises(Invalid, match=cause) as refusal:
        normalise_phone(text)
    assert refusal.value.field == "phone"


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.text("0123456789+-() .xE,", max_size=20))
def test_an_accepted_number_survives_display(text):
    try:
        number = normalise_phone(text)
    except Invalid:
        return
    assert normalise_phone(format_phone(number)) == number


def test_display():
    assert format_phone("+12025550143") == "(202) 555-0143"
    assert format_phone("+442079460958") == "+44 20 7946 0958"
    assert format_phone("55501") == "55501"


@pytest.mark.slow
def test_an_upgrade_keeps_the_opt_out_of_a_number_that_it_respells(new_database):
    released = table("lines", column("phone"), column("opted_out"))
    with new_database() as url:
        database = Database(url)
        database.migrate("0010")
        with database.engine.begin() as connection:
            for phone, opted_out in (
                ("+541123456789", True),
                ("+5215512345678", True),
                ("+525512345678", False),
            ):
                connection.execute(insert(released).values(phone=phone, opted_out=opted_out))
        database.migrate()
        with database.engine.connect() as connection:
            stopped = set(connection.scalars(select(Line.phone).where(Line.opted_out)))
        database.engine.dispose()
    assert stopped >= {"+5491123456789", "+525512345678"}
