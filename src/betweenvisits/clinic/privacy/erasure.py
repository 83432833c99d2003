"""Erasing a patient. Their SQL rows are deleted at once; a worker then erases them from Redis."""

from collections.abc import Sequence
from datetime import timedelta

from msgspec.json import encode
from sqlalchemy import delete, exists, select

from betweenvisits.clinic.access import Role
from betweenvisits.clinic.alerts.record import Alert, AlertStatus
from betweenvisits.clinic.enrolment.deaths import reapply_deaths
from betweenvisits.clinic.lines.instructions import PendingInstruction, instruct
from betweenvisits.clinic.lines.record import Line
from betweenvisits.clinic.patients.caregivers import Caregiver
from betweenvisits.clinic.patients.merged_records import all_ids_of, kept_ids
from betweenvisits.clinic.patients.record import Patient, get_patient
from betweenvisits.clinic.privacy import patient_rows
from betweenvisits.clinic.results.locking import lock_records
from betweenvisits.clinic.rosters.importing.steps import drop_from_steps
from betweenvisits.clinic.rosters.importing.uploads import RosterUpload
from betweenvisits.clinic.storage.tables import new_id
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.sync.erasures import Erasure
from betweenvisits.clinic.sync.recording.erased_patients import without_erased
from betweenvisits.clinic.sync.recording.turns import ParkedTurn
from betweenvisits.clinic.texts.earlier_phones import earlier_phones
from betweenvisits.clinic.texts.messages import Message, MessageStatus
from betweenvisits.errors import Invalid
from betweenvisits.flows.inputs import RemovePerson
from betweenvisits.flows.store import REMEMBER_INPUTS_FOR, TURN


def erase_patient(tx: Transaction, patient_id: str, record_number: str) -> None:
    """Delete all of a patient's rows, and queue their removal from Redis.

    Whoever asks types `record_number` as a confirmation, since this cannot be undone.
    """
    tx.actor.require(Role.ADMIN)
    patient_id = kept_ids(tx, [patient_id]).get(patient_id, patient_id)
    # With this lock, nothing can be added to the patient while we gather what there is.
    lock_records(tx, patient_id)
    patient = get_patient(tx, patient_id)
    if record_number.strip() != patient.external_id:
        raise Invalid("This is not the patient's record number.", field="record_number")

    own = patient_rows.own_phones(tx, patient)
    phones = {patient.phone, *earlier_phones(tx, patient)}
    # A conversation may still know them by the id of a record that was merged into this one.
    erasures = [
        _start_erasure(tx, known_as, phone, was_theirs=phone in own)
        for known_as in all_ids_of(tx, patient.id)
        for phone in sorted(phones | _overwrite_instructions(tx, known_as))
    ]
    for erasure in erasures:
        unclaimed = patient_rows.unclaimed_rows(erasure.phone) if erasure.was_theirs else []
        for table, condition in unclaimed:
            tx.session.execute(delete(table).where(condition))
    tx.session.execute(delete(Patient).filter_by(id=patient.id))
    # A roster that awaits its import may list them. It is easily uploaded again.
    tx.session.execute(delete(RosterUpload))
    drop_from_steps(tx, patient_id)
    for erasure in erasures:
        clean_parked_turns(tx, erasure)
        reapply_deaths(tx, erasure.phone)
    tx.audit("patient.erased", patient_id=patient_id)


def erase_own_rows_only(tx: Transaction, patient: Patient) -> None:
    """Erase a patient, but keep their number's texts and alerts that are filed under nobody."""
    for phone in sorted({patient.phone, *_overwrite_instructions(tx, patient.id)}):
        clean_parked_turns(tx, _start_erasure(tx, patient.id, phone, was_theirs=False))
    tx.session.execute(delete(Patient).filter_by(id=patient.id))


def unresolved_alert_count(tx: Transaction, patient: Patient) -> int:
    """How many unresolved alerts erasing this patient would delete."""
    unresolved = select(Alert.id).where(
        Alert.status.in_((AlertStatus.OPEN, AlertStatus.ACKNOWLEDGED))
    )
    queries = [unresolved.filter_by(patient_id=patient.id)]
    for phone in patient_rows.own_phones(tx, patient):
        queries.append(unresolved.filter_by(patient_id=None, phone=phone))
    return sum(len(tx.session.scalars(query).all()) for query in queries)


def erasures_to_finish(tx: Transaction, limit: int) -> Sequence[str]:
    """The ids of erasures whose `RemovePerson` instruction has been applied and recorded.

    By then, so has every turn that involved the patient.
    """
    is_waiting = exists().where(PendingInstruction.id == Erasure.id)
    query = select(Erasure.id).where(~is_waiting).order_by(Erasure.erased_at)
    return tx.session.scalars(query.limit(limit)).all()


def clean_parked_turns(tx: Transaction, erasure: Erasure) -> None:
    """Take the erased patient out of parked turns, and delete those with nothing else to keep."""
    on_phone = select(ParkedTurn).where(ParkedTurn.turn.contains(erasure.phone, autoescape=True))
    for parked in tx.session.scalars(on_phone.with_for_update()).all():
        try:
            turn = without_erased(tx, erasure, TURN.decode(parked.turn))
            parked.turn, should_delete = encode(turn).decode(), not turn.events
        except ValueError:
            is_theirs = erasure.was_theirs and not patient_rows.patient_count(tx, erasure.phone)
            should_delete = is_theirs or erasure.patient_id in parked.turn
        if should_delete:
            tx.session.delete(parked)


def is_unused(tx: Transaction, phone: str) -> bool:
    """Whether no patient, caregiver, text, instruction or opt-out refers to this number."""
    reasons = (
        exists().where(Patient.phone == phone),
        exists().where(Caregiver.phone == phone),
        exists().where(Message.phone == phone),
        exists().where(PendingInstruction.phone == phone),
        exists().where(Line.phone == phone, Line.opted_out),
    )
    return not any(tx.session.execute(select(*reasons)).one())


def forget_line(tx: Transaction, phone: str) -> None:
    """Delete the number's line, unless it has opted out."""
    tx.session.execute(delete(Line).filter_by(phone=phone, opted_out=False))


def close_erasures(tx: Transaction, erasure_ids: Sequence[str]) -> None:
    tx.session.execute(delete(Erasure).where(Erasure.id.in_(erasure_ids)))


def _overwrite_instructions(tx: Transaction, patient_id: str) -> set[str]:
    """Turn pending instructions that name the patient into removals, and return their phones.

    Each keeps its id, so a worker that has already read one cannot apply it after the erasure.
    """
    naming = PendingInstruction.content.contains(patient_id, autoescape=True)
    rows = tx.session.scalars(select(PendingInstruction).where(naming).with_for_update()).all()
    for row in rows:
        row.content = encode(RemovePerson(id=row.id, patient_id=patient_id)).decode()
    return {row.phone for row in rows}


def _start_erasure(tx: Transaction, patient_id: str, phone: str, *, was_theirs: bool) -> Erasure:
    """Add an `Erasure` for this number, and tell its conversation to remove the patient."""
    recent = select(Message.id).where(
        Message.phone == phone,
        Message.status == MessageStatus.RECEIVED,
        Message.created_at > tx.now - REMEMBER_INPUTS_FOR - timedelta(days=1),
    )
    erasure = Erasure(
        id=new_id(),
        patient_id=patient_id,
        phone=phone,
        was_theirs=was_theirs,
        text_ids=list(tx.session.scalars(recent)),
        erased_at=tx.now,
    )
    tx.session.add(erasure)
    instruct(tx, phone, RemovePerson(id=erasure.id, patient_id=patient_id, is_erased=True))
    return erasure
