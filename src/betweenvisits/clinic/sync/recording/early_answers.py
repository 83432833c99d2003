"""Removing an answer that was written before its question, when it is too late to ask again."""

from betweenvisits.clinic.alerts.opening import open_alert_once
from betweenvisits.clinic.alerts.record import AlertKind
from betweenvisits.clinic.results.scoring import score_again
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.corrections import standing_corrections
from betweenvisits.clinic.surveys.record import Answer, Survey


def set_answers_aside(tx: Transaction, survey: Survey, item: str | None) -> None:
    """Remove this item's answer and all later ones, and quote them in an alert to staff.

    Those that staff have corrected since are in no doubt, and stay.
    """
    tx.session.flush()
    tx.session.refresh(survey, ["answers"])
    first = next((answer.position for answer in survey.answers if answer.item == item), None)
    if first is None:
        return
    corrected = {item for _, item in standing_corrections(tx, [survey.id])}
    doubted = [a for a in survey.answers if a.position >= first and a.item not in corrected]
    if not doubted:
        return
    survey.answers = [answer for answer in survey.answers if answer not in doubted]
    if survey.taken_at:
        score_again(tx, survey)
    reason = (
        f"The text taken as the answer to question {first} of a survey was written before that"
        " question could be read, and it is too late to ask again. That answer and any later ones"
        f" count in no score. Please ask the patient. They were: {', '.join(map(_shown, doubted))}."
    )
    open_alert_once(tx, AlertKind.NEEDS_HELP, reason, patient=survey.patient)


def _shown(answer: Answer) -> str:
    return f'question {answer.position} "{(answer.text or "").strip()}"'
