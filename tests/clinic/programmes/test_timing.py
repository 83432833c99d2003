from calendar import monthrange
from datetime import date, time, timedelta
from itertools import islice, pairwise
from zoneinfo import ZoneInfo

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from betweenvisits.clinic.programmes.timing import Calendar, Timing
from betweenvisits.clinic.settings.texting_hours import TextingHours
from betweenvisits.errors import Invalid
from tests.clinic.programmes.support import AFTER_SURGERY, DAILY, NEW_YORK, WEEKLY

ALWAYS, DAYTIME = TextingHours.parse("00:00-24:00"), TextingHours.parse("09:00-20:00")
seeded = settings(derandomize=True, max_examples=100, deadline=None, database=None)
dates = st.dates(date(2026, 1, 1), date(2029, 1, 1))
recurrences = st.one_of(
    st.fixed_dictionaries({"kind": st.just("days"), "every": st.integers(1, 40)}),
    st.fixed_dictionaries(
        {"kind": st.just("weekdays"), "weekdays": st.lists(st.integers(0, 6), min_size=1)}
    ),
    st.fixed_dictionaries({"kind": st.just("monthly"), "day": st.integers(1, 31)}),
    st.fixed_dictionaries(
        {"kind": st.just("offsets"), "offsets": st.lists(st.integers(-30, 200), min_size=1)}
    ),
)


def timing(recurrence=DAILY, local_time="09:00", **ends):
    return Timing.checked({"recurrence": recurrence, "local_time": local_time, **ends})


def falls_on(day, rule, start, anchor):
    match rule["kind"]:
        case "days":
            return (day - start).days % rule["every"] == 0
        case "weekdays":
            return day.weekday() in rule["weekdays"]
        case "monthly":
            return day.day == min(rule["day"], monthrange(day.year, day.month)[1])
    return (day - anchor).days in rule["offsets"]


@seeded
@given(recurrences, dates, st.integers(-50, 50), st.integers(-20, 200), st.integers(1, 400))
def test_the_days_are_those_found_by_trying_every_day(rule, start, shift, skipped, lasts):
    anchor, first = start + timedelta(shift), start + timedelta(skipped)
    every_day = (start + timedelta(n) for n in range(lasts))

    found = Calendar(timing(rule, lasts_days=lasts), start, anchor).days_from(first)

    assert list(found) == [d for d in every_day if d >= first and falls_on(d, rule, start, anchor)]


@seeded
@given(
    st.sampled_from(["America/New_York", "America/Santiago", "Australia/Lord_Howe", "Asia/Tokyo"]),
    dates,
    st.times().map(lambda at: time(at.hour, at.minute)),
)
def test_any_time_lands_on_its_own_day_inside_texting_hours(zone_name, day, at):
    zone = ZoneInfo(zone_name)

    moment = timing(local_time=at).moment(day, zone, DAYTIME)

    local = moment.astimezone(zone)
    assert (local.date(), DAYTIME.next_open(moment, zone)) == (day, moment)
    assert local.time() == at or not time(9) <= at < time(20)


def test_the_31st_is_the_last_day_of_shorter_months():
    start = date(2028, 1, 1)
    days = Calendar(timing({"kind": "monthly", "day": 31}), start).days_from(start)

    assert [day.day for day in islice(days, 4)] == [31, 29, 31, 30]


def test_the_earlier_of_two_ends_counts():
    start = date(2027, 1, 4)
    calendar = Calendar(timing(WEEKLY, lasts_days=100, ends_on="2027-01-18"), start)

    assert [day.day for day in calendar.days_from(start)] == [4, 11, 18]


@pytest.mark.parametrize(
    ("at", "change", "hours_apart", "lands_at"),
    [
        ("09:00", date(2027, 3, 14), [23, 24], "09:00 EDT"),
        ("09:00", date(2027, 11, 7), [25, 24], "09:00 EST"),
        ("00:00", date(2027, 11, 7), [24, 25], "00:00 EDT"),
        ("01:30", date(2027, 11, 7), [24, 25], "01:30 EDT"),
        ("02:30", date(2027, 3, 14), [24, 23], "03:30 EDT"),
    ],
)
def test_the_day_the_clocks_change_has_exactly_one(at, change, hours_apart, lands_at):
    daily, eve = timing(local_time=at, lasts_days=3), change - timedelta(1)

    moments = [daily.moment(day, NEW_YORK, ALWAYS) for day in Calendar(daily, eve).days_from(eve)]

    assert [(b - a) / timedelta(hours=1) for a, b in pairwise(moments)] == hours_apart
    assert f"{moments[1].astimezone(NEW_YORK):%H:%M %Z}" == lands_at


@pytest.mark.parametrize(
    ("rule", "for_staff", "for_patients"),
    [
        (DAILY, "Every day", "every day"),
        ({"kind": "days", "every": 14}, "Every 2 weeks", "every 2 weeks"),
        ({"kind": "weekdays", "weekdays": [3, 0]}, "Every Monday and Thursday", "twice a week"),
        ({"kind": "monthly", "day": 31}, "Monthly on the last day", "once a month"),
        (AFTER_SURGERY, "2, 6 and 12 weeks after surgery", "3 times in all"),
        (
            {"kind": "offsets", "offsets": [0, -1, 3]},
            "1 day before, then on the day of, then 3 days after surgery",
            "3 times in all",
        ),
    ],
)
def test_a_recurrence_in_words(rule, for_staff, for_patients):
    recurrence = timing(rule).recurrence

    assert (recurrence.describe(), recurrence.how_often()) == (for_staff, for_patients)


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"recurrence": {"kind": "days", "every": 0}}, "every"),
        ({"recurrence": {"kind": "weekdays", "weekdays": []}}, "weekdays"),
        ({"local_time": "09:00+02:00"}, "no zone"),
        ({"ends_on": "0027-01-01"}, "year 27"),
    ],
)
def test_a_timing_that_makes_no_sense_is_refused(fields, cause):
    with pytest.raises(Invalid, match=cause):
        timing(**fields)
