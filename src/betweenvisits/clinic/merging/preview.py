"""Finding a patient's second record, and showing what merging it would do. Nothing is stored."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from sqlalchemy import func, select, union

from betweenvisits.clinic.access import Role
from betweenvisits.clinic.alerts.record import Alert
from betweenvisits.clinic.merging.caregivers import has_unanswered_stop
from betweenvisits.clinic.merging.combining import combined_details, combined_standing, standing_of
from betweenvisits.clinic.merging.schedules import doubled_schedules
from betweenvisits.clinic.patients.record import Patient, PatientStatus, fold, get_patient
from betweenvisits.clinic.programmes.tables import Schedule, ScheduleStatus
from betweenvisits.clinic.rosters.importing.names import Name
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.record import UNFINISHED, Survey
from betweenvisits.clinic.texts.messages import Message
from betweenvisits.clinic.validation.phones import format_phone
from betweenvisits.errors import Conflict, Invalid
from betweenvisits.flows.languages import language_name
from betweenvisits.times import day

_MOST_COMPARED = 50
_COUNTED: dict[str, Any] = {
    "surveys": Survey,
    "alerts": Alert,
    "texts": Message,
    "programmes": Schedule,
}


@dataclass(frozen=True)
class MergePreview:
    kept: Patient
    duplicate: Patient
    doubts: list[str]
    """Signs that these are two people. Merging them needs a confirmation."""
    effects: list[str]
    """What else changes, besides the history being joined."""
    counts: dict[str, tuple[int, int]]
    """How many surveys, alerts and so on the kept record has, and the duplicate."""


def likely_duplicates(tx: Transaction, patient: Patient) -> list[Patient]:
    """Other records with this name, or with a like name and this phone or date of birth."""
    tx.actor.require(Role.COORDINATOR)
    start = f"{fold(patient.name)} "
    ways = [Patient.phone == patient.phone, Patient.search_key.between(start, f"{start}zzzz")]
    if patient.date_of_birth:
        ways.append(Patient.date_of_birth == patient.date_of_birth)
    ids = union(
        *(select(select(Patient.id).where(way).limit(_MOST_COMPARED).subquery()) for way in ways)
    )
    others = select(Patient).where(Patient.id.in_(ids), Patient.id != patient.id)
    name = Name.read(patient.name)
    tx.audit("patients.listed")
    return [
        other
        for other in tx.session.scalars(others.order_by(Patient.search_key))
        if name.is_like(theirs := Name.read(other.name)) or name.has_other_surname_than(theirs)
    ]


def preview_merge(tx: Transaction, kept_id: str, duplicate_id: str) -> MergePreview:
    kept, duplicate = records_to_merge(tx, kept_id, duplicate_id)
    for record in (kept, duplicate):
        tx.audit("patient.viewed", patient_id=record.id)
    effects = [*_effects_on_texting(tx, kept, duplicate), *_other_effects(tx, kept, duplicate)]
    counts = {
        name: (_count(tx, table, kept), _count(tx, table, duplicate))
        for name, table in _COUNTED.items()
    }
    return MergePreview(kept, duplicate, doubts(kept, duplicate), effects, counts)


def records_to_merge(tx: Transaction, kept_id: str, duplicate_id: str) -> tuple[Patient, Patient]:
    tx.actor.require(Role.COORDINATOR)
    kept, duplicate = get_patient(tx, kept_id), get_patient(tx, duplicate_id)
    if (kept.id, duplicate.id) != (kept_id, duplicate_id):
        raise Conflict("One of these records has already been merged into another.")
    if kept is duplicate:
        raise Invalid("duplicate_id: choose two different records.", field="duplicate_id")
    return kept, duplicate


def doubts(kept: Patient, duplicate: Patient) -> list[str]:
    found = []
    if not Name.read(kept.name).is_spelling_of(Name.read(duplicate.name)):
        found.append("The names differ.")
    if len({kept.date_of_birth, duplicate.date_of_birth} - {None}) > 1:
        found.append("The dates of birth differ.")
    return found


def _effects_on_texting(tx: Transaction, kept: Patient, duplicate: Patient) -> Iterator[str]:
    before, after = standing_of(kept), combined_standing(kept, duplicate, tx.now)
    changed = {column for column in after if after[column] != before[column]}
    number = duplicate.external_id
    if after["status"] == PatientStatus.DECEASED:
        yield "A death is recorded, so the merged record gets no texts, and its programmes end."
        return
    if kept.status == PatientStatus.DISCHARGED:
        yield f"{kept.external_id} is discharged and stays so. Any programmes of {number} end."
    elif duplicate.status == PatientStatus.DISCHARGED:
        yield f"{number} is discharged, but the merged record stays in care."
    if "stopped_at" in changed:
        yield f"{number} opted out, so texts stop until you record that they have agreed again."
    elif "consented" in changed:
        yield f"The consent on {number} carries over, as it is for the same phone."
    if changed & {"paused_by_staff", "paused_until"}:
        until = f" until {day(after['paused_until'])}" if after["paused_until"] else ""
        yield f"Texting is paused{until}, as it is for {number}."
    if "hold" in changed:
        yield f"Texts are held, as they are for {number}."
    if "landline" in changed:
        yield f"The phone is marked as a landline, as it is for {number}."


def _other_effects(tx: Transaction, kept: Patient, duplicate: Patient) -> Iterator[str]:
    if kept.phone != duplicate.phone:
        yield f"{format_phone(duplicate.phone)} is no longer texted, but can still write."
    if (language := combined_details(kept, duplicate)["language"]) != kept.language:
        yield f"Their language becomes {language_name(language)}, as on {duplicate.external_id}."
    if kept.caregiver and duplicate.caregiver:
        yield f"{kept.caregiver.label} stays as caregiver, and {duplicate.caregiver.label} ends."
    elif duplicate.caregiver:
        yield f"{duplicate.caregiver.label} answers for the merged record, on their own phone."
    if (kept.caregiver or duplicate.caregiver) and any(map(has_unanswered_stop, (kept, duplicate))):
        yield "The patient said stop, so the caregiver waits until you record that they agree."
    if kept.team_id != duplicate.team_id:
        yield f"The history and alerts of {duplicate.external_id} pass to {kept.team.name}."
    for stays, goes in doubled_schedules(tx, kept.id, duplicate.id):
        effect = f"Both are in {stays.programme.name}, which becomes one schedule"
        if stays.anchor_date and stays.anchor_date != goes.anchor_date:
            effect += f", counted from {day(stays.anchor_date)}"
        is_paused = ScheduleStatus.PAUSED in (stays.status, goes.status)
        yield f"{effect}, paused." if is_paused else f"{effect}."
    if _count(tx, Survey, duplicate, Survey.status.in_(UNFINISHED)):
        yield f"{duplicate.external_id} has an open survey, which may end. Its answers are kept."


def _count(tx: Transaction, table: Any, patient: Patient, *conditions: Any) -> int:
    query = select(func.count()).where(table.patient_id == patient.id, *conditions)
    return tx.session.scalars(query).one()
