"""The scheduler's two jobs, done in batches: sending due surveys, and settling their outcomes."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import select, update
from sqlalchemy.orm import QueryableAttribute, selectinload

from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.programmes.faults import TRY_AGAIN_AFTER, tell_staff
from betweenvisits.clinic.programmes.outcomes import settle_occurrences
from betweenvisits.clinic.programmes.sending import Sending
from betweenvisits.clinic.programmes.tables import Programme, Schedule
from betweenvisits.clinic.storage.transaction import Transaction


@dataclass(frozen=True)
class DueWork:
    """One job: the column that says when it is due on a schedule, and the function to do it."""

    when: QueryableAttribute[datetime | None]
    handle: Callable[[Transaction, Sequence[Schedule]], None]

    def find(self, tx: Transaction, limit: int) -> Sequence[str]:
        query = select(Schedule.id).where(self.when <= tx.now).order_by(self.when)
        return tx.session.scalars(query.limit(limit)).all()

    def do(self, tx: Transaction, schedule_ids: Sequence[str]) -> int:
        """Handle those that are still due and that nobody else has locked. Returns how many."""
        schedules = tx.session.scalars(
            select(Schedule)
            .join(Patient)
            .where(Schedule.id.in_(schedule_ids), self.when <= tx.now)
            .options(selectinload(Schedule.patient), selectinload(Schedule.programme))
            # The patient too, so that a survey cannot go to a phone that they are just leaving.
            .with_for_update(of=(Schedule, Patient), key_share=True, skip_locked=True)
        ).all()
        self.handle(tx, schedules)
        return len(schedules)

    def set_aside(self, tx: Transaction, schedule_id: str) -> None:
        """Put off a schedule whose job failed, and alert staff.

        It does not load the schedule, since that may be what fails.
        """
        programme_id = tx.session.scalar(
            update(Schedule)
            .where(Schedule.id == schedule_id, self.when <= tx.now)
            .values({self.when: tx.now + TRY_AGAIN_AFTER, Schedule.set_aside_at: tx.now})
            .returning(Schedule.programme_id)
        )
        if name := tx.session.scalar(select(Programme.name).filter_by(id=programme_id)):
            tell_staff(tx, name)


def _send_due(tx: Transaction, schedules: Sequence[Schedule]) -> None:
    in_programme = defaultdict(list)
    for schedule in schedules:
        in_programme[schedule.programme].append(schedule)
    for programme, members in in_programme.items():
        Sending(tx, programme).send_due(members)


def _settle(tx: Transaction, schedules: Sequence[Schedule]) -> None:
    settle_occurrences(tx, schedules)
    for schedule in schedules:
        # With no day overdue, it was settling that had failed, and that has now worked.
        if schedule.set_aside_at and not _is_overdue(tx, schedule):
            schedule.set_aside_at = None


def _is_overdue(tx: Transaction, schedule: Schedule) -> bool:
    day, hours = schedule.next_day, tx.clinic.settings.texting_hours
    if day is None:
        return False
    return schedule.programme.timing.moment(day, schedule.patient.zone, hours) <= tx.now


SENDING = DueWork(Schedule.due_at, _send_due)
SETTLING = DueWork(Schedule.check_at, _settle)
