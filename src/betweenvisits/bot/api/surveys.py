from flask import Blueprint

from betweenvisits.bot.api.requests import Json, body, paged, query, reading, writing
from betweenvisits.clinic import surveys
from betweenvisits.clinic.fields import Details, Label
from betweenvisits.clinic.paging import PageRequest

blueprint = Blueprint("surveys", __name__)


class NewSurvey(Details):
    instrument: Label


@blueprint.post("/patients/<patient_id>/surveys")
def start(patient_id: str) -> tuple[Json, int]:
    details = body(NewSurvey)
    with writing() as tx:
        return describe(surveys.start_survey(tx, patient_id, details.instrument)), 201


@blueprint.get("/patients/<patient_id>/surveys")
def index(patient_id: str) -> Json:
    with reading() as tx:
        return paged(surveys.list_surveys(tx, patient_id, query(PageRequest)), describe)


@blueprint.get("/surveys/<survey_id>")
def show(survey_id: str) -> Json:
    with reading() as tx:
        return describe(surveys.view_survey(tx, survey_id))


def describe(survey: surveys.Survey) -> Json:
    return {
        "id": survey.id,
        "patient_id": survey.patient_id,
        "instrument": survey.instrument_id,
        "status": survey.shown_status,
        "partial": survey.is_partial,
        "answers": [
            {"item": a.item, "choice": _plain(a.choice), "value": _plain(a.value), "text": a.text}
            for a in survey.answers
            if a.choice is not None
        ],
        "skipped": [answer.item for answer in survey.answers if answer.choice is None],
        "scores": {
            score.scale: {"value": _plain(score.value), "se": score.se, "method": score.method}
            for score in survey.scores
        },
    }


def _plain(number: float | None) -> float | None:
    """2, not 2.0."""
    return int(number) if number is not None and number.is_integer() else number
