"""Whole 20-question surveys answered through `serve`, each reply with its two receipts."""

import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from statistics import harmonic_mean

import psutil
from sqlalchemy import select

from benchmarks import bare_webhook, patients
from benchmarks.figures import Figure, percentile, require, wait_for
from benchmarks.load import CONNECTIONS, Run, send_all
from benchmarks.site import TWILIO_SECONDS, Site
from benchmarks.webhooks import AnswerWithReceipts, Handset
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.surveys.answer_checks import AnswerCheck
from betweenvisits.clinic.surveys.record import Answer, Survey

FORM, QUESTIONS = "promis-pf-20a", range(1, 21)
# Enough that each has time to read its next question. A multiple of the connections, so that a
# phone's answers stay in order.
PATIENTS = range(160 * CONNECTIONS)
WARMING_UP, AT_HALF, AT_PEAK = QUESTIONS[:1], QUESTIONS[1:2], QUESTIONS[2:]
QUESTIONS_A_ROUND = 2


class Race:
    """The bare webhook and `serve` take the same load in short turns, as machine speed drifts."""

    def __init__(self, bare: Site, site: Site, server: psutil.Process) -> None:
        self._bare, self._site, self._server = bare, site, server
        phones = list(map(patients.phone_of, PATIENTS))
        reading_seconds = site.services.settings.min_reply_seconds
        self._bare_handsets = [Handset(bare, phone, 0) for phone in phones]
        self._handsets = [Handset(site, phone, reading_seconds) for phone in phones]
        self.lags: list[float] = []

    def run(
        self, questions: range, rates: Sequence[float | None] = (None, None)
    ) -> tuple[Run, Run]:
        with _suspended(self._server):
            bare_run = _send(self._bare, self._bare_handsets, questions, rates[0])
        run = _send(self._site, self._handsets, questions, rates[1])
        ended = time.perf_counter()
        self._site.wait_until_recorded()
        wait_for("answers to be checked", lambda: not self._site.count(AnswerCheck))
        self.lags.append(time.perf_counter() - ended)
        return bare_run, run


def measure() -> Iterator[Figure]:
    with (
        Site() as bare,
        bare.serving(bare_webhook.COMMAND),
        Site(BV_SEND_RATE="1000") as site,  # It limits only the invitations, which are not timed.
        site.serving() as server,
    ):
        patients.add_team(site, "Answering", PATIENTS)
        patients.invite(site, list(map(patients.phone_of, PATIENTS)), FORM)
        site.twilio.faults.latency = TWILIO_SECONDS
        race = Race(bare, site, server)
        bare_at_half, at_half = race.run(AT_HALF, [run.rate / 2 for run in race.run(WARMING_UP)])
        starts = range(0, len(AT_PEAK), QUESTIONS_A_ROUND)
        rounds = [race.run(AT_PEAK[start : start + QUESTIONS_A_ROUND]) for start in starts]
        ended = time.perf_counter()
        wait_for("scores", lambda: site.count(Survey, Survey.scores.any()) == len(PATIENTS))
        scoring_seconds = time.perf_counter() - ended
        _require_every_answer(site)

    bare_rate, rate = (
        harmonic_mean(run.rate for run in runs) for runs in zip(*rounds, strict=True)
    )
    shares = [100 * peak.rate / bare_run.rate for bare_run, peak in rounds]
    yield Figure("The bare webhook", bare_rate, "/s")
    yield Figure(f"Replies, {len(PATIENTS) * len(AT_PEAK):,} of them", rate, "/s")
    yield Figure(
        "Share of the bare webhook (the aim is 90)", 100 * rate / bare_rate, "%", at_least=70
    )
    yield Figure(f"Share in the worst of {len(rounds)} rounds", min(shares), "%")
    yield Figure("Share in the best", max(shares), "%")
    yield Figure("From a round's end until all are in SQL and checked, worst", max(race.lags), "s")
    yield Figure(f"Then to score the {len(PATIENTS):,} that ended together", scoring_seconds, "s")
    waits, bare_waits = at_half.waits, bare_at_half.waits
    yield Figure("Webhook at half the peak, median", 1000 * percentile(waits, 50), "ms")
    yield Figure("Webhook at half the peak, p99", 1000 * percentile(waits, 99), "ms", under=50)
    yield Figure(
        "The bare webhook at half its own peak, p99", 1000 * percentile(bare_waits, 99), "ms"
    )


@contextmanager
def _suspended(server: psutil.Process) -> Iterator[None]:
    """So that the bare webhook has the machine to itself."""
    children = server.children(recursive=True)
    try:
        for child in children:
            child.suspend()
        yield
    finally:
        for child in children:
            child.resume()


def _choice(number: int, position: int) -> int:
    """Every question has a first and a second choice."""
    return 1 + (number + position) % 2


def _send(site: Site, handsets: Sequence[Handset], questions: range, rate: float | None) -> Run:
    exchanges = [
        AnswerWithReceipts(handset, position, _choice(number, position))
        for position in questions
        for number, handset in enumerate(handsets)
    ]
    time.sleep(max(handsets[0].has_read_at - time.perf_counter(), 0))
    run = send_all(site.port, exchanges, rate)
    require(set(run.statuses) == {200}, f"Webhooks were answered with {dict(run.statuses)}.")
    return run


def _require_every_answer(site: Site) -> None:
    sent = {(patients.phone_of(n), at, _choice(n, at)) for n in PATIENTS for at in QUESTIONS}
    query = select(Patient.phone, Answer.position, Answer.choice).select_from(Answer)
    with site.clinic.read() as tx:
        stored = set(map(tuple, tx.session.execute(query.join(Survey).join(Patient))))
    require(stored == sent, "SQL does not hold the answers sent.")
