"""A quiet clinic: how long Twilio waits for our reply, however long Twilio itself takes."""

import time
from collections.abc import Iterator

from benchmarks import patients
from benchmarks.figures import Figure, percentile, require, wait_for
from benchmarks.site import TWILIO_SECONDS, Site
from betweenvisits.clinic.surveys.record import Answer, Survey

PATIENTS = range(30)
SECONDS_APART = 0.05


def measure() -> Iterator[Figure]:
    with Site() as site, site.serving():
        phones = list(map(patients.phone_of, PATIENTS))
        patients.add_team(site, "Answering", PATIENTS)
        for surveys, seconds in enumerate((TWILIO_SECONDS, 2), start=1):
            patients.invite(site, phones)
            site.twilio.faults.latency = seconds
            waits = []
            for reply in patients.DOING_WELL:
                patients.take_time_to_read(site)
                waits += [_seconds_to_reply(site, phone, reply) for phone in phones]
            _wait_for_scores(site, surveys * len(phones))
            require(site.count(Answer) == surveys * len(waits), "SQL lacks the answers sent.")
            name = f"Webhook with Twilio taking {seconds:g} s a call"
            yield Figure(f"{name}, median", 1000 * percentile(waits, 50), "ms", under=20)
            yield Figure(f"{name}, p99", 1000 * percentile(waits, 99), "ms")


def _wait_for_scores(site: Site, count: int) -> None:
    wait_for("scores", lambda: site.count(Survey, Survey.scores.any()) == count)


def _seconds_to_reply(site: Site, phone: str, reply: str) -> float:
    time.sleep(SECONDS_APART)
    started = time.perf_counter()
    status = site.twilio.text_in(phone, reply).webhook_status
    require(status == 200, f"A reply got {status}.")
    return time.perf_counter() - started
