"""A line is one phone number: whether we may text it, and its conversation's last known state."""

from datetime import datetime, timedelta

from sqlalchemy import Index, select
from sqlalchemy.orm import Mapped, mapped_column

from betweenvisits.clinic.storage.database import upsert
from betweenvisits.clinic.storage.tables import Base, index_where
from betweenvisits.clinic.storage.transaction import Transaction

WAKE_AGAIN_AFTER = timedelta(seconds=20)
ONLY_START_UNDOES_IT = "This number has opted out. Only a START text from it can undo that."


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
    """The phone's line, which is created if need be."""
    tx.session.execute(upsert(tx.session, Line).values(phone=phone).on_conflict_do_nothing())
    return tx.session.get_one(Line, phone)


def claim_phones_to_wake(tx: Transaction, limit: int) -> list[str]:
    """The phones whose conversations are due a tick.

    Each is postponed by `WAKE_AGAIN_AFTER`. Recording the tick sets the real next time. If none is
    recorded, the phone is claimed again.
    """
    due = select(Line).where(Line.wake_at <= tx.now).order_by(Line.wake_at).limit(limit)
    lines = tx.session.scalars(due.with_for_update(skip_locked=True)).all()
    for line in lines:
        line.wake_at = tx.now + WAKE_AGAIN_AFTER
    return [line.phone for line in lines]
