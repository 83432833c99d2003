"""Merging a patient's second record into the one that is kept."""

from pydantic import Field, StrictBool
from sqlalchemy import select

from betweenvisits.clinic.access import Role
from betweenvisits.clinic.alerts.opening import move_alerts_to_team
from betweenvisits.clinic.enrolment.languages import set_language
from betweenvisits.clinic.merging import conversations
from betweenvisits.clinic.merging.caregivers import has_unanswered_stop, settle_caregivers
from betweenvisits.clinic.merging.combining import combined_details, combined_standing, standing_of
from betweenvisits.clinic.merging.journal import Journal
from betweenvisits.clinic.merging.moving import move_rows
from betweenvisits.clinic.merging.preview import doubts, records_to_merge
from betweenvisits.clinic.patients.merged_records import MergedRecord
from betweenvisits.clinic.patients.record import OUT_OF_CARE, Patient
from betweenvisits.clinic.programmes.schedules import reschedule_patient
from betweenvisits.clinic.programmes.tables import RUNNING, Schedule, ScheduleStatus
from betweenvisits.clinic.results.later_surveys import look_for_hidden_decline, shared_metrics
from betweenvisits.clinic.results.latest_scores import refresh_latest_scores
from betweenvisits.clinic.results.locking import lock_records
from betweenvisits.clinic.rosters.importing.steps import is_in_steps
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.validation.fields import Details, Label
from betweenvisits.errors import Conflict


class Duplicate(Details):
    duplicate_id: Label = Field(description="The id of the record that is merged away.")


class Merge(Duplicate):
    same_person: StrictBool = Field(
        False, description="Needed if the names or the dates of birth differ."
    )


def merge_patients(tx: Transaction, kept_id: str, details: Merge) -> MergedRecord:
    """Move all of the duplicate's history to the kept record, and delete the duplicate.

    Safe to repeat. Only the newest surveys are judged again, so it raises no old alerts.
    """
    tx.actor.require(Role.COORDINATOR)
    lock_records(tx, kept_id, details.duplicate_id)
    earlier = select(MergedRecord).filter_by(patient_id=kept_id, former_id=details.duplicate_id)
    if merged := tx.session.scalar(earlier):
        return merged
    kept, duplicate = records_to_merge(tx, kept_id, details.duplicate_id)
    if (found := doubts(kept, duplicate)) and not details.same_person:
        cause = f"{' '.join(found)} Confirm that this is one person."
        raise Conflict(f"same_person: {cause}", field="same_person")
    if is_in_steps(tx, duplicate.id):
        raise Conflict("A roster import is still changing this record. Try again when it is done.")

    merged = MergedRecord(
        patient_id=kept.id,
        former_id=duplicate.id,
        external_id=duplicate.external_id,
        name=duplicate.name,
        merged_at=tx.now,
        merged_by=tx.actor.name,
    )
    journal, metrics = Journal(tx), shared_metrics(tx, kept, duplicate)
    language, said_stop = kept.language, any(map(has_unanswered_stop, (kept, duplicate)))
    _combine(tx, journal, kept, duplicate)
    if kept.language != language:
        set_language(tx, kept, kept, kept.language)
        conversations.join_conversation(tx, kept)
    conversations.remove_duplicate(tx, kept, duplicate)
    must_rejoin = settle_caregivers(tx, journal, kept, duplicate, said_stop=said_stop)
    move_rows(tx, journal, kept, duplicate)
    if must_rejoin:
        conversations.rejoin_conversation(tx, kept)
    if kept.status in OUT_OF_CARE:
        running = (Schedule.patient_id == kept.id) & Schedule.status.in_(RUNNING)
        journal.update(Schedule, running, status=ScheduleStatus.ENDED, next_day=None, due_at=None)
    journal.delete(Patient, Patient.id == merged.former_id)
    merged.journal = journal.entries
    tx.session.add(merged)

    settle_record(tx, kept)
    look_for_hidden_decline(tx, kept, metrics, "Staff merged two records.")
    tx.audit("patient.merged", merged.former_id, patient_id=kept.id)
    return merged


def settle_record(tx: Transaction, patient: Patient) -> None:
    """Bring up to date what depends on a record that has gained or lost rows."""
    move_alerts_to_team(tx, patient)
    reschedule_patient(tx, patient)
    refresh_latest_scores(tx, [patient.id])


def _combine(tx: Transaction, journal: Journal, kept: Patient, duplicate: Patient) -> None:
    is_kept = Patient.id == kept.id
    for column, value in combined_details(kept, duplicate).items():
        if value != getattr(kept, column):
            journal.update(Patient, is_kept, **{column: value})
    standing = combined_standing(kept, duplicate, tx.now)
    if standing == standing_of(kept):
        return
    journal.update(Patient, is_kept, **standing)
    if kept.texting == "active":
        conversations.join_conversation(tx, kept)
    else:
        conversations.rejoin_conversation(tx, kept)
