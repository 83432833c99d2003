"""Storing an import in short transactions, so that it holds up no alert.

Each batch is compared again under its patients' locks. So two imports of a file can run at once,
and one that is cut short is finished by running it again.
"""

from collections.abc import Callable

from sqlalchemy import select

from betweenvisits.clinic.access import Actor
from betweenvisits.clinic.entering.history.planning import (
    Days,
    HistoryPlan,
    batches,
    compare_with_held,
    plan_history,
)
from betweenvisits.clinic.entering.history.reading import HistoryFile, LeftOutRow, WhyLeftOut
from betweenvisits.clinic.entering.history.tables import (
    HistoryImport,
    ImportedSurvey,
    ImportStatus,
    lock_import,
)
from betweenvisits.clinic.entering.storing import OutsideSurvey, store_surveys
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.storage.bulk import audit_each, insert_all
from betweenvisits.clinic.storage.pacing import sleep_afterwards
from betweenvisits.clinic.storage.tables import new_id
from betweenvisits.clinic.storage.transaction import Clinic, Transaction
from betweenvisits.clinic.surveys.record import SurveySource
from betweenvisits.errors import Conflict


def import_history(
    clinic: Clinic,
    actor: Actor,
    file: HistoryFile,
    on_progress: Callable[[float], None] = lambda share_done: None,
) -> HistoryPlan:
    """Store the file's new rows, and return what was done. With `stopping_rows`, nothing was."""
    with clinic.read(actor) as tx:
        plan = plan_history(tx, file)
    if plan.stopping_rows:
        return plan
    to_store, done = {key: day for key, day in plan.days.items() if day.new}, 0
    for batch in batches(file.instrument, to_store):
        with sleep_afterwards(), clinic.write(actor) as tx:
            _store_batch(tx, plan, batch)
        done += len(batch)
        on_progress(done / len(to_store))
    if plan.import_id:
        with clinic.write(actor) as tx:
            _running_import(tx, plan).status = ImportStatus.IMPORTED
    return plan


def _store_batch(tx: Transaction, plan: HistoryPlan, batch: Days) -> None:
    # Before the patients, which is the order in which an undo takes its locks.
    record = _running_import(tx, plan) if plan.import_id else None
    compare_with_held(tx, plan.file.instrument, _lock_patients(tx, batch))
    new = [(key, row) for key, day in batch.items() for row in day.new]
    if not new:
        return
    record = record or _start_import(tx, plan)
    surveys = [
        OutsideSurvey(
            patient_id, min(row.taken_at, tx.now), row.answers, {}, row.words, **row.respondent
        )
        for (patient_id, _), row in new
    ]
    ids = store_surveys(tx, plan.file.instrument, SurveySource.IMPORT, surveys)
    links = [
        {"survey_id": survey_id, "import_id": record.id, "day": day}
        for survey_id, ((_, day), _) in zip(ids, new, strict=True)
    ]
    insert_all(tx, ImportedSurvey, links)
    record.survey_count += len(ids)
    audit_each(tx, "history.imported", {each.patient_id for each in surveys}, record.id)


def _lock_patients(tx: Transaction, batch: Days) -> Days:
    """Lock the batch's patients, and leave out the rows of any who have gone since the plan."""
    query = select(Patient.id).where(Patient.id.in_({patient_id for patient_id, _ in batch}))
    present = set(tx.session.scalars(query.order_by(Patient.id).with_for_update(key_share=True)))
    why, cause = WhyLeftOut.UNKNOWN_PATIENT, "The patient was erased or merged during the import."
    for (patient_id, _), day in batch.items():
        if patient_id not in present:
            day.new = ()
            day.left_out = [LeftOutRow.of(row.row_number, why, cause) for row in day.rows]
    return {key: day for key, day in batch.items() if key[0] in present}


def _start_import(tx: Transaction, plan: HistoryPlan) -> HistoryImport:
    plan.import_id = new_id()
    record = HistoryImport(
        id=plan.import_id,
        instrument_id=plan.file.instrument.id,
        imported_by=tx.actor.name,
        imported_at=tx.now,
        survey_count=0,
        status=ImportStatus.IMPORTING,
    )
    tx.session.add(record)
    tx.session.flush()
    return record


def _running_import(tx: Transaction, plan: HistoryPlan) -> HistoryImport:
    assert plan.import_id is not None
    record = lock_import(tx, plan.import_id)
    if record.status != ImportStatus.IMPORTING:
        raise Conflict("Someone undid this import while it ran, so it has stopped.")
    return record
