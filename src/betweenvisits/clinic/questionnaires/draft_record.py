"""The table of drafts. No patient is sent one."""

from datetime import datetime
from typing import Any

from sqlalchemy.orm import Mapped, mapped_column

from betweenvisits.clinic.storage.tables import Base


class QuestionnaireDraft(Base):
    __tablename__ = "questionnaire_drafts"

    id: Mapped[str] = mapped_column(primary_key=True)
    content: Mapped[dict[str, Any]]
    based_on: Mapped[str]
    """The digest of the version that it began as, or "" for a new questionnaire."""
    edited_at: Mapped[datetime]
    edited_by: Mapped[str]
