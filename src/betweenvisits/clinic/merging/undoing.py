"""Undoing a merge: the second record comes back, with all that it had."""

from collections.abc import Sequence
from dataclasses import dataclass

from sqlalchemy import ColumnElement, or_, select, update

from betweenvisits.clinic.access import Role
from betweenvisits.clinic.alerts.answers import AlertedAnswer
from betweenvisits.clinic.alerts.record import Alert
from betweenvisits.clinic.enrolment.deaths import reapply_deaths
from betweenvisits.clinic.enrolment.enrolling import pause_patient
from betweenvisits.clinic.enrolment.languages import set_language
from betweenvisits.clinic.enrolment.pauses import Pause
from betweenvisits.clinic.lines.instructions import instruct
from betweenvisits.clinic.merging import journal
from betweenvisits.clinic.merging.combining import standing_of
from betweenvisits.clinic.merging.conversations import join_conversation, rejoin_conversation
from betweenvisits.clinic.merging.merging import Duplicate, settle_record
from betweenvisits.clinic.patients.merged_records import MergedRecord, merged_into
from betweenvisits.clinic.patients.record import Patient, get_patient, view_patient
from betweenvisits.clinic.programmes.schedules import stop_schedules
from betweenvisits.clinic.programmes.tables import Programme, Schedule
from betweenvisits.clinic.results.judging import judge_survey
from betweenvisits.clinic.results.later_surveys import look_for_hidden_decline, shared_metrics
from betweenvisits.clinic.results.locking import lock_records
from betweenvisits.clinic.results.rechecks import Recheck, give_up
from betweenvisits.clinic.rosters.importing.history import RosterHistory, details_as_seen
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.record import Survey
from betweenvisits.clinic.texts.messages import Message
from betweenvisits.errors import Conflict, NotFound
from betweenvisits.flows.inputs import RemovePerson

_PAUSED_FOR_CHECK = "Texts were stopped while this record was merged. Check whom that was for."
_UNDID = "Staff undid a merge."


@dataclass(frozen=True)
class UndoPreview:
    kept: Patient
    merged: MergedRecord
    surveys_since: Sequence[Survey]
    """They stay with the kept record, so someone should check whose they are."""


def preview_undo(tx: Transaction, kept_id: str, duplicate_id: str) -> UndoPreview:
    tx.actor.require(Role.COORDINATOR)
    kept = view_patient(tx, kept_id)
    merged = _latest_merge(tx, kept, duplicate_id)
    since = select(Survey).where(
        Survey.patient_id == kept.id, Survey.created_at > merged.merged_at, Survey.answers.any()
    )
    return UndoPreview(kept, merged, tx.session.scalars(since.order_by(Survey.created_at)).all())


def undo_merge(tx: Transaction, kept_id: str, details: Duplicate) -> Patient:
    """Bring back a merged record, and return it.

    What has been added since stays with the kept record, unless it is plainly the other's.
    """
    tx.actor.require(Role.COORDINATOR)
    lock_records(tx, kept_id)
    kept = get_patient(tx, kept_id)
    merged = _latest_merge(tx, kept, details.duplicate_id)
    standing, before, answered_on = standing_of(kept), kept.as_person(), kept.respondent.phone
    was_in_conversation = kept.is_in_conversation
    journal.undo(tx, merged.journal)
    restored = tx.session.get_one(Patient, merged.former_id)
    _return_later_rows(tx, kept, restored, merged)
    _forget_details(tx, kept, restored)
    tx.session.delete(merged)

    if kept.as_person().caregiver != before.caregiver:
        instruct(tx, answered_on, RemovePerson(patient_id=kept.id))
        rejoin_conversation(tx, kept)
    elif standing_of(kept) != standing or kept.is_in_conversation != was_in_conversation:
        rejoin_conversation(tx, kept)
    elif kept.respondent.language != before.language:
        set_language(tx, kept, kept, kept.language)
        join_conversation(tx, kept)
    if restored.phone != kept.phone:
        instruct(tx, restored.phone, RemovePerson(patient_id=kept.id))
        reapply_deaths(tx, restored.phone)
    if kept.texting in ("opted_out", "paused") and restored.texting in (
        "active",
        "awaiting_consent",
    ):
        # The stop, pause or death may have been meant for either of them.
        pause_patient(tx, restored.id, Pause(reason=_PAUSED_FOR_CHECK))
    rejoin_conversation(tx, restored)
    archived = select(Programme.id).where(Programme.archived_at.is_not(None))
    for patient in (kept, restored):
        stop_schedules(
            tx, (Schedule.patient_id == patient.id) & Schedule.programme_id.in_(archived)
        )
        settle_record(tx, patient)
    _part_rechecks(tx, kept, restored)
    metrics = shared_metrics(tx, kept, restored)
    for patient in (kept, restored):
        look_for_hidden_decline(tx, patient, metrics, _UNDID)
    tx.audit("patient.merge_undone", restored.id, patient_id=kept.id)
    tx.audit("patient.restored", kept.id, patient_id=restored.id)
    return restored


def _latest_merge(tx: Transaction, kept: Patient, duplicate_id: str) -> MergedRecord:
    merges = merged_into(tx, kept.id)
    if all(each.former_id != duplicate_id for each in merges):
        raise NotFound("That record is not merged into this one.")
    if merges[-1].former_id != duplicate_id:
        raise Conflict(f"Undo the later merge of {merges[-1].external_id} first.")
    return merges[-1]


def _part_rechecks(tx: Transaction, kept: Patient, restored: Patient) -> None:
    """A recheck that was sent while merged may have been answered by the other person."""
    theirs = select(Recheck).join(Recheck.survey).where(Survey.patient_id == restored.id)
    for recheck in tx.session.scalars(theirs).all():
        if (repeat := recheck.repeat) and repeat.patient_id == kept.id:
            if recheck.is_pending:
                give_up(tx, recheck)
            recheck.repeat, repeat.recheck_of = None, None
            judge_survey(tx, recheck.survey, _UNDID)


def _forget_details(tx: Transaction, kept: Patient, restored: Patient) -> None:
    """Take the other's details out of the roster history, which imports may have changed."""
    ours, theirs = details_as_seen(kept), details_as_seen(restored)
    history = tx.session.get_one(RosterHistory, kept.id)
    history.seen = {
        field: [
            each
            for each in seen
            if each in ours.get(field, []) or each not in theirs.get(field, [])
        ]
        for field, seen in history.seen.items()
    }


def _return_later_rows(
    tx: Transaction, kept: Patient, restored: Patient, merged: MergedRecord
) -> None:
    """Give back the texts on the restored record's own phone, and the alerts that go with it."""
    their_surveys = select(Survey.id).filter_by(patient_id=restored.id)
    on_answers = select(AlertedAnswer.alert_id).where(AlertedAnswer.survey_id.in_(their_surveys))
    ways: list[ColumnElement[bool]] = [Alert.survey_id.in_(their_surveys), Alert.id.in_(on_answers)]
    if restored.phone != kept.phone:
        on_their_phone = (
            Message.patient_id.is_(None) | (Message.patient_id == kept.id),
            Message.purpose.is_distinct_from("team"),
            Message.phone == restored.phone,
            Message.created_at >= merged.merged_at,
        )
        quoting = tx.session.scalars(select(Message.alert_id).where(*on_their_phone)).all()
        ways.append(Alert.id.in_(quoting))
        tx.session.execute(update(Message).where(*on_their_phone).values(patient_id=restored.id))
    alerts = update(Alert).where(Alert.patient_id == kept.id, or_(*ways))
    tx.session.execute(alerts.values(patient_id=restored.id))
