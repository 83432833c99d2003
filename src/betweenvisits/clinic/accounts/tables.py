"""Users, and the browsers in which they are signed in."""

from datetime import datetime

from sqlalchemy import Column, ForeignKey, Table
from sqlalchemy.orm import Mapped, mapped_column, relationship

from betweenvisits.clinic.access import Actor, Role
from betweenvisits.clinic.storage.tables import Base, Id
from betweenvisits.clinic.teams.record import Team

user_teams = Table(
    "user_teams",
    Base.metadata,
    Column("user_id", ForeignKey("users.id", ondelete="CASCADE"), primary_key=True),
    Column("team_id", ForeignKey("teams.id", ondelete="CASCADE"), primary_key=True, index=True),
)


class User(Base):
    """A staff account. It is never renamed or deleted, so an audited username means one person."""

    __tablename__ = "users"

    id: Mapped[Id]
    username: Mapped[str] = mapped_column(unique=True)
    name: Mapped[str]
    role: Mapped[str]
    active: Mapped[bool] = mapped_column(default=True)
    password_hash: Mapped[str]
    password_is_temporary: Mapped[bool] = mapped_column(default=False)
    totp_secret: Mapped[str | None]
    totp_last_step: Mapped[int] = mapped_column(default=0)
    """The 30-second step of the last code accepted. A code must be later, so none works twice."""
    created_at: Mapped[datetime]
    last_signed_in_at: Mapped[datetime | None]

    teams: Mapped[list[Team]] = relationship(
        secondary=user_teams, lazy="selectin", order_by=Team.name
    )

    @property
    def actor(self) -> Actor:
        return Actor(self.username, Role(self.role), frozenset(team.id for team in self.teams))

    @property
    def has_two_step(self) -> bool:
        return self.totp_secret is not None


class UserSession(Base):
    """One signed-in browser. It holds only a secret, so deleting the row signs it out."""

    __tablename__ = "user_sessions"

    secret_hash: Mapped[str] = mapped_column(primary_key=True)
    user_id: Mapped[str] = mapped_column(ForeignKey("users.id", ondelete="CASCADE"), index=True)
    awaiting_code: Mapped[bool]
    offered_totp_secret: Mapped[str | None]
    """The key shown as a QR code while two-step sign-in is being set up."""
    started_at: Mapped[datetime]
    last_active_at: Mapped[datetime]

    user: Mapped[User] = relationship(lazy="joined")
