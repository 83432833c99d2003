"""Enrolling a roster's new patients: the rows to insert, and the work that follows."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import Any, NamedTuple, Self

from sqlalchemy import select

from betweenvisits.clinic.enrolment.consent import ConsentRecord
from betweenvisits.clinic.lines.instructions import instruct_all
from betweenvisits.clinic.patients.record import Patient, PatientStatus, search_key
from betweenvisits.clinic.programmes.definitions import lock_programme
from betweenvisits.clinic.programmes.joining import Joiner, newcomer_schedules
from betweenvisits.clinic.programmes.tables import Programme, Schedule
from betweenvisits.clinic.rosters.importing.fetching import fetch_where_in
from betweenvisits.clinic.rosters.importing.history import (
    anchor_field,
    details_as_seen,
    first_edits,
    save_histories,
)
from betweenvisits.clinic.rosters.importing.plan import Addition
from betweenvisits.clinic.storage.bulk import Rows, audit_each, in_batches
from betweenvisits.clinic.storage.tables import Base
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.flows.inputs import AddPerson
from betweenvisits.flows.languages import ENGLISH


class Newcomer(NamedTuple):
    """What `finish_enrolling` needs to know of a new patient, beyond their record."""

    programme_id: str | None
    phone_is_known: bool

    @classmethod
    def of(cls, addition: Addition) -> Self:
        return cls(addition.programme.id if addition.programme else None, addition.phone_is_known)


def enrolling_rows(
    tx: Transaction, added: Mapping[str, Addition]
) -> Iterator[tuple[type[Base], Rows]]:
    """Yield batches of patient, consent and schedule rows, in index order for quick inserts."""
    keys = {
        patient_id: search_key(each.row.name, each.row.external_id, each.row.phone)
        for patient_id, each in added.items()
    }
    shared = {"created_at": tx.now, "thresholds": {}}
    for some in in_batches(sorted(added, key=keys.__getitem__)):
        yield Patient, [shared | _patient_row(each, added[each], keys[each]) for each in some]

    by_id = sorted(added)
    by_staff = {"given": True, "method": "staff", "detail": tx.actor.name, "at": tx.now}
    for some in in_batches([each for each in by_id if added[each].row.consented]):
        yield ConsentRecord, [by_staff | {"patient_id": each} for each in some]

    joiners: dict[str, list[Joiner]] = {}
    for patient_id in by_id:
        if programme := added[patient_id].programme:
            row = added[patient_id].row
            joiner = Joiner(patient_id, row.timezone, row.anchor_date)
            joiners.setdefault(programme.id, []).append(joiner)
    for programme_id in sorted(joiners):
        for rows in newcomer_schedules(tx, lock_programme(tx, programme_id), joiners[programme_id]):
            yield Schedule, rows


def finish_enrolling(tx: Transaction, newcomers: Mapping[str, Newcomer]) -> None:
    """Audit new patients' enrolment, start their histories and add them to their conversations.

    It goes by their records, which staff or the patients may have changed by now.
    """
    if not newcomers:
        return
    audit_each(tx, "patient.enrolled", newcomers)
    for programme_id in {each.programme_id for each in newcomers.values()} - {None}:
        joined = [key for key, each in newcomers.items() if each.programme_id == programme_id]
        audit_each(tx, "schedule.started", joined, programme_id)
    query = select(Patient).where(Patient.id.in_(newcomers)).order_by(Patient.id)
    patients = tx.session.scalars(query).all()
    _start_histories(tx, patients)
    _add_to_conversations(tx, patients, newcomers)
    tx.has_new_work = True


def _patient_row(patient_id: str, addition: Addition, key: str) -> dict[str, Any]:
    row = addition.row
    return {
        "id": patient_id,
        "external_id": row.external_id,
        "name": row.name,
        "date_of_birth": row.date_of_birth,
        "phone": row.phone,
        "landline": row.landline,
        "language": row.language or ENGLISH,
        "if_untranslated": row.if_untranslated,
        "timezone": row.timezone,
        "team_id": addition.team.id,
        "status": PatientStatus.WRONG_NUMBER if addition.is_wrong_number else PatientStatus.ACTIVE,
        "consented": bool(row.consented),
        "search_key": key,
    }


def _start_histories(tx: Transaction, patients: Sequence[Patient]) -> None:
    """Save new patients' details as their first history.

    A record that was edited meanwhile has lost them, and is treated like one enrolled by hand.
    """
    edited = first_edits(tx, [patient.id for patient in patients])
    seen = {each.id: details_as_seen(each) for each in patients if each.id not in edited}
    dates = select(Schedule.id, Schedule.patient_id, Schedule.programme_id, Schedule.anchor_date)
    dates = dates.where(Schedule.anchor_date.is_not(None))
    for each in fetch_where_in(tx, dates, Schedule.patient_id, seen):
        if each.id not in edited:
            seen[each.patient_id][anchor_field(each.programme_id)] = [str(each.anchor_date)]
    save_histories(tx, seen)


def _add_to_conversations(
    tx: Transaction, patients: Sequence[Patient], newcomers: Mapping[str, Newcomer]
) -> None:
    """Queue `AddPerson` for those whose phone is already known, or who must be asked for consent.

    The others need none, since a new phone's conversation is built from SQL when first needed.
    """

    @cache
    def how_often(programme_id: str | None) -> str | None:
        if programme_id is None:
            return None
        return tx.session.get_one(Programme, programme_id).timing.recurrence.how_often()

    introductions = []
    for patient in patients:
        programme_id, phone_is_known = newcomers[patient.id]
        if patient.is_in_conversation and (phone_is_known or patient.line or not patient.consented):
            person = patient.as_person(how_often(programme_id))
            introductions.append((patient.respondent.phone, AddPerson(person=person)))
    instruct_all(tx, introductions)
