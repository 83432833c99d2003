"""Changing the language of a patient or a caregiver, and finding what is not available in it."""

from datetime import datetime, timedelta

from sqlalchemy import select

from betweenvisits.clinic.alerts.opening import open_alert_once
from betweenvisits.clinic.alerts.record import AlertKind
from betweenvisits.clinic.patients.caregivers import Caregiver
from betweenvisits.clinic.patients.record import Patient, lock_and_reload
from betweenvisits.clinic.programmes.faults import look_up_instruments
from betweenvisits.clinic.programmes.tables import RUNNING, Programme, Schedule
from betweenvisits.clinic.programmes.translations import hand_to_team
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.instrument_versions import load_version
from betweenvisits.clinic.surveys.languages import asked_in, lacking, left_to_team, not_available_in
from betweenvisits.clinic.surveys.record import UNFINISHED, Survey, request_cancel
from betweenvisits.errors import Invalid
from betweenvisits.flows.events import LanguageChosen
from betweenvisits.flows.languages import language_name
from betweenvisits.scoring.instrument import Instrument


def require_wording(tx: Transaction, language: str) -> None:
    if language not in (offered := tx.clinic.wording.languages):
        cause = f"the clinic has no wording in {language_name(language)}"
        raise Invalid(f"language: {cause}. Choose from {', '.join(offered)}.", field="language")


def set_language(
    tx: Transaction, patient: Patient, speaker: Patient | Caregiver, language: str
) -> None:
    """Make a change by staff. The caller tells the conversation."""
    # The later choice wins in the conversation, so this must be later even if clocks disagree.
    just_after = (speaker.language_set_at or tx.now) + timedelta(microseconds=1)
    speaker.language, speaker.language_set_at = language, max(tx.now, just_after)
    _update_surveys(tx, patient)


def record_language_chosen(tx: Transaction, event: LanguageChosen, at: datetime) -> None:
    """Record a choice made by text, and tell the team of any questionnaire that cannot follow."""
    patient = tx.session.get_one(Patient, event.patient_id)
    tx.session.flush()
    lock_and_reload(tx, patient)
    speaker: Patient | Caregiver | None = patient
    if event.caregiver_id:
        speaker = tx.session.get(Caregiver, event.caregiver_id)
    if speaker is None or (speaker.language_set_at and speaker.language_set_at > at):
        return
    speaker.language, speaker.language_set_at = event.language, at
    _update_surveys(tx, patient)
    if speaker is patient.respondent and (missing := untranslated_for(tx, patient)):
        who = speaker.label if isinstance(speaker, Caregiver) else "The patient"
        reason = (
            f"{who} asked for texts in {language_name(event.language)}."
            f" {not_available_in(missing, event.language)} Check on their page whether to text"
            " such questions as they are, or to ask them another way."
        )
        open_alert_once(tx, AlertKind.UNTRANSLATED, reason, patient=patient)


def untranslated_for(tx: Transaction, patient: Patient) -> list[Instrument]:
    """The questionnaires, under way or in their programmes, that lack the respondent's language."""
    joined = select(Programme).join(Schedule)
    joined = joined.where(Schedule.patient_id == patient.id, Schedule.status.in_(RUNNING))
    instruments = [load_version(tx, each.instrument_digest) for each in _unfinished(tx, patient)]
    for programme in tx.session.scalars(joined.order_by(Programme.name)).all():
        instruments += look_up_instruments(tx, programme)[0]
    missing = lacking(instruments, patient.respondent.language)
    return list({instrument.id: instrument for instrument in missing}.values())


def withdraw_untranslated(tx: Transaction, patient: Patient) -> None:
    """Cancel the surveys under way that staff now choose to ask another way."""
    for survey in _unfinished(tx, patient):
        if not survey.cancel_requested and passes_to_team(tx, survey):
            request_cancel(tx, survey, is_scored=patient.hold != "wrong_number")


def passes_to_team(tx: Transaction, survey: Survey) -> bool:
    """Whether this survey is not to be texted any further. If so, the team is told."""
    if missing := left_to_team([load_version(tx, survey.instrument_digest)], survey.patient):
        hand_to_team(
            tx, survey.patient, missing, "A survey was under way, and is no longer texted."
        )
    return bool(missing)


def _update_surveys(tx: Transaction, patient: Patient) -> None:
    for survey in _unfinished(tx, patient):
        if not survey.has_lost_respondent:
            instrument = load_version(tx, survey.instrument_digest)
            survey.language = asked_in(instrument, patient.respondent.language)


def _unfinished(tx: Transaction, patient: Patient) -> list[Survey]:
    query = select(Survey).where(Survey.patient_id == patient.id, Survey.status.in_(UNFINISHED))
    return list(tx.session.scalars(query.order_by(Survey.created_at)))
