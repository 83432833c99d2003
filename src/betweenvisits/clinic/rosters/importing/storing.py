"""Storing an import's plan, in the caller's one transaction."""

from collections import defaultdict
from collections.abc import Callable, Mapping
from datetime import date

from sqlalchemy import bindparam, update
from sqlalchemy.exc import IntegrityError

from betweenvisits.clinic.access import Role
from betweenvisits.clinic.alerts.opening import check_alerts_can_move
from betweenvisits.clinic.enrolment.consent import drop_consent_for_new_number, record_consent
from betweenvisits.clinic.enrolment.enrolling import PatientChanges, update_patient
from betweenvisits.clinic.patients.record import Patient, get_patient
from betweenvisits.clinic.programmes.definitions import lock_programme
from betweenvisits.clinic.programmes.joining import Joiner, add_newcomers
from betweenvisits.clinic.programmes.schedules import NewAnchorDate, move_anchor_date
from betweenvisits.clinic.rosters.importing.history import save_histories
from betweenvisits.clinic.rosters.importing.newcomers import (
    Newcomer,
    enrolling_rows,
    finish_enrolling,
)
from betweenvisits.clinic.rosters.importing.plan import Change, ImportPlan
from betweenvisits.clinic.rosters.importing.ruling_out import stop_texting
from betweenvisits.clinic.storage.bulk import audit_each, in_batches, insert_all
from betweenvisits.clinic.storage.tables import new_id
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.errors import Conflict, Invalid


class RosterHasProblems(Invalid):
    def __init__(self, plan: ImportPlan) -> None:
        super().__init__(f"Nothing was imported. {plan.roster.problems[0]}", field="file")
        self.plan = plan


def carry_out(
    tx: Transaction,
    plan: ImportPlan,
    on_progress: Callable[[float], None] = lambda share_done: None,
) -> None:
    """Store all of a plan, which must have been made in this same transaction.

    On SQLite all other writers wait meanwhile, which `run_import` spares them.
    """
    check_plan(tx, plan)
    stop_texting(tx, plan.stops)
    added = {new_id(): addition for addition in plan.new}
    try:
        for model, rows in enrolling_rows(tx, added):
            insert_all(tx, model, rows)
    except IntegrityError:
        raise Conflict("Someone else has just added some of these patients. Try again.") from None
    total, done = len(plan.new) + len(plan.changed), 0
    for some in in_batches(sorted(added)):
        finish_enrolling(tx, {each: Newcomer.of(added[each]) for each in some})
        done += len(some)
        on_progress(done / total)
    change_patients(tx, plan, lambda changed: on_progress((done + changed) / total))
    on_progress(1)
    tx.audit("roster.imported")


def check_plan(tx: Transaction, plan: ImportPlan) -> None:
    """Raise any refusal that storing the plan would meet, before any of it is stored."""
    tx.actor.require(Role.COORDINATOR)
    if plan.roster.problem_count:
        raise RosterHasProblems(plan)
    for change in plan.changed:
        try:
            PatientChanges.checked(change.details)
            if change.moves:
                NewAnchorDate.checked({"anchor_date": change.moves[1]})
        except Invalid as refusal:
            raise Invalid(f"Nothing was imported. Row {change.row.number}: {refusal}") from None
    changing_team = [each.patient_id for each in plan.changed if "team_id" in each.details]
    check_alerts_can_move(tx, changing_team)


def change_patients(
    tx: Transaction, plan: ImportPlan, on_changed: Callable[[int], None] = lambda count: None
) -> None:
    """Store the plan's changes to patients who were already enrolled, and their histories."""
    joiners, births = defaultdict(list), {}
    for count, change in enumerate(plan.changed, start=1):
        if not change.can_be_stored_in_bulk:
            _change_patient(tx, change)
        elif "date_of_birth" in change.details:
            births[change.patient_id] = change.row.date_of_birth
        if change.joins:
            joiner = Joiner(change.patient_id, change.timezone, change.row.anchor_date)
            joiners[change.joins.id].append(joiner)
        on_changed(count)
    _set_birth_dates(tx, births)
    for programme_id in sorted(joiners):
        add_newcomers(tx, lock_programme(tx, programme_id), joiners[programme_id])
    save_histories(tx, plan.seen)


def _set_birth_dates(tx: Transaction, by_patient: Mapping[str, date | None]) -> None:
    """What `update_patient` does for each. A clinic's first roster with dates changes everyone."""
    if not by_patient:
        return
    setting = update(Patient).filter_by(id=bindparam("who")).values(date_of_birth=bindparam("born"))
    rows = [{"who": each, "born": by_patient[each]} for each in sorted(by_patient)]
    tx.session.connection().execute(setting, rows)
    audit_each(tx, "patient.changed", by_patient)


def _change_patient(tx: Transaction, change: Change) -> None:
    if change.drops_consent:
        drop_consent_for_new_number(tx, get_patient(tx, change.patient_id))
    # Consent goes first, or a new number would be asked for it.
    if change.gives_consent:
        record_consent(tx, change.patient_id)
    if change.details:
        update_patient(tx, change.patient_id, PatientChanges.checked(change.details))
    if change.moves:
        schedule_id, anchor_date = change.moves
        move_anchor_date(tx, schedule_id, NewAnchorDate(anchor_date=anchor_date))
