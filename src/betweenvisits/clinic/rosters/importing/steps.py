"""The stored steps that finish a committed import, each done in one short transaction.

Any process may do the next step, so a worker finishes what a crash has left.
"""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from datetime import timedelta
from itertools import islice
from typing import Any, TypeVar

from pydantic import TypeAdapter
from sqlalchemy import Connection, Select, func, select
from sqlalchemy.orm import Mapped

from betweenvisits.clinic.access import SYSTEM, Actor, Role
from betweenvisits.clinic.patients.record import OUT_OF_CARE, Patient
from betweenvisits.clinic.programmes.definitions import programmes_in_use
from betweenvisits.clinic.rosters.importing.comparing import plan_import
from betweenvisits.clinic.rosters.importing.fetching import fetch_where_in
from betweenvisits.clinic.rosters.importing.history import SeenValues, save_histories
from betweenvisits.clinic.rosters.importing.newcomers import Newcomer, finish_enrolling
from betweenvisits.clinic.rosters.importing.plan import (
    Addition,
    Change,
    Decisions,
    Defaults,
    ImportPlan,
    PatientToStop,
)
from betweenvisits.clinic.rosters.importing.ruling_out import stop_texting
from betweenvisits.clinic.rosters.importing.storing import change_patients
from betweenvisits.clinic.rosters.reading import Roster, RosterRow
from betweenvisits.clinic.storage.checkpoints import move_checkpoint, read_checkpoint
from betweenvisits.clinic.storage.pacing import sleep_afterwards
from betweenvisits.clinic.storage.tables import Base, Serial
from betweenvisits.clinic.storage.transaction import Clinic, Transaction

T = TypeVar("T")

# Rows in one step, so that it takes up to a tenth of a second.
ROWS_IN_BULK = 500
ROWS_ONE_BY_ONE = 20
ABANDONED_AFTER = timedelta(seconds=5)
_IMPORTER_SEEN = "importer_seen"


class ImportStep(Base):
    __tablename__ = "import_steps"

    position: Mapped[Serial]
    actor: Mapped[str]
    work: Mapped[str]


@dataclass
class _Work:
    """What one step has to do. All but the stops are keyed by patient id."""

    stops: list[PatientToStop] = field(default_factory=list)
    enrolled: dict[str, Newcomer] = field(default_factory=dict)
    changed: dict[str, RosterRow] = field(default_factory=dict)
    seen: dict[str, SeenValues] = field(default_factory=dict)
    confirm: set[str] = field(default_factory=set)
    overwrite: set[str] = field(default_factory=set)


_WORK = TypeAdapter(_Work)


def step_rows(
    tx: Transaction, plan: ImportPlan, added: Mapping[str, Addition]
) -> list[dict[str, Any]]:
    """The `ImportStep` rows for all that remains once the rows that enrol `added` are stored."""
    works = _split(plan, added)
    return [{"actor": tx.actor.name, "work": _WORK.dump_json(each).decode()} for each in works]


def steps_left(tx: Transaction) -> int:
    return tx.session.scalars(select(func.count()).select_from(ImportStep)).one()


def do_next_step(tx: Transaction) -> None:
    """Do and delete the oldest step, if any, in the name of whoever imported the roster."""
    first = select(ImportStep).order_by(ImportStep.position).limit(1)
    if step := tx.session.scalar(first.with_for_update()):
        work, theirs = _WORK.validate_json(step.work), Actor(step.actor, Role.COORDINATOR)
        as_importer = replace(tx, actor=theirs)
        _apply_stops(as_importer, work.stops)
        finish_enrolling(as_importer, work.enrolled)
        _apply_changes(as_importer, work)
        save_histories(tx, {each: work.seen[each] for each in _record_numbers(tx, work.seen)})
        tx.session.delete(step)
        tx.has_new_work |= as_importer.has_new_work


@contextmanager
def importer_transaction(
    clinic: Clinic, actor: Actor = SYSTEM, connection: Connection | None = None
) -> Iterator[Transaction]:
    """A write transaction that marks the importer as alive, so workers leave the steps to it."""
    with sleep_afterwards(), clinic.write(actor, connection) as tx:
        yield tx
        move_checkpoint(tx, _IMPORTER_SEEN, clinic.clock())


def finish_imports(
    clinic: Clinic, on_progress: Callable[[float], None] = lambda share_done: None
) -> None:
    with clinic.read() as tx:
        total = left = steps_left(tx)
    while left:
        with importer_transaction(clinic) as tx:
            do_next_step(tx)
            left = steps_left(tx)
        on_progress(1 - min(left / total, 1))


def continue_abandoned_import(clinic: Clinic) -> bool:
    """Do one step if its importer seems to have died. Returns whether it did."""
    with clinic.read() as tx:
        seen_at = read_checkpoint(tx, _IMPORTER_SEEN)
        if not steps_left(tx) or (seen_at and abs(tx.now - seen_at) < ABANDONED_AFTER):
            return False
    with sleep_afterwards(), clinic.write() as tx:
        do_next_step(tx)
    return True


def is_in_steps(tx: Transaction, patient_id: str) -> bool:
    return tx.session.scalar(_steps_naming(patient_id).limit(1)) is not None


def drop_from_steps(tx: Transaction, patient_id: str) -> None:
    """Remove an erased patient's details from the steps that remain."""
    for step in tx.session.scalars(_steps_naming(patient_id).with_for_update()).all():
        work = _WORK.validate_json(step.work)
        work.stops = [stop for stop in work.stops if stop.patient_id != patient_id]
        work.changed.pop(patient_id, None)
        work.seen.pop(patient_id, None)
        step.work = _WORK.dump_json(work).decode()


def _steps_naming(patient_id: str) -> Select[ImportStep]:
    return select(ImportStep).where(ImportStep.work.contains(patient_id, autoescape=True))


def _split(plan: ImportPlan, added: Mapping[str, Addition]) -> Iterator[_Work]:
    """Split a plan into steps. Stops come first, since those patients may be texted until then."""
    for start in range(0, len(plan.stops), ROWS_ONE_BY_ONE):
        yield _Work(stops=plan.stops[start : start + ROWS_ONE_BY_ONE])

    for some in _parts(added, ROWS_IN_BULK):
        yield _Work(enrolled={key: Newcomer.of(each) for key, each in some})

    singly = {each.patient_id: each for each in plan.changed if not each.can_be_stored_in_bulk}
    in_bulk = {each.patient_id: each for each in plan.changed if each.can_be_stored_in_bulk}
    for changes in (*_parts(singly, ROWS_ONE_BY_ONE), *_parts(in_bulk, ROWS_IN_BULK)):
        yield _Work(
            changed={key: _row_with_ids(each) for key, each in changes},
            confirm={
                key for key, each in changes if each.row.external_id in plan.decisions.confirm
            },
            overwrite={
                key for key, each in changes if each.row.external_id in plan.decisions.overwrite
            },
        )

    unchanged = plan.seen.keys() - singly.keys() - in_bulk.keys()
    for histories in _parts({each: plan.seen[each] for each in unchanged}, ROWS_IN_BULK):
        yield _Work(seen=dict(histories))


def _parts(by_id: Mapping[str, T], size: int) -> Iterator[list[tuple[str, T]]]:
    ids = iter(sorted(by_id))  # Rows in id order are far quicker to index.
    while part := [(each, by_id[each]) for each in islice(ids, size)]:
        yield part


def _row_with_ids(change: Change) -> RosterRow:
    """The row with its team and programme as ids, since they may be renamed before its step."""
    return replace(change.row, team=change.details.get("team_id"), programme=change.programme_id)


def _apply_stops(tx: Transaction, stops: list[PatientToStop]) -> None:
    for stop in stops:
        patient = tx.session.get(Patient, stop.patient_id)
        if patient and (stop.records_death or patient.status not in OUT_OF_CARE):
            stop_texting(tx, [stop])


def _apply_changes(tx: Transaction, work: _Work) -> None:
    """Compare each row afresh and apply it, so that it undoes no later STOP or discharge."""
    if not (numbers := _record_numbers(tx, work.changed)):
        return
    in_use = {programme.id for programme in programmes_in_use(tx)}
    rows = []
    for patient_id, number in numbers.items():
        row = replace(work.changed[patient_id], external_id=number)
        rows.append(row if row.programme in in_use else replace(row, programme=None))
    decisions = Decisions(
        confirm=frozenset(numbers[each] for each in work.confirm & numbers.keys()),
        overwrite=frozenset(numbers[each] for each in work.overwrite & numbers.keys()),
    )
    change_patients(tx, plan_import(tx, Roster(rows), Defaults(), decisions))


def _record_numbers(tx: Transaction, by_id: Mapping[str, object]) -> dict[str, str]:
    """The current record number of each of these patients who has not been erased."""
    query = select(Patient.id, Patient.external_id)
    return {row.id: row.external_id for row in fetch_where_in(tx, query, Patient.id, by_id)}
