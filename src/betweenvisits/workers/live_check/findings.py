"""The live check's findings on the survey, webhooks, delivery, receipts and Twilio's log."""

from collections.abc import Iterator
from datetime import timedelta
from itertools import pairwise

from betweenvisits.clinic.live_check.questions import number_asked_for
from betweenvisits.clinic.texts.messages import MessageStatus
from betweenvisits.flows.delivery_errors import handling_for
from betweenvisits.flows.state import fingerprint
from betweenvisits.workers.doctor.findings import Finding, failed, ok, skipped, warning
from betweenvisits.workers.live_check.keyword_findings import KEYWORDS
from betweenvisits.workers.live_check.watch import Watch

# See twilio.com/docs/api/errors/14107. Its versions disagree on how the 30 are counted.
REPLY_LOOP = 14107
LOOP_REPLIES = 30
LOOP_GAP = timedelta(seconds=30)
NOTICEABLE_QUEUE = timedelta(seconds=10)
NOTICEABLE_LAG = timedelta(seconds=15)
_DOCTOR = "Run `betweenvisits doctor`."


def judge_survey(watch: Watch, length: int) -> Iterator[Finding]:
    answers = watch.answers
    wrong = [str(n) for n, got in enumerate(answers, start=1) if got != number_asked_for(n)]
    if wrong:
        yield warning(
            f"These questions hold another answer than they asked for: {', '.join(wrong)}.",
            "Look at the phone. If you sent the right numbers, do not go live, and report it.",
        )
    if len(answers) < length:
        yield failed(
            f"It stopped after {len(answers)} of {length} answers.",
            "If you did not give up, the findings below should say why.",
        )
    elif not wrong:
        yield ok(f"All {length} answers were stored as you gave them.")


def judge_webhook(watch: Watch) -> Iterator[Finding]:
    """Report whether the answers came by webhook. Keywords have findings of their own."""
    bodies = {text.id: text.body for text in watch.texts if text.is_inbound}
    bodies |= {sid: text.body for sid, text in watch.logged.items() if text.status == "received"}
    sids = {sid for sid, body in bodies.items() if body.strip().upper() not in KEYWORDS}
    if missed := sids - watch.webhooks.keys():
        yield failed(
            f"{len(missed)} of your {len(sids)} answers did not get through the webhook. "
            "Such a text is fetched from Twilio's log, so its reply comes late.",
            f"{_DOCTOR} Twilio's error log says what it got from BV_PUBLIC_URL.",
        )
    elif sids:
        yield ok("All your answers came through the webhook.")
    else:
        yield failed("No answer came from the phone.", f"If you sent any: {_DOCTOR}")


def judge_delivery(watch: Watch) -> Iterator[Finding]:
    ours = [text for text in watch.texts if not text.is_inbound]
    codes = sorted(watch.error_codes - {REPLY_LOOP})
    for code in codes:
        yield failed(
            f"A text failed. {handling_for(code).meaning} (Twilio error {code}).",
            f"See twilio.com/docs/api/errors/{code}.",
        )
    if not ours or any(text.status == MessageStatus.QUEUED and not text.attempt for text in ours):
        yield failed(
            "A text never left our outbox. The first question waits behind any invitations.",
            f"{_DOCTOR} If it passes, try again at a quieter time.",
        )
    elif not codes:
        yield ok("Twilio reported no fault with the phone or the clinic's number.")


def judge_receipts(watch: Watch) -> Iterator[Finding]:
    replies, reported = watch.reply_count, watch.replies_with_receipts
    if not replies:
        yield skipped("a reply from the webhook")
    elif not watch.receipts:
        yield failed(
            "No receipt came for any text, so each has to be looked up in Twilio's log.",
            "Check that the proxy passes on /twilio/status, with its query.",
        )
    elif reported < replies:
        yield warning(
            f"Receipts came for {reported} of our {replies} TwiML replies. The rest are looked up "
            "in Twilio's log, so a lost question is noticed later, and some are asked twice.",
            "Look for failed calls to /twilio/status in Twilio's error log. "
            "If there are none, ask Twilio why <Message action> brings no status callback.",
        )
    else:
        yield ok(f"Receipts came for all {replies} of our TwiML replies.")


def judge_reply_guard(watch: Watch) -> Iterator[Finding]:
    """Report whether Twilio took the quick replies for a loop, and blocked one."""
    if REPLY_LOOP in watch.error_codes:
        yield warning(
            f"Twilio took the brisk survey for a loop, and blocked a reply (error {REPLY_LOOP}). "
            "We send it again, but a quick patient on a long form will wait about a minute.",
            "Ask Twilio's support to turn this guard off, or send long forms as a link.",
        )
    elif (run := _most_quick_replies_in_a_row(watch)) > LOOP_REPLIES:
        yield ok(f"Twilio let {run} quick replies through in a row.")
    else:
        yield skipped(f"over {LOOP_REPLIES} replies, each within {LOOP_GAP.seconds} seconds,")


def judge_queue(watch: Watch) -> Iterator[Finding]:
    waits = [
        (logged.sent_at or watch.now) - logged.created_at
        for logged in watch.logged.values()
        if logged.status != "received" and (logged.sent_at or not logged.error_code)
    ]
    if not waits:
        yield skipped("one of our texts in Twilio's log")
    elif max(waits) < NOTICEABLE_QUEUE:
        yield ok(f"The longest wait in Twilio's queue was {_seconds(max(waits))}.")
    else:
        yield warning(
            f"A text waited {_seconds(max(waits))} in Twilio's queue. "
            "Safety replies and alerts wait in the same one.",
            "Set BV_SEND_RATE no higher than the number's segments a second, "
            "and use the number for nothing else.",
        )


def judge_list(watch: Watch) -> Iterator[Finding]:
    effect = "A text whose webhook is lost is found only once it is listed."
    keep_up = "Monitor the server, so that few webhooks are lost, and tell Twilio if it lasts."
    lag = _seconds(watch.list_lag)
    if watch.list_error:
        yield failed(f"The message list cannot be read. {watch.list_error} {effect}", _DOCTOR)
    elif not watch.by_sid:
        yield skipped("a text that reaches Twilio")
    elif watch.unlisted:
        yield warning(
            f"Some texts were still not in Twilio's list after {lag}. {effect}",
            f"Check that phone number redaction is off. {keep_up}",
        )
    elif watch.list_lag >= NOTICEABLE_LAG:
        yield warning(f"A text took at least {lag} to be listed. {effect}", keep_up)
    else:
        yield ok(f"Twilio's list kept up: the longest lag that we saw was {lag}.")


def judge_bodies(watch: Watch) -> Iterator[Finding]:
    pairs = [
        (text.body, watch.logged[sid].body)
        for sid, text in watch.by_sid.items()
        if text.body and sid in watch.logged
    ]
    changed = [(ours, logged) for ours, logged in pairs if ours.split() != logged.split()]
    if not pairs:
        yield skipped("a text in Twilio's log")
    elif not all(logged for _, logged in pairs):
        yield failed(
            "Twilio's log hides what texts say, so an answer or a call for help that comes "
            "during an outage is lost.",
            "Turn off message body redaction in Twilio's console.",
        )
    elif any(fingerprint(ours) != fingerprint(logged) for ours, logged in changed):
        yield warning(
            f"Twilio logged {len(changed)} of {len(pairs)} texts with other characters than were "
            "sent. We may not know such a text when we look it up, and then send it twice.",
            "Turn off Smart Encoding in the number's Messaging Service.",
        )
    elif changed:
        yield ok("Twilio's log has plain punctuation for ours, but we still know our texts there.")
    else:
        yield ok("Twilio's log holds each text as it was sent, curly quotes included.")


def _most_quick_replies_in_a_row(watch: Watch) -> int:
    times = sorted(webhook.at for webhook in watch.webhooks.values() if webhook.got_reply)
    longest = run = min(len(times), 1)
    for earlier, later in pairwise(times):
        run = run + 1 if later - earlier < LOOP_GAP else 1
        longest = max(longest, run)
    return longest


def _seconds(duration: timedelta) -> str:
    return f"{duration.total_seconds():.0f} s"
