"""Exporting everything that SQL holds about one patient, as JSON."""

import json
from collections import defaultdict
from datetime import date
from typing import Any

from sqlalchemy import select

from betweenvisits.clinic.access import Role
from betweenvisits.clinic.patients.merged_records import all_ids_of
from betweenvisits.clinic.patients.record import Patient, get_patient
from betweenvisits.clinic.privacy import patient_rows
from betweenvisits.clinic.storage.audit_entries import AuditEntry
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.texts.messages import without_link_secrets

FORMAT = 1
_INTERNAL_COLUMNS = ("link_hash", "search_key")
# How staff were reached, and copies of API responses. Both can hold a team's contacts.
_INTERNAL_TABLES = ("notifications", "idempotency_records")


def export_patient(tx: Transaction, patient_id: str) -> str:
    tx.actor.require(Role.ADMIN)
    patient = get_patient(tx, patient_id)
    document = {
        "format": FORMAT,
        "exported_at": tx.now,
        "texting": patient.texting,
        "tables": _tables(tx, patient),
    }
    tx.audit("patient.exported", patient_id=patient.id)
    return without_link_secrets(json.dumps(document, indent=2, ensure_ascii=False, default=_iso))


def _tables(tx: Transaction, patient: Patient) -> dict[str, list[dict[str, Any]]]:
    own = patient_rows.own_rows(patient.id)
    audit = own[0].metadata.tables[AuditEntry.__tablename__]
    roots = [own, (audit, AuditEntry.patient_id.in_(all_ids_of(tx, patient.id)))]
    for phone in patient_rows.own_phones(tx, patient):
        # On a shared number, a text with no patient may be somebody else's.
        if patient_rows.patient_count(tx, phone) <= 1:
            roots += patient_rows.unclaimed_rows(phone)

    found: dict[str, dict[tuple[Any, ...], dict[str, Any]]] = defaultdict(dict)
    wanted = (rows for root in roots for rows in patient_rows.with_dependants(*root))
    for table, condition in wanted:
        columns = [column for column in table.c if column.name not in _INTERNAL_COLUMNS]
        for row in tx.session.execute(select(*columns).where(condition)).mappings():
            if table.name not in _INTERNAL_TABLES and row.get("purpose") != "team":
                found[table.name][tuple(row[key.name] for key in table.primary_key)] = dict(row)
    return {name: [rows[key] for key in sorted(rows)] for name, rows in found.items()}


def _iso(value: object) -> str:
    if not isinstance(value, date):
        raise TypeError(f"a {type(value).__name__} cannot be exported")
    return value.isoformat()
