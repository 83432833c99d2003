"""Keeping an uploaded roster between its preview and its import, in SQL for every web host."""

import zlib
from datetime import datetime, timedelta

from pydantic import TypeAdapter
from sqlalchemy import delete, exists, select
from sqlalchemy.orm import Mapped, mapped_column

from betweenvisits.clinic.access import Actor, Role
from betweenvisits.clinic.rosters.importing.comparing import plan_import
from betweenvisits.clinic.rosters.importing.importer import run_import
from betweenvisits.clinic.rosters.importing.plan import (
    NO_DECISIONS,
    Decisions,
    Defaults,
    ImportPlan,
)
from betweenvisits.clinic.rosters.importing.storing import carry_out
from betweenvisits.clinic.rosters.reading import Roster
from betweenvisits.clinic.storage.tables import Base, Id, new_id
from betweenvisits.clinic.storage.transaction import Clinic, Transaction
from betweenvisits.errors import Conflict, NotFound

KEPT_FOR = timedelta(minutes=30)
_GONE = "That roster is no longer waiting: it was imported, cancelled or timed out."
_CONTENT = TypeAdapter(tuple[Roster, Defaults])


class RosterUpload(Base):
    """A roster that awaits its import. Only the columns that were read are kept, never the file."""

    __tablename__ = "roster_uploads"

    id: Mapped[Id]
    actor: Mapped[str]
    content: Mapped[bytes]
    expires_at: Mapped[datetime] = mapped_column(index=True)


def save_upload(tx: Transaction, roster: Roster, defaults: Defaults) -> str:
    tx.actor.require(Role.COORDINATOR)
    content = zlib.compress(_CONTENT.dump_json((roster, defaults)), level=1)
    upload = RosterUpload(
        id=new_id(), actor=tx.actor.name, content=content, expires_at=tx.now + KEPT_FOR
    )
    tx.session.add(upload)
    tx.audit("roster.uploaded", upload.id)
    return upload.id


def preview_upload(tx: Transaction, upload_id: str) -> ImportPlan:
    plan = plan_import(tx, *_load_upload(tx, upload_id))
    tx.audit("roster.previewed", upload_id)
    return plan


def import_upload(
    tx: Transaction, upload_id: str, previewed_summary: str, decisions: Decisions = NO_DECISIONS
) -> ImportPlan:
    """Import an upload as `confirm_upload` does, but in the caller's one transaction."""
    plan = _plan_as_previewed(tx, upload_id, previewed_summary, decisions)
    _claim_upload(tx, upload_id)
    carry_out(tx, plan)
    return plan


def confirm_upload(
    clinic: Clinic, actor: Actor, upload_id: str, previewed_summary: str, decisions: Decisions
) -> ImportPlan:
    """Import an upload, unless its plan no longer matches the summary that was previewed."""
    return run_import(
        clinic,
        actor,
        lambda tx: _plan_as_previewed(tx, upload_id, previewed_summary, decisions),
        on_commit=lambda tx, plan: _claim_upload(tx, upload_id),
    )


def discard_roster(tx: Transaction, upload_id: str) -> None:
    tx.session.execute(delete(RosterUpload).filter_by(id=upload_id, actor=tx.actor.name))


def has_old_uploads(tx: Transaction) -> bool:
    return bool(tx.session.scalar(select(exists().where(RosterUpload.expires_at <= tx.now))))


def forget_old_uploads(tx: Transaction) -> None:
    tx.session.execute(delete(RosterUpload).where(RosterUpload.expires_at <= tx.now))


def _plan_as_previewed(
    tx: Transaction, upload_id: str, previewed_summary: str, decisions: Decisions
) -> ImportPlan:
    roster, defaults = _load_upload(tx, upload_id)
    plan = plan_import(tx, roster, defaults)
    if plan.summary != previewed_summary:
        raise Conflict("The clinic's records have changed since that preview. Here is a new one.")
    return plan if decisions == NO_DECISIONS else plan_import(tx, roster, defaults, decisions)


def _claim_upload(tx: Transaction, upload_id: str) -> None:
    """Delete the upload, or raise if a second click, a cancellation or an erasure already has."""
    if not tx.session.connection().execute(delete(RosterUpload).filter_by(id=upload_id)).rowcount:
        raise NotFound(_GONE)


def _load_upload(tx: Transaction, upload_id: str) -> tuple[Roster, Defaults]:
    tx.actor.require(Role.COORDINATOR)
    query = select(RosterUpload.content).filter_by(id=upload_id, actor=tx.actor.name)
    content = tx.session.scalar(query.where(RosterUpload.expires_at > tx.now))
    if content is None:
        raise NotFound(_GONE)
    return _CONTENT.validate_json(zlib.decompress(content))
