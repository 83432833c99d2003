"""Routes for the caregiver who answers for a patient, and for that caregiver's consent."""

from pydantic import Field

from betweenvisits.bot.api.framework.routing import Routes
from betweenvisits.bot.api.framework.views import Listing, Moment, View, Words, listing, page_of
from betweenvisits.bot.api.patients.details import CaregiverView, FullPatientView, show_patient
from betweenvisits.clinic.caregivers import changing, consent
from betweenvisits.clinic.caregivers.changing import CaregiverDetails
from betweenvisits.clinic.enrolment.caregiver_consent import caregiver_consent_history
from betweenvisits.clinic.patients.record import view_patient
from betweenvisits.clinic.storage.paging import PageRequest
from betweenvisits.clinic.storage.transaction import Transaction

routes = Routes("Caregivers")


class CaregiverConsentView(View):
    caregiver: CaregiverView
    given: bool
    method: str = Field(
        description="`text`, `staff`, `carrier` or `out_of_order`. `patient` is the patient's stop,"
        " or their agreement after it to this caregiver being asked."
    )
    detail: Words | None = Field(description="The caregiver's words, or who recorded it.")
    at: Moment


@routes.put("/patients/<patient_id>/caregiver")
def set_caregiver(tx: Transaction, patient_id: str, body: CaregiverDetails) -> FullPatientView:
    """Have a caregiver answer the patient's surveys, on the caregiver's own phone.

    With the present caregiver's phone, this corrects their details. Any other phone replaces them,
    and needs its own consent.
    """
    changing.set_caregiver(tx, patient_id, body)
    return show_patient(tx, patient_id)


@routes.post("/patients/<patient_id>/caregiver/remove")
def remove_caregiver(tx: Transaction, patient_id: str) -> FullPatientView:
    """Send surveys to the patient again, as far as their own consent allows."""
    changing.remove_caregiver(tx, patient_id)
    return show_patient(tx, patient_id)


@routes.post("/patients/<patient_id>/caregiver/consent")
def record_caregiver_consent(tx: Transaction, patient_id: str) -> FullPatientView:
    """Record consent that staff obtained from the caregiver."""
    consent.record_caregiver_consent(tx, patient_id)
    return show_patient(tx, patient_id)


@routes.get("/patients/<patient_id>/caregiver/consent")
def list_caregiver_consent(
    tx: Transaction, patient_id: str, query: PageRequest
) -> Listing[CaregiverConsentView]:
    """List when and how each caregiver, past or present, gave or withdrew consent."""
    history = caregiver_consent_history(tx, view_patient(tx, patient_id))
    return listing(page_of(history, query), CaregiverConsentView.of)


@routes.post("/patients/<patient_id>/caregiver/opt-out")
def record_caregiver_opt_out(tx: Transaction, patient_id: str) -> FullPatientView:
    """Stop all texts to the caregiver's number. Only a START text from it undoes this."""
    consent.record_caregiver_opt_out(tx, patient_id)
    return show_patient(tx, patient_id)


@routes.post("/patients/<patient_id>/caregiver/patient-agrees")
def record_patient_agrees(tx: Transaction, patient_id: str) -> FullPatientView:
    """Record that a patient who said stop agrees to their caregiver being asked about them."""
    consent.record_patient_agrees(tx, patient_id)
    return show_patient(tx, patient_id)
