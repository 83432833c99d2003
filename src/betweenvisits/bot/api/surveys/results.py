"""Routes for starting, reading and cancelling surveys, and for a patient's scores over time."""

from functools import partial
from typing import Literal

from pydantic import Field

from betweenvisits.bot.api.framework.routing import Routes
from betweenvisits.bot.api.framework.views import (
    Listing,
    Moment,
    Number,
    View,
    Words,
    listing,
    page_of,
)
from betweenvisits.clinic.patients.record import view_patient
from betweenvisits.clinic.results.missing_scores import unscored_scales
from betweenvisits.clinic.results.score_history import Series, score_series
from betweenvisits.clinic.storage.paging import PageRequest
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys import record as surveys
from betweenvisits.clinic.surveys.corrections import CorrectionKind, corrections_of
from betweenvisits.clinic.surveys.record import Survey, SurveyPlan, SurveySource, SurveyStatus
from betweenvisits.clinic.validation.fields import Details, Label
from betweenvisits.scoring.unscored import Unscored

routes = Routes("Surveys")


class NewSurvey(Details):
    instrument: Label
    by_link: bool = Field(False, description="Text a link to a web page instead of the questions.")


class AnswerView(View):
    item: str
    choice: Number = Field(description="The option's number, or the number typed.")
    value: Number | None = Field(description="The value printed on the paper form.")
    text: Words | None = Field(description="What the patient sent, if it came by text.")
    corrected: bool = Field(False, description="Staff set it, so it has no text.")


class CorrectedAnswerView(View):
    item: str
    choice_before: Number | None = Field(description="Null for no answer.")
    text_before: Words | None = Field(description="What the patient had sent.")
    choice: Number | None
    is_standing: bool = Field(description="False once it has been changed again.")


class CorrectionView(View):
    kind: CorrectionKind
    author: str
    at: Moment
    reason: str
    answers: list[CorrectedAnswerView]
    scores_before: dict[str, Number] = Field(description="By scale.")


class ScoreView(View):
    value: Number
    se: float | None
    method: str


class UnscoredView(View):
    reason: str
    skipped: list[str] = Field(description="The skipped items that stand in the scale's way.")
    not_reached: list[str] = Field(description="Likewise. Always empty for an adaptive test.")


class SurveyView(View):
    id: str
    patient_id: str
    instrument: str
    status: SurveyStatus | Literal["scoring"]
    partial: bool
    answers: list[AnswerView]
    skipped: list[str]
    scores: dict[str, ScoreView] = Field(description="By scale.")
    unscored: dict[str, UnscoredView] = Field(
        default_factory=dict,
        description="By scale: why a survey that has been scored has no score on it.",
    )
    created_at: Moment
    invited_at: Moment | None
    expires_at: Moment | None
    ended_at: Moment | None
    source: SurveySource = SurveySource.TEXT
    entered_by: str | None = Field(None, description="Who typed it in or imported it.")
    taken_at: Moment | None = Field(None, description="Null until it is scored, and while void.")
    voided_at: Moment | None = Field(None, description="Set while it counts for nothing.")
    recheck_of: str | None = Field(None, description="The survey that it was sent to check.")
    corrections: list[CorrectionView] = Field(default_factory=list, description="Oldest first.")


class ScorePointView(View):
    taken_at: Moment
    value: Number
    se: float | None
    partial: bool
    alerted: bool


class SeriesView(View):
    """Scores that can be compared with one another, oldest first."""

    instrument: str = Field(description="The one that gave the newest score.")
    scale: str
    higher_is: Literal["better", "worse"]
    method: str
    is_superseded: bool = Field(description="Later scores are on another metric.")
    is_synthetic: bool = Field(description="From the demo's calibration, so of no clinical use.")
    points: list[ScorePointView]


@routes.post("/patients/<patient_id>/surveys", creates=True)
def start_survey(tx: Transaction, patient_id: str, body: NewSurvey) -> SurveyView:
    """Start a survey.

    It waits for consent, for texting hours, and for any other survey on the same phone.
    """
    plan = SurveyPlan(by_link=body.by_link)
    return survey_view(tx, surveys.start_survey(tx, patient_id, body.instrument, plan))


@routes.get("/patients/<patient_id>/surveys")
def list_surveys(tx: Transaction, patient_id: str, query: PageRequest) -> Listing[SurveyView]:
    """List a patient's surveys, newest first."""
    return listing(surveys.list_surveys(tx, patient_id, query), partial(survey_view, tx))


@routes.get("/surveys/<survey_id>")
def show_survey(tx: Transaction, survey_id: str) -> SurveyView:
    """Show a survey, with its answers and scores."""
    return survey_view(tx, surveys.view_survey(tx, survey_id))


@routes.post("/surveys/<survey_id>/cancel")
def cancel_survey(tx: Transaction, survey_id: str) -> None:
    """Cancel a survey. Its status changes shortly, unless the patient finishes it first."""
    surveys.cancel_survey(tx, survey_id)


@routes.get("/patients/<patient_id>/scores")
def list_scores(tx: Transaction, patient_id: str, query: PageRequest) -> Listing[SeriesView]:
    """List a patient's scores over time, as a series for each scale."""
    return listing(page_of(score_series(tx, view_patient(tx, patient_id)), query), _series_view)


def survey_view(tx: Transaction, survey: Survey) -> SurveyView:
    corrections = corrections_of(tx, survey)
    corrected = {each.item for one in corrections for each in one.answers if each.is_standing}
    return SurveyView.of(
        survey,
        instrument=survey.instrument_id,
        status=survey.shown_status,
        partial=survey.is_partial,
        answers=[
            AnswerView.of(answer, corrected=answer.item in corrected)
            for answer in survey.answers
            if answer.choice is not None
        ],
        skipped=[answer.item for answer in survey.answers if answer.choice is None],
        scores={score.scale: score for score in survey.scores},
        unscored={each.scale.id: _unscored_view(each) for each in unscored_scales(tx, survey)},
        corrections=corrections,
    )


def _unscored_view(unscored: Unscored) -> UnscoredView:
    return UnscoredView(
        reason=f"{unscored.scale.title} needs {unscored.needs}.",
        skipped=[item.id for item in unscored.skipped],
        not_reached=[item.id for item in unscored.not_reached],
    )


def _series_view(series: Series) -> SeriesView:
    return SeriesView.of(
        series,
        instrument=series.instrument.id,
        scale=series.scale.id,
        higher_is=series.scale.higher_is,
        points=[ScorePointView.of(point, partial=point.is_partial) for point in series.points],
    )
