"""An erasure that is done in SQL, and has yet to be finished in Redis."""

from datetime import datetime

from sqlalchemy.orm import Mapped, mapped_column

from betweenvisits.clinic.storage.tables import Base, Id


class Erasure(Base):
    """One for each number that the patient has had. The row goes when the work is done."""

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
