"""Routes for a team's opening hours, holidays and rota."""

from datetime import date

from pydantic import Field

from betweenvisits.bot.api.framework.routing import Routes
from betweenvisits.bot.api.framework.views import Listing, Moment, View, listing, page_of
from betweenvisits.clinic.alerts import rota_changes, team_changes
from betweenvisits.clinic.alerts.notifications.recipients import is_on_duty, recipients_of
from betweenvisits.clinic.alerts.rota_changes import PersonDetails
from betweenvisits.clinic.storage.paging import PageRequest
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.teams.calendar import coming_closures, opening_status
from betweenvisits.clinic.teams.hours import TeamHours, hours_of
from betweenvisits.clinic.teams.people import TeamPerson
from betweenvisits.clinic.teams.record import Team, get_team
from betweenvisits.clinic.validation.fields import Label

routes = Routes("Opening hours and rotas")


class TeamPersonChanges(PersonDetails):
    """A field that is left out stays as it is, and null clears one."""

    name: Label | None = None  # type: ignore[assignment]


class ClosureView(View):
    first_day: date
    last_day: date
    name: str


class HoursView(View):
    timezone: str | None
    opening_hours: list[str]
    holiday_country: str | None
    holiday_region: str | None
    open_holidays: list[str]
    closed_days: list[str]
    declines_wait: bool
    rota_replaces_contacts: bool
    is_open: bool
    until: Moment | None = Field(description="When it next opens, or closes if within a week.")
    on_duty: list[str] = Field(description="The names of those who are on duty now.")
    coming_closures: list[ClosureView] = Field(description="With a year of public holidays.")


class TeamPersonView(View):
    id: str
    name: str
    username: str | None
    phone: str | None
    email: str | None
    shifts: list[str]
    days_away: list[str]
    works_closed_days: bool
    is_on_duty: bool


@routes.get("/teams/<team_id>/hours")
def show_team_hours(tx: Transaction, team_id: str) -> HoursView:
    """Show a team's hours and holidays, whether it is open, and who is on duty."""
    return _hours_view(tx, get_team(tx, team_id))


@routes.patch("/teams/<team_id>/hours")
def change_team_hours(tx: Transaction, team_id: str, body: TeamHours) -> HoursView:
    """Change a team's hours or holidays. A field that is left out stays, and null clears one."""
    current = hours_of(team_changes.team_to_change(tx, team_id))
    hours = TeamHours.checked(current | body.model_dump(exclude_unset=True))
    return _hours_view(tx, team_changes.update_hours(tx, team_id, hours))


@routes.get("/teams/<team_id>/people")
def list_team_people(tx: Transaction, team_id: str, query: PageRequest) -> Listing[TeamPersonView]:
    """List a team's people and their shifts, by name."""
    people = page_of(get_team(tx, team_id).people, query)
    return listing(people, lambda person: _person_view(tx, person))


@routes.post("/teams/<team_id>/people", creates=True)
def add_team_person(tx: Transaction, team_id: str, body: PersonDetails) -> TeamPersonView:
    """Add a person. Giving the address of a standing contact names that contact."""
    return _person_view(tx, rota_changes.add_person(tx, team_id, body))


@routes.patch("/teams/<team_id>/people/<person_id>")
def change_team_person(
    tx: Transaction, team_id: str, person_id: str, body: TeamPersonChanges
) -> TeamPersonView:
    """Change a person or their shifts."""
    person = rota_changes.person_in(team_changes.team_to_change(tx, team_id), person_id)
    current = rota_changes.details_of(tx, person)
    details = PersonDetails.checked(current | body.model_dump(exclude_unset=True))
    return _person_view(tx, rota_changes.change_person(tx, team_id, person_id, details))


@routes.post("/teams/<team_id>/people/<person_id>/remove")
def remove_team_person(tx: Transaction, team_id: str, person_id: str) -> None:
    """Take a person off a team. An address of theirs that is a standing contact stays one."""
    rota_changes.remove_person(tx, team_id, person_id)


def _hours_view(tx: Transaction, team: Team) -> HoursView:
    return HoursView.of(
        team,
        **opening_status(team, tx.now)._asdict(),
        on_duty=[person.name for person in recipients_of(tx, team).on_duty],
        coming_closures=[ClosureView.of(each) for each in coming_closures(team, tx.now)],
    )


def _person_view(tx: Transaction, person: TeamPerson) -> TeamPersonView:
    details = rota_changes.details_of(tx, person)
    return TeamPersonView.of(person, **details, is_on_duty=is_on_duty(tx, person))
