"""Adding, changing and removing a team's named people and their shifts."""

from pydantic import Field
from sqlalchemy import select

from betweenvisits.clinic.access import Role
from betweenvisits.clinic.accounts.tables import User
from betweenvisits.clinic.alerts.notifications.recipients import can_open_alerts
from betweenvisits.clinic.alerts.notifications.timing import likely_zone
from betweenvisits.clinic.alerts.team_changes import replan_notifications, team_to_change
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.teams.contacts import Channel, Contact, Email
from betweenvisits.clinic.teams.people import TeamPerson
from betweenvisits.clinic.teams.record import Team, set_contacts, why_not_allowed
from betweenvisits.clinic.teams.written_hours import DaysOffLine, HoursLine
from betweenvisits.clinic.validation.fields import Details, Label, Phone
from betweenvisits.errors import Conflict, Invalid, NotFound

MOST_PEOPLE = 50


class PersonDetails(Details):
    name: Label
    username: Label | None = Field(
        None, description="Their console user. They are told when an alert is handed to it."
    )
    phone: Phone | None = None
    email: Email | None = None
    shifts: list[HoursLine] = Field(
        default_factory=list,
        max_length=100,
        description="Lines like `Mon-Wed 08:00-17:00` or `2027-01-04 to 2027-01-10 17:00-08:00`.",
    )
    days_away: list[DaysOffLine] = Field(
        default_factory=list, max_length=100, description="Lines like `2027-07-05 to 2027-07-16`."
    )
    works_closed_days: bool = Field(
        False, description="Their weekly shifts hold on the team's holidays and closed days."
    )


def add_person(tx: Transaction, team_id: str, details: PersonDetails) -> TeamPerson:
    team = team_to_change(tx, team_id)
    if len(team.people) >= MOST_PEOPLE:
        raise Invalid(f"A team can list {MOST_PEOPLE} people at most.")
    person = TeamPerson()
    _apply_details(tx, team, person, details)
    team.people.append(person)
    _follow_change(tx, team, "team.person_added")
    return person


def change_person(
    tx: Transaction, team_id: str, person_id: str, details: PersonDetails
) -> TeamPerson:
    team = team_to_change(tx, team_id)
    person = person_in(team, person_id)
    _apply_details(tx, team, person, details)
    _follow_change(tx, team, "team.person_changed")
    return person


def remove_person(tx: Transaction, team_id: str, person_id: str) -> None:
    """An address of theirs that is also a standing contact stays one."""
    team = team_to_change(tx, team_id)
    team.people.remove(person_in(team, person_id))
    _follow_change(tx, team, "team.person_removed")


def person_in(team: Team, person_id: str) -> TeamPerson:
    person = next((person for person in team.people if person.id == person_id), None)
    if person is None:
        raise NotFound("This team has no such person.")
    return person


def details_of(tx: Transaction, person: TeamPerson) -> dict[str, object]:
    user = tx.session.get(User, person.user_id) if person.user_id else None
    copied = PersonDetails.model_fields.keys() - {"username"}
    return {"username": user and user.username} | {each: getattr(person, each) for each in copied}


def users_to_choose_from(tx: Transaction, team: Team) -> list[User]:
    """The users who can open the team's alerts, and any other whom it lists already."""
    tx.actor.require(Role.COORDINATOR)
    listed = {person.user_id for person in team.people}
    users = tx.session.scalars(select(User).order_by(User.name))
    return [user for user in users if user.id in listed or can_open_alerts(user, team.id)]


def _apply_details(tx: Transaction, team: Team, person: TeamPerson, details: PersonDetails) -> None:
    others = [other for other in team.people if other is not person]
    if any(other.name.casefold() == details.name.casefold() for other in others):
        raise Conflict(f"name: this team already lists {details.name}.", field="name")
    if not (details.phone or details.email):
        raise Invalid("phone: give a mobile number or an email address.", field="phone")
    phone = Contact(channel=Channel.SMS, address=details.phone)
    if details.phone and (cause := why_not_allowed(tx, phone)):
        raise Invalid(f"phone: {cause}.", field="phone")
    if details.shifts:
        team.timezone = likely_zone(tx, team)
        if team.timezone is None:
            raise Invalid("shifts: set the team's time zone first, with its hours.", field="shifts")
    person.user_id = _user_id(tx, team, details.username, others) if details.username else None
    for field, value in details.model_dump(exclude={"username"}).items():
        setattr(person, field, value)


def _user_id(tx: Transaction, team: Team, username: str, others: list[TeamPerson]) -> str:
    users = {user.username: user for user in users_to_choose_from(tx, team)}
    user = users.get(username.lower())
    if user is None:
        cause = f"there is no active user {username} who can open this team's alerts"
        raise Invalid(f"username: {cause}.", field="username")
    if same := next((other for other in others if other.user_id == user.id), None):
        raise Conflict(f"username: that user is already listed, as {same.name}.", field="username")
    return user.id


def _follow_change(tx: Transaction, team: Team, action: str) -> None:
    set_contacts(tx, team, team.standing_contacts)
    tx.session.flush()
    replan_notifications(tx, team)
    tx.audit(action, team.id)
