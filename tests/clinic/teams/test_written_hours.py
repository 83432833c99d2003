from datetime import UTC, date, datetime

import pytest

from betweenvisits.clinic.teams.hours import TeamHours
from betweenvisits.clinic.teams.written_hours import timetable_of
from betweenvisits.errors import Invalid


def tidied(line, field="opening_hours"):
    return getattr(TeamHours.checked({field: [line]}), field)[0]


def new_york(*hours, days_off=(), holidays=()):
    return timetable_of("America/New_York", hours, days_off, holidays)


def utc(text):
    return datetime.fromisoformat(text).replace(tzinfo=UTC)


@pytest.mark.parametrize(
    ("typed", "stored"),
    [
        ("Monday to Friday: 8:30 a.m. \u2013 5 p.m.", "Mon-Fri 08:30-17:00"),
        ("weekdays 1pm-5pm and 8am-noon", "Mon-Fri 08:00-12:00, 13:00-17:00"),
        ("Tues, Thurs, and Sat 8:00-17:00", "Tue, Thu, Sat 08:00-17:00"),
        ("Fri-Mon 10pm-6am", "Mon, Fri, Sat, Sun 22:00-06:00"),
        ("Sat & Sun 00:00-24:00", "Sat, Sun all day"),
        ("Wed 12am-12pm, 6pm-midnight", "Wed 00:00-12:00, 18:00-24:00"),
        ("Sundays 8am-8am", "Sun 08:00-08:00"),
        ("2027-1-4 to 2027-1-10 5PM-8AM", "2027-01-04 to 2027-01-10 17:00-08:00"),
        ("2027-12-24 All day", "2027-12-24 all day"),
    ],
)
def test_hours_are_tidied_and_read_back_the_same(typed, stored):
    assert tidied(typed) == tidied(stored) == stored


@pytest.mark.parametrize(
    ("field", "typed", "cause"),
    [
        ("opening_hours", "Mon-Fri 9-5", "morning or evening"),
        ("opening_hours", "Mon-Fri 9:00-5:00", "morning or evening"),
        ("opening_hours", "Mon 7-9pm", "morning or evening"),
        ("opening_hours", "Mon 1:00-17:00", "morning or evening"),
        ("opening_hours", "Mon 13pm-2pm", "not a time of day"),
        ("opening_hours", "Mon 08:00-25:00", "not a time of day"),
        ("opening_hours", "Mon 8am", "not a start and an end"),
        ("opening_hours", "8am-5pm", "needs days"),
        ("opening_hours", "Sun closed", "Leave out"),
        ("opening_hours", "T 8am-5pm", "not a day"),
        ("opening_hours", "Mon-Wed-Fri 8am-5pm", "with commas"),
        ("closed_days", "12/24/2027", "like 2027-12-24"),
        ("closed_days", "2027-12-24-26", "like 2027-12-24"),
        ("closed_days", "2027-12-24, 2027-12-26", "one date or range to a line"),
        ("closed_days", "2027-12-24 1pm-5pm", "whole days"),
        ("closed_days", "2027-02-30", "does not exist"),
        ("closed_days", "2027-12-24 to 2027-01-02", "ends before it starts"),
        ("closed_days", "2027-12-24 to 2028-12-31", "Check the year"),
    ],
)
def test_what_could_be_misread_is_refused(field, typed, cause):
    with pytest.raises(Invalid, match=cause):
        tidied(typed, field)


def test_opening_keeps_to_the_clock_when_it_changes():
    hours = new_york("Mon-Fri 8am-5pm")
    assert hours.next_start(utc("2027-03-12 22:00")) == utc("2027-03-15 12:00")
    assert hours.next_start(utc("2027-11-05 21:00")) == utc("2027-11-08 13:00")


def test_an_overnight_span_belongs_to_the_day_it_starts_and_has_the_extra_hour():
    hours = new_york("Sat 10pm-6am", days_off=["2027-11-07", "2027-11-13"])
    assert hours.includes(utc("2027-11-07 10:59"))
    assert hours.next_end(utc("2027-11-07 02:00")) == utc("2027-11-07 11:00")
    assert hours.next_start(utc("2027-11-07 11:00")) == utc("2027-11-21 03:00")


def test_a_span_that_the_clock_skips_is_no_opening():
    assert new_york("Sun 02:30-03:00").next_start(utc("2027-03-14 05:00")) == utc(
        "2027-03-21 06:30"
    )


def test_spans_that_touch_are_one_period():
    assert new_york("Mon-Fri all day").next_end(utc("2027-01-04 15:00")) == utc("2027-01-09 05:00")
    assert new_york("daily 8am-8am").next_end(utc("2027-01-04 15:00")) is None


def test_hours_for_a_date_overrule_a_holiday_but_not_a_day_off():
    hours = new_york(
        "Mon-Fri 8am-5pm",
        "2027-01-18 to 2027-01-19 10am-noon",
        days_off=["2027-01-19"],
        holidays=[date(2027, 1, 18)],
    )
    assert hours.next_start(utc("2027-01-16 00:00")) == utc("2027-01-18 15:00")
    assert hours.next_start(utc("2027-01-18 17:00")) == utc("2027-01-20 13:00")
