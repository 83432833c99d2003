"""The audit log's table: who viewed, changed or exported what. Triggers refuse to alter a row."""

from datetime import datetime

from sqlalchemy import Index
from sqlalchemy.orm import Mapped, mapped_column

from betweenvisits.clinic.storage.tables import Base, Serial


class AuditEntry(Base):
    """One audited action. It holds ids only, so that it can outlive a patient's erasure."""

    __tablename__ = "audit_entries"
    __table_args__ = tuple(
        Index(None, column, "id") for column in ("actor", "action", "subject_id", "patient_id")
    )

    id: Mapped[Serial]
    at: Mapped[datetime] = mapped_column(index=True)
    actor: Mapped[str]
    action: Mapped[str]
    subject_id: Mapped[str | None]
    patient_id: Mapped[str | None]
