"""The numbers that the clinic's texts come from. A text to one would come back as a patient's."""

from collections.abc import Collection

from pydantic import Field
from pydantic_settings import BaseSettings
from sqlalchemy import delete, select
from sqlalchemy.orm import Mapped, mapped_column

from betweenvisits.clinic.settings.environment import Settings, StorageSettings
from betweenvisits.clinic.storage.bulk import IfPresent, insert_all
from betweenvisits.clinic.storage.tables import Base
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.errors import Invalid

OWN_NUMBER_REFUSAL = (
    "This is one of the numbers that the clinic's own texts come from. Give the patient's."
)


class OwnNumber(Base):
    """One of the clinic's numbers. A worker stores them, so that no operation calls Twilio."""

    __tablename__ = "own_numbers"

    phone: Mapped[str] = mapped_column(primary_key=True)


class _SenderSetting(BaseSettings):
    """Reads TWILIO_FROM_NUMBER alone, for a command that loads only `StorageSettings`.

    Such a command may run before any worker has stored the clinic's numbers.
    """

    model_config = StorageSettings.model_config

    twilio_from_number: str | None = Field(None, validation_alias="TWILIO_FROM_NUMBER")


def own_numbers(tx: Transaction) -> set[str]:
    """The clinic's number, and the others in its Messaging Service's pool."""
    settings = tx.clinic.settings
    sender = (settings if isinstance(settings, Settings) else _SenderSetting()).twilio_from_number
    return _remembered(tx) | ({sender} if sender else set())


def refuse_own_number(tx: Transaction, phone: str) -> None:
    if phone in own_numbers(tx):
        raise Invalid(f"phone: {OWN_NUMBER_REFUSAL}", field="phone")


def remember_own_numbers(tx: Transaction, numbers: Collection[str]) -> None:
    """Replace the stored numbers with these. One that was given up may become a patient's."""
    if _remembered(tx) != set(numbers):
        tx.session.execute(delete(OwnNumber).where(OwnNumber.phone.not_in(numbers)))
        insert_all(tx, OwnNumber, [{"phone": each} for each in numbers], IfPresent.SKIP)


def _remembered(tx: Transaction) -> set[str]:
    return set(tx.session.scalars(select(OwnNumber.phone)))
