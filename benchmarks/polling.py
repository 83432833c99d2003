"""What an hour of checking Twilio's list for missed texts costs, on a simulated clock."""

import subprocess
import time
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from datetime import UTC, datetime, timedelta

from benchmarks import patients
from benchmarks.figures import Figure, wait_for
from benchmarks.site import ACCOUNT_SID, AUTH_TOKEN, OUR_NUMBER, Site
from betweenvisits.bot.running.valkey import valkey_child
from betweenvisits.clinic.storage.bulk import IfPresent, insert_all
from betweenvisits.clinic.sync.recording.turns import RecordedTurn
from betweenvisits.demo.standins.twilio import StandIn
from betweenvisits.workers.incoming.catch_up import EVERY, SWEEP_EVERY, catch_up
from betweenvisits.workers.services import Services
from betweenvisits.workers.twilio.gateway import LONGEST_LAG, PAGE_SIZE

# Texts from patients in six hours, and the most that they may cost, against simple polling.
LIMITS_IN_PERCENT = {100: 20, 1000: 25, 20_000: None}
HISTORY = timedelta(hours=24)
MEASURED = 5 * SWEEP_EVERY
PER_HOUR = timedelta(hours=1) / MEASURED


class SteadyTraffic:
    """Texts come at an even pace, and each is recorded as if its webhook had come."""

    def __init__(self, texts_in_window: int) -> None:
        self.now = self._next_text_at = datetime(2027, 1, 4, 12, tzinfo=UTC)
        self._gap = LONGEST_LAG / texts_in_window
        self.twilio = StandIn(ACCOUNT_SID, AUTH_TOKEN, OUR_NUMBER, clock=self.clock)

    def clock(self) -> datetime:
        return self.now

    def run_for(self, services: Services, duration: timedelta) -> None:
        end, turns = self.now + duration, []
        while self._next_text_at < end:
            self.now = self._next_text_at
            self._next_text_at += self._gap
            text = self.twilio.text_in(patients.phone_of(len(turns) % 1000), "3", webhook=False)
            turns.append({"id": text.sid, "recorded_at": self.now})
        self.now = end
        with services.clinic.write() as tx:
            insert_all(tx, RecordedTurn, turns, IfPresent.SKIP)


def measure() -> Iterator[Figure]:
    for texts, limit in LIMITS_IN_PERCENT.items():
        with _clinic_with(texts) as (services, traffic):
            calls, size, seconds = _cost_an_hour(services, traffic, catch_up)
            base_calls, base_size, _ = _cost_an_hour(services, traffic, _read_a_full_page)
        yield Figure(f"With {texts:,} texts in six hours, downloaded an hour", size / 1e6, "MB")
        yield Figure("  Calls an hour", calls)
        yield Figure("  Processor time an hour", seconds, "s")
        yield Figure(
            f"  Simple polling: {base_calls:.0f} calls, each for a full page", base_size / 1e6, "MB"
        )
        yield Figure("  Share of simple polling", 100 * size / base_size, "%", under=limit)


def _read_a_full_page(services: Services) -> None:
    """The plain way to poll, which finds no text that is listed more than a minute late."""
    since = services.clock() - timedelta(minutes=1) - EVERY
    services.twilio.texts_from(None, since, expected=PAGE_SIZE)


def _cost_an_hour(
    services: Services, traffic: SteadyTraffic, check: Callable[[Services], None]
) -> tuple[float, float, float]:
    """Calls, bytes and seconds. The stand-in answers on other threads, so its time is left out."""
    twilio = traffic.twilio
    calls, size, seconds = twilio.list_calls, twilio.list_bytes, 0.0
    for _ in range(MEASURED // EVERY):
        traffic.run_for(services, EVERY)
        started = time.thread_time()
        check(services)
        seconds += time.thread_time() - started
    calls, size = twilio.list_calls - calls, twilio.list_bytes - size
    return calls * PER_HOUR, size * PER_HOUR, seconds * PER_HOUR


@contextmanager
def _clinic_with(texts_in_window: int) -> Iterator[tuple[Services, SteadyTraffic]]:
    traffic = SteadyTraffic(texts_in_window)
    with (
        traffic.twilio,
        Site(BV_TWILIO_API_URL=traffic.twilio.url) as site,
        _valkey_of(site),
        closing(Services(site.services.settings, traffic.clock)) as services,
    ):
        catch_up(services)
        traffic.run_for(services, HISTORY)
        _cost_an_hour(services, traffic, catch_up)  # The first rounds after a gap cost more.
        yield services, traffic


@contextmanager
def _valkey_of(site: Site) -> Iterator[None]:
    """Without `serve`, whose workers would poll by the real clock."""
    valkey = valkey_child(site.services.settings, lock_fd=0)
    with subprocess.Popen(valkey.command) as process:
        try:
            wait_for("Valkey", valkey.is_ready)
            yield
        finally:
            process.terminate()
