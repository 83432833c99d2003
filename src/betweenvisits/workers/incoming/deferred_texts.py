"""Defers texts to a conversation that Redis lost, until a worker has checked Twilio's log.

The log shows what else was lost, and a webhook may not wait for an outside call.
"""

from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from functools import partial

from msgspec.structs import replace

from betweenvisits.flows.inputs import CaughtUp, Text
from betweenvisits.flows.reading import Intent, read_reply
from betweenvisits.flows.store import Reply
from betweenvisits.workers.failures import isolated
from betweenvisits.workers.incoming.catch_up import is_caught_up
from betweenvisits.workers.incoming.missed_texts import catch_up_phone
from betweenvisits.workers.services import Services

BATCH = 100
PHONES_AT_ONCE = 8


def apply_or_defer_text(services: Services, phone: str, text: Text) -> Reply | None:
    """Apply a patient's text, or store it for a worker. Return any reply for its webhook."""

    def defer() -> bool:
        reading = read_reply(text.body, None, danger=services.conversations.script.danger)
        # Until we have caught up nothing is sent, so a STOP can wait for the answers before it.
        if reading.urgent or (reading.intent is Intent.OPT_OUT and is_caught_up(services)):
            return False
        services.store.defer(phone, replace(text, source="deferred"))
        services.wake_workers()
        return True

    return services.conversations.apply(phone, text, defer=defer).reply


def apply_deferred_texts(services: Services) -> bool:
    deferred = services.store.deferred(BATCH)
    by_phone: dict[str, list[Text]] = defaultdict(list)
    for phone, text in deferred.values():
        by_phone[phone].append(text)
    if deferred:
        with ThreadPoolExecutor(PHONES_AT_ONCE, "deferred") as pool:
            list(pool.map(partial(_apply, services), by_phone, by_phone.values()))
        services.store.discard_deferred(list(deferred))
    return bool(deferred)


def _apply(services: Services, phone: str, texts: list[Text]) -> None:
    for text in texts:
        # If this fails, the text is still in Twilio's log.
        with isolated(f"apply deferred text {text.id}"):
            settle_doubt = partial(catch_up_phone, services, phone, text.id)
            services.conversations.apply(phone, text, settle_doubt=settle_doubt)
            # Until we have caught up its texts are deferred, as a lost turn may hold a STOP.
            if is_caught_up(services):
                services.conversations.apply(phone, CaughtUp(is_log_current=False))
