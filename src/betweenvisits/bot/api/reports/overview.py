"""Routes for the overview: response rates, times to acknowledge, texts and overdue patients."""

from datetime import timedelta

from pydantic import Field

from betweenvisits.bot.api.framework.routing import Routes
from betweenvisits.bot.api.framework.views import Listing, Moment, View, listing
from betweenvisits.clinic.reports import overview
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.record import Survey

routes = Routes("Overview")


class ResponsesView(View):
    """Surveys started in the period. Cancelled ones are left out."""

    completed: int
    partly_answered: int
    unanswered: int
    open: int
    rate: float | None = Field(description="The share of those that have ended that are completed.")


class AcknowledgingView(View):
    acknowledged: int
    waiting: int
    median_seconds: float | None
    nine_in_ten_within_seconds: float | None
    is_sample: bool


class TrafficView(View):
    texts: int
    segments: int
    failed: int
    is_estimate: bool


class OverviewView(View):
    responses: ResponsesView
    responses_by_instrument: dict[str, ResponsesView]
    responses_are_sample: bool
    acknowledging: AcknowledgingView
    traffic: TrafficView


class OverdueView(View):
    patient_id: str
    survey_id: str
    instrument: str
    ended_at: Moment | None


@routes.get("/overview")
def show_overview(tx: Transaction, query: overview.Period) -> OverviewView:
    """Show response rates, times to acknowledge, and texts sent. Large figures are sampled."""
    found = overview.get_overview(tx, query)
    acknowledging = AcknowledgingView.of(
        found.acknowledging,
        median_seconds=_seconds(found.acknowledging.median),
        nine_in_ten_within_seconds=_seconds(found.acknowledging.nine_in_ten_within),
    )
    return OverviewView.of(found, acknowledging=acknowledging)


@routes.get("/overview/overdue")
def list_overdue(tx: Transaction, query: overview.OverdueFilter) -> Listing[OverdueView]:
    """List the active patients whose last survey ran out unfinished, newest first."""
    return listing(overview.list_overdue(tx, query), _overdue_view)


def _seconds(wait: timedelta | None) -> float | None:
    return None if wait is None else wait.total_seconds()


def _overdue_view(survey: Survey) -> OverdueView:
    return OverdueView.of(survey, survey_id=survey.id, instrument=survey.instrument_id)
