"""Updates a conversation as our texts are about to be sent, are delivered or fail."""

from datetime import datetime

from msgspec.structs import replace

from betweenvisits.flows import consent, daily_cap, holds, surveys
from betweenvisits.flows.delivery_errors import NEVER_LEFT, handling_for
from betweenvisits.flows.events import (
    DeliveryReported,
    OptedOut,
    PhoneUnreachable,
    QuestionDropped,
    TextWithheld,
)
from betweenvisits.flows.inputs import AboutToSend, FoundInTwilioLog, Receipt
from betweenvisits.flows.state import Conversation, QuestionMessage
from betweenvisits.flows.turn import Turn


def on_about_to_send(turn: Turn, departure: AboutToSend) -> None:
    """Withhold a text from the outbox, drop its stale question, or note that it is being sent."""
    if reason := _why_conversation_withholds(turn, departure):
        turn.emit(TextWithheld(departure.message_id, reason))
    elif departure.can_drop_question and not _carries_open_question(turn, departure):
        turn.emit(QuestionDropped(departure.message_id))
    elif message := _find_question_message(turn.state, departure.message_id):
        leaving = replace(message, status="leaving", left_at=turn.now, sent_by=None)
        _update_question_message(turn, replace(leaving, attempt=departure.attempt))
        surveys.on_question_leaving(turn)
    elif departure.purpose == "staff":
        on_question_overtaken(turn, departure.patient_id)


def on_question_overtaken(turn: Turn, patient_id: str | None = None) -> None:
    """Note that a later text, from staff or unknown to us, has followed the open question.

    A "2" may now answer that text, so the question has to be sent again.
    """
    turn.change(
        staff_spoke_last=True,
        staff_spoke_at=turn.now,
        staff_wrote_to=patient_id,
        last_patient_id=patient_id or turn.state.last_patient_id,
        idle_since=None,
        check=None,
    )
    if prompt := turn.state.prompt:
        turn.change_prompt(copies=tuple(m for m in prompt.copies if m.status == "queued"))


def _why_conversation_withholds(turn: Turn, outgoing: AboutToSend) -> str | None:
    """The reason not to send this text, or None if it may go."""
    state, purpose = turn.state, outgoing.purpose
    if state.opted_out:
        return "This number has opted out"
    if purpose == "team":
        return None
    if state.sole_patient_died:
        return "The patient has died"
    if purpose == "safety":
        return None
    if state.wrong_number:
        return "This was reported as a wrong number"
    if state.unreachable:
        return "This number cannot be reached"
    if _was_written_before_hold(state, outgoing):
        return "Our texts had been held"
    if purpose in ("prompt", "check") and not _carries_open_question(turn, outgoing):
        return "The conversation had moved on"
    return None


def _was_written_before_hold(state: Conversation, outgoing: AboutToSend) -> bool:
    """Whether the patient is on hold and the text is older than the hold.

    What staff write once they know of a hold is sent.
    """
    person, composed_at = state.person(outgoing.patient_id), outgoing.composed_at
    return bool(
        person and person.hold and composed_at and state.held_at and composed_at < state.held_at
    )


def _carries_open_question(turn: Turn, outgoing: AboutToSend) -> bool:
    """Whether this is the newest text that asks the open question, or the question about a hold.

    An older one does not count, or the patient would answer the question twice.
    """
    state = turn.state
    if state.prompt is None:
        return (
            state.hold in holds.HOLDS_TO_CONFIRM
            and _find_question_message(state, outgoing.message_id) is not None
        )
    newest = state.prompt.copies[-1:]
    is_expired = state.survey is not None and state.survey.expires_at <= turn.now
    return not is_expired and [message.message_id for message in newest] == [outgoing.message_id]


def on_receipt(turn: Turn, receipt: Receipt) -> None:
    """Record a text's delivery status, and act on its error code if it failed."""
    turn.emit(
        DeliveryReported(
            receipt.message_id, receipt.attempt, receipt.status, receipt.sid, receipt.error_code
        )
    )
    if receipt.attempt == 0 and receipt.status in ("sent", "delivered"):
        turn.change(replies_get_receipts=receipt.by_callback)

    message = _find_question_message(turn.state, receipt.message_id)
    if message and message.attempt == receipt.attempt and message.status != "failed":
        _update_question_message(turn, _after_receipt(message, receipt, turn.now))
        prompt = turn.state.prompt
        if (
            prompt
            and turn.state.staff_spoke_at
            and all(m.status == "failed" for m in prompt.copies)
        ):
            turn.change(staff_spoke_last=True)  # So the nurse's text is still the last they saw.

    effect = handling_for(receipt.error_code).effect if receipt.status == "failed" else None
    if effect == "opt_out":
        consent.opt_out(turn, OptedOut("carrier", turn.now))
    elif effect == "unreachable" and receipt.error_code and not turn.state.unreachable:
        turn.change(unreachable=True)
        turn.emit(PhoneUnreachable(receipt.error_code))
        surveys.cancel_all(turn)
    elif effect == "daily_cap" and message:
        daily_cap.keep_survey_open(turn)


def _after_receipt(message: QuestionMessage, receipt: Receipt, now: datetime) -> QuestionMessage:
    if receipt.status in ("sent", "delivered"):
        return _marked_sent(message, receipt.left_at or now)
    if receipt.status == "accepted":
        return message if message.status == "sent" else replace(message, status="accepted")
    is_mistaken = receipt.error_code == NEVER_LEFT and message.status in ("accepted", "sent")
    return message if is_mistaken else replace(message, status="failed")


def _marked_sent(message: QuestionMessage, moment: datetime) -> QuestionMessage:
    return replace(message, status="sent", sent_by=min(moment, message.sent_by or moment))


def on_found_in_log(turn: Turn, sighting: FoundInTwilioLog) -> None:
    """Mark a question's text as sent, at the time that Twilio's log gives."""
    if message := _find_question_message(turn.state, sighting.message_id):
        _update_question_message(
            turn, replace(_marked_sent(message, sighting.left_at), left_at=sighting.left_at)
        )
        surveys.start_window(turn)


def _find_question_message(state: Conversation, message_id: str) -> QuestionMessage | None:
    """The text with this id that asks the open question or, with none open, about a hold."""
    messages = state.prompt.copies if state.prompt else (state.check,)
    return next(
        (message for message in messages if message and message.message_id == message_id), None
    )


def _update_question_message(turn: Turn, message: QuestionMessage) -> None:
    if turn.state.prompt is None:
        turn.change(check=message)
        return
    messages = (
        message if old.message_id == message.message_id else old for old in turn.prompt.copies
    )
    turn.change_prompt(copies=tuple(messages))
