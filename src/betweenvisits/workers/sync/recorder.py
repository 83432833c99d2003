"""Copies turns from the Redis stream into SQL, and removes them from the stream."""

import logging

from betweenvisits.clinic.sync.recording.turns import park_turn, record_turns
from betweenvisits.flows.store import StreamEntry
from betweenvisits.workers.failures import OUTAGES
from betweenvisits.workers.services import Services
from betweenvisits.workers.surveys.jobs import queue_scoring

log = logging.getLogger(__name__)

BATCH = 500


def record_stream(services: Services) -> bool:
    entries = services.store.oldest_turns(BATCH)
    if entries:
        _record(services, entries)
    return bool(entries)


def _record(services: Services, entries: list[StreamEntry]) -> None:
    """Record a batch of turns. If it fails, halve it until the turn at fault can be parked."""
    to_score: list[str] = []
    try:
        with services.clinic.write() as tx:
            to_score = record_turns(tx, entries)
    except OUTAGES:
        raise
    except Exception as error:
        if len(entries) > 1:
            middle = len(entries) // 2
            _record(services, entries[:middle])
            _record(services, entries[middle:])
            return
        log.exception("Parked the turn at %s, which cannot be recorded", entries[0].position)
        with services.clinic.write() as tx:
            park_turn(tx, entries[0], error)
    services.store.discard(entries)
    queue_scoring(services, to_score)
    services.invitation_rate.postpone_for(tx.segments_replied)
