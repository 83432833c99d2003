from flask import Blueprint, Response, jsonify

from betweenvisits.bot.api.requests import Json, query, reading
from betweenvisits.clinic.fhir import instrument_questionnaire, survey_bundle
from betweenvisits.clinic.fields import Details, Label

blueprint = Blueprint("fhir", __name__)


class VersionRequest(Details):
    version: Label | None = None


@blueprint.get("/instruments/<instrument_id>/fhir")
def questionnaire(instrument_id: str) -> Response:
    version = query(VersionRequest).version
    with reading() as tx:
        return _as_fhir(instrument_questionnaire(tx, instrument_id, version))


@blueprint.get("/surveys/<survey_id>/fhir")
def bundle(survey_id: str) -> Response:
    with reading() as tx:
        return _as_fhir(survey_bundle(tx, survey_id))


def _as_fhir(resource: Json) -> Response:
    response = jsonify(resource)
    response.mimetype = "application/fhir+json"
    return response
