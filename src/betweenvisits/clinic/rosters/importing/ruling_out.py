"""Stopping texts to the patients whom a roster rules out.

A new one is not enrolled. An enrolled one is paused, or has their death recorded. They are never
opted out: a file can be stale or hold a system's default, and only the patient can undo an opt-out,
which also covers a shared phone.
"""

from collections.abc import Collection, Iterable
from datetime import date
from typing import NamedTuple
from zoneinfo import ZoneInfo

from sqlalchemy import select

from betweenvisits.clinic.enrolment.consent import ConsentRecord
from betweenvisits.clinic.enrolment.deaths import Death, record_death
from betweenvisits.clinic.enrolment.enrolling import pause_patient
from betweenvisits.clinic.enrolment.pauses import Pause
from betweenvisits.clinic.patients.record import OUT_OF_CARE, Patient, PatientStatus
from betweenvisits.clinic.rosters.importing.duplicates import Duplicates
from betweenvisits.clinic.rosters.importing.fetching import fetch_where_in
from betweenvisits.clinic.rosters.importing.names import Name
from betweenvisits.clinic.rosters.importing.plan import ImportPlan, PatientToStop, Remark
from betweenvisits.clinic.rosters.reading import Ground, Problem, RuledOutRow
from betweenvisits.clinic.spreadsheets import quoted
from betweenvisits.clinic.storage.transaction import Transaction


class _Enrolled(NamedTuple):
    id: str
    external_id: str
    name: str
    timezone: str
    status: str
    paused_by_staff: bool
    paused_until: date | None
    date_of_birth: date | None
    has_caregiver: bool


def plan_stops(tx: Transaction, plan: ImportPlan, duplicates: Duplicates) -> None:
    """Add to the plan the enrolled patients to stop texting, and a remark on each ruled-out row.

    `duplicates` must hold only enrolled patients so far.
    """
    rows = plan.roster.ruled_out
    if not rows:
        return
    # A patient with a row of their own follows that row: an inactive copy is often a merged chart.
    listed = {row.external_id for each in (rows, plan.roster.rows) for row in each}
    ids = {
        row: [row.external_id, *(each for each in duplicates.ids_like(row) if each not in listed)]
        for row in rows
    }
    enrolled = _find_enrolled(tx, {each for some in ids.values() for each in some})
    said_yes = _said_yes_by_text(tx, [patient.id for patient in enrolled.values()])
    for row in rows:
        outcomes = []
        for patient in (enrolled[each] for each in ids[row] if each in enrolled):
            stop, outcome = _decide_stop(row, patient, patient.id in said_yes)
            outcomes.append(outcome)
            if stop:
                plan.stops.append(stop)
            if row.died_on and row.died_on > tx.now.astimezone(ZoneInfo(patient.timezone)).date():
                plan.roster.add_problem(Problem(row.number, None, f"{row.reason}, in the future."))
        outcome = " ".join(outcomes) or "Not added, and not texted."
        plan.remarks.append(Remark(row, f"Ruled out, as {row.reason}. {outcome}"))


def stop_texting(tx: Transaction, stops: Iterable[PatientToStop]) -> None:
    for stop in stops:
        if stop.records_death:
            record_death(tx, stop.patient_id, Death(died_on=stop.row.died_on))
        else:
            reason = f"In a roster, {stop.row.reason}"[:200]
            pause_patient(tx, stop.patient_id, Pause(reason=reason))


def _decide_stop(
    row: RuledOutRow, patient: _Enrolled, said_yes: bool
) -> tuple[PatientToStop | None, str]:
    """How to stop this patient's texts, if at all, and the words that explain it to staff."""
    if patient.external_id != row.external_id:
        doubt = f"This looks like {patient.name}, id {quoted(patient.external_id)}. "
    elif not Name.read(row.name).is_like(Name.read(patient.name)):
        doubt = f"This id belongs to {patient.name}. "
    elif len({row.date_of_birth, patient.date_of_birth} - {None}) > 1:
        doubt = f"This id belongs to {patient.name}, born {patient.date_of_birth}. "
    else:
        doubt = ""
    # A death ends their programmes for good, so it is not recorded against a doubtful match.
    if row.ground is Ground.DIED and not doubt and patient.status != PatientStatus.DECEASED:
        return PatientToStop(row, patient.id, records_death=True), "The import records their death."
    if patient.status in OUT_OF_CARE:
        return None, f"{doubt}Already {patient.status}."
    if patient.paused_by_staff and not patient.paused_until:
        return None, f"{doubt}Already paused."
    if row.ground is Ground.NOT_AGREED and patient.has_caregiver:
        return None, f"{doubt}Their caregiver answers for them, so texts to the caregiver go on."
    if row.ground is Ground.NOT_AGREED and said_yes:
        return None, f"{doubt}They agreed by text, so texts go on. To stop them, use their page."
    outcome = f"{doubt}The import pauses their texts until staff resume them."
    return PatientToStop(row, patient.id), outcome


def _find_enrolled(tx: Transaction, external_ids: Collection[str]) -> dict[str, _Enrolled]:
    columns = [getattr(Patient, name) for name in _Enrolled._fields if name != "has_caregiver"]
    query = select(*columns, Patient.caregiver.has())
    found = map(_Enrolled._make, fetch_where_in(tx, query, Patient.external_id, external_ids))
    return {patient.external_id: patient for patient in found}


def _said_yes_by_text(tx: Transaction, patient_ids: Collection[str]) -> set[str]:
    """The ids of the patients whose latest consent record is their own yes by text."""
    query = select(ConsentRecord.patient_id, ConsentRecord.given, ConsentRecord.method)
    found = fetch_where_in(
        tx, query.order_by(ConsentRecord.id), ConsentRecord.patient_id, patient_ids
    )
    latest = {patient_id: given and method == "text" for patient_id, given, method in found}
    return {patient_id for patient_id, said_yes in latest.items() if said_yes}
