"""Care teams, and how each is told of an alert."""

from datetime import datetime

from pydantic import Field
from sqlalchemy import ForeignKey, select
from sqlalchemy.orm import Mapped, mapped_column, relationship

from betweenvisits.clinic.access import Role
from betweenvisits.clinic.fields import Details, Label, Phone
from betweenvisits.clinic.paging import Page, PageRequest, fetch_page
from betweenvisits.clinic.tables import Base, Id
from betweenvisits.clinic.transaction import Transaction
from betweenvisits.errors import Invalid, NotFound


class Contact(Base):
    __tablename__ = "team_contacts"

    id: Mapped[Id]
    team_id: Mapped[str] = mapped_column(ForeignKey("teams.id", ondelete="CASCADE"), index=True)
    channel: Mapped[str]
    address: Mapped[str]


class Team(Base):
    __tablename__ = "teams"

    id: Mapped[Id]
    name: Mapped[str]
    created_at: Mapped[datetime]
    contacts: Mapped[list[Contact]] = relationship(
        cascade="all, delete-orphan", order_by=Contact.address
    )

    @property
    def alert_phones(self) -> list[str]:
        return [contact.address for contact in self.contacts if contact.channel == "sms"]


class NewTeam(Details):
    name: Label
    alert_phones: list[Phone] = Field(max_length=20)


def create_team(tx: Transaction, details: NewTeam) -> Team:
    tx.actor.require(Role.COORDINATOR)
    if not details.alert_phones:
        raise Invalid("alert_phones: a team needs someone to alert.", field="alert_phones")
    contacts = [Contact(channel="sms", address=phone) for phone in set(details.alert_phones)]
    team = Team(name=details.name, contacts=contacts, created_at=tx.now)
    tx.session.add(team)
    tx.session.flush()
    tx.audit("team.created", team.id)
    return team


def get_team(tx: Transaction, team_id: str) -> Team:
    team = tx.session.scalar(select(Team).where(Team.id == team_id, tx.actor.sees(Team.id)))
    if team is None:
        raise NotFound("There is no such team.")
    return team


def list_teams(tx: Transaction, request: PageRequest) -> Page[Team]:
    query = select(Team).where(tx.actor.sees(Team.id)).order_by(Team.name, Team.id)
    return fetch_page(tx.session, query, request)


def oldest_team(tx: Transaction) -> Team | None:
    """It takes the alerts that belong to no patient."""
    return tx.session.scalar(select(Team).order_by(Team.created_at, Team.id).limit(1))
