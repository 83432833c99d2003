"""Checking and setting a team's time zone, opening hours and holidays."""

from datetime import datetime
from typing import Annotated

from pydantic import Field

from betweenvisits.clinic.teams.calendar import holiday_names
from betweenvisits.clinic.teams.public_holidays import checked_country, checked_region
from betweenvisits.clinic.teams.record import Team
from betweenvisits.clinic.teams.written_hours import DaysOffLine, HoursLine, is_dated
from betweenvisits.clinic.validation.fields import Details, Label, Timezone, checked_by
from betweenvisits.errors import Invalid

Country = Annotated[str, Field(max_length=100), checked_by(checked_country)]


class TeamHours(Details):
    timezone: Timezone | None = Field(None, description="Of its hours and its people's shifts.")
    opening_hours: list[HoursLine] = Field(
        default_factory=list,
        max_length=100,
        description="Lines like `Mon-Fri 08:00-12:00, 13:00-17:00`, `Sat 22:00-06:00` or "
        "`2027-12-24 08:00-12:00`. With none, the team is open at every hour.",
    )
    holiday_country: Country | None = Field(
        None, description="It closes on this country's public holidays. An ISO code, like `US`."
    )
    holiday_region: Label | None = Field(None, description="A state or province, like `TX`.")
    open_holidays: list[Label] = Field(
        default_factory=list, max_length=100, description="Holidays on which it opens, by name."
    )
    closed_days: list[DaysOffLine] = Field(
        default_factory=list,
        max_length=100,
        description="Lines like `2027-11-26` or `2027-12-24 to 2027-12-31 Winter break`.",
    )
    declines_wait: bool = Field(
        False, description="While it is closed, it is not told of declines or severe first scores."
    )
    rota_replaces_contacts: bool = Field(
        False, description="While someone is on duty, the standing contacts are only backups."
    )


def hours_of(team: Team) -> dict[str, object]:
    return {field: getattr(team, field) for field in TeamHours.model_fields}


def apply_hours(team: Team, hours: TeamHours, now: datetime) -> None:
    needs_zone = hours.opening_hours or hours.holiday_country or hours.closed_days
    if not hours.timezone and (needs_zone or any(person.shifts for person in team.people)):
        raise Invalid("timezone: hours, holidays and shifts need a time zone.", field="timezone")
    if hours.opening_hours and all(map(is_dated, hours.opening_hours)):
        raise Invalid(
            "opening_hours: give the weekly hours too, like Mon-Fri 8am-5pm.", field="opening_hours"
        )
    region = None
    if hours.holiday_country and hours.holiday_region:
        region = checked_region(hours.holiday_country, hours.holiday_region)
    newly_open = [name for name in hours.open_holidays if name not in team.open_holidays]
    for field, value in (hours.model_dump() | {"holiday_region": region}).items():
        setattr(team, field, value)

    names = holiday_names(team, now)
    if unknown := next((name for name in newly_open if name not in names), None):
        choices = ", ".join(names) or "none"
        raise Invalid(
            f"open_holidays: {unknown!r} is not one of the team's holidays, which are: {choices}.",
            field="open_holidays",
        )
    # Any others are left from a country or region that the team has given up.
    team.open_holidays = [name for name in names if name in hours.open_holidays]
