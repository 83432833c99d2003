"""When a team is open, and when each of its people is on duty."""

from datetime import date, datetime, timedelta
from typing import NamedTuple
from zoneinfo import ZoneInfo

from betweenvisits.clinic.teams.people import TeamPerson
from betweenvisits.clinic.teams.public_holidays import holidays_in
from betweenvisits.clinic.teams.record import Team
from betweenvisits.clinic.teams.written_hours import is_dated, read_dates, timetable_of
from betweenvisits.flows.timetable import Timetable


class Closure(NamedTuple):
    """A public holiday on which a team closes, or a run of its own closed days."""

    first_day: date
    last_day: date
    name: str


class OpeningStatus(NamedTuple):
    is_open: bool
    until: datetime | None
    """When it next opens, or closes if that is within a week."""


def opening_timetable(team: Team, now: datetime) -> Timetable | None:
    """None for a team that is always open."""
    if not (team.timezone and (team.opening_hours or team.holiday_country or team.closed_days)):
        return None
    hours = team.opening_hours or ["Mon-Sun all day"]
    holidays = (day for day, _ in _closed_holidays(team, now))
    return timetable_of(team.timezone, hours, team.closed_days, holidays)


def next_opening(team: Team, moment: datetime) -> datetime:
    """The moment itself if the team is open then."""
    timetable = opening_timetable(team, moment)
    return timetable.next_start(moment) if timetable else moment


def opening_status(team: Team, now: datetime) -> OpeningStatus:
    timetable = opening_timetable(team, now)
    if timetable and not timetable.includes(now):
        return OpeningStatus(False, timetable.next_start(now))
    return OpeningStatus(True, timetable.next_end(now) if timetable else None)


def has_shift_at(team: Team, person: TeamPerson, moment: datetime) -> bool:
    if not (person.shifts and team.timezone):
        return False
    closed: list[date] = []
    if not person.works_closed_days:
        closed += (day for day, _ in _closed_holidays(team, moment))
        closed += (day for line in team.closed_days for day in read_dates(line).days)
    # Read apart, so that a turn on call adds to the weekly shifts and does not replace them.
    dated = [shift for shift in person.shifts if is_dated(shift)]
    weekly = [shift for shift in person.shifts if not is_dated(shift)]
    return any(
        timetable_of(team.timezone, shifts, person.days_away, closed).includes(moment)
        for shifts in (weekly, dated)
    )


def coming_closures(team: Team, now: datetime) -> list[Closure]:
    """The public holidays of the next twelve months, and all of the team's own closed days."""
    timetable = opening_timetable(team, now)
    if timetable is None:
        return []
    today = now.astimezone(ZoneInfo(timetable.timezone)).date()
    holidays = {
        Closure(day, day, name)
        for day, name in _closed_holidays(team, now)
        if day < today + timedelta(days=365)
        and timetable.weekly[day.weekday()]
        and not timetable.dates[day]
    }
    own = (Closure(*read_dates(line)) for line in team.closed_days)
    return sorted(each for each in (*holidays, *own) if each.last_day >= today)


def holiday_names(team: Team, now: datetime) -> list[str]:
    """The public holidays of the team's country, whether or not it closes for them."""
    return list(dict.fromkeys(name for _, name in _holidays(team, now)))


def _closed_holidays(team: Team, now: datetime) -> list[tuple[date, str]]:
    return [(day, name) for day, name in _holidays(team, now) if name not in team.open_holidays]


def _holidays(team: Team, now: datetime) -> list[tuple[date, str]]:
    if not team.holiday_country:
        return []
    # Somewhere it may still be last year, or a shift may have begun in it.
    years = range((now - timedelta(days=2)).year, now.year + 2)
    return [
        each
        for year in years
        for each in holidays_in(team.holiday_country, team.holiday_region, year)
    ]
