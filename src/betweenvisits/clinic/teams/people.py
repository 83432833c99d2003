"""The table of a team's named people. Those who have shifts make up its rota."""

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column

from betweenvisits.clinic.storage.tables import Base, Id
from betweenvisits.clinic.teams.contacts import Channel


class TeamPerson(Base):
    """Each of their addresses is also a `Contact`, which other people may share."""

    __tablename__ = "team_people"

    id: Mapped[Id]
    team_id: Mapped[str] = mapped_column(ForeignKey("teams.id", ondelete="CASCADE"), index=True)
    name: Mapped[str]
    user_id: Mapped[str | None] = mapped_column(ForeignKey("users.id"), index=True)
    phone: Mapped[str | None]
    email: Mapped[str | None]
    shifts: Mapped[list[str]]
    """This and `days_away` hold lines that `written_hours` reads."""
    days_away: Mapped[list[str]]
    works_closed_days: Mapped[bool]
    """Whether their weekly shifts hold on the team's holidays and closed days."""

    @property
    def addresses(self) -> dict[str, Channel]:
        given = ((self.phone, Channel.SMS), (self.email, Channel.EMAIL))
        return {address: channel for address, channel in given if address}
