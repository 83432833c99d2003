"""Whole RAND-36 surveys answered through `serve`: as fast as it goes, then at half that."""

import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from statistics import harmonic_mean
from urllib.parse import urlencode

import psutil
from sqlalchemy import select
from twilio.request_validator import RequestValidator

from benchmarks import floor, patients
from benchmarks.figures import Figure, percentile, require, wait_for
from benchmarks.load import CONNECTIONS, Run, request_head, send_all
from benchmarks.site import ACCOUNT_SID, AUTH_TOKEN, OUR_NUMBER, Site
from betweenvisits.clinic.patients import Patient
from betweenvisits.clinic.surveys import Answer, Survey

FORM, QUESTIONS = "rand36", 36
# A multiple of the connections, so that a phone's answers stay in order.
PHONES_A_ROUND = 6 * CONNECTIONS
ROUNDS, ROUNDS_AT_HALF = 8, 4


def measure() -> Iterator[Figure]:
    """The two take short turns, since a shared machine's speed drifts."""
    with (
        Site() as bare,
        bare.serving(floor.COMMAND),
        Site(BV_SEND_RATE="1000") as site,
        site.serving() as server,
    ):
        everyone = range((1 + ROUNDS + ROUNDS_AT_HALF) * PHONES_A_ROUND)
        patients.add_team(site, "Answering", everyone)
        patients.invite(site, list(map(patients.phone_of, everyone)), FORM)
        # Our replies reach no Twilio here, and each that its log lacked would be sent again.
        site.twilio.faults.list_is_down = True

        floors, peaks, lags = [], [], []
        for phones in map(_phones_of_round, range(1 + ROUNDS)):
            with _suspended(server):
                floors.append(_send(bare, _signed(bare, _answers(phones))))
            peak, lag = _answer_surveys(site, phones)
            peaks.append(peak)
            lags.append(lag)
        del floors[0], peaks[0], lags[0]  # The first round warms both up.

        floor_rate, rate = (harmonic_mean(run.rate for run in runs) for runs in (floors, peaks))
        shares = [100 * peak.rate / run.rate for peak, run in zip(peaks, floors, strict=True)]
        yield Figure("Floor", floor_rate, "/s")
        yield Figure(f"Replies, {sum(len(peak.waits) for peak in peaks):,} of them", rate, "/s")
        share = 100 * rate / floor_rate
        yield Figure("Share of the floor (the aim is 80)", share, "%", at_least=50)
        yield Figure(f"Share in the worst of {ROUNDS} rounds", min(shares), "%")
        yield Figure("Share in the best", max(shares), "%")
        yield Figure("From a round's last reply until all are in SQL, worst", max(lags), "s")

        floor_waits, waits = [], []
        for phones in map(_phones_of_round, range(1 + ROUNDS, 1 + ROUNDS + ROUNDS_AT_HALF)):
            with _suspended(server):
                floor_waits += _send(bare, _signed(bare, _answers(phones)), floor_rate / 2).waits
            waits += _answer_surveys(site, phones, rate / 2)[0].waits
    yield Figure("Webhook at half the peak, median", 1000 * percentile(waits, 50), "ms")
    yield Figure("Webhook at half the peak, p99", 1000 * percentile(waits, 99), "ms", under=50)
    yield Figure("The floor at half its own peak, p99", 1000 * percentile(floor_waits, 99), "ms")


def _phones_of_round(number: int) -> range:
    return range(number * PHONES_A_ROUND, (number + 1) * PHONES_A_ROUND)


@contextmanager
def _suspended(server: psutil.Process) -> Iterator[None]:
    """So that the floor has the machine to itself."""
    children = server.children(recursive=True)
    try:
        for child in children:
            child.suspend()
        yield
    finally:
        for child in children:
            child.resume()


def _answer_surveys(site: Site, numbers: range, rate: float | None = None) -> tuple[Run, float]:
    """Also returns the seconds from the last reply until SQL held them all."""
    answers, phones = _answers(numbers), list(map(patients.phone_of, numbers))
    run = _send(site, _signed(site, answers), rate)
    ended = time.perf_counter()
    site.wait_until_recorded()
    lag = time.perf_counter() - ended

    wait_for("scores", lambda: site.count(Survey, Survey.scores.any()) == numbers.stop)
    with site.clinic.read() as tx:
        query = select(Patient.phone, Answer.position, Answer.choice).select_from(Answer)
        theirs = query.join(Survey).join(Patient).where(Patient.phone.in_(phones))
        stored = sorted(map(tuple, tx.session.execute(theirs)))
    require(stored == sorted(answers), "SQL does not hold the answers sent.")
    return run, lag


def _answers(numbers: range) -> list[tuple[str, int, int]]:
    """Phone, position and choice. Every question has a first and a second choice."""
    return [
        (patients.phone_of(number), position, 1 + (number + position) % 2)
        for position in range(1, QUESTIONS + 1)
        for number in numbers
    ]


def _signed(site: Site, answers: Sequence[tuple[str, int, int]]) -> list[bytes]:
    requests, signer = [], RequestValidator(AUTH_TOKEN)
    for phone, position, choice in answers:
        form = dict.fromkeys(
            ("MessageSid", "SmsSid", "SmsMessageSid"), f"SM{phone[1:]}{position:021}"
        )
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
