"""Could a text be an answer to the open question? SMS never says what it replies to."""

from datetime import timedelta
from enum import Enum, auto

from betweenvisits.flows.inputs import Text
from betweenvisits.flows.state import Conversation

RECEIPT_DUE_AFTER = timedelta(seconds=10)
# Receipts can fail as a whole, and that must not keep a patient from ever answering.
MAX_DOUBTED_COPIES = 2
# Twilio tries a webhook for 15 seconds, and it may then wait for a free thread.
LATEST_WEBHOOK = timedelta(seconds=20)


class Timing(Enum):
    SEEN = auto()
    UNSEEN = auto()
    """The question has not left, or probably never arrived."""
    TOO_SOON = auto()
    """Written before the patient could have read the question."""


def may_predate_question(state: Conversation, text: Text, min_reply_time: timedelta) -> bool:
    """A webhook carries no time, so a late one can pass for an answer to a newer question."""
    copies = state.prompt.copies if state.prompt else ()
    left_at = min((c.left_at for c in copies if c.left_at and c.status != "failed"), default=None)
    if not (left_at and min_reply_time):
        return False
    return text.written_at - LATEST_WEBHOOK < left_at + min_reply_time


def judge(state: Conversation, text: Text, *, is_repeat: bool, min_reply_time: timedelta) -> Timing:
    assert state.prompt is not None
    if state.prompt.in_doubt and text.source == "webhook":
        return Timing.UNSEEN

    left = [
        (copy.status, text.written_at - copy.left_at)
        for copy in state.prompt.copies
        if copy.left_at and copy.status != "failed"
    ]
    readable = [(status, age) for status, age in left if age >= min_reply_time]
    if not readable:
        return Timing.TOO_SOON if left else Timing.UNSEEN

    status, age = readable[-1]
    # If the first webhook was late, the patient has waited for longer than our reply's age.
    waited = max(age, text.after_silence) if is_repeat else age
    is_overdue = waited >= RECEIPT_DUE_AFTER
    if any(status == "sent" for status, _ in readable) or text.source == "replayed":
        return Timing.SEEN
    if status == "leaving":
        # Twilio takes a text in less time than a patient reads it, so the sender may have died.
        is_suspect = is_overdue or (is_repeat and bool(min_reply_time))
        return Timing.UNSEEN if is_suspect else Timing.SEEN

    # A TwiML reply is lost if our HTTP response is, and only a missing receipt hints at that.
    # Each sign alone is ordinary. Two together are worth one more question.
    signs = is_repeat + is_overdue + state.replies_get_receipts
    return Timing.UNSEEN if signs >= 2 and len(readable) <= MAX_DOUBTED_COPIES else Timing.SEEN
