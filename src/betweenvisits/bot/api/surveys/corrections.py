"""Routes for correcting a survey's answers, voiding it, and undoing a void."""

from betweenvisits.bot.api.framework.routing import Routes
from betweenvisits.bot.api.surveys.results import SurveyView, survey_view
from betweenvisits.clinic.results import correcting
from betweenvisits.clinic.results.correcting import AnswerCorrections, CorrectionReason
from betweenvisits.clinic.storage.transaction import Transaction

routes = Routes("Corrections")


@routes.post("/surveys/<survey_id>/correct")
def correct_answers(tx: Transaction, survey_id: str, body: AnswerCorrections) -> SurveyView:
    """Correct some of an ended survey's answers.

    It is scored again, and later surveys are judged again. `corrections` keeps what it held.
    """
    return survey_view(tx, correcting.correct_answers(tx, survey_id, body))


@routes.post("/surveys/<survey_id>/void")
def void_survey(tx: Transaction, survey_id: str, body: CorrectionReason) -> SurveyView:
    """Void an ended survey. It and its answers stay readable, and count for nothing."""
    return survey_view(tx, correcting.void_survey(tx, survey_id, body))


@routes.post("/surveys/<survey_id>/unvoid")
def unvoid_survey(tx: Transaction, survey_id: str, body: CorrectionReason) -> SurveyView:
    """Undo a void, so that the survey counts again."""
    return survey_view(tx, correcting.unvoid_survey(tx, survey_id, body))
