"""The table of records that were merged into another, whose ids and numbers now lead there."""

from collections.abc import Collection, Sequence
from datetime import datetime
from typing import Any

from sqlalchemy import JSON, ForeignKey, select
from sqlalchemy.orm import Mapped, mapped_column

from betweenvisits.clinic.storage.tables import Base, Serial
from betweenvisits.clinic.storage.transaction import Transaction


class MergedRecord(Base):
    """What remains of a patient's second record. `clinic.merging` makes and undoes these."""

    __tablename__ = "merged_records"

    position: Mapped[Serial]
    patient_id: Mapped[str] = mapped_column(
        ForeignKey("patients.id", ondelete="CASCADE"), index=True
    )
    """The record that was kept."""
    former_id: Mapped[str] = mapped_column(unique=True)
    external_id: Mapped[str] = mapped_column(unique=True)
    name: Mapped[str]
    merged_at: Mapped[datetime]
    merged_by: Mapped[str]
    journal: Mapped[list[dict[str, Any]]] = mapped_column(JSON, deferred=True)
    """Each row that the merge changed or deleted, as it was before. See `merging.journal`."""

    @property
    def phone(self) -> str:
        """The number that the record had. Deleting its row is a merge's last step."""
        return str(self.journal[-1]["deleted"]["phone"])


def merged_into(tx: Transaction, patient_id: str) -> Sequence[MergedRecord]:
    """The records that were merged into this patient's, oldest first."""
    query = select(MergedRecord).filter_by(patient_id=patient_id)
    return tx.session.scalars(query.order_by(MergedRecord.position)).all()


def all_ids_of(tx: Transaction, patient_id: str) -> list[str]:
    """A patient's id, and those of the records that were merged into theirs."""
    return [patient_id, *(each.former_id for each in merged_into(tx, patient_id))]


def kept_ids(tx: Transaction, patient_ids: Collection[str]) -> dict[str, str]:
    """For each of these records that was merged away, the id of the one that was kept."""
    query = select(MergedRecord.former_id, MergedRecord.patient_id)
    found = tx.session.execute(query.where(MergedRecord.former_id.in_(patient_ids)))
    return {row.former_id: row.patient_id for row in found}
