"""Routes for the list of patients, with their latest scores and open alerts."""

from contextlib import suppress
from typing import Literal

from pydantic import Field

from betweenvisits.bot.api.framework.routing import Routes
from betweenvisits.bot.api.framework.views import (
    Listing,
    Moment,
    Number,
    View,
    listing,
    page_of,
)
from betweenvisits.bot.api.patients.details import PatientView
from betweenvisits.clinic.patients.record import (
    get_by_record_number,
    view_patient,
)
from betweenvisits.clinic.reports import patient_list
from betweenvisits.clinic.reports.patient_list import ListedPatient, ListedScore
from betweenvisits.clinic.results.measures import Verdict
from betweenvisits.clinic.storage.paging import Page, PageRequest
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.validation.fields import Label
from betweenvisits.errors import Invalid, NotFound

routes = Routes("Patients")


class PatientQuery(patient_list.SortedPatientFilter):
    external_id: Label | None = Field(None, description="An exact match. Takes no other filter.")


class LatestScoreView(View):
    metric: str = Field(description="Two scores can be compared only if this is the same.")
    scale: str
    title: str
    higher_is: Literal["better", "worse", "unknown"]
    value: Number
    taken_at: Moment
    change: Number | None = Field(description="Since the score before. Null for a first score.")
    previous_at: Moment | None
    verdict: Verdict | None = Field(description="`same` if under the scale's meaningful change.")


class ListedPatientView(PatientView):
    latest_score: LatestScoreView | None
    open_alerts: int = Field(description="Those not yet resolved, acknowledged or not.")
    has_urgent_alert: bool


@routes.get("/patients")
def list_patients(tx: Transaction, query: PatientQuery) -> Listing[ListedPatientView]:
    """List, search and sort patients, or find one by `external_id`.

    `q` looks in names, external ids, phones and dates of birth. Discharged and deceased patients
    are listed only when searched for, or by their `standing`.
    """
    if query.external_id:
        return listing(_with_external_id(tx, query.external_id, query), _listed_view)
    return listing(patient_list.read_patient_list(tx, query).page, _listed_view)


def _with_external_id(
    tx: Transaction, external_id: str, query: PatientQuery
) -> Page[ListedPatient]:
    if others := query.model_fields_set - {"external_id", *PageRequest.model_fields}:
        raise Invalid(f"{min(others)}: cannot be combined with external_id.", field=min(others))
    found = []
    with suppress(NotFound):
        found.append(view_patient(tx, get_by_record_number(tx, external_id).id))
    return page_of(patient_list.with_scores_and_alerts(tx, found), query)


def _listed_view(row: ListedPatient) -> ListedPatientView:
    return ListedPatientView.of(
        row.patient,
        latest_score=row.score and _score_view(row.score),
        open_alerts=row.open_alerts,
        has_urgent_alert=row.has_urgent_alert,
    )


def _score_view(score: ListedScore) -> LatestScoreView:
    change = score.latest.change
    return LatestScoreView.of(
        score.latest,
        title=score.measure.title,
        higher_is=score.measure.scale.higher_is,
        change=change and round(change, 6),
        verdict=score.verdict,
    )
