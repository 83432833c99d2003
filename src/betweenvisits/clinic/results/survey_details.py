"""One survey as its own page shows it: its questions, answers, scores and corrections."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from betweenvisits.clinic.results.missing_scores import MissingScores, missing_scores
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.corrections import Correction, corrections_of
from betweenvisits.clinic.surveys.instrument_versions import load_version
from betweenvisits.clinic.surveys.record import Answer, Survey, view_survey
from betweenvisits.scoring.instrument import Instrument, Item


@dataclass(frozen=True)
class SurveyDetails:
    survey: Survey
    asked: Instrument
    scored_by: Instrument
    corrections: Sequence[Correction]
    missing: MissingScores | None

    @property
    def date(self) -> datetime:
        """When it was answered or, failing that, sent."""
        survey = self.survey
        answered_at = max((answer.given_at for answer in survey.answers), default=None)
        return answered_at or survey.invited_at or survey.created_at

    @property
    def questions(self) -> list[tuple[Item, Answer | None]]:
        """Each question and its answer, if it was reached. An adaptive test has only those."""
        answers = {answer.item: answer for answer in self.survey.answers}
        items = map(self.asked.item, answers) if self.asked.is_adaptive else self.asked.items
        return [(item, answers.get(item.id)) for item in items]


def survey_details(tx: Transaction, survey_id: str) -> SurveyDetails:
    survey = view_survey(tx, survey_id)
    return SurveyDetails(
        survey,
        load_version(tx, survey.instrument_digest),
        load_version(tx, survey.latest_digest),
        corrections_of(tx, survey),
        missing_scores(tx, survey),
    )
