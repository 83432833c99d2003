"""The tallies that a worker keeps for programmes too large to count while someone waits."""

from collections.abc import Iterator
from datetime import datetime, timedelta

import msgspec
from sqlalchemy import ForeignKey, delete, select, update
from sqlalchemy.orm import Mapped, mapped_column

from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.programmes.tables import Programme, Schedule
from betweenvisits.clinic.reports.cohorts.counting import Counting, has_more_to_count, members_of
from betweenvisits.clinic.reports.cohorts.tally import Tally
from betweenvisits.clinic.storage.database import upsert
from betweenvisits.clinic.storage.tables import Base
from betweenvisits.clinic.storage.transaction import Clinic, Transaction

MOST_ROWS_COUNTED_AT_ONCE = 4000
MEMBERS_PER_STEP = 100
LOOK_EVERY = timedelta(seconds=30)
SHORTEST_WAIT = timedelta(minutes=5)
WAIT_PER_MEMBER = timedelta(milliseconds=18)  # Half an hour for 100,000.


class StoredTallies(Base):
    """It names no patient, and holds nothing that cannot be counted again."""

    __tablename__ = "programme_tallies"

    programme_id: Mapped[str] = mapped_column(
        ForeignKey("programmes.id", ondelete="CASCADE"), primary_key=True
    )
    due_at: Mapped[datetime]
    counted_at: Mapped[datetime | None]
    """When the count began. None until the first has finished."""
    by_team: Mapped[bytes | None]


def stored_tallies(
    tx: Transaction, programme: Programme
) -> tuple[datetime, dict[str, Tally]] | None:
    """When they were counted, and each team's. None if they have not been yet."""
    stored = tx.session.get(StoredTallies, programme.id)
    if not (stored and stored.counted_at and stored.by_team):
        return None
    return stored.counted_at, msgspec.msgpack.decode(stored.by_team, type=dict[str, Tally])


class TallyKeeper:
    """A worker's place in `count_large_programmes`."""

    def __init__(self, clinic: Clinic) -> None:
        self._clinic, self._look_at = clinic, clinic.clock()
        self._steps: Iterator[str] = iter(())

    def step(self) -> bool:
        """Count a few patients. It never reports more to do, so texts and alerts come first."""
        now = self._clinic.clock()
        if next(self._steps, None) is None and now >= self._look_at:
            self._steps, self._look_at = count_large_programmes(self._clinic), now + LOOK_EVERY
        return False


def count_large_programmes(clinic: Clinic) -> Iterator[str]:
    """Count again each large programme that is due, yielding its id after each short step.

    No transaction is open between steps. If it is abandoned, the old tallies stay until next due.
    """
    with clinic.read() as tx:
        is_fresh = select(StoredTallies.programme_id).where(StoredTallies.due_at > tx.now)
        due = tx.session.scalars(select(Programme).where(Programme.id.not_in(is_fresh))).all()
        # Counting starts at half the size, so that tallies are ready when they are first needed.
        large = [p for p in due if has_more_to_count(tx, p, MOST_ROWS_COUNTED_AT_ONCE // 2)]
        kept = set(tx.session.scalars(select(StoredTallies.programme_id)))
    if shrunk := kept & {programme.id for programme in due if programme not in large}:
        with clinic.write() as tx:
            tx.session.execute(delete(StoredTallies).where(StoredTallies.programme_id.in_(shrunk)))
    for programme in large:
        yield from _count(clinic, programme)


def _count(clinic: Clinic, programme: Programme) -> Iterator[str]:
    with clinic.read() as tx:
        query = select(Schedule.patient_id).filter_by(programme_id=programme.id)
        began, ids = tx.now, sorted(tx.session.scalars(query))
    if not _claim(clinic, programme, max(SHORTEST_WAIT, WAIT_PER_MEMBER * len(ids))):
        return
    counting = Counting(programme)
    for start in range(0, len(ids), MEMBERS_PER_STEP):
        batch = Patient.id.in_(ids[start : start + MEMBERS_PER_STEP])
        with clinic.read() as tx:
            counting.add(tx, tx.session.execute(members_of(programme).where(batch)).all())
        yield programme.id
    counted = {"counted_at": began, "by_team": msgspec.msgpack.encode(counting.by_team)}
    with clinic.write() as tx:
        tx.session.execute(
            update(StoredTallies).filter_by(programme_id=programme.id).values(counted)
        )


def _claim(clinic: Clinic, programme: Programme, wait: timedelta) -> bool:
    """Put off its next count, unless another worker has just done so."""
    with clinic.write() as tx:
        later = {"due_at": tx.now + wait}
        claim = (
            upsert(tx.session, StoredTallies)
            .values(programme_id=programme.id, **later)
            .on_conflict_do_update(
                index_elements=["programme_id"], set_=later, where=StoredTallies.due_at <= tx.now
            )
        )
        return tx.session.scalar(claim.returning(StoredTallies.programme_id)) is not None
