"""Decides whether the patient had seen the open question. SMS never says what it replies to."""

from datetime import datetime, timedelta
from enum import Enum, auto

from betweenvisits.flows.inputs import Text
from betweenvisits.flows.state import Conversation, Prompt, QuestionMessage, QuestionMessageStatus

RECEIPT_DUE_AFTER = timedelta(seconds=10)
# Receipts can fail as a whole, and that must not keep a patient from ever answering.
MAX_DOUBTED_MESSAGES = 2
# Twilio tries a webhook for 15 seconds, and it may then wait for a free thread.
LATEST_WEBHOOK = timedelta(seconds=20)


class ReplyTiming(Enum):
    """Whether the patient had seen the open question when they wrote."""

    SEEN = auto()
    UNSEEN = auto()
    """The question has not left, or probably never arrived."""
    TOO_SOON = auto()
    """Written before the patient could have read the question."""


def may_predate_question(state: Conversation, text: Text, min_reply_time: timedelta) -> bool:
    """Whether the text may have been written before the question could be read.

    The question may still be in Twilio's queue, or the webhook, which has no timestamp, be late.
    """
    if state.prompt is None or text.source == "replayed":
        return False
    lateness = LATEST_WEBHOOK if min_reply_time and text.is_live else timedelta(0)
    sent_by = first_sent_by(state.prompt)
    return sent_by is None or text.written_at - lateness < sent_by + min_reply_time


def first_sent_by(prompt: Prompt) -> datetime | None:
    """By when the question is known to have left Twilio."""
    return min(filter(None, map(_sent_by, prompt.copies)), default=None)


def judge(
    state: Conversation, text: Text, *, is_repeat: bool, min_reply_time: timedelta
) -> ReplyTiming:
    """Decide whether the patient had seen the open question when they wrote this text.

    `is_repeat` says that the text gives the same answer as the one before it.
    """
    assert state.prompt is not None
    if state.prompt.in_doubt and text.is_live:
        return ReplyTiming.UNSEEN
    ages = _ages_of_messages(state.prompt, text, min_reply_time)
    readable = [(status, age) for status, age in ages if age >= min_reply_time]
    if not readable:
        return ReplyTiming.TOO_SOON if ages else ReplyTiming.UNSEEN

    statuses = [status for status, _ in readable]
    # If the first webhook was late, the patient has waited for longer than our reply's age.
    waited = max(readable[-1][1], text.after_silence if is_repeat else timedelta(0))
    is_overdue = waited >= RECEIPT_DUE_AFTER
    if "sent" in statuses or text.source == "replayed":
        is_lost = False
    elif "accepted" in statuses and state.replies_get_receipts:
        is_lost = True  # Twilio's queue keeps its order, so any later text is still there too.
    elif statuses[-1] in ("leaving", "accepted"):
        # A receipt comes faster than a patient reads, so it may be queued, or its sender dead.
        is_lost = is_overdue or (is_repeat and bool(min_reply_time))
    else:
        # A TwiML reply is lost if our HTTP response is, and only a missing receipt hints at that.
        # Each sign alone is ordinary. Two together are worth one more question.
        signs = is_repeat + is_overdue + state.replies_get_receipts
        is_lost = signs >= 2 and len(readable) <= MAX_DOUBTED_MESSAGES
    return ReplyTiming.UNSEEN if is_lost else ReplyTiming.SEEN


def has_seen(message: QuestionMessage | None, text: Text, min_reply_time: timedelta) -> bool:
    """Whether this text of ours was sent in time to be read before theirs, and has not failed."""
    if message is None or message.left_at is None or message.status in ("accepted", "failed"):
        return False
    return text.written_at - (message.sent_by or message.left_at) >= min_reply_time


def _sent_by(message: QuestionMessage) -> datetime | None:
    return (message.sent_by or message.left_at) if message.status == "sent" else None


def _ages_of_messages(
    prompt: Prompt, text: Text, min_reply_time: timedelta
) -> list[tuple[QuestionMessageStatus, timedelta]]:
    """The status of each sent text that asked the question, and how long before `text` it left."""
    ages: list[tuple[QuestionMessageStatus, timedelta]] = []
    for message in prompt.copies:
        if message.left_at and message.status != "failed":
            # A receipt that has only just come may be late, or its text may have been queued.
            is_untimely = message.status == "sent" and not has_seen(message, text, min_reply_time)
            ages.append(
                ("replied" if is_untimely else message.status, text.written_at - message.left_at)
            )
    return ages
