"""Scoring stored answers again with today's tables and calibrations. No alert is raised."""

from collections import Counter
from dataclasses import dataclass, field

from sqlalchemy import select
from sqlalchemy.orm import selectinload

from betweenvisits.clinic.access import Actor, Role
from betweenvisits.clinic.results.latest_scores import refresh_latest_scores
from betweenvisits.clinic.results.scoring import store_scores
from betweenvisits.clinic.storage.transaction import Clinic
from betweenvisits.clinic.surveys.instrument_versions import keep_version, load_version
from betweenvisits.clinic.surveys.record import Survey
from betweenvisits.scoring.instrument import Instrument

BATCH = 200


@dataclass
class Rescored:
    """Counts of surveys, by instrument."""

    changed: Counter[str] = field(default_factory=Counter)
    left: Counter[str] = field(default_factory=Counter)
    """Not rescored, because they asked other questions than today's version does."""


def rescore_history(clinic: Clinic, actor: Actor) -> Rescored:
    """Rescore each scored survey whose instrument has changed but still asks the same questions.

    It works in small transactions, so it can run beside a live clinic, or be run again.
    """
    actor.require(Role.ADMIN)
    current = {instrument.id: instrument for instrument in clinic.library.all()}
    counts, after = Rescored(), ""
    while True:
        with clinic.write(actor) as tx:
            surveys = tx.session.scalars(
                select(Survey)
                .where(Survey.id > after, Survey.scoring_digest.is_not(None))
                .options(selectinload(Survey.answers), selectinload(Survey.scores))
                .order_by(Survey.id)
                .limit(BATCH)
                .with_for_update()
            ).all()
            if not surveys:
                tx.audit("history.rescored")
                return counts
            patient_ids = set()
            for survey in surveys:
                today = current.get(survey.instrument_id)
                if today is None or not today.is_askable or today.digest == survey.scoring_digest:
                    continue
                if _questions(load_version(tx, survey.instrument_digest)) != _questions(today):
                    counts.left[today.id] += 1
                elif survey.voided_at:
                    # If the void is undone, it is scored like its neighbours.
                    survey.scoring_digest = keep_version(tx, today)
                else:
                    store_scores(survey, today, keep_version(tx, today))
                    counts.changed[today.id] += 1
                    patient_ids.add(survey.patient_id)
            refresh_latest_scores(tx, patient_ids)
            after = surveys[-1].id


def _questions(instrument: Instrument) -> dict[str, object]:
    return {
        item.id: (
            item.prompt,
            item.kind,
            item.show_if,
            item.number_range,
            [option.label for option in item.options],
        )
        for item in instrument.items
    }
