"""Routes for a patient's details, status and consent, and for exporting or erasing their data."""

from datetime import date

from flask import Response
from pydantic import Field

from betweenvisits.bot.api.framework.routing import Routes
from betweenvisits.bot.api.framework.views import Listing, Moment, View, Words, listing, page_of
from betweenvisits.clinic.enrolment import consent, deaths, enrolling
from betweenvisits.clinic.enrolment.deaths import Death
from betweenvisits.clinic.enrolment.enrolling import NewPatient, PatientChanges
from betweenvisits.clinic.enrolment.languages import untranslated_for
from betweenvisits.clinic.enrolment.pauses import Pause
from betweenvisits.clinic.patients.record import (
    IfUntranslated,
    PatientStatus,
    Texting,
    view_patient,
)
from betweenvisits.clinic.privacy import erasure, export
from betweenvisits.clinic.storage.paging import PageRequest
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.validation.fields import Details, Label
from betweenvisits.errors import Invalid
from betweenvisits.flows.languages import ENGLISH
from betweenvisits.flows.state import Hold
from betweenvisits.scoring.thresholds import Threshold

routes = Routes("Patients")

_PLAIN_PAUSE, _UNDATED_DEATH = Pause(), Death()


class Confirmation(Details):
    external_id: Label = Field(description="The patient's own, since this cannot be undone.")


class CaregiverView(View):
    id: str
    name: str
    relationship: str
    phone: str
    language: str
    timezone: str | None = Field(description="Null if it is the patient's.")
    consented: bool = Field(description="Their own consent.")
    said_stop: bool
    wrong_number: bool
    patient_said_stop: bool = Field(description="Nothing is sent until the patient agrees to it.")
    added_at: Moment
    removed_at: Moment | None


class PatientView(View):
    id: str
    external_id: str
    name: str
    phone: str
    timezone: str
    team_id: str
    consented: bool
    texting: Texting
    status: PatientStatus
    pause_reason: str | None = None
    paused_until: date | None = Field(
        None, description="The patient's day on which texting resumes."
    )
    hold: Hold | None = Field(
        None, description="What a text seemed to say, for which ours are held."
    )
    held_since: Moment | None = None
    stopped_at: Moment | None = Field(
        None, description="They said stop, though their number is open."
    )
    died_on: date | None = None
    by_link: bool
    thresholds: dict[str, Threshold] = Field(description="The patient's own, by scale.")
    created_at: Moment
    date_of_birth: date | None = None
    landline: bool = Field(False, description="Their phone takes no texts, so none is sent.")
    language: str = ENGLISH
    if_untranslated: IfUntranslated | None = Field(
        None, description="For a questionnaire that lacks their language. Null acts as `send`."
    )
    caregiver: CaregiverView | None = Field(
        None, description="Who answers for them. `texting` is then about the caregiver."
    )

    def erased_with(self) -> dict[str, str | None]:
        return {"patient_id": self.id}


class UntranslatedView(View):
    instrument: str
    sent_in: str | None = Field(description="Null if it is not texted, and the team asks it.")


class FullPatientView(PatientView):
    untranslated: list[UntranslatedView] = Field(
        exclude_if=lambda missing: not missing,
        description="Their questionnaires that lack their language. Given only if there are any.",
    )


class ConsentView(View):
    given: bool
    method: str = Field(description="`text`, `staff`, `carrier`, `new_number` or `out_of_order`.")
    detail: Words | None = Field(description="The patient's words, or who recorded it.")
    at: Moment


@routes.post("/patients", creates=True)
def enrol_patient(tx: Transaction, body: NewPatient) -> PatientView:
    """Enrol a patient.

    `consented: true` records consent that staff obtained. Otherwise the patient is asked by text.
    With `landline: true` nothing is ever texted.
    """
    return PatientView.of(enrolling.enrol_patient(tx, body))


@routes.get("/patients/<patient_id>")
def show_patient(tx: Transaction, patient_id: str) -> FullPatientView:
    """Show a patient."""
    patient = view_patient(tx, patient_id)
    is_sent = patient.if_untranslated != "ask_team"
    untranslated = [
        UntranslatedView(instrument=each.id, sent_in=each.language if is_sent else None)
        for each in untranslated_for(tx, patient)
    ]
    return FullPatientView.of(patient, untranslated=untranslated)


@routes.patch("/patients/<patient_id>")
def change_patient(tx: Transaction, patient_id: str, body: PatientChanges) -> FullPatientView:
    """Change a patient's details, language, team or alert thresholds.

    Null clears `date_of_birth` and `if_untranslated`. `phone` is always the patient's own.
    """
    enrolling.update_patient(tx, patient_id, body)
    # Here and below: where nothing changed nothing was audited, yet the caller sees the patient.
    return show_patient(tx, patient_id)


@routes.post("/patients/<patient_id>/pause")
def pause_patient(tx: Transaction, patient_id: str, body: Pause = _PLAIN_PAUSE) -> FullPatientView:
    """Send no surveys until resumed, or `until` a day, and cancel any under way.

    A body with either field replaces both for a pause that is already running.
    """
    enrolling.pause_patient(tx, patient_id, body)
    return show_patient(tx, patient_id)


@routes.post("/patients/<patient_id>/resume")
def resume_patient(tx: Transaction, patient_id: str) -> PatientView:
    """Undo a pause, a hold or a discharge, or vouch for a number marked wrong or unreachable.

    It does not undo an opt-out.
    """
    return PatientView.of(enrolling.resume_patient(tx, patient_id))


@routes.post("/patients/<patient_id>/discharge")
def discharge_patient(tx: Transaction, patient_id: str) -> PatientView:
    """End the patient's texts and schedules. Their record is kept."""
    return PatientView.of(enrolling.discharge_patient(tx, patient_id))


@routes.post("/patients/<patient_id>/death")
def record_death(tx: Transaction, patient_id: str, body: Death = _UNDATED_DEATH) -> PatientView:
    """Record that the patient has died. Nothing at all is sent again."""
    return PatientView.of(deaths.record_death(tx, patient_id, body))


@routes.post("/patients/<patient_id>/death/retract")
def retract_death(tx: Transaction, patient_id: str) -> PatientView:
    """Take back a death that was recorded against the wrong patient, who is left discharged."""
    return PatientView.of(deaths.retract_death(tx, patient_id))


@routes.post("/patients/<patient_id>/consent")
def record_consent(tx: Transaction, patient_id: str) -> FullPatientView:
    """Record consent that staff obtained."""
    consent.record_consent(tx, patient_id)
    return show_patient(tx, patient_id)


@routes.get("/patients/<patient_id>/consent")
def list_consent(tx: Transaction, patient_id: str, query: PageRequest) -> Listing[ConsentView]:
    """List when and how the patient's own consent was given or withdrawn, oldest first."""
    history = consent.consent_history(tx, view_patient(tx, patient_id))
    return listing(page_of(history, query), ConsentView.of)


@routes.post("/patients/<patient_id>/opt-out")
def record_opt_out(tx: Transaction, patient_id: str) -> PatientView:
    """Stop all texts to the patient's number. Only a START text from it undoes this."""
    return PatientView.of(consent.record_opt_out(tx, patient_id))


@routes.get("/patients/<patient_id>/export", gives="application/json")
def export_patient(tx: Transaction, patient_id: str) -> Response:
    """Get everything that is held about the patient."""
    return Response(export.export_patient(tx, patient_id), mimetype="application/json")


@routes.post("/patients/<patient_id>/erase")
def erase_patient(tx: Transaction, patient_id: str, body: Confirmation) -> None:
    """Erase the patient for good, with their answers, texts and alerts. An opt-out stays."""
    try:
        erasure.erase_patient(tx, patient_id, body.external_id)
    except Invalid as refusal:
        raise Invalid(f"external_id: {refusal.message}", field="external_id") from None
