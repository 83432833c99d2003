"""A survey as a Bundle: its QuestionnaireResponse, an Observation per score, and the Patient."""

from datetime import datetime
from uuid import NAMESPACE_URL, uuid5

from betweenvisits.clinic.reports.fhir.questionnaires import item_text
from betweenvisits.clinic.reports.fhir.vocabulary import Json, Vocabulary, element
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.instrument_versions import load_version
from betweenvisits.clinic.surveys.record import (
    Answer,
    StoredScore,
    Survey,
    SurveyStatus,
    get_survey,
)

_RESPONSE_STATUSES = {
    SurveyStatus.WAITING: "in-progress",
    SurveyStatus.IN_PROGRESS: "in-progress",
    SurveyStatus.COMPLETED: "completed",
    SurveyStatus.EXPIRED: "stopped",
    SurveyStatus.CANCELLED: "stopped",
}
_SURVEY_CATEGORY = {
    "system": "http://terminology.hl7.org/CodeSystem/observation-category",
    "code": "survey",
}


def survey_bundle(tx: Transaction, survey_id: str) -> Json:
    survey = get_survey(tx, survey_id)
    tx.audit("survey.exported", survey.id, patient_id=survey.patient_id)
    asked = Vocabulary(tx.clinic.settings, load_version(tx, survey.instrument_digest))
    scoring = load_version(tx, survey.latest_digest)
    scored = Vocabulary(tx.clinic.settings, scoring)
    resources = [
        _response(asked, survey),
        *(_observation(scored, survey, score) for score in survey.scores),
        _patient(asked, survey),
    ]
    return element(
        resourceType="Bundle",
        meta=scored.meta(),
        type="collection",
        timestamp=_time(survey, tx.now),
        entry=[{"fullUrl": f"urn:uuid:{each['id']}", "resource": each} for each in resources],
    )


def _response(codes: Vocabulary, survey: Survey) -> Json:
    last_answer_at = max((answer.given_at for answer in survey.answers), default=None)
    return element(
        resourceType="QuestionnaireResponse",
        id=_uuid(survey.id),
        meta=codes.meta(),
        identifier={"system": codes.url("fhir/NamingSystem/surveys"), "value": survey.id},
        questionnaire=f"{codes.questionnaire_url}|{codes.instrument.digest}",
        status=_RESPONSE_STATUSES[SurveyStatus(survey.status)],
        subject=_reference(survey.patient_id),
        authored=_time(survey, last_answer_at),
        source=_reference(survey.patient_id),
        item=[_answered_item(codes, answer) for answer in survey.answers],
    )


def _answered_item(codes: Vocabulary, answer: Answer) -> Json:
    """One item of a QuestionnaireResponse. A skipped item is listed with no answer."""
    item = codes.instrument.item(answer.item)
    asked = {"linkId": item.id, "text": item_text(item)}
    if answer.choice is None:
        return asked
    if item.number_range:
        return asked | {"answer": [{"valueDecimal": answer.choice}]}
    return asked | {"answer": [{"valueCoding": codes.option(item, answer.choice)}]}


def _observation(codes: Vocabulary, survey: Survey, score: StoredScore) -> Json:
    scale = codes.instrument.scale(score.scale)
    band = scale.band_of(score.value)
    is_finished = survey.status == SurveyStatus.COMPLETED
    cautions = {
        "The survey was not finished.": not is_finished,
        "Some of the survey's questions were skipped.": is_finished and survey.is_partial,
        "Under half of this scale's items were answered.": not score.can_alert,
    }
    error = {"coding": [codes.own("statistics", "standard-error", "Standard error")]}
    return element(
        resourceType="Observation",
        id=_uuid(f"{survey.id}/{scale.id}"),
        meta=codes.meta(),
        identifier=[
            {"system": codes.url("fhir/NamingSystem/scores"), "value": f"{survey.id}/{scale.id}"}
        ],
        status="final" if is_finished and score.can_alert else "preliminary",
        category=[{"coding": [_SURVEY_CATEGORY]}],
        code={"coding": codes.scale(scale), "text": f"{codes.instrument.title}: {scale.title}"},
        subject=_reference(survey.patient_id),
        effectiveDateTime=_time(survey, survey.taken_at),
        performer=[_reference(survey.patient_id)],
        valueQuantity=_points(score.value),
        interpretation=[{"text": band}] if band else None,
        note=[{"text": caution} for caution, applies in cautions.items() if applies],
        method={"text": score.method},
        derivedFrom=[_reference(survey.id)],
        component=[{"code": error, "valueQuantity": _points(score.se)}] if score.se else None,
    )


def _patient(codes: Vocabulary, survey: Survey) -> Json:
    """The Patient resource, with enough to match a record and no phone number."""
    patient = survey.patient
    return element(
        resourceType="Patient",
        id=_uuid(patient.id),
        meta=codes.meta() if codes.settings.demo else None,
        identifier=[
            {"system": codes.url("fhir/NamingSystem/external-ids"), "value": patient.external_id},
            {"system": codes.url("fhir/NamingSystem/patients"), "value": patient.id},
        ],
        name=[{"text": patient.name}],
    )


def _points(value: float) -> Json:
    ucum = {"system": "http://unitsofmeasure.org", "code": "{score}"}
    return {"value": round(value, 4), "unit": "score", **ucum}


def _time(survey: Survey, moment: datetime | None) -> str | None:
    return moment.astimezone(survey.patient.zone).isoformat(timespec="seconds") if moment else None


def _uuid(record_id: str) -> str:
    """A UUID made from our id, so that a receiver can tell a repeat from a new result."""
    return str(uuid5(NAMESPACE_URL, f"betweenvisits:{record_id}"))


def _reference(record_id: str) -> Json:
    return {"reference": f"urn:uuid:{_uuid(record_id)}"}
