"""Applies one phone's texts from Twilio's log, each as of when it was written."""

import logging
from contextlib import suppress
from datetime import datetime, timedelta
from itertools import takewhile

from msgspec.structs import replace

from betweenvisits.clinic.sync import recovery
from betweenvisits.flows.inputs import CaughtUp, Text
from betweenvisits.flows.reading import Intent, read_reply
from betweenvisits.flows.step import step
from betweenvisits.workers.conversations import Arrival
from betweenvisits.workers.incoming.open_question import (
    question_composed_at,
    reconcile_question_with_log,
)
from betweenvisits.workers.services import Services
from betweenvisits.workers.twilio.client import TwilioUnavailable
from betweenvisits.workers.twilio.clock import SECOND
from betweenvisits.workers.twilio.gateway import LoggedText, TwilioGateway
from betweenvisits.workers.twilio.logged_texts import has_not_failed, same_text

log = logging.getLogger(__name__)

OVERLAP = timedelta(minutes=1)
WEBHOOK_MAY_STILL_COME = timedelta(seconds=15)


def catch_up_phone(services: Services, phone: str, arriving_sid: str = "") -> Arrival | None:
    """Bring a rebuilt conversation up to date, and say when an arriving text was written.

    The log is known to be current only if it shows the arriving text. Otherwise the doubt stays,
    and any open question is asked again. Only a rebuilt conversation needs SQL.
    """
    twilio, gap_began = services.twilio, services.conversations.current(phone).rebuilt_as_of
    arriving = None
    with suppress(TwilioUnavailable):
        logged = twilio.texts_from(phone, (gap_began or services.clock()) - OVERLAP)
        earlier = list(takewhile(lambda text: text.sid != arriving_sid, logged))
        if gap_began:
            apply_in_order(services, twilio, phone, unrecorded(services, earlier))
            reconcile_question_with_log(
                services, phone, twilio.texts_to(phone, gap_began), services.clock()
            )
        arriving = next(iter(logged[len(earlier) :]), None)
    if arriving is None:
        return None
    if gap_began:
        services.conversations.apply(phone, CaughtUp())
    written_at = arriving.created_at
    # The two halves of a double text follow the same silence.
    before = [text.created_at for text in earlier if text.created_at < written_at - SECOND]
    return Arrival(written_at + SECOND, silence=written_at - max(before, default=written_at))


def unrecorded(services: Services, texts: list[LoggedText]) -> list[LoggedText]:
    with services.clinic.read() as tx:
        sids = recovery.unrecorded(tx, [text.sid for text in texts])
    return [text for text in texts if text.sid in sids]


def is_opt_out(text: LoggedText) -> bool:
    return read_reply(text.body, None).intent is Intent.OPT_OUT


def apply_in_order(
    services: Services, twilio: TwilioGateway, phone: str, texts: list[LoggedText]
) -> None:
    """Apply one phone's missed texts, oldest first, skipping any that were already handled."""
    texts = [text for text in texts if not services.store.load(phone, text.sid).is_repeat]
    if not texts:
        return
    state = services.conversations.current(phone)
    moments = (texts[0].created_at, state.rebuilt_as_of, question_composed_at(state))
    ours = twilio.texts_to(phone, since=min(filter(None, moments)) - SECOND)
    last_opt_out = max((n for n, text in enumerate(texts) if is_opt_out(text)), default=0)
    for n, logged in enumerate(texts):
        missed = Text(
            id=logged.sid,
            body=logged.body,
            media_count=logged.media_count,
            written_at=logged.created_at,
            source="missed",
            before_opt_out=n < last_opt_out,
        )
        # Our text of the same second may be the reply to this one, so it does not count as seen.
        reconcile_question_with_log(services, phone, ours, until=logged.created_at - SECOND)
        replies = _possible_replies(logged, ours, texts)
        replayed, at = _replay_of(services, phone, missed, replies) or (missed, None)
        services.conversations.apply(phone, replayed, at=at)
        log.info("Recovered text %s from Twilio's log", logged.sid)


def _possible_replies(
    text: LoggedText, ours: list[LoggedText], theirs: list[LoggedText]
) -> list[LoggedText]:
    """Our texts that followed this one promptly, and before the patient wrote again."""
    later = [other.created_at for other in theirs if other.created_at > text.created_at + SECOND]
    before = min([text.created_at + SECOND + WEBHOOK_MAY_STILL_COME, *later])
    return [
        reply
        for reply in filter(has_not_failed, ours)
        if text.created_at <= reply.created_at < before
    ]


def _replay_of(
    services: Services, phone: str, missed: Text, replies: list[LoggedText]
) -> tuple[Text, datetime] | None:
    """The text as a replay of a lost turn, with that turn's time, or None if it was just missed.

    If the log shows the very reply that this text would get, its webhook did come and Redis lost
    the turn. Taking the turn again as it was keeps the answers that followed it.
    """
    # The log rounds times down to the second.
    at = min(missed.written_at + SECOND, services.clock())
    replayed = replace(missed, source="replayed", written_at=at, before_opt_out=False)
    conversations = services.conversations
    expected = step(conversations.current(phone), replayed, at, conversations.script).reply
    if expected and any(same_text(reply.body, expected.body) for reply in replies):
        return replayed, at
    return None
