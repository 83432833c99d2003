"""Working out each occurrence's outcome, and alerting the team to several unanswered in a row."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import datetime, timedelta
from typing import NamedTuple

from sqlalchemy import exists, select

from betweenvisits.clinic.alerts.opening import open_alert
from betweenvisits.clinic.alerts.record import Alert, AlertKind
from betweenvisits.clinic.patients.record import OUT_OF_CARE, PatientStatus
from betweenvisits.clinic.programmes.tables import Occurrence, Outcome, Schedule, ScheduleStatus
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.record import UNFINISHED, Answer, Survey, SurveyStatus

CHECK_AGAIN_AFTER = timedelta(minutes=1)
# A survey that a newer one replaces sooner than this is not held against the patient.
FAIR_TIME_TO_ANSWER = timedelta(hours=12)


class Progress(NamedTuple):
    """How far one survey has got."""

    status: str
    invited_at: datetime | None
    expires_at: datetime | None
    ended_at: datetime | None
    has_answers: bool
    was_held: bool = False

    @property
    def was_ignored(self) -> bool:
        """Whether it stayed open until it expired, or for at least `FAIR_TIME_TO_ANSWER`."""
        if not (self.invited_at and self.expires_at and self.ended_at):
            return False
        return self.ended_at >= min(self.expires_at, self.invited_at + FAIR_TIME_TO_ANSWER)


def reason_not_to_send(schedule: Schedule) -> Outcome | None:
    patient = schedule.patient
    if patient.status in (*OUT_OF_CARE, PatientStatus.WRONG_NUMBER):
        return Outcome(patient.status)
    if patient.hold and patient.texting == "paused":
        return Outcome.HELD
    if patient.texting != "active":
        return Outcome(patient.texting)
    return Outcome.PAUSED if schedule.status == ScheduleStatus.PAUSED else None


def progress_of(tx: Transaction, occurrences: Iterable[Occurrence]) -> dict[int, list[Progress]]:
    """The progress of each occurrence's surveys, by occurrence id."""
    owners = {survey: each.id for each in occurrences for survey in each.survey_ids}
    query = select(
        Survey.id,
        Survey.status,
        Survey.invited_at,
        Survey.expires_at,
        Survey.ended_at,
        exists().where(Answer.survey_id == Survey.id),
        # The hold itself may be over by now, but its alert is kept.
        exists().where(
            Alert.patient_id == Survey.patient_id,
            Alert.kind.in_((AlertKind.TEXTS_HELD, AlertKind.LIFE_EVENT)),
            Alert.created_at.between(Survey.created_at, Survey.ended_at),
        ),
    )
    progress = defaultdict(list)
    for row in tx.session.execute(query.where(Survey.id.in_(owners))):
        progress[owners[row.id]].append(Progress._make(row[1:]))
    return progress


def outcome_of(schedule: Schedule, surveys: Sequence[Progress]) -> Outcome:
    statuses = {survey.status for survey in surveys}
    if statuses.intersection(UNFINISHED):
        return Outcome.OPEN
    if statuses == {SurveyStatus.COMPLETED}:
        return Outcome.ANSWERED
    if any(survey.has_answers for survey in surveys):
        return Outcome.PARTLY_ANSWERED
    if SurveyStatus.CANCELLED in statuses:
        return reason_not_to_send(schedule) or Outcome.CANCELLED
    if any(survey.was_held for survey in surveys):
        return Outcome.HELD
    if any(survey.was_ignored for survey in surveys):
        return Outcome.UNANSWERED
    if any(survey.expires_at for survey in surveys):
        return Outcome.REPLACED
    return reason_not_to_send(schedule) or Outcome.MISSED


def settle_occurrences(tx: Transaction, schedules: Sequence[Schedule]) -> None:
    """Store the outcome of each open occurrence that has ended. The schedules must be locked."""
    occurrences = tx.session.scalars(
        select(Occurrence)
        .where(Occurrence.schedule_id.in_([schedule.id for schedule in schedules]))
        .where(Occurrence.outcome == Outcome.OPEN)
        .order_by(Occurrence.at)
    ).all()
    progress = progress_of(tx, occurrences)
    open_in = defaultdict(list)
    for occurrence in occurrences:
        open_in[occurrence.schedule_id].append(occurrence)

    for schedule in schedules:
        schedule.check_at = None
        for occurrence in open_in[schedule.id]:
            outcome = outcome_of(schedule, progress[occurrence.id])
            if outcome == Outcome.OPEN:
                is_newest = occurrence is open_in[schedule.id][-1]
                end = (
                    _soonest_expiry(tx, schedule, progress[occurrence.id]) if is_newest else tx.now
                )
                schedule.check_at = max(end, tx.now + CHECK_AGAIN_AFTER)
                break  # Later ones wait, since a run of unanswered ones is counted in order.
            occurrence.outcome = outcome
            _count_unanswered(tx, schedule, outcome)


def _soonest_expiry(tx: Transaction, schedule: Schedule, surveys: Sequence[Progress]) -> datetime:
    if_invited_now = tx.now + schedule.programme.window
    return min(each.expires_at or if_invited_now for each in surveys if each.status in UNFINISHED)


def _count_unanswered(tx: Transaction, schedule: Schedule, outcome: Outcome) -> None:
    """Update the run of unanswered occurrences, and alert the team once if it is too long."""
    if outcome in (Outcome.ANSWERED, Outcome.PARTLY_ANSWERED):
        schedule.unanswered_in_a_row, schedule.team_was_told = 0, False
    if outcome != Outcome.UNANSWERED:
        return
    schedule.unanswered_in_a_row += 1
    count, programme = schedule.unanswered_in_a_row, schedule.programme
    is_too_many = programme.misses_to_alert and count >= programme.misses_to_alert
    has_left = schedule.status == ScheduleStatus.ENDED or schedule.patient.status in OUT_OF_CARE
    if is_too_many and not (schedule.team_was_told or has_left):
        schedule.team_was_told = True
        surveys = "the last survey" if count == 1 else f"{count} surveys in a row"
        reason = f"No answer to {surveys} in {programme.name}."
        open_alert(tx, AlertKind.MISSED_SURVEYS, reason, patient=schedule.patient)
