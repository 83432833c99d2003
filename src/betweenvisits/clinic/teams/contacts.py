"""The phones, mailboxes and webhooks at which a care team is told of an alert."""

from collections.abc import Sequence
from datetime import datetime
from enum import StrEnum
from typing import Annotated
from urllib.parse import urlsplit

from pydantic import Field
from sqlalchemy import ForeignKey, exists, false, select, true
from sqlalchemy.orm import Mapped, mapped_column

from betweenvisits.clinic.lines.record import Line
from betweenvisits.clinic.storage.tables import Base, Id
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.validation.addresses import checked_email, checked_webhook
from betweenvisits.clinic.validation.fields import checked_by
from betweenvisits.clinic.validation.phones import format_phone
from betweenvisits.flows.delivery_errors import handling_for

Email = Annotated[str, Field(max_length=254), checked_by(checked_email)]
Webhook = Annotated[str, Field(max_length=2000), checked_by(checked_webhook)]

NO_MAIL_SERVER = "No mail server is set up (BV_SMTP_HOST)"
OPTED_OUT = "This number has opted out. Text START from it to undo that"


class Channel(StrEnum):
    SMS = "sms"
    EMAIL = "email"
    WEBHOOK = "webhook"

    def shown(self, address: str) -> str:
        """The address for display.

        A webhook's path is often a secret, so only its host is shown.
        """
        if self is Channel.WEBHOOK:
            return urlsplit(address).netloc
        return format_phone(address) if self is Channel.SMS else address


class Contact(Base):
    __tablename__ = "team_contacts"

    id: Mapped[Id]
    team_id: Mapped[str] = mapped_column(ForeignKey("teams.id", ondelete="CASCADE"), index=True)
    channel: Mapped[str]
    address: Mapped[str]
    is_backup: Mapped[bool] = mapped_column(default=False, server_default=false())
    is_standing: Mapped[bool] = mapped_column(default=True, server_default=true())
    """The team lists it. Otherwise it is only a person's, and is told while they are on duty."""
    last_reached_at: Mapped[datetime | None]
    last_error: Mapped[str | None]
    last_error_at: Mapped[datetime | None]

    @property
    def shown_address(self) -> str:
        return Channel(self.channel).shown(self.address)

    @property
    def is_working(self) -> bool:
        return self.last_reached_at is not None and not self.is_failing

    @property
    def is_failing(self) -> bool:
        """Whether it has had an error, and no notification has got through since."""
        if self.last_error_at is None:
            return False
        return self.last_reached_at is None or self.last_reached_at <= self.last_error_at


def is_team_phone(tx: Transaction, phone: str) -> bool:
    """Whether any team lists it, to be told first, as a backup or as a person's."""
    return bool(tx.session.scalar(select(exists().where(Contact.address == phone))))


def unusable_contacts(tx: Transaction, contacts: Sequence[Contact]) -> dict[str, str]:
    """Why each contact is known to be unable to get a notification, by address.

    A phone that has opted out is never tried. One marked unreachable is still tried, and counts as
    usable if its last notification got through.
    """
    causes = {}
    if not tx.clinic.settings.smtp_host:
        causes = {c.address: NO_MAIL_SERVER for c in contacts if c.channel == Channel.EMAIL}
    phones = [contact.address for contact in contacts if contact.channel == Channel.SMS]
    working = {contact.address for contact in contacts if contact.is_working}
    for line in tx.session.scalars(select(Line).where(Line.phone.in_(phones))):
        if line.opted_out:
            causes[line.phone] = OPTED_OUT
        elif line.unreachable_code and line.phone not in working:
            meaning = handling_for(line.unreachable_code).meaning
            causes[line.phone] = f"{meaning}. If that has changed, send us any text from it"
    return causes
