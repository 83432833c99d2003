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
from betweenvisits.clinic.surveys.corrections import (
    CorrectionKind,
    SurveyCorrection,
    corrections_of,
)
from betweenvisits.clinic.surveys.given_answers import as_given
from betweenvisits.clinic.surveys.instrument_versions import load_version
from betweenvisits.clinic.surveys.questions import questions_of
from betweenvisits.clinic.surveys.record import (
    Answer,
    Survey,
    SurveyPlan,
    SurveySource,
    SurveyStatus,
)
from betweenvisits.clinic.validation.fields import Details, Label
from betweenvisits.scoring.instrument import Instrument, Item
from betweenvisits.scoring.unscored import Unscored

routes = Routes("Surveys")

Choice = Number | list[int] | Words


class NewSurvey(Details):
    instrument: Label
    by_link: bool = Field(False, description="Text a link to a web page instead of the questions.")
    send_untranslated: bool = Field(
        False,
        description="Send it though it lacks their language, and staff chose to ask another way.",
    )


class AnswerView(View):
    item: str
    choice: Choice = Field(
        description="The option's number, or the number typed. For choose-all a list of options' "
        "numbers, and for free text the words."
    )
    value: Number | None = Field(
        description="The value printed on the paper form. Several options' are added up."
    )
    text: Words | None = Field(description="What the patient sent by text, or wrote as free text.")
    corrected: bool = Field(False, description="Staff set it.")
    labels: list[str] | None = Field(
        None, description="Only for choose-all.", exclude_if=lambda labels: labels is None
    )


class CorrectedAnswerView(View):
    item: str
    choice_before: Choice | None = Field(description="Null for no answer.")
    text_before: Words | None = Field(description="What the patient had sent.")
    choice: Choice | None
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
    not_asked: list[str] = Field(
        default_factory=list, description="Likewise, if any.", exclude_if=lambda ids: not ids
    )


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
    not_asked: list[str] = Field(default_factory=list, description="Ruled out by other answers.")
    not_reached: list[str] = Field(
        default_factory=list, description="Neither answered, skipped nor ruled out."
    )
    set_aside: list[AnswerView] = Field(
        default_factory=list, description="Answers that a correction ruled out. They do not count."
    )
    caregiver_name: str | None = Field(None, description="Who answered, if not the patient.")
    caregiver_relationship: str | None = None
    language: str | None = Field(None, description="That of the questions, if known.")


class ScorePointView(View):
    taken_at: Moment
    value: Number
    se: float | None
    partial: bool
    alerted: bool
    caregiver_name: str | None = Field(None, description="Who answered, if not the patient.")
    caregiver_relationship: str | None = None


class SeriesView(View):
    """Scores that can be compared with one another, oldest first."""

    instrument: str = Field(description="The one that gave the newest score.")
    scale: str
    higher_is: Literal["better", "worse", "unknown"]
    method: str
    is_superseded: bool = Field(description="Later scores are on another metric.")
    is_synthetic: bool = Field(description="From the demo's calibration, so of no clinical use.")
    points: list[ScorePointView]


@routes.post("/patients/<patient_id>/surveys", creates=True)
def start_survey(tx: Transaction, patient_id: str, body: NewSurvey) -> SurveyView:
    """Start a survey.

    It waits for consent, for texting hours, and for any other survey on the same phone.
    """
    plan = SurveyPlan(by_link=body.by_link, send_untranslated=body.send_untranslated)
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
    asked = load_version(tx, survey.instrument_digest)
    questions = questions_of(asked, survey.answers)
    given = {
        each.item.id: _answer_view(each.item, each.answer, each.item.id in corrected)
        for each in questions
        if each.answer and each.answer.choice is not None
    }
    return SurveyView.of(
        survey,
        instrument=survey.instrument_id,
        status=survey.shown_status,
        partial=survey.is_partial,
        answers=[given[each.item.id] for each in questions if each.outcome == "answered"],
        set_aside=[given[each.item.id] for each in questions if each.is_set_aside],
        **{
            outcome: [each.item.id for each in questions if each.outcome == outcome]
            for outcome in ("skipped", "not_asked", "not_reached")
        },
        scores={score.scale: score for score in survey.scores},
        unscored={each.scale.id: _unscored_view(each) for each in unscored_scales(tx, survey)},
        corrections=[_correction_view(asked, each) for each in corrections],
    )


def _answer_view(item: Item, answer: Answer, is_corrected: bool) -> AnswerView:
    chosen = item.chosen(answer.choice) if item.choose_all and answer.choice else ()
    return AnswerView.of(
        answer,
        choice=as_given(item, answer.choice, answer.text),
        corrected=is_corrected,
        labels=[item.options[number - 1].label for number in chosen] if item.choose_all else None,
    )


def _correction_view(asked: Instrument, correction: SurveyCorrection) -> CorrectionView:
    answers = [
        CorrectedAnswerView.of(
            each,
            choice_before=as_given(asked.item(each.item), each.choice_before, each.text_before),
            choice=as_given(asked.item(each.item), each.choice, each.text),
        )
        for each in correction.answers
    ]
    return CorrectionView.of(correction, answers=answers)


def _unscored_view(unscored: Unscored) -> UnscoredView:
    return UnscoredView(
        reason=f"{unscored.scale.title} needs {unscored.needs}.",
        skipped=[item.id for item in unscored.skipped],
        not_reached=[item.id for item in unscored.not_reached],
        not_asked=[item.id for item in unscored.not_asked],
    )


def _series_view(series: Series) -> SeriesView:
    return SeriesView.of(
        series,
        instrument=series.instrument.id,
        scale=series.scale.id,
        higher_is=series.scale.higher_is,
        points=[ScorePointView.of(point, partial=point.is_partial) for point in series.points],
    )
