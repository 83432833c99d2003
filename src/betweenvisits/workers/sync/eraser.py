"""Removes from Redis the patients who have been erased from SQL. Every step is safe to repeat."""

import logging

from redis import Redis, ResponseError

from betweenvisits.clinic.live_check.tester import abandoned_testers, erase_tester
from betweenvisits.clinic.privacy import erasure as in_sql
from betweenvisits.clinic.sync.erasures import Erasure
from betweenvisits.flows.store import STATE
from betweenvisits.workers.failures import isolated
from betweenvisits.workers.services import Services
from betweenvisits.workers.sync.recorder import BATCH

log = logging.getLogger(__name__)

ERASURES_AT_ONCE = 50


def finish_erasures(services: Services) -> bool:
    """Finish a batch of erasures in Redis, and erase any tester that a live check left behind."""
    with services.clinic.read() as tx:
        due = in_sql.erasures_to_finish(tx, ERASURES_AT_ONCE)
        testers = abandoned_testers(tx)
    for tester_id in testers:
        with services.clinic.write() as tx:
            erase_tester(tx, tester_id)
    cleared = []
    for erasure_id in due:
        with isolated(f"finish erasure {erasure_id}"):
            if _erase_from_redis(services, erasure_id):
                cleared.append(erasure_id)
    if not (cleared and _rewrite_append_only_file(services.redis)):
        return False
    with services.clinic.write() as tx:
        in_sql.close_erasures(tx, cleared)
    services.clinic.database.wipe_log()
    return True


def _erase_from_redis(services: Services, erasure_id: str) -> bool:
    """Remove what Redis holds about an erased patient. False means to try again shortly."""
    with services.clinic.write() as tx:
        erasure = tx.session.get(Erasure, erasure_id, with_for_update=True)
        if erasure is None:
            return False
        # A turn that was being recorded at the moment of the erasure will have been parked.
        in_sql.clean_parked_turns(tx, erasure)
        is_unused = in_sql.is_unused(tx, erasure.phone)

    # A recorded turn stays at the head of the stream for a moment, or longer after a crash.
    patient_id = erasure.patient_id.encode()
    if any(patient_id in entry.turn + entry.state for entry in services.store.oldest_turns(BATCH)):
        return False
    services.store.forget_replies(erasure.text_ids)
    if is_unused:
        _forget_number(services, erasure.phone)
    return True


def _forget_number(services: Services, phone: str) -> None:
    loaded = services.store.load(phone)
    state = STATE.decode(loaded.stored) if loaded.stored else None
    if state and (state.people or state.opted_out or state.wrong_number):
        return
    if services.store.forget_conversation(phone, loaded):
        with services.clinic.write() as tx:
            in_sql.forget_line(tx, phone)


def _rewrite_append_only_file(redis: Redis) -> bool:
    """Have Redis rewrite its file, which still holds erased data. False means to try again."""
    try:
        if redis.info("persistence").get("aof_enabled"):
            redis.bgrewriteaof()
    except ResponseError as error:
        if "in progress" in str(error):
            return False  # That one began too early to leave the patient out.
        log.warning("Redis refused BGREWRITEAOF, so its file keeps erased data for now")
    return True
