"""The RQ job that scores a survey, and queueing it. It carries only an id, and may run twice."""

from collections.abc import Sequence
from contextvars import ContextVar

from rq import Queue

from betweenvisits.clinic.results.scoring import claim_overdue_scoring, score_survey, unscored_up_to
from betweenvisits.workers.failures import isolated
from betweenvisits.workers.services import Services

job_services: ContextVar[Services] = ContextVar("job_services")
"""Set by the process that runs the jobs."""


def queue_scoring(services: Services, survey_ids: Sequence[str]) -> None:
    if survey_ids:
        services.queue.enqueue_many(
            Queue.prepare_data(
                score_and_alert, (survey_id,), timeout=30, result_ttl=0, failure_ttl=3600
            )
            for survey_id in survey_ids
        )


def requeue_stranded_scoring(services: Services) -> bool:
    """Queue again the scoring that is overdue, as when a worker died holding its job.

    RQ alone would take over ten minutes to notice.
    """
    if not services.queue.is_empty():
        return False  # The workers are only behind, and more copies would not help them.
    with services.clinic.write() as tx:
        stranded = claim_overdue_scoring(tx)
    queue_scoring(services, stranded)
    return bool(stranded)


def score_and_alert(survey_id: str) -> None:
    clinic = job_services.get().clinic
    with clinic.read() as tx:
        unscored = unscored_up_to(tx, survey_id)
    for each in unscored:
        with isolated(f"score survey {each}"), clinic.write() as tx:
            score_survey(tx, each)
