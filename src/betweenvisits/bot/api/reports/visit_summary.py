"""The route for what changed for a patient since a date."""

from datetime import date
from typing import Literal

from pydantic import Field

from betweenvisits.bot.api.framework.routing import Routes
from betweenvisits.bot.api.framework.views import Moment, Number, View, Words
from betweenvisits.clinic.alerts.record import AlertKind, AlertStatus
from betweenvisits.clinic.reports.visit_summary.alerts import AlertStory
from betweenvisits.clinic.reports.visit_summary.note import as_note
from betweenvisits.clinic.reports.visit_summary.score_changes import ScoreChange, ScoreVerdict
from betweenvisits.clinic.reports.visit_summary.summary import SummaryPeriod, summarise_for_visit
from betweenvisits.clinic.results.score_history import ScorePoint
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.scoring.scales import Scale

routes = Routes("Visit summary")


class SummaryScoreView(View):
    survey_id: str
    taken_at: Moment
    value: Number
    band: str | None
    partial: bool
    caregiver: str | None = Field(None, description="Who answered, if the patient did not.")


class ScoreChangeView(View):
    instrument: str
    scale: str
    title: str
    higher_is: Literal["better", "worse", "unknown"]
    is_synthetic: bool
    then: SummaryScoreView | None = Field(description="Null if there is nothing to compare.")
    now: SummaryScoreView
    difference: Number | None
    verdict: ScoreVerdict


class AlertStoryView(View):
    id: str
    kind: AlertKind
    status: AlertStatus
    created_at: Moment
    headline: str
    standing: str = Field(description="Its outcome or who has it, in words.")
    outcome: str | None
    resolved_at: Moment | None
    resolved_by: str | None
    notes: list[str] = Field(description="Each with its date and author, newest first.")


class OwnWordsView(View):
    id: str
    created_at: Moment
    body: Words
    media_count: int
    is_urgent: bool
    awaits_staff_since: Moment | None
    caregiver_id: str | None = Field(None, description="Set if a caregiver wrote it.")


class WrittenAnswerView(View):
    survey_id: str
    given_at: Moment
    question: str
    words: str
    caregiver: str | None = Field(description="Who answered, if the patient did not.")


class VisitSummaryView(View):
    patient_id: str
    since: date
    last_visit: date | None = Field(description="Of the last survey taken at one, before today.")
    scores: list[ScoreChangeView]
    alerts: list[AlertStoryView] = Field(description="All unresolved ones, then the period's.")
    pending_rechecks: list[str] = Field(description="Each in words. `/rechecks` has the details.")
    words: list[OwnWordsView] = Field(description="All that await a person, then the period's.")
    words_left_out: int = Field(description="How many older ones there are, past the first 100.")
    text: str = Field(description="All of this as plain text, for a note.")
    written_answers: list[WrittenAnswerView] = Field([], description="The period's, newest first.")


@routes.get("/patients/<patient_id>/summary")
def show_visit_summary(tx: Transaction, patient_id: str, query: SummaryPeriod) -> VisitSummaryView:
    """Show what changed since a date: scores, alerts, and the patient's own words."""
    summary = summarise_for_visit(tx, patient_id, query)
    return VisitSummaryView.of(
        summary,
        patient_id=summary.patient.id,
        scores=[_change_view(change) for change in summary.scores],
        alerts=[_alert_view(story) for story in summary.alerts],
        text=as_note(summary),
    )


def _change_view(change: ScoreChange) -> ScoreChangeView:
    series, scale = change.series, change.series.scale
    return ScoreChangeView.of(
        change,
        instrument=series.instrument.id,
        scale=scale.id,
        title=scale.title,
        higher_is=scale.higher_is,
        is_synthetic=series.is_synthetic,
        then=change.then and _score_view(change.then, scale),
        now=_score_view(change.now, scale),
    )


def _score_view(point: ScorePoint, scale: Scale) -> SummaryScoreView:
    return SummaryScoreView.of(point, band=scale.band_of(point.value), partial=point.is_partial)


def _alert_view(story: AlertStory) -> AlertStoryView:
    return AlertStoryView.of(
        story.alert, headline=story.headline, standing=story.standing, notes=story.notes
    )
