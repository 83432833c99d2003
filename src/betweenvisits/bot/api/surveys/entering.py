"""The route for entering a survey that was taken by phone, on paper or at a visit."""

from betweenvisits.bot.api.framework.routing import Routes
from betweenvisits.bot.api.surveys.results import SurveyView, survey_view
from betweenvisits.clinic.entering import by_hand
from betweenvisits.clinic.entering.by_hand import EnteredSurvey
from betweenvisits.clinic.storage.transaction import Transaction

routes = Routes("Entering answers")


@routes.post("/patients/<patient_id>/results", creates=True)
def enter_survey(tx: Transaction, patient_id: str, body: EnteredSurvey) -> SurveyView:
    """Enter a survey taken by phone, on paper or at a visit.

    It is scored at once, and can raise an alert. The patient is sent no text. The very same survey,
    entered again, gives the first.
    """
    return survey_view(tx, by_hand.enter_survey(tx, patient_id, body))
