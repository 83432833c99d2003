"""A line is one phone number: whether we may text it, and its conversation's last known state."""

from datetime import datetime

from sqlalchemy import Index
from sqlalchemy.orm import Mapped, mapped_column

from betweenvisits.clinic.database import upsert
from betweenvisits.clinic.tables import Base, index_where
from betweenvisits.clinic.transaction import Transaction


class Line(Base):
    __tablename__ = "lines"
    __table_args__ = (
        index_where("wake_at IS NOT NULL", "wake_at"),
        index_where("unreachable_code IS NOT NULL", "phone"),
        Index(None, "opted_out", "phone"),
    )

    phone: Mapped[str] = mapped_column(primary_key=True)
    opted_out: Mapped[bool] = mapped_column(default=False)
    unreachable_code: Mapped[int | None]
    conversation: Mapped[str | None]
    """A copy of the state in Redis, from which it is rebuilt if Redis loses it."""
    saved_at: Mapped[datetime | None]
    wake_at: Mapped[datetime | None]


def line_for(tx: Transaction, phone: str) -> Line:
    tx.session.execute(upsert(tx.session, Line).values(phone=phone).on_conflict_do_nothing())
    return tx.session.get_one(Line, phone)
