"""Finding a patient's rows in every table. It follows foreign keys, so new tables are included."""

from collections.abc import Iterator

from sqlalchemy import ColumnElement, Table, and_, exists, select

from betweenvisits.clinic.alerts.record import Alert
from betweenvisits.clinic.patients.caregivers import Caregiver
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.storage.schema import whole_schema
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.teams.contacts import is_team_phone
from betweenvisits.clinic.texts.earlier_phones import earlier_phones
from betweenvisits.clinic.texts.messages import Message
from betweenvisits.flows.reading import Intent

# A table, and the condition that picks rows from it.
Rows = tuple[Table, ColumnElement[bool]]


def own_rows(patient_id: str) -> Rows:
    return whole_schema().tables[Patient.__tablename__], Patient.id == patient_id


def unclaimed_rows(phone: str) -> list[Rows]:
    """This number's texts and alerts that are filed under no patient, except texts to staff."""
    tables = whole_schema().tables
    is_not_to_staff = Message.purpose.is_distinct_from("team")
    texts = and_(Message.phone == phone, Message.patient_id.is_(None), is_not_to_staff)
    alerts = and_(Alert.phone == phone, Alert.patient_id.is_(None))
    return [(tables[Message.__tablename__], texts), (tables[Alert.__tablename__], alerts)]


def with_dependants(table: Table, condition: ColumnElement[bool]) -> Iterator[Rows]:
    """Yield these rows, and all that deleting them would delete. A row may come up twice."""
    yield table, condition
    for child in table.metadata.sorted_tables:
        for key in child.foreign_keys:
            if key.column.table is table and key.ondelete == "CASCADE":
                parents = select(key.column).where(condition).correlate(None)
                yield from with_dependants(child, key.parent.in_(parents))


def own_phone(patient: Patient) -> str | None:
    return None if patient.has_wrong_number else patient.phone


def own_phones(tx: Transaction, patient: Patient) -> list[str]:
    """The numbers, present and past, whose unclaimed rows count as this patient's."""
    phones = [
        phone
        for phone, was_wrong in earlier_phones(tx, patient).items()
        if not (was_wrong or _is_someone_elses(tx, phone, patient))
    ]
    return [*phones, present] if (present := own_phone(patient)) else phones


def _is_someone_elses(tx: Transaction, phone: str, patient: Patient) -> bool:
    cares_for_another = exists().where(Caregiver.phone == phone, Caregiver.patient_id != patient.id)
    reported_wrong = exists().where(Message.phone == phone, Message.reading == Intent.WRONG_NUMBER)
    return bool(
        patient_count(tx, phone)
        or is_team_phone(tx, phone)
        or tx.session.scalar(select(reported_wrong | cares_for_another))
    )


def patient_count(tx: Transaction, phone: str) -> int:
    return len(tx.session.scalars(select(Patient.id).filter_by(phone=phone)).all())
