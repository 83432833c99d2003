"""Routes for merging two records of one patient, and for undoing that."""

from pydantic import Field

from betweenvisits.bot.api.framework.routing import Routes
from betweenvisits.bot.api.framework.views import Listing, Moment, View, listing, page_of
from betweenvisits.bot.api.patients.details import PatientView
from betweenvisits.clinic.merging import merging, preview, undoing
from betweenvisits.clinic.merging.merging import Duplicate, Merge
from betweenvisits.clinic.patients.merged_records import merged_into
from betweenvisits.clinic.patients.record import view_patient
from betweenvisits.clinic.storage.paging import PageRequest
from betweenvisits.clinic.storage.transaction import Transaction

routes = Routes("Merging")


class MergePreviewView(View):
    kept: PatientView
    duplicate: PatientView
    doubts: list[str] = Field(description="Signs of two people. If any, send `same_person`.")
    effects: list[str] = Field(description="What would change, besides the joined history.")


class MergedRecordView(View):
    patient_id: str = Field(description="The record that was kept.")
    former_id: str
    external_id: str
    name: str
    merged_at: Moment
    merged_by: str


@routes.get("/patients/<patient_id>/merge")
def preview_merge(tx: Transaction, patient_id: str, query: Duplicate) -> MergePreviewView:
    """See what merging another record into this one would do."""
    return MergePreviewView.of(preview.preview_merge(tx, patient_id, query.duplicate_id))


@routes.post("/patients/<patient_id>/merge")
def merge_patients(tx: Transaction, patient_id: str, body: Merge) -> MergedRecordView:
    """Merge another record into this one, which keeps its details and gains the other's history.

    A stop, pause, hold or death on either holds. The other's id and `external_id` then lead here.
    """
    return MergedRecordView.of(merging.merge_patients(tx, patient_id, body))


@routes.get("/patients/<patient_id>/merged-records")
def list_merged_records(
    tx: Transaction, patient_id: str, query: PageRequest
) -> Listing[MergedRecordView]:
    """List the records that were merged into this one, oldest first."""
    records = merged_into(tx, view_patient(tx, patient_id).id)
    return listing(page_of(records, query), MergedRecordView.of)


@routes.post("/patients/<patient_id>/merge/undo")
def undo_merge(tx: Transaction, patient_id: str, body: Duplicate) -> PatientView:
    """Undo the latest merge into this record, and show the record that comes back."""
    return PatientView.of(undoing.undo_merge(tx, patient_id, body))
