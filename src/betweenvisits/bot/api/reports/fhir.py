"""Routes that give instruments and surveys as FHIR R4."""

from flask import Response, jsonify
from pydantic import Field

from betweenvisits.bot.api.framework.requests import Json
from betweenvisits.bot.api.framework.routing import Routes
from betweenvisits.clinic.reports.fhir import instrument_questionnaire, survey_bundle
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.validation.fields import Details, Label

FHIR = "application/fhir+json"

routes = Routes("FHIR")


class VersionRequest(Details):
    version: Label | None = Field(None, description="One that a QuestionnaireResponse names.")


@routes.get("/instruments/<instrument_id>/fhir", gives=FHIR)
def show_questionnaire(tx: Transaction, instrument_id: str, query: VersionRequest) -> Response:
    """Get an instrument as a Questionnaire."""
    return _as_fhir(instrument_questionnaire(tx, instrument_id, query.version))


@routes.get("/surveys/<survey_id>/fhir", gives=FHIR)
def show_bundle(tx: Transaction, survey_id: str) -> Response:
    """Get a survey as a Bundle: its QuestionnaireResponse, and an Observation for each score."""
    return _as_fhir(survey_bundle(tx, survey_id))


def _as_fhir(resource: Json) -> Response:
    response = jsonify(resource)
    response.mimetype = FHIR
    return response
