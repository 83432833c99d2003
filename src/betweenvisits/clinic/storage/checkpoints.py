"""Checkpoints: named times kept in SQL, such as how far a recurring piece of work has got."""

from datetime import datetime

from sqlalchemy import select
from sqlalchemy.orm import Mapped, mapped_column

from betweenvisits.clinic.storage.bulk import IfPresent, insert_all
from betweenvisits.clinic.storage.tables import Base
from betweenvisits.clinic.storage.transaction import Transaction

FIRST_STARTED = "first_started"
TEXTS_FETCHED = "texts_fetched"
"""How far Twilio's log has been checked for missed texts. Older ones may still appear in it."""


class Checkpoint(Base):
    __tablename__ = "checkpoints"

    name: Mapped[str] = mapped_column(primary_key=True)
    at: Mapped[datetime]


def read_checkpoint(tx: Transaction, name: str) -> datetime | None:
    return tx.session.scalar(select(Checkpoint.at).filter_by(name=name))


def move_checkpoint(tx: Transaction, name: str, at: datetime) -> None:
    insert_all(tx, Checkpoint, [{"name": name, "at": at}], IfPresent.UPDATE)
