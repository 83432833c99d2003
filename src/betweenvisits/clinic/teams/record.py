"""The table of care teams, and creating, finding and locking them."""

import base64
import secrets
from collections.abc import Mapping, Sequence
from datetime import datetime
from typing import Any

from pydantic import Field
from sqlalchemy import false, select
from sqlalchemy.orm import Mapped, mapped_column, relationship, selectinload

from betweenvisits.clinic.access import Role
from betweenvisits.clinic.lines.instructions import instruct
from betweenvisits.clinic.lines.own_numbers import own_numbers
from betweenvisits.clinic.storage.paging import Page, PageRequest, fetch_page
from betweenvisits.clinic.storage.tables import Base, Id
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.teams.contacts import Channel, Contact, Email, Webhook, unusable_contacts
from betweenvisits.clinic.teams.people import TeamPerson
from betweenvisits.clinic.validation.addresses import PRIVATE_TARGET, names_a_private_target
from betweenvisits.clinic.validation.fields import Details, Label, Phone
from betweenvisits.errors import Invalid, NotFound
from betweenvisits.flows.inputs import SetTeamPhone

DEFAULT_ACKNOWLEDGE_MINUTES = 60
DEFAULT_TEXT_WAIT_MINUTES = 120

# Each list in `NewTeam`: its channel, and whether it holds backups.
CONTACT_LISTS = {
    "alert_phones": (Channel.SMS, False),
    "alert_emails": (Channel.EMAIL, False),
    "alert_webhooks": (Channel.WEBHOOK, False),
    "backup_phones": (Channel.SMS, True),
    "backup_emails": (Channel.EMAIL, True),
    "backup_webhooks": (Channel.WEBHOOK, True),
}


class Team(Base):
    __tablename__ = "teams"

    id: Mapped[Id]
    name: Mapped[str]
    created_at: Mapped[datetime]
    acknowledge_minutes: Mapped[int] = mapped_column(
        default=DEFAULT_ACKNOWLEDGE_MINUTES, server_default=str(DEFAULT_ACKNOWLEDGE_MINUTES)
    )
    text_wait_minutes: Mapped[int] = mapped_column(
        default=DEFAULT_TEXT_WAIT_MINUTES, server_default=str(DEFAULT_TEXT_WAIT_MINUTES)
    )
    """How long a text may await a person before the team is told."""
    webhook_secret: Mapped[str | None]
    """Made along with the team's first webhook."""
    housekeeping_told_at: Mapped[datetime | None]
    texts_told_at: Mapped[datetime | None]
    """When it was last told of waiting texts. None once all of those are handled."""
    texts_unnotified_since: Mapped[datetime | None]
    """Set while no notification of its waiting texts has got through."""

    # `calendar` reads these, and `hours.TeamHours` describes them.
    timezone: Mapped[str | None]
    opening_hours: Mapped[list[str]] = mapped_column(default=list, server_default="[]")
    holiday_country: Mapped[str | None]
    holiday_region: Mapped[str | None]
    open_holidays: Mapped[list[str]] = mapped_column(default=list, server_default="[]")
    closed_days: Mapped[list[str]] = mapped_column(default=list, server_default="[]")
    declines_wait: Mapped[bool] = mapped_column(default=False, server_default=false())
    rota_replaces_contacts: Mapped[bool] = mapped_column(default=False, server_default=false())

    contacts: Mapped[list[Contact]] = relationship(
        cascade="all, delete-orphan", order_by=Contact.address
    )
    people: Mapped[list[TeamPerson]] = relationship(
        cascade="all, delete-orphan", order_by=(TeamPerson.name, TeamPerson.id)
    )

    @property
    def standing_contacts(self) -> list[Contact]:
        return [contact for contact in self.contacts if contact.is_standing]

    @property
    def primaries(self) -> list[Contact]:
        """The standing contacts who are told first."""
        return [contact for contact in self.standing_contacts if not contact.is_backup]

    @property
    def backups(self) -> list[Contact]:
        return [contact for contact in self.contacts if contact.is_backup]

    @property
    def contact_lists(self) -> dict[str, list[str]]:
        return {
            field: [c.address for c in self.standing_contacts if (c.channel, c.is_backup) == kind]
            for field, kind in CONTACT_LISTS.items()
        }

    @property
    def alert_phones(self) -> list[str]:
        return self.contact_lists["alert_phones"]

    @property
    def phones(self) -> list[str]:
        return [contact.address for contact in self.contacts if contact.channel == Channel.SMS]

    def people_at(self, address: str) -> list[TeamPerson]:
        return [person for person in self.people if address in person.addresses]


OLDEST_FIRST = (Team.created_at, Team.id)


def _contact_list() -> Any:
    return Field(default_factory=list, max_length=20)


class NewTeam(Details):
    name: Label
    alert_phones: list[Phone] = _contact_list()
    alert_emails: list[Email] = _contact_list()
    alert_webhooks: list[Webhook] = _contact_list()
    backup_phones: list[Phone] = _contact_list()
    backup_emails: list[Email] = _contact_list()
    backup_webhooks: list[Webhook] = _contact_list()
    acknowledge_minutes: int = Field(DEFAULT_ACKNOWLEDGE_MINUTES, ge=5, le=24 * 60)
    text_wait_minutes: int = Field(DEFAULT_TEXT_WAIT_MINUTES, ge=5, le=24 * 60)


def create_team(tx: Transaction, details: NewTeam) -> Team:
    tx.actor.require(Role.COORDINATOR)
    lock_to_edit(tx)
    team = Team(created_at=tx.now)
    apply_details(tx, team, details)
    tx.session.add(team)
    tx.session.flush()
    tx.audit("team.created", team.id)
    return team


def apply_details(tx: Transaction, team: Team, details: NewTeam) -> None:
    """Check the details and set them on the team."""
    present = {contact.address: contact for contact in team.contacts}
    set_contacts(tx, team, _checked_contacts(tx, details, present))
    team.name, team.acknowledge_minutes = details.name, details.acknowledge_minutes
    # An older API client does not send this field, and must not reset it to the default.
    if "text_wait_minutes" in details.model_fields_set:
        team.text_wait_minutes = details.text_wait_minutes
    if details.alert_webhooks or details.backup_webhooks:
        team.webhook_secret = team.webhook_secret or new_webhook_secret()


def set_contacts(tx: Transaction, team: Team, standing: Sequence[Contact]) -> None:
    """Make the team's contacts these and its people's. One that stays keeps its row and errors."""
    channels = {contact.address: contact.channel for contact in standing}
    for person in team.people:
        channels |= person.addresses
    _instruct_phones(tx, team, {each for each in channels if channels[each] == Channel.SMS})
    is_backup = {contact.address: contact.is_backup for contact in standing}
    present = {contact.address: contact for contact in team.contacts}
    team.contacts = [
        present.get(address) or Contact(channel=channel, address=address)
        for address, channel in sorted(channels.items())
    ]
    for contact in team.contacts:
        contact.is_standing = contact.address in is_backup
        contact.is_backup = is_backup.get(contact.address, False)


def new_webhook_secret() -> str:
    return "whsec_" + base64.b64encode(secrets.token_bytes(32)).decode()


def get_team(tx: Transaction, team_id: str) -> Team:
    team = tx.session.scalar(select(Team).where(Team.id == team_id, tx.actor.sees(Team.id)))
    if team is None:
        raise NotFound("There is no such team.")
    return team


def list_teams(tx: Transaction, request: PageRequest, search: str = "") -> Page[Team]:
    query = select(Team).where(tx.actor.sees(Team.id))
    query = query.options(selectinload(Team.contacts), selectinload(Team.people))
    if search:
        query = query.where(Team.name.icontains(search, autoescape=True))
    return fetch_page(tx.session, query.order_by(Team.name, Team.id), request)


def team_names(tx: Transaction) -> list[tuple[str, str]]:
    """The id and name of each team that the actor sees, for choosing from."""
    query = select(Team.id, Team.name).where(tx.actor.sees(Team.id)).order_by(Team.name, Team.id)
    return [(team.id, team.name) for team in tx.session.execute(query)]


def oldest_team(tx: Transaction) -> Team | None:
    """The first team created. It takes the alerts and the texts that belong to no patient."""
    return tx.session.scalar(select(Team).order_by(*OLDEST_FIRST).limit(1))


def lock_teams(tx: Transaction, *team_ids: str | None) -> None:
    """Lock these teams' rows, in order of id, and reload them.

    Whatever changes a team's alerts or notifications does this first, so none can deadlock. Opening
    an alert neither takes this lock nor waits for it.
    """
    query = select(Team).where(Team.id.in_(team_ids)).order_by(Team.id)
    locking = query.with_for_update(key_share=True).execution_options(populate_existing=True)
    tx.session.scalars(locking).all()


def lock_to_edit(tx: Transaction, team_id: str | None = None) -> None:
    """Lock this team and the oldest one. Teams can share a phone, so edits run one at a time."""
    oldest = oldest_team(tx)
    lock_teams(tx, team_id, oldest.id if oldest else None)


def _instruct_phones(tx: Transaction, team: Team, wanted: set[str]) -> None:
    """Tells the conversation of each phone that is joining its first team, or leaving its last."""
    changing = wanted.symmetric_difference(team.phones)
    others = select(Contact.address).where(
        Contact.team_id != team.id, Contact.address.in_(changing)
    )
    for phone in sorted(changing.difference(tx.session.scalars(others))):
        instruct(tx, phone, SetTeamPhone(is_team=phone in wanted))


def _checked_contacts(
    tx: Transaction, details: NewTeam, present: Mapping[str, Contact]
) -> list[Contact]:
    contacts: dict[str, Contact] = {}
    for field, (channel, is_backup) in CONTACT_LISTS.items():
        for address in dict.fromkeys(getattr(details, field)):
            contact = Contact(channel=channel, address=address, is_backup=is_backup)
            cause = "Already told first" if address in contacts else why_not_allowed(tx, contact)
            if cause:
                raise Invalid(f"{field}: {contact.shown_address}: {cause}.", field=field)
            contacts[address] = contact

    primaries = [contact for contact in contacts.values() if not contact.is_backup]
    causes = unusable_contacts(tx, [present.get(c.address, c) for c in primaries])
    if len(causes) == len(primaries):
        listed = "".join(f" {c.shown_address}: {causes[c.address]}." for c in primaries)
        is_email_only = details.alert_emails and not details.alert_phones
        field = "alert_emails" if is_email_only else "alert_phones"
        raise Invalid(f"{field}: a team needs someone to alert.{listed}", field=field)
    return list(contacts.values())


def why_not_allowed(tx: Transaction, contact: Contact) -> str | None:
    settings = tx.clinic.settings
    if contact.address in own_numbers(tx):
        return "This is a number that our own texts come from"
    is_webhook = contact.channel == Channel.WEBHOOK
    if is_webhook and names_a_private_target(contact.address, settings.webhook_networks):
        return PRIVATE_TARGET
    return None
