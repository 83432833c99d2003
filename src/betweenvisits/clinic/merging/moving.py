"""Moving a record's rows to another. It follows foreign keys, so new tables are included."""

from sqlalchemy import Column, select

from betweenvisits.clinic.merging.journal import Journal
from betweenvisits.clinic.merging.schedules import doubled_schedules, join_schedules
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.programmes.tables import Schedule
from betweenvisits.clinic.results.latest_scores import LatestScore
from betweenvisits.clinic.rosters.importing.history import (
    RosterHistory,
    anchor_field,
    details_as_seen,
    save_histories,
)
from betweenvisits.clinic.storage.schema import whole_schema
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.texts.earlier_phones import EarlierPhone, remember_phone


def keys_to(table_name: str) -> list[Column[str]]:
    """The columns, in every table, that refer to this one."""
    keys = (key for table in whole_schema().sorted_tables for key in table.foreign_keys)
    return [key.parent for key in keys if key.column.table.name == table_name]


def move_rows(tx: Transaction, journal: Journal, kept: Patient, duplicate: Patient) -> None:
    """Move the duplicate's rows, after settling those that a patient may have only one of."""
    _join_roster_histories(tx, journal, kept, duplicate)
    _join_earlier_phones(tx, journal, kept, duplicate)
    for stays, goes in list(doubled_schedules(tx, kept.id, duplicate.id)):
        join_schedules(tx, journal, stays, goes)
    for column in keys_to(Patient.__tablename__):
        if column.table is not LatestScore.__table__:  # It is rebuilt from the scores.
            journal.update(column.table, column == duplicate.id, **{column.name: kept.id})


def _join_earlier_phones(
    tx: Transaction, journal: Journal, kept: Patient, duplicate: Patient
) -> None:
    if duplicate.phone != kept.phone:
        remember_phone(tx, duplicate)
    known = tx.session.scalars(select(EarlierPhone.phone).filter_by(patient_id=kept.id)).all()
    is_repeat = (EarlierPhone.patient_id == duplicate.id) & EarlierPhone.phone.in_(known)
    journal.delete(EarlierPhone, is_repeat)


def _join_roster_histories(
    tx: Transaction, journal: Journal, kept: Patient, duplicate: Patient
) -> None:
    """Count the duplicate's details as past ones, so that a roster does not bring them back."""
    ours, theirs = (tx.session.get(RosterHistory, each.id) for each in (kept, duplicate))
    dated = select(Schedule).where(
        Schedule.patient_id.in_([kept.id, duplicate.id]), Schedule.anchor_date.is_not(None)
    )
    histories = [
        *(history.seen for history in (ours, theirs) if history),
        *map(details_as_seen, (kept, duplicate)),
        *(
            {anchor_field(each.programme_id): [str(each.anchor_date)]}
            for each in tx.session.scalars(dated)
        ),
    ]
    seen: dict[str, list[str]] = {}
    for history in histories:
        for field, values in history.items():
            seen[field] = list(dict.fromkeys([*seen.get(field, []), *values]))
    if ours is None:
        save_histories(tx, {kept.id: {}})
    journal.delete(RosterHistory, RosterHistory.patient_id == duplicate.id)
    journal.update(RosterHistory, RosterHistory.patient_id == kept.id, seen=seen)
