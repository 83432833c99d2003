"""Our texts leaving and arriving, as far as that changes the conversation."""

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
    if reason := _why_conversation_withholds(turn, departure):
        turn.emit(TextWithheld(departure.message_id, reason))
    elif departure.can_drop_question and not _carries_open_question(turn, departure):
        turn.emit(QuestionDropped(departure.message_id))
    elif copy := _copy_of(turn.state, departure.message_id):
        leaving = replace(copy, status="leaving", left_at=turn.now, sent_by=None)
        _update(turn, replace(leaving, attempt=departure.attempt))
        surveys.on_question_leaving(turn)
    elif departure.purpose == "staff":
        on_question_overtaken(turn, departure.patient_id)


def on_question_overtaken(turn: Turn, patient_id: str | None = None) -> None:
    """A "2" may now answer the later text, so the open question has to be shown afresh."""
    turn.change(
        staff_spoke_last=True,
        staff_spoke_at=turn.now,
        staff_wrote_to=patient_id,
        last_patient_id=patient_id or turn.state.last_patient_id,
        idle_since=None,
        check=None,
    )
    if prompt := turn.state.prompt:
        turn.change_prompt(copies=tuple(c for c in prompt.copies if c.status == "queued"))


def _why_conversation_withholds(turn: Turn, departure: AboutToSend) -> str | None:
    state, purpose = turn.state, departure.purpose
    if state.opted_out:
        return "This number has opted out"
    if purpose == "team":
        return None
    if state.is_silenced:
        return "The patient has died"
    if purpose == "safety":
        return None
    if state.wrong_number:
        return "This was reported as a wrong number"
    if state.unreachable:
        return "This number cannot be reached"
    if _was_written_before_hold(state, departure):
        return "Our texts had been held"
    if purpose in ("prompt", "check") and not _carries_open_question(turn, departure):
        return "The conversation had moved on"
    return None


def _was_written_before_hold(state: Conversation, departure: AboutToSend) -> bool:
    """What staff write once they know of a hold does go."""
    person, composed_at = state.person(departure.patient_id), departure.composed_at
    return bool(
        person and person.hold and composed_at and state.held_at and composed_at < state.held_at
    )


def _carries_open_question(turn: Turn, departure: AboutToSend) -> bool:
    """An older copy does not count, or the patient would answer the question twice."""
    state = turn.state
    if state.prompt is None:
        return state.hold in holds.CHECKED and _copy_of(state, departure.message_id) is not None
    newest = state.prompt.copies[-1:]
    is_expired = state.survey is not None and state.survey.expires_at <= turn.now
    return not is_expired and [copy.message_id for copy in newest] == [departure.message_id]


def on_receipt(turn: Turn, receipt: Receipt) -> None:
    turn.emit(
        DeliveryReported(
            receipt.message_id, receipt.attempt, receipt.status, receipt.sid, receipt.error_code
        )
    )
    if receipt.attempt == 0 and receipt.status in ("sent", "delivered"):
        turn.change(replies_get_receipts=receipt.by_callback)

    copy = _copy_of(turn.state, receipt.message_id)
    if copy and copy.attempt == receipt.attempt and copy.status != "failed":
        _update(turn, _after_receipt(copy, receipt, turn.now))
        prompt = turn.state.prompt
        if (
            prompt
            and turn.state.staff_spoke_at
            and all(c.status == "failed" for c in prompt.copies)
        ):
            turn.change(staff_spoke_last=True)  # So the nurse's text is still the last they saw.

    effect = handling_for(receipt.error_code).effect if receipt.status == "failed" else None
    if effect == "opt_out":
        consent.opt_out(turn, OptedOut("carrier", turn.now))
    elif effect == "unreachable" and receipt.error_code and not turn.state.unreachable:
        turn.change(unreachable=True)
        turn.emit(PhoneUnreachable(receipt.error_code))
        surveys.cancel_all(turn)
    elif effect == "daily_cap" and copy:
        daily_cap.keep_survey_open(turn)


def _after_receipt(copy: QuestionMessage, receipt: Receipt, now: datetime) -> QuestionMessage:
    if receipt.status in ("sent", "delivered"):
        return _sent(copy, receipt.left_at or now)
    if receipt.status == "accepted":
        return copy if copy.status == "sent" else replace(copy, status="accepted")
    is_mistaken = receipt.error_code == NEVER_LEFT and copy.status in ("accepted", "sent")
    return copy if is_mistaken else replace(copy, status="failed")


def _sent(copy: QuestionMessage, moment: datetime) -> QuestionMessage:
    return replace(copy, status="sent", sent_by=min(moment, copy.sent_by or moment))


def on_found_in_log(turn: Turn, sighting: FoundInTwilioLog) -> None:
    if copy := _copy_of(turn.state, sighting.message_id):
        _update(turn, replace(_sent(copy, sighting.left_at), left_at=sighting.left_at))
        surveys.start_window(turn)


def _copy_of(state: Conversation, message_id: str) -> QuestionMessage | None:
    copies = state.prompt.copies if state.prompt else (state.check,)
    return next((copy for copy in copies if copy and copy.message_id == message_id), None)


def _update(turn: Turn, copy: QuestionMessage) -> None:
    if turn.state.prompt is None:
        turn.change(check=copy)
        return
    copies = (copy if old.message_id == copy.message_id else old for old in turn.prompt.copies)
    turn.change_prompt(copies=tuple(copies))
