"""Looks up when each doubtful answer was written, and withdraws it if that was too early.

An answer is early if Twilio's log shows that it was written before its question could be read.
"""

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from datetime import timedelta
from functools import partial

from sqlalchemy import select

from betweenvisits.clinic.surveys import answer_checks
from betweenvisits.clinic.surveys.answer_checks import AnswerCheck, PendingCheck
from betweenvisits.clinic.texts import outbox
from betweenvisits.clinic.texts.messages import UNSETTLED, Message
from betweenvisits.flows.inputs import EarlyAnswer
from betweenvisits.flows.timing import LATEST_WEBHOOK, RECEIPT_DUE_AFTER
from betweenvisits.workers.failures import isolated
from betweenvisits.workers.services import Services
from betweenvisits.workers.surveys.jobs import queue_scoring
from betweenvisits.workers.twilio.client import TwilioUnavailable
from betweenvisits.workers.twilio.clock import CLOCK_DIFFERENCE, SECOND
from betweenvisits.workers.twilio.gateway import LoggedText
from betweenvisits.workers.twilio.logged_texts import has_left_twilio, same_text

NEW_FOR = timedelta(seconds=6)
GIVE_UP_AFTER = timedelta(hours=7)
CALLS_AT_ONCE = 8
# The most answers in one round that get Twilio calls of their own, so that the round stays short.
MOST_CHECKED_SINGLY = 16


def check_new_answers(services: Services) -> bool:
    return _check(services, NEW_FOR)


def check_older_answers(services: Services) -> bool:
    """Retry the answers that the log could not date at first.

    Their surveys may be scored by now.
    """
    with services.clinic.write() as tx:
        answer_checks.abandon_checks(tx, GIVE_UP_AFTER)
    return _check(services, GIVE_UP_AFTER)


def _check(services: Services, within: timedelta) -> bool:
    with services.clinic.read() as tx:
        due = answer_checks.pending_checks(tx, within)
    if not due:
        return False
    listed = _find_in_list(services, due)
    in_time = [each for each in due if _is_clearly_in_time(services, each, listed.get(each.sid))]
    _close_checks(services, in_time)

    in_time_sids = {each.sid for each in in_time}
    rest = [each for each in due if each.sid not in in_time_sids]
    # Listed texts go first: one that is not clearly in time is the likelier to be early.
    rest.sort(key=lambda each: (each.sid not in listed, each.sent_by is None))
    singly = rest[:MOST_CHECKED_SINGLY]
    with ThreadPoolExecutor(CALLS_AT_ONCE, "check") as pool:
        stands = list(pool.map(partial(_check_one, services, listed), singly))
    _close_checks(services, [each for each, ok in zip(singly, stands, strict=True) if ok])
    return any(stands) and len(rest) > len(singly)


def _find_in_list(services: Services, due: Sequence[PendingCheck]) -> dict[str, LoggedText]:
    """Find these answers' texts in Twilio's list, by SID, with one search for all phones."""
    since = min(each.taken_at for each in due) - LATEST_WEBHOOK
    phones = {each.phone for each in due}
    with suppress(TwilioUnavailable):
        return services.twilio.find_texts(
            {each.sid for each in due}, since, phone=phones.pop() if len(phones) == 1 else None
        )
    return {}


def _is_clearly_in_time(services: Services, answer: PendingCheck, text: LoggedText | None) -> bool:
    """Whether the answer was written well after the question's receipt came."""
    if text is None or answer.sent_by is None:
        return False
    return text.created_at + SECOND > answer.sent_by + services.conversations.script.min_reply_time


def _close_checks(services: Services, settled: Sequence[PendingCheck]) -> None:
    if settled:
        with services.clinic.write() as tx:
            answer_checks.close_checks(tx, [each.sid for each in settled])
            ready = answer_checks.ready_to_score(tx, {each.patient_id for each in settled})
        queue_scoring(services, ready)


def _check_one(services: Services, listed: dict[str, LoggedText], answer: PendingCheck) -> bool:
    """Check one answer, and withdraw it if it was early. Return whether it is known to stand.

    An early one's check stays until its turn is recorded, so that it cannot be scored meanwhile.
    """
    with suppress(TwilioUnavailable), isolated(f"check answer {answer.sid}"):
        # The list can lag by hours. A text asked for by its id does not.
        text = listed.get(answer.sid) or services.twilio.fetch(answer.sid)
        if text is None or _is_clearly_in_time(services, answer, text):
            return text is not None
        with services.clinic.read() as tx:
            check = tx.session.get(AnswerCheck, answer.sid)
            if check is None or not answer_checks.is_still_stored(tx, check):
                return True
            questions = select(Message).where(Message.id.in_(check.question_ids.split()))
            copies = tx.session.scalars(questions).all()
        is_early = _is_early(services, check, text, copies)
        if not is_early:
            return is_early is False
        early = EarlyAnswer(
            id=f"early-{check.sid}",
            sid=check.sid,
            patient_id=check.patient_id,
            survey_id=check.survey_id,
            item=check.item,
        )
        services.conversations.apply(check.phone, early)
    return False


def _is_early(
    services: Services, check: AnswerCheck, text: LoggedText, copies: Sequence[Message]
) -> bool | None:
    """Whether the text was written before its question could be read.

    None means not known yet: the question may be in Twilio's queue, and not in its list.
    """
    written_by = text.created_at + SECOND  # The log rounds times down.
    min_reply_time = services.conversations.script.min_reply_time
    if logged := _logged_copies(services, check, copies):
        # Both times are Twilio's own, so our clock cannot mislead us.
        left = [copy.sent_at or copy.created_at for copy in logged if has_left_twilio(copy)]
        return not left or written_by <= min(left) + min_reply_time
    if written_by <= check.asked_at + min_reply_time:
        return True
    if not all(copy.status in UNSETTLED for copy in copies):
        return False
    # With more copies, the webhook has already asked again.
    return True if len(copies) == 1 and _repeats_after_silence(services, check, text) else None


def _logged_copies(
    services: Services, check: AnswerCheck, copies: Sequence[Message]
) -> list[LoggedText]:
    """Find in Twilio's log the texts that carried the question."""
    if all(copy.sid and copy.attempt <= 1 for copy in copies):
        fetched = [text for copy in copies if (text := services.twilio.fetch(copy.sid or ""))]
        if len(fetched) == len(copies):
            return fetched
    logged = services.twilio.texts_to(check.phone, check.asked_at - CLOCK_DIFFERENCE)
    # The same words may have gone a moment earlier, before the survey went back a question.
    with services.clinic.read() as tx:
        others = outbox.known_sids(tx, check.phone) - {copy.sid for copy in copies}
    # With redaction on, the log holds no bodies, and any text may be the question.
    alike = [t for t in logged if not t.body or any(same_text(t.body, c.body) for c in copies)]
    sends = sum(max(copy.attempt, 1) for copy in copies)
    return [text for text in alike if text.sid not in others][-sends:]


def _repeats_after_silence(services: Services, check: AnswerCheck, text: LoggedText) -> bool:
    """Whether the text repeats an earlier one after a pause, a sign that our reply was lost.

    The webhook misses this if the first text reached us late.
    """
    first = services.twilio.fetch(check.repeats) if check.repeats else None
    return first is not None and text.created_at - first.created_at >= RECEIPT_DUE_AFTER
