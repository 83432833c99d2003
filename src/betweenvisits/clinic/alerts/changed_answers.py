"""What has become of the answer behind an alert."""

from betweenvisits.clinic.alerts.answers import AnswerFacts, in_words
from betweenvisits.clinic.alerts.record import Alert
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.instrument_versions import load_version
from betweenvisits.clinic.surveys.record import Survey


def answer_change(tx: Transaction, alert: Alert) -> str | None:
    """A sentence, if this is an alert on an answer and that answer no longer stands."""
    if not alert.is_on_answer:
        return None
    facts = AnswerFacts(**alert.details)
    survey = tx.session.get_one(Survey, facts.survey_id)
    if survey.voided_at:
        return "The survey has since been voided."
    answer = next((each for each in survey.answers if each.item == facts.item), None)
    if answer is None:
        return "The answer has since been withdrawn."
    instrument = load_version(tx, survey.instrument_digest)
    if facts.item not in instrument.counted({each.item: each.choice for each in survey.answers}):
        return "An earlier answer has since been changed, so that this question no longer applies."
    words = in_words(instrument.item(facts.item), answer.choice, answer.text)
    return None if words == facts.answer else f'The answer has since been changed to "{words}".'
