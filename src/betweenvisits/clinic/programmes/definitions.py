"""Creating, changing and archiving programmes."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import date
from functools import partial
from typing import Annotated

from pydantic import AfterValidator, Field, StrictBool
from sqlalchemy import ColumnElement, exists, select, update
from sqlalchemy.exc import IntegrityError

from betweenvisits.clinic.access import Role
from betweenvisits.clinic.patients.record import Patient, fold
from betweenvisits.clinic.programmes.overdue import record_overdue_days
from betweenvisits.clinic.programmes.planning import Planner
from betweenvisits.clinic.programmes.recurrence import SortedOnce
from betweenvisits.clinic.programmes.schedules import stop_schedules
from betweenvisits.clinic.programmes.tables import RUNNING, Programme, Schedule
from betweenvisits.clinic.programmes.timing import Calendar, Timing
from betweenvisits.clinic.storage.bulk import in_batches
from betweenvisits.clinic.storage.paging import Page, Search, fetch_page
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.thresholds import storable_thresholds
from betweenvisits.clinic.validation.fields import Details, Label
from betweenvisits.errors import Conflict, Invalid, NotFound
from betweenvisits.scoring.instrument import Instrument
from betweenvisits.scoring.thresholds import Threshold

LONGEST_WINDOW_HOURS = 30 * 24
MOST_REMINDERS = 5

_EachOnce = AfterValidator(lambda values: tuple(dict.fromkeys(values)))


class ProgrammeDetails(Details):
    name: Label
    instruments: Annotated[tuple[Label, ...], Field(min_length=1, max_length=10), _EachOnce]
    """Asked one after another, in this order."""
    timing: Timing
    window_hours: int = Field(48, ge=1, le=LONGEST_WINDOW_HOURS)
    reminder_hours: Annotated[
        tuple[Annotated[int, Field(ge=1)], ...], Field(max_length=MOST_REMINDERS), SortedOnce
    ] = ()
    """The window and the reminders count from when the invitation leaves."""
    by_link: StrictBool = False
    thresholds: dict[str, dict[str, Threshold]] = Field(default_factory=dict)
    """Alert thresholds, by instrument and then by scale."""
    misses_to_alert: int | None = Field(3, ge=1, le=100)
    """Alert the team after this many unanswered in a row. With None, never."""
    recheck: StrictBool = False
    """Ask again the next day before alerting on a borderline fall."""
    severe_first_score: StrictBool = False
    """Alert the team if a patient's first score is in its scale's worst band."""


class ProgrammeFilter(Search):
    archived: bool = False


def create_programme(tx: Transaction, details: ProgrammeDetails) -> Programme:
    tx.actor.require(Role.COORDINATOR)
    check_programme(tx, details)
    programme = Programme(created_at=tx.now)
    with _unique_name(tx, details.name):
        _fill(programme, details)
        tx.session.add(programme)
    tx.audit("programme.created", programme.id)
    return programme


def update_programme(tx: Transaction, programme_id: str, details: ProgrammeDetails) -> Programme:
    """Change a programme, and replan its running schedules if the timing changed.

    Surveys already sent keep their settings, and schedules that are over stay over.
    """
    tx.actor.require(Role.COORDINATOR)
    programme = lock_programme(tx, programme_id)
    check_programme(tx, details)
    is_retimed = details.timing != programme.timing
    undated = exists().where(*_running_in(programme), Schedule.anchor_date.is_(None))
    if details.timing.event and tx.session.scalar(select(undated)):
        raise Conflict(
            f"Patients in this programme have no date of {details.timing.event}. "
            "Make a new programme for this instead.",
            field="timing",
        )
    if is_retimed:
        is_still_planned = partial(_falls_on, details.timing)
        record_overdue_days(tx, Schedule.programme_id == programme.id, is_still_planned)
    with _unique_name(tx, details.name, programme.id):
        _fill(programme, details)
    if is_retimed:
        _replan_all(tx, programme)
    tx.audit("programme.changed", programme.id)
    return programme


def archive_programme(tx: Transaction, programme_id: str) -> Programme:
    """Archive a programme and end every schedule in it. Its history stays."""
    tx.actor.require(Role.COORDINATOR)
    programme = lock_programme(tx, programme_id)
    programme.archived_at = tx.now
    stop_schedules(tx, Schedule.programme_id == programme.id)
    tx.audit("programme.archived", programme.id)
    return programme


def get_programme(tx: Transaction, programme_id: str) -> Programme:
    if programme := tx.session.get(Programme, programme_id):
        return programme
    raise NotFound("There is no such programme.")


def lock_programme(tx: Transaction, programme_id: str) -> Programme:
    """Lock a programme, so that nobody joins while its timing changes. Refuses an archived one."""
    programme = get_programme(tx, programme_id)
    tx.session.refresh(programme, with_for_update={"key_share": True})
    if programme.archived_at:
        raise Conflict(f"{programme.name} has been archived.")
    return programme


def list_programmes(tx: Transaction, wanted: ProgrammeFilter) -> Page[Programme]:
    query = select(Programme).where(
        Programme.archived_at.is_not(None) if wanted.archived else Programme.archived_at.is_(None),
        Programme.name.icontains(wanted.q.strip(), autoescape=True),
    )
    return fetch_page(tx.session, query.order_by(Programme.name), wanted)


def programmes_in_use(tx: Transaction) -> Sequence[Programme]:
    query = select(Programme).where(Programme.archived_at.is_(None))
    return tx.session.scalars(query.order_by(Programme.name)).all()


def details_of(programme: Programme) -> ProgrammeDetails:
    plain = ProgrammeDetails.model_fields.keys() - {"instruments"}
    values = {name: getattr(programme, name) for name in plain}
    return ProgrammeDetails(instruments=tuple(programme.instrument_ids), **values)


def check_programme(tx: Transaction, details: ProgrammeDetails) -> list[Instrument]:
    """Refuse details that could never be sent, and return the programme's instruments."""
    hours = tx.clinic.settings.texting_hours
    if not details.timing.fits(hours):
        raise Invalid(f"The time must be inside texting hours, {hours}.", field="local_time")
    if any(after >= details.window_hours for after in details.reminder_hours):
        raise Invalid(
            f"A reminder must come before the {details.window_hours} hours to answer are up.",
            field="reminder_hours",
        )
    if stray := details.thresholds.keys() - set(details.instruments):
        raise Invalid(
            f"thresholds: {min(stray)[:60]} is not in this programme.", field="thresholds"
        )
    instruments = []
    for instrument_id in details.instruments:
        try:
            instrument = tx.clinic.library.get(instrument_id)
            instrument.require_askable()
        except (Invalid, Conflict) as refusal:
            raise Invalid(refusal.message, field="instruments") from None
        for scale_id, threshold in details.thresholds.get(instrument_id, {}).items():
            instrument.scale(scale_id).check_threshold(threshold)
        instruments.append(instrument)
    return instruments


def name_key(name: str) -> str:
    """A programme's or team's name without its case, accents or extra spaces, for matching."""
    return " ".join(fold(name).split())


@contextmanager
def _unique_name(tx: Transaction, name: str, own_id: str | None = None) -> Iterator[None]:
    taken = Conflict("Another programme, perhaps an archived one, has this name.", field="name")
    others = tx.session.scalars(select(Programme.name).where(Programme.id != own_id))
    if name_key(name) in map(name_key, others):
        raise taken
    try:
        with tx.session.begin_nested():
            yield
    except IntegrityError:
        raise taken from None


def _fill(programme: Programme, details: ProgrammeDetails) -> None:
    programme.name = details.name
    programme.instrument_ids = list(details.instruments)
    programme.stored_timing = details.timing.model_dump(mode="json")
    programme.window_hours = details.window_hours
    programme.reminder_hours = list(details.reminder_hours)
    programme.by_link = details.by_link
    programme.misses_to_alert = details.misses_to_alert
    # A client written before these existed must not switch them off by leaving them out.
    for name in details.model_fields_set & {"recheck", "severe_first_score"}:
        setattr(programme, name, getattr(details, name))
    programme.thresholds = {
        instrument_id: storable_thresholds(chosen)
        for instrument_id, chosen in details.thresholds.items()
    }


def _running_in(programme: Programme) -> list[ColumnElement[bool]]:
    return [Schedule.programme_id == programme.id, Schedule.status.in_(RUNNING)]


def _falls_on(timing: Timing, schedule: Schedule, day: date) -> bool:
    return Calendar(timing, schedule.starts_on, schedule.anchor_date).first_from(day) == day


def _replan_all(tx: Transaction, programme: Programme) -> None:
    planner = Planner(tx, programme)
    rows = tx.session.execute(
        select(
            Schedule.id,
            Patient.timezone,
            Schedule.starts_on,
            Schedule.anchor_date,
            Schedule.status,
            Schedule.last_day,
            Schedule.next_day,
        )
        .join(Patient)
        .where(*_running_in(programme))
        .with_for_update(of=Schedule)
    )
    same_plan = defaultdict(list)
    for schedule_id, *facts in rows:
        same_plan[planner.next_up(*facts)].append(schedule_id)
    for planned, schedule_ids in same_plan.items():
        change = update(Schedule).values(planned._asdict())
        for some in in_batches(schedule_ids):
            tx.session.connection().execute(change.where(Schedule.id.in_(some)))
