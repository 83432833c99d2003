"""Whole RAND-36 surveys answered through `serve`: as fast as it goes, then at half that."""

import time
from collections.abc import Iterator, Sequence
from statistics import mean
from urllib.parse import urlencode

from sqlalchemy import select
from twilio.request_validator import RequestValidator

from benchmarks import floor, patients
from benchmarks.figures import Figure, percentile, require, wait_for
from benchmarks.load import CONNECTIONS, Run, request_head, send_all
from benchmarks.site import ACCOUNT_SID, AUTH_TOKEN, OUR_NUMBER, Site
from betweenvisits.clinic.patients import Patient
from betweenvisits.clinic.surveys import Answer, Survey

FORM, QUESTIONS = "rand36", 36
# Each is a multiple of the connections, so that a phone's answers stay in order. A run must
# be over in 20 seconds: our replies reach no Twilio, and would then be looked for in its log.
PHONES_AT_PEAK = 12 * CONNECTIONS
PHONES_AT_HALF = 6 * CONNECTIONS


def measure() -> Iterator[Figure]:
    floor_before = _floor_rate()
    peak, seconds_to_sql = _answer_surveys(PHONES_AT_PEAK)
    floor_rate = mean([floor_before, _floor_rate()])
    yield Figure("Floor, mean of a run before and a run after", floor_rate, "/s")
    yield Figure(f"Replies, {len(peak.waits):,} of them", peak.rate, "/s")
    yield Figure(
        "Share of the floor (the aim is 80)", 100 * peak.rate / floor_rate, "%", at_least=50
    )
    yield Figure(
        "Replies, counting until the last is in SQL", len(peak.waits) / seconds_to_sql, "/s"
    )

    half, _ = _answer_surveys(PHONES_AT_HALF, rate=peak.rate / 2)
    yield Figure("Webhook at half the peak, median", 1000 * percentile(half.waits, 50), "ms")
    yield Figure("Webhook at half the peak, p99", 1000 * percentile(half.waits, 99), "ms", under=50)


def _floor_rate() -> float:
    with Site() as site, site.serving(floor.COMMAND):
        requests = _signed(site, _answers(PHONES_AT_PEAK))
        send_all(site.port, requests[:300])
        return _send(site, requests).rate


def _answer_surveys(phones: int, rate: float | None = None) -> tuple[Run, float]:
    """Also returns the seconds from the first reply until SQL held the last."""
    answers = _answers(phones)
    with Site(BV_SEND_RATE="1000") as site, site.serving():
        patients.add_team(site, "Answering", range(phones))
        patients.invite(site, [patients.phone_of(number) for number in range(phones)], FORM)
        requests = _signed(site, answers)
        site.twilio.faults.list_is_down = True  # So that none is sent again.
        started = time.perf_counter()
        run = _send(site, requests, rate)
        site.wait_until_recorded()
        seconds_to_sql = time.perf_counter() - started
        wait_for("scores", lambda: site.count(Survey, Survey.scores.any()) == phones)
        with site.clinic.read() as tx:
            query = select(Patient.phone, Answer.position, Answer.choice)
            stored = tx.session.execute(query.select_from(Answer).join(Survey).join(Patient)).all()
    require(sorted(map(tuple, stored)) == sorted(answers), "SQL does not hold the answers sent.")
    return run, seconds_to_sql


def _answers(phones: int) -> list[tuple[str, int, int]]:
    """Phone, position and choice. Every question has a first and a second choice."""
    return [
        (patients.phone_of(number), position, 1 + (number + position) % 2)
        for position in range(1, QUESTIONS + 1)
        for number in range(phones)
    ]


def _signed(site: Site, answers: Sequence[tuple[str, int, int]]) -> list[bytes]:
    requests, signer = [], RequestValidator(AUTH_TOKEN)
    for number, (phone, _, choice) in enumerate(answers):
        form = dict.fromkeys(("MessageSid", "SmsSid", "SmsMessageSid"), f"SM{number:032}")
        form |= {"AccountSid": ACCOUNT_SID, "ApiVersion": "2010-04-01", "SmsStatus": "received"}
        form |= {"From": phone, "To": OUR_NUMBER, "Body": str(choice)}
        form |= {"NumMedia": "0", "NumSegments": "1"}
        body = urlencode(form).encode()
        headers = {
            "Content-Type": "application/x-www-form-urlencoded",
            "Content-Length": len(body),
            "X-Twilio-Signature": signer.compute_signature(site.twilio.webhook_url, form),
        }
        requests.append(request_head("POST", "/twilio/inbound", headers) + body)
    return requests


def _send(site: Site, requests: Sequence[bytes], rate: float | None = None) -> Run:
    run = send_all(site.port, requests, rate)
    require(set(run.statuses) == {200}, f"Webhooks were answered with {dict(run.statuses)}.")
    return run
