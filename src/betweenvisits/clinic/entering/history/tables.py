"""The tables of imports, and of the surveys that each stored. The file itself is never kept."""

from datetime import date, datetime
from enum import StrEnum

from sqlalchemy import ForeignKey, select
from sqlalchemy.orm import Mapped, mapped_column

from betweenvisits.clinic.access import Role
from betweenvisits.clinic.storage.paging import Page, PageRequest, fetch_page
from betweenvisits.clinic.storage.tables import Base, Id
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.errors import NotFound


class ImportStatus(StrEnum):
    IMPORTING = "importing"
    """It is under way, or was cut short."""
    IMPORTED = "imported"
    UNDOING = "undoing"
    UNDONE = "undone"


class HistoryImport(Base):
    """One run of an import that stored something. It says nothing of any patient."""

    __tablename__ = "history_imports"

    id: Mapped[Id]
    instrument_id: Mapped[str]
    imported_by: Mapped[str]
    imported_at: Mapped[datetime] = mapped_column(index=True)
    survey_count: Mapped[int]
    status: Mapped[str]


class ImportedSurvey(Base):
    __tablename__ = "imported_surveys"

    survey_id: Mapped[str] = mapped_column(
        ForeignKey("surveys.id", ondelete="CASCADE"), primary_key=True
    )
    import_id: Mapped[str] = mapped_column(ForeignKey("history_imports.id"), index=True)
    day: Mapped[date]
    """As the file gave it, so that a repeat finds it after the patient's time zone has changed."""


def list_imports(tx: Transaction, request: PageRequest) -> Page[HistoryImport]:
    """Newest first."""
    tx.actor.require(Role.COORDINATOR)
    query = select(HistoryImport).order_by(HistoryImport.imported_at.desc(), HistoryImport.id)
    return fetch_page(tx.session, query, request)


def lock_import(tx: Transaction, import_id: str) -> HistoryImport:
    tx.actor.require(Role.COORDINATOR)
    if found := tx.session.get(HistoryImport, import_id, with_for_update=True):
        return found
    raise NotFound("There is no such import.")
