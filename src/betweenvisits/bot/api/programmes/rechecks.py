"""Routes for borderline falls that are waiting for a recheck."""

from pydantic import Field

from betweenvisits.bot.api.alerts.inbox import AlertView
from betweenvisits.bot.api.framework.routing import Routes
from betweenvisits.bot.api.framework.views import Listing, Moment, View, listing
from betweenvisits.clinic.alerts.headlines import describe_changes
from betweenvisits.clinic.results import rechecks
from betweenvisits.clinic.results.rechecks import Recheck, RecheckFilter
from betweenvisits.clinic.storage.transaction import Transaction

routes = Routes("Rechecks")


class RecheckView(View):
    survey_id: str = Field(description="The survey with the borderline fall.")
    patient_id: str
    repeat_id: str | None = Field(description="The second survey, once it has been sent.")
    headline: str
    reason: str
    send_at: Moment
    deadline: Moment
    alerts_if_unanswered: bool


@routes.get("/rechecks")
def list_rechecks(tx: Transaction, query: RecheckFilter) -> Listing[RecheckView]:
    """List the pending rechecks, the soonest deadline first."""
    return listing(rechecks.list_pending_rechecks(tx, query), lambda each: _view(tx, each))


@routes.post("/rechecks/<survey_id>/alert")
def alert_without_recheck(tx: Transaction, survey_id: str) -> AlertView:
    """Open a borderline survey's alert now, without waiting for its recheck."""
    return AlertView.of(rechecks.alert_now(tx, survey_id), now=tx.now)


def _view(tx: Transaction, recheck: Recheck) -> RecheckView:
    patient, decline = recheck.survey.patient, recheck.decline
    return RecheckView.of(
        recheck,
        patient_id=patient.id,
        headline=describe_changes(decline.changes, tx.now, patient.zone),
        reason=decline.explanation,
    )
