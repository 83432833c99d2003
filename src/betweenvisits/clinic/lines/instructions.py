"""The queue of instructions to conversations, each committed with the change that caused it.

A row is deleted only once its turn is recorded in SQL, so one that Redis lost is applied again.
"""

from collections.abc import Iterable, Sequence
from datetime import datetime, timedelta

from msgspec.json import Decoder, encode
from sqlalchemy import delete, select, update
from sqlalchemy.orm import Mapped, mapped_column

from betweenvisits.clinic.storage.bulk import insert_all
from betweenvisits.clinic.storage.tables import Base, Serial
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.flows.inputs import Instruction

REAPPLY_AFTER = timedelta(seconds=20)
_INSTRUCTION: Decoder[Instruction] = Decoder(Instruction)


class PendingInstruction(Base):
    __tablename__ = "instructions"

    position: Mapped[Serial]
    id: Mapped[str] = mapped_column(unique=True)
    phone: Mapped[str] = mapped_column(index=True)
    content: Mapped[str]
    created_at: Mapped[datetime]
    due_at: Mapped[datetime]

    @property
    def instruction(self) -> Instruction:
        return _INSTRUCTION.decode(self.content)


def instruct(tx: Transaction, phone: str, instruction: Instruction) -> None:
    """Queue an instruction for this phone's conversation. A worker applies it after the commit."""
    tx.session.add(PendingInstruction(**_row(tx, phone, instruction)))
    tx.has_new_work = True


def instruct_all(tx: Transaction, instructions: Iterable[tuple[str, Instruction]]) -> None:
    """As `instruct` for each phone and instruction, in one statement."""
    if rows := [_row(tx, phone, instruction) for phone, instruction in instructions]:
        tx.session.flush()
        insert_all(tx, PendingInstruction, rows)
        tx.has_new_work = True


def due_instructions(tx: Transaction, limit: int) -> Sequence[PendingInstruction]:
    query = select(PendingInstruction).where(PendingInstruction.due_at <= tx.now)
    return tx.session.scalars(query.order_by(PendingInstruction.position).limit(limit)).all()


def postpone_instructions(tx: Transaction, ids: list[str]) -> None:
    tx.session.execute(
        update(PendingInstruction)
        .where(PendingInstruction.id.in_(ids))
        .values(due_at=tx.now + REAPPLY_AFTER)
    )


def forget_instructions(tx: Transaction, ids: list[str]) -> None:
    done = delete(PendingInstruction).where(PendingInstruction.id.in_(ids))
    tx.session.connection().execute(done)


def _row(tx: Transaction, phone: str, instruction: Instruction) -> dict[str, object]:
    return {
        "id": instruction.id,
        "phone": phone,
        "content": encode(instruction).decode(),
        "created_at": tx.now,
        "due_at": tx.now,
    }
