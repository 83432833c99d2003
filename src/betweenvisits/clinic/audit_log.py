"""Reading the audit log."""

from datetime import datetime

from sqlalchemy import select

from betweenvisits.clinic.audit import AuditEntry
from betweenvisits.clinic.transaction import Transaction

_REPEATS_LOOKED_FOR = 500


def drop_repeats(tx: Transaction, since: datetime) -> None:
    """Keep only the entries that this actor has not lately made already."""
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
