"""Planning a recheck, sending it the next day, and giving up on one that cannot be had."""

from collections.abc import Sequence
from datetime import date, timedelta

from sqlalchemy import exists, select

from betweenvisits.clinic.patients.record import lock_patient
from betweenvisits.clinic.programmes.outcomes import reason_not_to_send
from betweenvisits.clinic.programmes.tables import Schedule, ScheduleStatus
from betweenvisits.clinic.results.decline_alerts import alert_of
from betweenvisits.clinic.results.locking import lock_results_around
from betweenvisits.clinic.results.rechecks import Recheck, give_up, lock_recheck
from betweenvisits.clinic.settings.texting_hours import DAY
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.instrument_versions import load_version
from betweenvisits.clinic.surveys.record import UNFINISHED, Survey, SurveyPlan, queue_survey
from betweenvisits.scoring.decline import Ruling

LONGEST_WAIT_FOR_ANSWERS = timedelta(hours=24)
REMIND_AFTER = timedelta(hours=6)
# A stop, a pause and the like are noticed by looking, so that none of them needs to know of us.
CHECK_EVERY = timedelta(minutes=10)


def schedule_that_sent(tx: Transaction, survey: Survey) -> Schedule | None:
    return tx.session.get(Schedule, survey.schedule_id) if survey.schedule_id else None


def plan_recheck(tx: Transaction, survey: Survey, ruling: Ruling) -> bool:
    """Hold back a borderline survey's alert for a recheck. False if there cannot be one."""
    schedule = schedule_that_sent(tx, survey)
    if schedule is None or survey.taken_at is None or survey.recheck_of or alert_of(tx, survey):
        return False
    programme, zone = schedule.programme, survey.patient.zone
    day = survey.taken_at.astimezone(zone).date() + DAY
    send_at = programme.timing.moment(day, zone, tx.clinic.settings.texting_hours)
    recheck = Recheck(
        send_at=send_at,
        deadline=send_at + min(programme.window, LONGEST_WAIT_FOR_ANSWERS),
        check_at=min(send_at, tx.now + CHECK_EVERY),
    )
    if not _can_go_ahead(tx, recheck, survey, schedule):
        return False
    recheck.survey = survey
    recheck.hold(ruling)
    tx.session.add(recheck)
    return True


def rechecks_due(tx: Transaction, limit: int) -> Sequence[str]:
    due = select(Recheck.survey_id).where(Recheck.outcome.is_(None), Recheck.check_at <= tx.now)
    return tx.session.scalars(due.order_by(Recheck.check_at).limit(limit)).all()


def advance_recheck(tx: Transaction, survey_id: str) -> None:
    """Send a pending recheck, give up on it, or wait. Safe to run twice, or twice at once."""
    lock_results_around(tx, survey_id)
    if survey := tx.session.get(Survey, survey_id):
        lock_patient(tx, survey.patient_id)
    recheck = lock_recheck(tx, survey) if survey else None
    if survey is None or recheck is None or not recheck.is_pending:
        return
    schedule, repeat = schedule_that_sent(tx, survey), recheck.repeat
    is_being_scored = repeat and repeat.score_due_at and tx.now < recheck.deadline
    if not is_being_scored:
        if schedule is None or not _can_go_ahead(tx, recheck, survey, schedule):
            give_up(tx, recheck)
            return
        if repeat is None and recheck.send_at <= tx.now:
            _send(tx, recheck, schedule)
    next_step = recheck.deadline if recheck.repeat else recheck.send_at
    recheck.check_at = min(next_step, tx.now + CHECK_EVERY)


def _can_go_ahead(tx: Transaction, recheck: Recheck, first: Survey, schedule: Schedule) -> bool:
    if tx.now >= recheck.deadline or reason_not_to_send(schedule) or _has_stopped(schedule):
        return False
    if first.has_lost_respondent:  # Another person's answers would check nothing.
        return False
    if recheck.repeat:
        return recheck.repeat.status in UNFINISHED
    zone = first.patient.zone
    day = recheck.send_at.astimezone(zone).date()
    leaves_at = tx.clinic.settings.texting_hours.next_open(max(tx.now, recheck.send_at), zone)
    return (
        schedule.programme.recheck
        # Its greeting says "yesterday".
        and leaves_at.astimezone(zone).date() == day
        and day <= (schedule.programme.timing.ends_on or date.max)
        and day < (schedule.next_day or date.max)
        # The patient may have reopened it, and not finished again.
        and (first.taken_at is not None or tx.now < recheck.send_at)
        and not _has_newer_survey(tx, first)
    )


def _has_stopped(schedule: Schedule) -> bool:
    """Whether staff stopped it. One that ran out of days still rechecks its last survey."""
    return schedule.status == ScheduleStatus.ENDED or bool(schedule.programme.archived_at)


def _has_newer_survey(tx: Transaction, first: Survey) -> bool:
    newer = exists().where(
        Survey.patient_id == first.patient_id,
        Survey.instrument_id == first.instrument_id,
        Survey.created_at > first.created_at,
        Survey.status.in_(UNFINISHED) | (Survey.taken_at > (first.taken_at or first.created_at)),
    )
    return bool(tx.session.scalar(select(newer)))


def _send(tx: Transaction, recheck: Recheck, schedule: Schedule) -> None:
    first, programme = recheck.survey, schedule.programme
    plan = SurveyPlan(
        window=recheck.deadline - tx.now,
        reminders=(REMIND_AFTER,) if programme.reminder_hours else (),
        by_link=programme.by_link,
        thresholds=first.thresholds,
        # So that the next regular survey replaces it, and does not wait behind it.
        series=first.series,
        recheck_of=first.id,
    )
    recheck.repeat = queue_survey(tx, first.patient, load_version(tx, first.latest_digest), plan)
