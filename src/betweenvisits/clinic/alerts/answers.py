"""Alerts on one answer. They open as it arrives, and stay whatever becomes of it."""

from dataclasses import asdict, dataclass, replace

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column, relationship

from betweenvisits.clinic.alerts.opening import open_again, open_alert
from betweenvisits.clinic.alerts.record import (
    Alert,
    AlertKind,
    AlertStatus,
    Happening,
    add_to_history,
)
from betweenvisits.clinic.storage.tables import Base
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.instrument_versions import load_version
from betweenvisits.clinic.surveys.record import Survey, SurveySource
from betweenvisits.clinic.surveys.respondents import respondent
from betweenvisits.clinic.teams.record import lock_teams
from betweenvisits.clinic.texts.messages import without_link_secrets
from betweenvisits.flows.answer_effects import new_alerts
from betweenvisits.scoring.instrument import Answers
from betweenvisits.scoring.items import Item


class AlertedAnswer(Base):
    """Ties an answer to its one alert. `Alert.survey_id` is for the one on a survey's scores."""

    __tablename__ = "alerted_answers"

    survey_id: Mapped[str] = mapped_column(
        ForeignKey("surveys.id", ondelete="CASCADE"), primary_key=True
    )
    item: Mapped[str] = mapped_column(primary_key=True)
    alert_id: Mapped[str] = mapped_column(ForeignKey("alerts.id", ondelete="CASCADE"), unique=True)

    alert: Mapped[Alert] = relationship()


@dataclass(frozen=True)
class AnswerFacts:
    """The `details` of an alert on an answer. They are stored, so a new field needs a default."""

    survey_id: str
    item: str
    question: str
    answer: str
    caregiver: str | None
    entered_by: str | None
    got_safety_reply: bool


def alert_on_answer(
    tx: Transaction,
    survey: Survey,
    item: Item,
    answer: str,
    kind: AlertKind,
    *,
    entered_by: str | None = None,
    got_safety_reply: bool = False,
) -> None:
    """Open the alert on this answer, or bring it up to date. The caller locks the survey."""
    facts = AnswerFacts(
        survey.id, item.id, item.prompt, answer, respondent(survey), entered_by, got_safety_reply
    )
    if known := tx.session.get(AlertedAnswer, (survey.id, item.id)):
        _revise(tx, known.alert, kind, facts)
        return
    reason, details = _reason(kind, facts), asdict(facts)
    alert = open_alert(tx, kind, reason, patient=survey.patient, details=details)
    tx.session.add(AlertedAnswer(survey_id=survey.id, item=item.id, alert=alert))
    tx.session.flush()


def alert_on_answers(tx: Transaction, survey: Survey, before: Answers | None = None) -> None:
    """Alert on answers that staff have just entered, or have corrected from those `before`."""
    if survey.source == SurveySource.IMPORT or survey.voided_at:
        return
    instrument = load_version(tx, survey.instrument_digest)
    answers = {answer.item: answer for answer in survey.answers}
    choices = instrument.counted({item_id: each.choice for item_id, each in answers.items()})
    for item, alert in new_alerts(instrument, instrument.counted(before or {}), choices):
        words = in_words(item, answers[item.id].choice, answers[item.id].text)
        kind = answer_kind(is_urgent=alert.urgent)
        alert_on_answer(tx, survey, item, words, kind, entered_by=tx.actor.name)


def answer_kind(*, is_urgent: bool) -> AlertKind:
    return AlertKind.URGENT_ANSWER if is_urgent else AlertKind.ANSWER


def in_words(item: Item, choice: float | None, text: str | None) -> str:
    if choice is None:
        return "Skipped"
    return without_link_secrets(text) if item.free_text and text else item.label_of(choice)


def _revise(tx: Transaction, alert: Alert, kind: AlertKind, facts: AnswerFacts) -> None:
    """A milder answer does not replace one that awaits a person, who decides if it was a slip."""
    lock_teams(tx, alert.team_id)
    tx.session.flush()
    tx.session.refresh(alert, with_for_update=True)
    before = AnswerFacts(**alert.details)
    is_resolved, is_same = alert.status == AlertStatus.RESOLVED, facts.answer == before.answer
    if kind.urgency > alert.urgency and not is_resolved:
        return
    # Even the same answer is news then: staff may have taken it for a slip that was put right.
    tells_again = kind.urgency < alert.urgency or is_resolved or alert.snoozed_until
    if is_same and not tells_again:
        return
    facts = replace(facts, got_safety_reply=facts.got_safety_reply or before.got_safety_reply)
    alert.kind, alert.urgency = kind, kind.urgency
    alert.reason, alert.details = _reason(kind, facts), asdict(facts)
    note = f'The answer is now "{facts.answer}". It was "{before.answer}".'
    if is_same:
        note = f'The answer "{facts.answer}" was given again.'
    if tells_again:
        open_again(tx, alert)
        note += " The team is told again."
    add_to_history(tx, alert, Happening.NOTED, note)


def _reason(kind: AlertKind, facts: AnswerFacts) -> str:
    sentences = [f'Answered "{facts.answer}" to "{facts.question}".']
    if facts.caregiver:
        sentences.append(f"{facts.caregiver} answered for the patient.")
    if facts.entered_by:
        sentences.append("Staff entered this answer.")
    if kind == AlertKind.URGENT_ANSWER:
        was = "The safety reply was" if facts.got_safety_reply else "No safety reply was"
        sentences.append(f"{was} given.")
    return " ".join(sentences)
