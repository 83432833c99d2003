"""Reading the audit log."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, date, datetime, time

from pydantic import Field
from sqlalchemy import ColumnElement, func, select, union

from betweenvisits.clinic.access import Role
from betweenvisits.clinic.accounts.tables import User
from betweenvisits.clinic.accounts.tokens import ApiToken
from betweenvisits.clinic.patients.merged_records import MergedRecord, all_ids_of
from betweenvisits.clinic.patients.record import Patient, get_by_record_number, get_patient
from betweenvisits.clinic.storage.audit_entries import AuditEntry
from betweenvisits.clinic.storage.paging import Page, PageRequest, fetch_page
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.teams.record import Team
from betweenvisits.errors import NotFound

_REPEATS_LOOKED_FOR = 500
# Ids follow the order of commits, which can stray this far from the order of times.
_MOST_OUT_OF_ORDER = 1000


class AuditFilter(PageRequest):
    q: str = Field("", max_length=300)
    """A whole username, record number, network address or id."""
    action: str = Field("", max_length=100)
    until: date | None = None
    """The last day wanted, in UTC."""


@dataclass(frozen=True)
class AuditPage:
    page: Page[AuditEntry]
    names: dict[str, str]
    """By id, the names of users, tokens and teams, and patients' record numbers, if they exist."""


def search_audit_log(tx: Transaction, wanted: AuditFilter) -> AuditPage:
    """A page of the matching audit entries, newest first."""
    tx.actor.require(Role.ADMIN)
    conditions = [AuditEntry.action == wanted.action] if wanted.action else []
    if wanted.until:
        conditions += _up_to(tx, datetime.combine(wanted.until, time.max, UTC))
    newest_first = AuditEntry.id.desc()
    if wanted.q:
        # Each index gives its own newest rows. An OR would gather and sort all of a user's.
        ids = select(AuditEntry.id).order_by(newest_first).limit(wanted.page * wanted.limit + 1)
        found = [ids.where(match, *conditions).subquery() for match in _matches(tx, wanted.q)]
        conditions = [AuditEntry.id.in_(union(*map(select, found)))]
    page = fetch_page(
        tx.session, select(AuditEntry).where(*conditions).order_by(newest_first), wanted
    )
    tx.audit("audit_log.viewed")
    return AuditPage(page, _names(tx, page.items))


def recorded_actions(tx: Transaction) -> Sequence[str]:
    """The distinct actions in the log.

    It skips along the index, where DISTINCT would read it all.
    """
    tx.actor.require(Role.ADMIN)
    first = select(func.min(AuditEntry.action).label("action"))
    hops = first.cte(recursive=True)
    following = first.where(AuditEntry.action > hops.c.action).scalar_subquery()
    hops = hops.union_all(select(following).where(hops.c.action.is_not(None)))
    return tx.session.scalars(select(hops.c.action).where(hops.c.action.is_not(None))).all()


def drop_repeats(tx: Transaction, since: datetime) -> None:
    """Drop this transaction's audit entries that repeat the actor's own entries since `since`."""
    if not tx.audit_entries:
        return
    latest = tx.session.execute(
        select(AuditEntry.at, AuditEntry.action, AuditEntry.subject_id, AuditEntry.patient_id)
        .filter_by(actor=tx.actor.name)
        .order_by(AuditEntry.id.desc())
        .limit(_REPEATS_LOOKED_FOR)
    )
    made = {tuple(what) for at, *what in latest if at >= since}
    tx.audit_entries = [
        entry
        for entry in tx.audit_entries
        if (entry.action, entry.subject_id, entry.patient_id) not in made
    ]


def _up_to(tx: Transaction, end: datetime) -> list[ColumnElement[bool]]:
    """Conditions for entries up to `end`. The bound on the id lets a search skip newer entries."""
    last = select(AuditEntry.id).where(AuditEntry.at <= end).order_by(AuditEntry.at.desc())
    last_id = max(tx.session.scalars(last.limit(_MOST_OUT_OF_ORDER)), default=0)
    return [AuditEntry.id <= last_id, AuditEntry.at <= end]


def _matches(tx: Transaction, typed: str) -> list[ColumnElement[bool]]:
    patient_ids = [typed]
    for find in (get_by_record_number, get_patient):
        with suppress(NotFound):
            patient_ids += all_ids_of(tx, find(tx, typed).id)
    user_id = tx.session.scalar(select(User.id).filter_by(username=typed.lower()))
    return [
        *(AuditEntry.actor == name for name in {typed, typed.lower()}),
        AuditEntry.subject_id == (user_id or typed),
        *(AuditEntry.patient_id == each for each in set(patient_ids)),
    ]


def _names(tx: Transaction, entries: Sequence[AuditEntry]) -> dict[str, str]:
    ids = {one for entry in entries for one in (entry.subject_id, entry.patient_id) if one}
    named = (
        (User.id, User.username),
        (ApiToken.id, ApiToken.name),
        (Team.id, Team.name),
        (Patient.id, Patient.external_id),
        (MergedRecord.former_id, MergedRecord.external_id),
    )
    query = union(*(select(key, name).where(key.in_(ids)) for key, name in named))
    return {row[0]: row[1] for row in tx.session.execute(query)}
