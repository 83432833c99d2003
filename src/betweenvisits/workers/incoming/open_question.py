"""Works out from our texts in Twilio's log whether the patient has seen the open question."""

from collections.abc import Sequence
from datetime import datetime

from betweenvisits.flows.inputs import FoundInTwilioLog, QuestionOvertaken
from betweenvisits.flows.state import Conversation, fingerprint
from betweenvisits.workers.services import Services
from betweenvisits.workers.twilio.clock import SECOND
from betweenvisits.workers.twilio.gateway import LoggedText
from betweenvisits.workers.twilio.logged_texts import has_left_twilio, same_text


def reconcile_question_with_log(
    services: Services, phone: str, ours: list[LoggedText], until: datetime
) -> None:
    """Tell the conversation whether its open question was our last text to the phone by `until`."""
    composed_at = question_composed_at(services.conversations.current(phone))
    # What the phone showed before this question existed casts no doubt on later answers.
    if composed_at is None or composed_at <= until + SECOND:
        confirm_open_question(services, phone, ours)
        doubt_if_overtaken(services, phone, ours, until)


def question_composed_at(state: Conversation) -> datetime | None:
    return state.prompt.copies[0].composed_at if state.prompt and state.prompt.copies else None


def confirm_open_question(services: Services, phone: str, ours: Sequence[LoggedText]) -> None:
    """Tell the conversation of each sending of its open question that the log shows has left.

    An outage that lost a patient's webhook has often lost the question's receipts too.
    """
    prompt = services.conversations.current(phone).prompt
    for question in prompt.copies if prompt else ():
        if question.composed_at is None:
            continue
        # The log rounds times down to the second.
        earliest = question.composed_at - SECOND
        for text in filter(has_left_twilio, ours):
            if text.created_at >= earliest and fingerprint(text.body) == question.fingerprint:
                left_at = max(text.sent_at or text.created_at, question.composed_at)
                found = FoundInTwilioLog(message_id=question.message_id, left_at=left_at)
                services.conversations.apply(phone, found)
                break


def doubt_if_overtaken(
    services: Services, phone: str, ours: Sequence[LoggedText], until: datetime
) -> None:
    """Put the open question in doubt if our last text by `until` is unknown to the conversation.

    After a restore, the phone may show a question from a survey that is not in the backup.
    """
    state = services.conversations.current(phone)
    shown = [text for text in filter(has_left_twilio, ours) if text.created_at <= until]
    if not (state.prompt and shown):
        return
    last = shown[-1]
    if not any(same_text(last.body, known) for known in state.recent_texts):
        services.conversations.apply(phone, QuestionOvertaken())
