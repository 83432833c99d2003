"""Sending a schedule's surveys on each due day, or recording why the day was skipped."""

from collections.abc import Callable, Iterable, Mapping
from datetime import date, datetime, timedelta
from functools import cache, cached_property
from typing import Any

from sqlalchemy import select

from betweenvisits.clinic.patients.record import OUT_OF_CARE
from betweenvisits.clinic.programmes.cancelling import cancel_removed_instruments
from betweenvisits.clinic.programmes.faults import TRY_AGAIN_AFTER, look_up_instruments, tell_staff
from betweenvisits.clinic.programmes.outcomes import CHECK_AGAIN_AFTER, reason_not_to_send
from betweenvisits.clinic.programmes.tables import (
    Occurrence,
    Outcome,
    Programme,
    Schedule,
    ScheduleStatus,
)
from betweenvisits.clinic.programmes.timing import Calendar
from betweenvisits.clinic.programmes.translations import hand_to_team
from betweenvisits.clinic.settings.texting_hours import DAY
from betweenvisits.clinic.storage.bulk import insert_all
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.instrument_versions import keep_version
from betweenvisits.clinic.surveys.languages import left_to_team, not_available_in
from betweenvisits.clinic.surveys.record import Survey, SurveyPlan, queue_survey
from betweenvisits.errors import Conflict
from betweenvisits.scoring.instrument import Instrument


class Sending:
    """Sends the surveys of one programme. Lock the schedules first, and use an instance once.

    The surveys, the occurrence and the move to the next day commit together, so a day is sent once.
    """

    def __init__(self, tx: Transaction, programme: Programme) -> None:
        self._tx, self._programme, self._timing = tx, programme, programme.timing
        self._hours = tx.clinic.settings.texting_hours
        self._occurrences: list[dict[str, Any]] = []
        self._superseding: list[str] = []
        self._first_day = cache(self._first_day_from)

    def send_due(self, schedules: Iterable[Schedule]) -> None:
        for schedule in schedules:
            self._handle_due_days(schedule)
        self._store()

    def send_unplanned(self, schedule: Schedule) -> None:
        """Send the surveys now, in place of any that are due by the day on which they can leave."""
        if not self._instruments:
            raise Conflict("None of this programme's questionnaires is available.")
        if left_to_team(self._instruments, schedule.patient) == self._instruments:
            cause = not_available_in(self._instruments, schedule.patient.respondent.language)
            raise Conflict(f"{cause} Staff chose to ask it another way, so use Enter a survey.")
        leaves_on = self._leaves_on(schedule)
        while (day := schedule.next_day) is not None and day < leaves_on:
            self._skip(schedule, day, self._late_outcome(schedule))
        self._send(schedule, leaves_on if schedule.next_day == leaves_on else None)
        self._store()

    def send_again(self, schedule: Schedule, lost: Mapping[str, Survey]) -> None:
        """Replace the last occurrence's surveys that are in `lost` (by id) with new ones.

        It does nothing if the schedule has stopped or is about to send anyway.
        """
        is_due = schedule.next_day is not None and schedule.next_day <= self._leaves_on(schedule)
        has_stopped = schedule.status in (ScheduleStatus.PAUSED, ScheduleStatus.ENDED)
        if is_due or has_stopped or self._programme.archived_at:
            return
        tx, instruments = self._tx, {each.id: each for each in self._instruments}
        recent = (
            select(Occurrence).filter_by(schedule_id=schedule.id).order_by(Occurrence.id.desc())
        )
        last_sent = next(each for each in tx.session.scalars(recent).all() if each.survey_ids)
        fresh = {
            old: self._queue(schedule, instruments[lost[old].instrument_id])
            for old in last_sent.survey_ids
            if old in lost and lost[old].instrument_id in instruments
        }
        if fresh:
            last_sent.survey_ids = [fresh.get(old, old) for old in last_sent.survey_ids]
            last_sent.outcome, schedule.check_at = Outcome.OPEN, tx.now + self._programme.window

    def skip_overdue(
        self, schedules: Iterable[Schedule], is_still_planned: Callable[[Schedule, date], bool]
    ) -> None:
        """Record due days as skipped before an edit, up to one that can still be sent after it."""
        now = self._tx.now
        for schedule in schedules:
            status, leaves_at = schedule.status, self._hours.next_open(now, schedule.patient.zone)
            while (day := schedule.next_day) and self._planned_at(schedule, day) <= now:
                if self._is_too_late(schedule, day, leaves_at):
                    outcome = self._late_outcome(schedule)
                elif is_still_planned(schedule, day):
                    break
                else:
                    outcome = Outcome.CANCELLED
                self._skip(schedule, day, reason_not_to_send(schedule) or outcome)
            schedule.status = status  # The edit may give it more days.
        self._store()

    def _store(self) -> None:
        insert_all(self._tx, Occurrence, self._occurrences)
        if self._superseding:
            cancel_removed_instruments(self._tx, self._programme, self._superseding)

    def _leaves_on(self, schedule: Schedule) -> date:
        """The patient's date on which a text queued now would be sent, given texting hours."""
        zone = schedule.patient.zone
        return self._hours.next_open(self._tx.now, zone).astimezone(zone).date()

    def _handle_due_days(self, schedule: Schedule) -> None:
        now = self._tx.now
        while (day := schedule.next_day) is not None:
            planned_at = self._planned_at(schedule, day)
            if planned_at > now:
                schedule.due_at = planned_at
                break
            leaves_at = self._hours.next_open(now, schedule.patient.zone)
            if reason := reason_not_to_send(schedule):
                self._skip(schedule, day, reason)
            elif self._is_too_late(schedule, day, leaves_at):
                self._skip(schedule, day, self._late_outcome(schedule))
            elif leaves_at > now:
                schedule.due_at = leaves_at
                break
            elif not self._instruments:
                schedule.set_aside_at, schedule.due_at = now, now + TRY_AGAIN_AFTER
                break
            else:
                self._send(schedule, day)
        if schedule.patient.status in OUT_OF_CARE:
            schedule.status, schedule.next_day, schedule.due_at = ScheduleStatus.ENDED, None, None

    @cached_property
    def _instruments(self) -> list[Instrument]:
        available, problems = look_up_instruments(self._tx, self._programme)
        if problems:
            tell_staff(self._tx, self._programme.name)
        for instrument in available:
            keep_version(self._tx, instrument)
        return available

    def _is_too_late(self, schedule: Schedule, day: date, leaves_at: datetime) -> bool:
        """Whether this day's window has closed, or the next due day has come, by `leaves_at`."""
        if leaves_at >= self._planned_at(schedule, day) + self._programme.window:
            return True
        following = self._day_after(schedule, day)
        return bool(following and following <= leaves_at.astimezone(schedule.patient.zone).date())

    def _late_outcome(self, schedule: Schedule) -> Outcome:
        return Outcome.FAILED if schedule.set_aside_at else Outcome.MISSED

    def _send(self, schedule: Schedule, day: date | None) -> None:
        tx = self._tx
        if for_team := left_to_team(self._instruments, schedule.patient):
            what = f"A survey is due in {self._programme.name}, and was not texted."
            hand_to_team(tx, schedule.patient, for_team, what)
        surveys = [
            self._queue(schedule, each) for each in self._instruments if each not in for_team
        ]
        if not surveys:
            self._record(schedule, day, tx.now, Outcome.UNTRANSLATED, [])
            return
        if schedule.check_at:
            self._superseding.append(schedule.id)
        # An older occurrence that is still open ends now, as this one replaces it.
        wait = CHECK_AGAIN_AFTER if schedule.check_at else self._programme.window
        schedule.check_at = tx.now + wait
        self._record(schedule, day, tx.now, Outcome.OPEN, surveys)

    def _queue(self, schedule: Schedule, instrument: Instrument) -> str:
        programme = self._programme
        plan = SurveyPlan(
            window=programme.window,
            reminders=tuple(timedelta(hours=hours) for hours in programme.reminder_hours),
            by_link=programme.by_link,
            thresholds=programme.thresholds.get(instrument.id, {}),
            series=f"{schedule.id}/{instrument.id}",
        )
        return queue_survey(self._tx, schedule.patient, instrument, plan).id

    def _skip(self, schedule: Schedule, day: date, outcome: Outcome) -> None:
        self._record(schedule, day, self._planned_at(schedule, day), outcome, [])

    def _record(
        self, schedule: Schedule, day: date | None, at: datetime, outcome: Outcome, ids: list[str]
    ) -> None:
        """Add an occurrence and, unless it is an extra one, move the schedule to its next day."""
        self._occurrences.append(
            {
                "schedule_id": schedule.id,
                "day": day,
                "at": at,
                "outcome": outcome,
                "survey_ids": ids,
            }
        )
        if day is None:
            return
        following = self._day_after(schedule, day)
        schedule.last_day, schedule.next_day, schedule.set_aside_at = day, following, None
        schedule.due_at = self._planned_at(schedule, following) if following else None
        if following is None:
            schedule.status = ScheduleStatus.FINISHED

    def _day_after(self, schedule: Schedule, day: date) -> date | None:
        return self._first_day(day + DAY, schedule.starts_on, schedule.anchor_date)

    def _first_day_from(
        self, first: date, starts_on: date, anchor_date: date | None
    ) -> date | None:
        return Calendar(self._timing, starts_on, anchor_date).first_from(first)

    def _planned_at(self, schedule: Schedule, day: date) -> datetime:
        return self._timing.moment(day, schedule.patient.zone, self._hours)
