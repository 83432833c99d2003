"""A worker's heartbeat in Redis. It is renewed only while all of its tasks keep succeeding."""

import time
from collections.abc import Callable, Mapping
from datetime import datetime, timedelta
from typing import cast

from betweenvisits.clinic.storage.checkpoints import FIRST_STARTED, read_checkpoint
from betweenvisits.workers.services import Services
from betweenvisits.workers.surveys.jobs import job_services

_HEARTBEAT = "bv:heartbeat"
_AWAITED_SINCE = "bv:heartbeat-awaited-since"
_FAILING = "bv:failing-tasks"
_PROBE_QUEUED = "bv:probe-queued"
_PROBE_RAN = "bv:probe-ran"

PROBE_EVERY = timedelta(seconds=15)
GRACE = timedelta(seconds=90)
"""How much later than its own interval a task may be. A batch of slow calls can take this long."""


class Heartbeat:
    """Tracks when each task last succeeded. `intervals` gives the seconds between its rounds."""

    def __init__(
        self,
        services: Services,
        intervals: Mapping[str, float],
        timer: Callable[[], float] = time.monotonic,
    ) -> None:
        self._services, self._intervals, self._timer = services, intervals, timer
        self._good_until = dict.fromkeys(intervals, float("-inf"))

    def succeeded(self, task: str) -> None:
        self._good_until[task] = self._timer() + self._intervals[task] + GRACE.total_seconds()

    def report(self) -> None:
        """Renew the heartbeat in Redis or, if any tasks are overdue, store their names instead."""
        redis = self._services.redis
        if redis.set(_PROBE_QUEUED, b"", nx=True, ex=PROBE_EVERY):
            self._services.queue.enqueue(probe, at_front=True, result_ttl=0, failure_ttl=60, ttl=60)
        failing = [task for task, until in self._good_until.items() if until < self._timer()]
        if not redis.exists(_PROBE_RAN):
            failing.append("run_jobs")
        if failing:
            redis.set(_FAILING, " ".join(failing), ex=PROBE_EVERY)
        else:
            beat(self._services)


def probe() -> None:
    """An RQ job that proves that jobs are being run. An idle runner and a stuck one look alike."""
    services = job_services.get()
    with services.clinic.read() as tx:
        read_checkpoint(tx, FIRST_STARTED)
    services.redis.set(_PROBE_RAN, b"", ex=GRACE)


def beat(services: Services) -> None:
    with services.redis.pipeline() as pipeline:
        pipeline.set(_HEARTBEAT, services.clock().isoformat())
        pipeline.delete(_FAILING)
        pipeline.execute()


def last_beat(services: Services) -> datetime | None:
    """When a worker last reported that all its tasks were succeeding."""
    stored = cast(bytes | None, services.redis.get(_HEARTBEAT))
    return datetime.fromisoformat(stored.decode()) if stored else None


def first_beat_awaited_since(services: Services) -> datetime:
    """When health was first read with no heartbeat, as on a new Redis. The first call sets it."""
    now = services.clock().isoformat()
    stored = cast(bytes | None, services.redis.set(_AWAITED_SINCE, now, nx=True, get=True))
    return datetime.fromisoformat(stored.decode() if stored else now)


def failing_tasks(services: Services) -> list[str]:
    return cast(bytes, services.redis.get(_FAILING) or b"").decode().split()
