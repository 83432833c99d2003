"""Routes for care teams and their contacts."""

from collections.abc import Mapping
from typing import ClassVar

from pydantic import Field

from betweenvisits.bot.api.framework.routing import Routes
from betweenvisits.bot.api.framework.views import Listing, Moment, View, listing, page_of
from betweenvisits.clinic.alerts import team_changes
from betweenvisits.clinic.alerts.notifications.table import Delivery, Notification, Occasion
from betweenvisits.clinic.storage.paging import PageRequest, Search
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.teams import record as teams
from betweenvisits.clinic.teams.contacts import (
    OPTED_OUT,
    Channel,
    Contact,
    Email,
    Webhook,
    unusable_contacts,
)
from betweenvisits.clinic.teams.record import DEFAULT_TEXT_WAIT_MINUTES, NewTeam, Team
from betweenvisits.clinic.validation.fields import Details, Label, Phone

routes = Routes("Teams")


class TeamChanges(Details):
    """A field that is left out stays as it is. A list replaces the one of that name."""

    name: Label | None = None
    alert_phones: list[Phone] | None = None
    alert_emails: list[Email] | None = None
    alert_webhooks: list[Webhook] | None = None
    backup_phones: list[Phone] | None = None
    backup_emails: list[Email] | None = None
    backup_webhooks: list[Webhook] | None = None
    acknowledge_minutes: int | None = None
    text_wait_minutes: int | None = None


class ContactView(View):
    channel: Channel
    address: str = Field(description="For a webhook only the host, since its path may be a secret.")
    is_backup: bool
    last_reached_at: Moment | None
    opted_out: bool = Field(False, description="It gets no texts until it sends START.")
    problem: str | None = Field(description="Why it cannot be reached, as far as is known.")
    is_standing: bool = Field(
        True, description="If not, it is told only while its person is on duty."
    )
    names: list[str] = Field(default_factory=list, description="The people whose address it is.")


class TeamView(View):
    id: str
    name: str
    alert_phones: list[str]
    acknowledge_minutes: int
    text_wait_minutes: int = Field(
        DEFAULT_TEXT_WAIT_MINUTES, description="How long a text waits before the team is told."
    )
    contacts: list[ContactView]


class NotificationView(View):
    occasion: Occasion
    channel: Channel
    address: str
    to_backup: bool
    delivery: Delivery
    error: str | None
    created_at: Moment
    told_name: str | None = Field(None, description="Whose address it was at the time.")


class WebhookSecretView(View):
    holds_secret: ClassVar[bool] = True

    webhook_secret: str


@routes.post("/teams", creates=True)
def create_team(tx: Transaction, body: NewTeam) -> TeamView:
    """Create a team. It needs at least one contact that can be alerted."""
    return _view_with_reachability(tx, teams.create_team(tx, body))


@routes.get("/teams")
def list_teams(tx: Transaction, query: Search) -> Listing[TeamView]:
    """List teams, by name."""
    page = teams.list_teams(tx, query, query.q)
    unusable = unusable_contacts(tx, [contact for team in page.items for contact in team.contacts])
    return listing(page, lambda team: _view(team, unusable))


@routes.get("/teams/<team_id>")
def show_team(tx: Transaction, team_id: str) -> TeamView:
    """Show a team, and whether each of its contacts can be reached."""
    return _view_with_reachability(tx, teams.get_team(tx, team_id))


@routes.patch("/teams/<team_id>")
def change_team(tx: Transaction, team_id: str, body: TeamChanges) -> TeamView:
    """Change a team or its contacts."""
    teams.lock_to_edit(tx, team_id)
    team = teams.get_team(tx, team_id)
    current = {
        "name": team.name,
        "acknowledge_minutes": team.acknowledge_minutes,
        **team.contact_lists,
    }
    details = NewTeam.checked(current | body.model_dump(exclude_none=True))
    return _view_with_reachability(tx, team_changes.update_team(tx, team_id, details))


@routes.post("/teams/<team_id>/test")
def send_team_test(tx: Transaction, team_id: str) -> None:
    """Send a test to every contact, backups too."""
    team_changes.send_test(tx, team_id)


@routes.get("/teams/<team_id>/test")
def show_team_test(tx: Transaction, team_id: str, query: PageRequest) -> Listing[NotificationView]:
    """See how the last test went, if it was sent within the hour."""
    sent = team_changes.recent_test(tx, teams.get_team(tx, team_id))
    return listing(page_of(sorted(sent, key=lambda each: each.address), query), notification_view)


@routes.post("/teams/<team_id>/webhook-secret")
def replace_webhook_secret(tx: Transaction, team_id: str) -> WebhookSecretView:
    """Sign the team's webhooks with a new secret. The API shows it only this once."""
    return WebhookSecretView.of(team_changes.replace_webhook_secret(tx, team_id))


def notification_view(notification: Notification) -> NotificationView:
    return NotificationView.of(notification, address=_address(notification))


def _view_with_reachability(tx: Transaction, team: Team) -> TeamView:
    return _view(team, unusable_contacts(tx, team.contacts))


def _view(team: Team, unusable: Mapping[str, str]) -> TeamView:
    contacts = [
        ContactView.of(
            contact,
            address=_address(contact),
            names=[person.name for person in team.people_at(contact.address)],
            opted_out=unusable.get(contact.address) == OPTED_OUT,
            problem=unusable.get(
                contact.address, contact.last_error if contact.is_failing else None
            ),
        )
        for contact in team.contacts
    ]
    return TeamView.of(team, contacts=contacts)


def _address(target: Contact | Notification) -> str:
    return target.shown_address if target.channel == Channel.WEBHOOK else target.address
