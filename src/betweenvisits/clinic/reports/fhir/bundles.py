"""A survey as a Bundle: its QuestionnaireResponse, an Observation per score, and the Patient."""

from datetime import datetime
from uuid import NAMESPACE_URL, uuid5

from betweenvisits.clinic.reports.fhir.questionnaires import item_text
from betweenvisits.clinic.reports.fhir.vocabulary import Json, Vocabulary, element
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.corrections import corrections_of
from betweenvisits.clinic.surveys.instrument_versions import load_version
from betweenvisits.clinic.surveys.questions import questions_of
from betweenvisits.clinic.surveys.record import (
    Answer,
    StoredScore,
    Survey,
    SurveyStatus,
    get_survey,
)
from betweenvisits.clinic.texts.messages import without_link_secrets
from betweenvisits.scoring.scales import Scale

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
    corrections = corrections_of(tx, survey)
    changed_at = corrections[-1].at if corrections else None
    once_scored = {scale for correction in corrections for scale in correction.scores_before}
    withdrawn = once_scored - {score.scale for score in survey.scores}
    resources = [
        _response(asked, survey, changed_at),
        *(_observation(scored, survey, score, changed_at) for score in survey.scores),
        *(
            _withdrawn_observation(scored, survey, scale, changed_at)
            for scale in scoring.scales
            if scale.id in withdrawn
        ),
        _patient(asked, survey),
        *([_caregiver(asked, survey)] if survey.caregiver_name else []),
    ]
    return element(
        resourceType="Bundle",
        meta=scored.meta(),
        type="collection",
        timestamp=_time(survey, tx.now),
        entry=[{"fullUrl": f"urn:uuid:{each['id']}", "resource": each} for each in resources],
    )


def _response(codes: Vocabulary, survey: Survey, changed_at: datetime | None) -> Json:
    status = _RESPONSE_STATUSES[SurveyStatus(survey.status)]
    if survey.voided_at:
        status = "entered-in-error"
    elif changed_at and status == "completed":
        status = "amended"
    worded = codes.instrument.in_language(survey.language or "")
    return element(
        resourceType="QuestionnaireResponse",
        id=_uuid(survey.id),
        meta=_meta(codes, survey, changed_at),
        language=survey.language,
        identifier={"system": codes.url("fhir/NamingSystem/surveys"), "value": survey.id},
        questionnaire=f"{codes.questionnaire_url}|{codes.instrument.digest}",
        status=status,
        subject=_reference(survey.patient_id),
        authored=_last_answer_at(survey),
        author=element(display=survey.entered_by),
        source=_who_answered(survey),
        item=[
            _answered_item(codes, each.answer, item_text(worded.item(each.item.id)))
            for each in questions_of(codes.instrument, survey.answers)
            if each.answer and each.outcome != "not_asked"
        ],
    )


def _answered_item(codes: Vocabulary, answer: Answer, text: str) -> Json:
    """One item of a QuestionnaireResponse. A skipped item is listed with no answer."""
    item = codes.instrument.item(answer.item)
    asked: Json = {"linkId": item.id, "text": text}
    if answer.choice is None:
        return asked
    if item.free_text:
        words = without_link_secrets(answer.text or "").strip()
        return asked | element(answer=words and [{"valueString": words}])
    if item.number_range:
        return asked | {"answer": [{"valueDecimal": answer.choice}]}
    if chosen := item.chosen(answer.choice):
        return asked | {"answer": [{"valueCoding": codes.option(item, each)} for each in chosen]}
    # FHIR has no answer that means none of the options, and without one it would pass for a skip.
    url = codes.url("fhir/StructureDefinition/none-of-these")
    return asked | {"extension": [{"url": url, "valueBoolean": True}]}


def _observation(
    codes: Vocabulary, survey: Survey, score: StoredScore, changed_at: datetime | None
) -> Json:
    scale = codes.instrument.scale(score.scale)
    band = scale.band_of(score.value)
    is_finished = survey.status == SurveyStatus.COMPLETED
    cautions = {
        "The survey was not finished.": not is_finished,
        "Some of the survey's questions were skipped.": is_finished and survey.is_partial,
        "Too few of this scale's items were answered.": not score.can_alert,
        "Staff have amended the survey.": changed_at,
    }
    status = "amended" if changed_at else "final" if score.can_alert else "preliminary"
    error = {"coding": [codes.own("statistics", "standard-error", "Standard error")]}
    return _which_observation(codes, survey, scale, changed_at) | element(
        status=status if is_finished else "preliminary",
        valueQuantity=_points(score.value),
        interpretation=[{"text": band}] if band else None,
        note=[{"text": caution} for caution, applies in cautions.items() if applies],
        method={"text": score.method},
        component=[{"code": error, "valueQuantity": _points(score.se)}] if score.se else None,
    )


def _withdrawn_observation(
    codes: Vocabulary, survey: Survey, scale: Scale, changed_at: datetime | None
) -> Json:
    """A score that is gone. Leaving it out would leave a receiver's copy standing."""
    return _which_observation(codes, survey, scale, changed_at) | {"status": "entered-in-error"}


def _which_observation(
    codes: Vocabulary, survey: Survey, scale: Scale, changed_at: datetime | None
) -> Json:
    """The part of an Observation that says whose it is and of what."""
    return element(
        resourceType="Observation",
        id=_uuid(f"{survey.id}/{scale.id}"),
        meta=_meta(codes, survey, changed_at),
        identifier=[
            {"system": codes.url("fhir/NamingSystem/scores"), "value": f"{survey.id}/{scale.id}"}
        ],
        category=[{"coding": [_SURVEY_CATEGORY]}],
        code={"coding": codes.scale(scale), "text": f"{codes.instrument.title}: {scale.title}"},
        subject=_reference(survey.patient_id),
        effectiveDateTime=_last_answer_at(survey),
        performer=[_who_answered(survey)],
        derivedFrom=[_reference(survey.id)],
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
        birthDate=patient.date_of_birth and patient.date_of_birth.isoformat(),
    )


def _caregiver(codes: Vocabulary, survey: Survey) -> Json:
    relationship = survey.caregiver_relationship
    return element(
        resourceType="RelatedPerson",
        id=_uuid(_caregiver_id(survey)),
        meta=codes.meta() if codes.settings.demo else None,
        patient=_reference(survey.patient_id),
        relationship=relationship and [{"text": relationship}],
        name=[{"text": survey.caregiver_name}],
    )


def _caregiver_id(survey: Survey) -> str:
    return f"{survey.patient_id}/caregiver/{survey.caregiver_name}"


def _who_answered(survey: Survey) -> Json:
    return _reference(_caregiver_id(survey) if survey.caregiver_name else survey.patient_id)


def _meta(codes: Vocabulary, survey: Survey, changed_at: datetime | None) -> Json:
    return codes.meta() | element(lastUpdated=_time(survey, changed_at))


def _last_answer_at(survey: Survey) -> str | None:
    return _time(survey, max((answer.given_at for answer in survey.answers), default=None))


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
