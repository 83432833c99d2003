"""Replies as a clinic gets them: each is dated from Twilio's log, and each brings receipts."""

import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial

from benchmarks import patients
from benchmarks.alerts import TWILIO_SECONDS
from benchmarks.figures import Figure, percentile, require, wait_for
from benchmarks.site import Site
from betweenvisits.clinic.surveys import Answer, Survey

PATIENTS = range(400)
AT_ONCE = 32


def measure() -> Iterator[Figure]:
    with Site(BV_MIN_REPLY_SECONDS="2", BV_SEND_RATE="1000") as site, site.serving():
        phones = list(map(patients.phone_of, PATIENTS))
        patients.add_team(site, "Answering", PATIENTS)
        patients.invite(site, phones)
        site.twilio.faults.latency = TWILIO_SECONDS
        waits, seconds = [], 0.0
        for reply in patients.DOING_WELL:
            patients.take_time_to_read(site)
            started = time.perf_counter()
            with ThreadPoolExecutor(AT_ONCE) as pool:
                waits += pool.map(partial(_seconds_to_reply, site, reply), phones)
            site.twilio.settle(timeout=120)
            seconds += time.perf_counter() - started
        wait_for("scores", lambda: site.count(Survey, Survey.scores.any()) == len(phones))
        require(site.count(Answer) == len(waits), "SQL does not hold the answers sent.")
    yield Figure(f"Replies with their receipts, {len(waits):,} of them", len(waits) / seconds, "/s")
    yield Figure("Webhook, median", 1000 * percentile(waits, 50), "ms")
    yield Figure("Webhook, p99", 1000 * percentile(waits, 99), "ms")


def _seconds_to_reply(site: Site, reply: str, phone: str) -> float:
    started = time.perf_counter()
    status = site.twilio.text_in(phone, reply).webhook_status
    require(status == 200, f"A reply got {status}.")
    return time.perf_counter() - started
