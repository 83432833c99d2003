"""The list of patients with their latest scores and open alerts, sorted by any of them."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import cache, partial

from pydantic import Field
from sqlalchemy import asc, desc, func, select

from betweenvisits.clinic.alerts.record import Alert, AlertKind, AlertStatus
from betweenvisits.clinic.patients.ranking import Ranking, ranked_page
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.patients.search import (
    BY_NAME,
    PatientFilter,
    list_patients,
    passes_filter,
)
from betweenvisits.clinic.results.latest_scores import LatestScore
from betweenvisits.clinic.results.measures import ScoreMeasure, Verdict, measure_of
from betweenvisits.clinic.storage.paging import Page, PageRequest
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.errors import Invalid


class PatientOrder(StrEnum):
    NAME = "name"
    SCORE = "score"
    CHANGE = "change"
    ALERTS = "alerts"


class SortedPatientFilter(PatientFilter):
    sort: PatientOrder = Field(
        PatientOrder.NAME,
        description="Worst first, or highest on a scale whose direction is not set. Those with "
        "nothing to sort by follow, by name.",
    )
    metric: str | None = Field(
        None,
        max_length=200,
        description="The score to show and sort by. Without it, each patient's newest is shown, "
        "and a sort uses the commonest among the first patients by name.",
    )
    best_first: bool = Field(False, description="Reverses a sort by score or change.")


@dataclass(frozen=True)
class ListedScore:
    latest: LatestScore
    measure: ScoreMeasure

    @property
    def verdict(self) -> Verdict | None:
        return None if self.latest.change is None else self.measure.judge(self.latest.change)


@dataclass(frozen=True)
class ListedPatient:
    patient: Patient
    score: ListedScore | None
    open_alerts: int
    """Those not yet resolved, acknowledged or not."""
    has_urgent_alert: bool


@dataclass(frozen=True)
class PatientList:
    page: Page[ListedPatient]
    measure: ScoreMeasure | None
    """Set if every score shown is to be on this one."""

    @property
    def usual_measure(self) -> ScoreMeasure | None:
        """The one that most of this page's scores are on."""
        return self.measure or _commonest(row.score for row in self.page.items if row.score)


def read_patient_list(tx: Transaction, wanted: SortedPatientFilter) -> PatientList:
    measure = _chosen_measure(tx, wanted)
    if wanted.sort == PatientOrder.ALERTS:
        page = ranked_page(tx, wanted, _by_alerts())
    elif measure and wanted.sort != PatientOrder.NAME:
        page = ranked_page(tx, wanted, _by_score(measure, wanted))
    else:
        page = list_patients(tx, wanted)
    rows = with_scores_and_alerts(tx, page.items, measure)
    return PatientList(Page(rows, page.number, page.has_next), measure)


def with_scores_and_alerts(
    tx: Transaction, patients: Sequence[Patient], measure: ScoreMeasure | None = None
) -> list[ListedPatient]:
    ids = [patient.id for patient in patients]
    scores = _scores_to_show(tx, ids, measure)
    urgencies = defaultdict(list)
    # The status is left out of the query, or SQLite would start from every open alert.
    alerts = select(Alert.patient_id, Alert.status, Alert.urgency).where(Alert.patient_id.in_(ids))
    for patient_id, status, urgency in tx.session.execute(alerts):
        if status != AlertStatus.RESOLVED:
            urgencies[patient_id].append(urgency)
    return [
        ListedPatient(
            patient,
            scores.get(patient.id),
            open_alerts=len(urgencies[patient.id]),
            has_urgent_alert=AlertKind.URGENT_TEXT.urgency in urgencies[patient.id],
        )
        for patient in patients
    ]


def measures_in_use(tx: Transaction) -> list[ScoreMeasure]:
    """Every measure on which the clinic has a score, leading ones first."""
    found: list[ScoreMeasure] = []
    # One step through the index for each metric, where DISTINCT would read all of it.
    first = select(LatestScore).order_by(LatestScore.metric).limit(1)
    after = ""
    while score := tx.session.scalar(first.where(LatestScore.metric > after)):
        found.append(measure_of(tx, score.scoring_digest, score.scale))
        after = score.metric
    return sorted(found, key=lambda measure: (not measure.is_leading, measure.title))


def _chosen_measure(tx: Transaction, wanted: SortedPatientFilter) -> ScoreMeasure | None:
    if wanted.metric:
        sample = select(LatestScore).filter_by(metric=wanted.metric).limit(1)
        if score := tx.session.scalar(sample):
            return measure_of(tx, score.scoring_digest, score.scale)
        raise Invalid("metric: no patient has a score on it. Choose another.", field="metric")
    if wanted.sort not in (PatientOrder.SCORE, PatientOrder.CHANGE):
        return None
    first = select(Patient.id).where(passes_filter(tx, wanted)).order_by(*BY_NAME)
    ids = tx.session.scalars(first.limit(PageRequest().limit)).all()
    commonest = _commonest(_scores_to_show(tx, ids, None).values())
    return commonest or next(iter(measures_in_use(tx)), None)


def _commonest(scores: Iterable[ListedScore]) -> ScoreMeasure | None:
    measures = [score.measure for score in scores]
    uses = Counter(measure.metric for measure in measures)
    return min(measures, key=lambda each: (-uses[each.metric], each.metric), default=None)


def _scores_to_show(
    tx: Transaction, patient_ids: Sequence[str], measure: ScoreMeasure | None
) -> dict[str, ListedScore]:
    """By patient, their score on this measure or else the leading one of their newest survey."""
    look_up = cache(partial(measure_of, tx))
    theirs = defaultdict(list)
    query = select(LatestScore).where(LatestScore.patient_id.in_(patient_ids))
    for score in tx.session.scalars(query):
        if measure is None or score.metric == measure.metric:
            theirs[score.patient_id].append(
                ListedScore(score, look_up(score.scoring_digest, score.scale))
            )
    return {patient_id: _leading(scores) for patient_id, scores in theirs.items()}


def _leading(scores: list[ListedScore]) -> ListedScore:
    newest = max(scores, key=lambda each: (each.latest.taken_at, each.latest.metric))
    instrument = newest.measure.instrument
    by_scale = {
        each.latest.scale: each
        for each in scores
        if (each.latest.taken_at, each.measure.instrument) == (newest.latest.taken_at, instrument)
    }
    leading = instrument.leading_scales(set(by_scale))
    return next(by_scale[scale.id] for scale in instrument.scales if scale.id in leading)


def _by_score(measure: ScoreMeasure, wanted: SortedPatientFilter) -> Ranking:
    key = LatestScore.value if wanted.sort == PatientOrder.SCORE else LatestScore.change
    rows = (
        select(LatestScore.patient_id, key.label("key"))
        .where(LatestScore.metric == measure.metric, key.is_not(None))
        .subquery()
    )
    is_ascending = measure.scale.higher_is_better != wanted.best_first
    return Ranking(
        rows, dict.fromkeys(("key", "patient_id"), asc if is_ascending else desc), is_long=True
    )


def _by_alerts() -> Ranking:
    """Those with an urgent alert first, then those with most, then the longest waiting."""
    unresolved = [status for status in AlertStatus if status != AlertStatus.RESOLVED]
    rows = (
        select(
            Alert.patient_id,
            (func.min(Alert.urgency) == AlertKind.URGENT_TEXT.urgency).label("is_urgent"),
            func.count().label("alerts"),
            func.min(Alert.created_at).label("since"),
        )
        .where(Alert.status.in_(unresolved), Alert.patient_id.is_not(None))
        .group_by(Alert.patient_id)
        .subquery()
    )
    return Ranking(
        rows, {"is_urgent": desc, "alerts": desc, "since": asc, "patient_id": asc}, is_long=False
    )
