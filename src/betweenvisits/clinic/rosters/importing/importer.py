"""Importing a roster without holding up alerts.

SQLite has one writer, and a large roster would keep it for minutes. So the plan is made and its
rows are built with no lock. One short transaction then stores every new patient, with their
consent and schedule, and the steps that remain. Before it nothing is stored, and after it nothing
can be refused.
"""

from collections.abc import Callable

from sqlalchemy import func, select
from sqlalchemy.exc import IntegrityError, OperationalError

from betweenvisits.clinic.access import Actor
from betweenvisits.clinic.lines.own_numbers import own_numbers
from betweenvisits.clinic.patients.record import Patient, PatientStatus
from betweenvisits.clinic.rosters.importing.newcomers import enrolling_rows
from betweenvisits.clinic.rosters.importing.plan import ImportPlan
from betweenvisits.clinic.rosters.importing.steps import (
    ImportStep,
    do_next_step,
    finish_imports,
    importer_transaction,
    step_rows,
    steps_left,
)
from betweenvisits.clinic.rosters.importing.storing import carry_out, check_plan
from betweenvisits.clinic.storage.audit_entries import AuditEntry
from betweenvisits.clinic.storage.disks import disk_fault
from betweenvisits.clinic.storage.staging import staging
from betweenvisits.clinic.storage.tables import new_id
from betweenvisits.clinic.storage.transaction import Clinic, Transaction
from betweenvisits.errors import Conflict, Refusal

UNFINISHED = "The import is committed, and `serve` will store the rest of it."
MOST_TRIES = 3
# A roster with no more steps than this is stored whole in the one transaction.
STEPS_AT_ONCE = 5

MakePlan = Callable[[Transaction], ImportPlan]
OnCommit = Callable[[Transaction, ImportPlan], None]


class _PlanOutdated(Exception):
    """The records changed after the plan was made, so it must be made again."""


def run_import(
    clinic: Clinic,
    actor: Actor,
    make_plan: MakePlan,
    *,
    on_commit: OnCommit = lambda tx, plan: None,
    on_progress: Callable[[float], None] = lambda share_done: None,
) -> ImportPlan:
    """Plan and store an import, and return the plan once all of it is stored.

    `make_plan` must only read, and may be called again. `on_commit` runs in the transaction that
    commits the import, and can still refuse it.
    """
    if not clinic.database.is_sqlite:
        with clinic.write(actor) as tx:
            plan = make_plan(tx)
            on_commit(tx, plan)
            carry_out(tx, plan, on_progress)
        return plan

    for _ in range(MOST_TRIES):
        finish_imports(clinic)
        try:
            plan = _stage_and_commit(clinic, actor, make_plan, on_commit)
        except _PlanOutdated:
            continue
        try:
            finish_imports(clinic, on_progress)
        except Refusal as refusal:
            raise Conflict(f"{UNFINISHED} {refusal}") from None
        except OperationalError as error:
            cause = disk_fault(error) or f"It was cut short: {error.orig}."
            raise Conflict(f"{UNFINISHED} {cause}") from None
        on_progress(1)
        return plan
    raise Conflict("Nothing was imported: others keep changing these patients. Try again.")


def _stage_and_commit(
    clinic: Clinic, actor: Actor, make_plan: MakePlan, on_commit: OnCommit
) -> ImportPlan:
    with staging(clinic.database) as stage:
        with clinic.read(actor) as tx:
            if steps_left(tx):
                raise _PlanOutdated
            plan = make_plan(tx)
            check_plan(tx, plan)
            assumptions = _PlanAssumptions(tx, plan)
            added = {new_id(): addition for addition in plan.new}
            for model, rows in enrolling_rows(tx, added):
                stage.add(model, rows)
            steps = step_rows(tx, plan, added)
            stage.add(ImportStep, steps)

        is_small = len(steps) <= STEPS_AT_ONCE
        if not is_small:
            # The rows refer only to each other, and to teams and programmes that stay.
            stage.skip_foreign_key_checks()
        with importer_transaction(clinic, actor, stage.connection) as tx:
            on_commit(tx, plan)
            if not assumptions.still_hold(tx):
                raise _PlanOutdated
            try:
                stage.insert_all()
            except IntegrityError:
                raise _PlanOutdated from None  # One of the new record numbers has been taken.
            if is_small:
                for _ in steps:
                    do_next_step(tx)
            tx.audit("roster.imported")
            tx.has_new_work = True
    return plan


class _PlanAssumptions:
    """What a plan assumed about its new patients, in a form that is quick to check under the lock.

    An opt-out is no part of it: that belongs to the number, and covers whoever comes to use it.
    """

    def __init__(self, tx: Transaction, plan: ImportPlan) -> None:
        self._phones = {each.row.phone for each in plan.new}
        self._barred = self._barred_phones(tx)
        self._last_entry = tx.session.scalar(select(func.max(AuditEntry.id))) or 0

    def still_hold(self, tx: Transaction) -> bool:
        since = select(AuditEntry.id).where(AuditEntry.id > self._last_entry)
        sweeping = ("roster.imported", "programme.changed", "programme.archived")
        if tx.session.scalar(since.where(AuditEntry.action.in_(sweeping)).limit(1)):
            return False
        edits = since.where(AuditEntry.action.in_(("patient.enrolled", "patient.changed")))
        edited = Patient.id.in_(edits.with_only_columns(AuditEntry.patient_id))
        phones_in_use = tx.session.scalars(select(Patient.phone).where(edited))
        return self._phones.isdisjoint(phones_in_use) and self._barred_phones(tx) == self._barred

    def _barred_phones(self, tx: Transaction) -> set[str]:
        wrong = select(Patient.phone).filter_by(status=PatientStatus.WRONG_NUMBER)
        return self._phones & {*tx.session.scalars(wrong), *own_numbers(tx)}
