"""The table of patients' erasures that are done in SQL and have yet to be finished in Redis."""

from datetime import datetime

from sqlalchemy.orm import Mapped, mapped_column

from betweenvisits.clinic.storage.tables import Base, Id


class Erasure(Base):
    """An unfinished erasure, on one of the patient's numbers.

    The row is deleted when it is done.
    """

    __tablename__ = "erasures"

    id: Mapped[Id]
    """Also the id of the instruction that takes the patient out of the conversation."""
    patient_id: Mapped[str]
    phone: Mapped[str] = mapped_column(index=True)
    was_theirs: Mapped[bool]
    """False if the number's texts with no patient may be someone else's."""
    text_ids: Mapped[list[str]]
    """Texts from this number, to which Redis may still hold our reply."""
    erased_at: Mapped[datetime]
