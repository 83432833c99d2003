"""Entering one survey that was taken by phone, on paper or at a visit."""

from collections.abc import Mapping, Sequence
from datetime import date, datetime, time, timedelta
from typing import Any, Literal

from pydantic import Field
from sqlalchemy import select

from betweenvisits.clinic.alerts.answers import alert_on_answers
from betweenvisits.clinic.entering.storing import (
    OutsideSurvey,
    midday,
    store_surveys,
    why_not_taken_on,
)
from betweenvisits.clinic.patients.record import Patient, get_patient, lock_patient
from betweenvisits.clinic.programmes.listing import programmes_of
from betweenvisits.clinic.results.later_surveys import judge_after_change
from betweenvisits.clinic.results.locking import lock_results
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.given_answers import (
    HOW_TO_GIVE_ANSWERS,
    GivenAnswer,
    StoredAnswer,
    as_stored,
    refuse_ruled_out,
)
from betweenvisits.clinic.surveys.record import Survey, SurveySource
from betweenvisits.clinic.validation.fields import Details, Label
from betweenvisits.errors import Invalid
from betweenvisits.scoring.base import Language
from betweenvisits.scoring.instrument import Instrument

EARLIEST_DAY = date(1900, 1, 1)
# Enough to sort one survey after another.
_TICK = timedelta(microseconds=1)


class EnteredSurvey(Details):
    instrument: Label
    taken_on: date = Field(ge=EARLIEST_DAY, description="In the patient's time zone.")
    source: Literal["phone", "paper", "visit"]
    answers: dict[str, GivenAnswer] = Field(
        description=f"{HOW_TO_GIVE_ANSWERS} An item that is null or left out is unanswered."
    )
    caregiver_name: Label | None = Field(None, description="Who answered, if not the patient.")
    caregiver_relationship: Label | None = Field(None, description="Such as `daughter`.")
    language: Language | None = Field(None, description="That of the questions, such as `es`.")


def enter_survey(tx: Transaction, patient_id: str, details: EnteredSurvey) -> Survey:
    """Store and score a survey, and judge the patient's newest result with it. It sends no text.

    Entering the very same survey again returns the first.
    """
    lock_results(tx, get_patient(tx, patient_id).id)
    patient = lock_patient(tx, patient_id)
    instrument = instrument_to_enter(tx, details.instrument)
    if why_not := why_not_taken_on(details.taken_on, patient, tx.now):
        raise Invalid(why_not, field="taken_on")
    if details.caregiver_relationship and not details.caregiver_name:
        raise Invalid("Give the name of the caregiver who answered.", field="caregiver_name")
    answers = _checked_answers(instrument, details.answers)
    that_day = _taken_on(tx, patient, details.taken_on)
    for survey in that_day:
        if _is_same(survey, instrument, details, answers):
            tx.audit("survey.viewed", survey.id, patient_id=patient.id)
            return survey

    taken = OutsideSurvey(
        patient.id,
        _time_taken(tx, patient, details.taken_on, that_day),
        {item_id: answer.choice for item_id, answer in answers.items()},
        _thresholds(tx, patient, instrument),
        words={item_id: answer.words for item_id, answer in answers.items() if answer.words},
        caregiver_name=details.caregiver_name,
        caregiver_relationship=details.caregiver_relationship,
        language=details.language,
    )
    (survey_id,) = store_surveys(tx, instrument, SurveySource(details.source), [taken])
    survey = tx.session.get_one(Survey, survey_id)
    judge_after_change(tx, survey, "Staff entered")
    alert_on_answers(tx, survey)
    tx.audit("survey.entered", survey.id, patient_id=patient.id)
    return survey


def instrument_to_enter(tx: Transaction, instrument_id: str) -> Instrument:
    instrument = tx.clinic.library.get(instrument_id)
    if instrument.is_adaptive:
        raise Invalid(
            "An adaptive test chooses each question from the answers so far, so it has no form to "
            "enter. Use a short form instead.",
            field="instrument",
        )
    return instrument


def instruments_to_enter(tx: Transaction) -> list[Instrument]:
    return [each for each in tx.clinic.library.all() if not each.is_adaptive]


def usual_instrument(tx: Transaction, patient: Patient) -> Instrument | None:
    """The one to offer first: from the patient's programme, or else from their last survey."""
    last = select(Survey.instrument_id).filter_by(patient_id=patient.id)
    likely = [
        *(each for programme in programmes_of(tx, patient.id) for each in programme.instrument_ids),
        *tx.session.scalars(last.order_by(Survey.created_at.desc()).limit(1)),
    ]
    offered = {each.id: each for each in instruments_to_enter(tx)}
    return next((offered[each] for each in likely if each in offered), None)


def _checked_answers(
    instrument: Instrument, given: Mapping[str, GivenAnswer]
) -> dict[str, StoredAnswer]:
    """The answers by each item's own id, without the blanks."""
    answers: dict[str, StoredAnswer] = {}
    for spelling, answer in given.items():
        field, item = f"answers.{spelling}", instrument.find_item(spelling)
        if item is None:
            raise Invalid(f"{instrument.id} has no item {spelling[:60]!r}.", field=field)
        if item.id in answers:
            raise Invalid(f"{item.id} is given twice.", field=field)
        if (stored := as_stored(item, answer, field)).choice is not None:
            answers[item.id] = stored
    if not answers:
        raise Invalid("Enter at least one answer.", field="answers")
    refuse_ruled_out(instrument, {item: each.choice for item, each in answers.items()}, answers)
    return answers


def _is_same(
    survey: Survey,
    instrument: Instrument,
    details: EnteredSurvey,
    answers: Mapping[str, StoredAnswer],
) -> bool:
    held = {
        each.item: StoredAnswer(each.choice, each.text)
        for each in survey.answers
        if each.choice is not None
    }
    return (
        survey.instrument_id == instrument.id
        and survey.source == details.source
        and survey.caregiver_name == details.caregiver_name
        and held == answers
    )


def _taken_on(tx: Transaction, patient: Patient, day: date) -> Sequence[Survey]:
    start, end = (datetime.combine(day, each, patient.zone) for each in (time.min, time.max))
    query = select(Survey).filter_by(patient_id=patient.id)
    return tx.session.scalars(query.where(Survey.taken_at.between(start, end))).all()


def _time_taken(
    tx: Transaction, patient: Patient, day: date, that_day: Sequence[Survey]
) -> datetime:
    """A time on that day after its other surveys, so that this one is judged against them."""
    is_today = day == tx.now.astimezone(patient.zone).date()
    after_others = (survey.taken_at + _TICK for survey in that_day if survey.taken_at)
    return max([tx.now if is_today else midday(day, patient.zone), *after_others])


def _thresholds(tx: Transaction, patient: Patient, instrument: Instrument) -> dict[str, Any]:
    """Those that a programme would have sent it with. The patient's own apply when it is judged."""
    asking = (
        each for each in programmes_of(tx, patient.id) if instrument.id in each.instrument_ids
    )
    return next((each.thresholds.get(instrument.id, {}) for each in asking), {})
