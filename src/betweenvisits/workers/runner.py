"""A worker process: RQ on the main thread, and a thread for each chore."""

import logging
import threading
import time
from collections.abc import Callable
from datetime import timedelta
from functools import partial
from types import FrameType

from rq import Queue, SimpleWorker
from rq.job import Job
from rq.serializers import JSONSerializer

from betweenvisits.workers import redis_connection
from betweenvisits.workers.chores import Chore, chores
from betweenvisits.workers.failures import OUTAGES, describe_outage
from betweenvisits.workers.health.heartbeat import Heartbeat
from betweenvisits.workers.incoming.catch_up import expect_missed_texts
from betweenvisits.workers.outgoing.sender import Sender
from betweenvisits.workers.services import NEW_WORK_CHANNEL, Services
from betweenvisits.workers.surveys.jobs import job_services
from betweenvisits.workers.sync.recorder import BATCH, record_stream

log = logging.getLogger(__name__)

PAUSE_AFTER_FAILURE_SECONDS = 1
# Recording costs far less per turn in a batch, and that CPU is better spent on webhooks.
GATHER_SECONDS = 0.1
FINISH_WITHIN_SECONDS = 12
HEARTBEAT_SECONDS = 2


def run_worker(services: Services) -> None:
    """Run chores and jobs until SIGTERM or SIGINT, then finish the work in hand."""
    stopping, sender = threading.Event(), Sender(services)
    expect_missed_texts(services)
    wake_events = {chore: threading.Event() for chore in chores(services, sender)}
    intervals = {chore.name: chore.every_seconds for chore in wake_events} | {"record_stream": 1}
    heartbeat = Heartbeat(services, intervals)
    rounds: dict[str, Callable[[], None]] = {
        chore.name: partial(_do_chore, chore, wake_event, heartbeat)
        for chore, wake_event in wake_events.items()
    }
    rounds["record_stream"] = partial(_record, services, heartbeat)
    rounds["heartbeat"] = partial(_report_heartbeat, heartbeat, stopping)
    rounds["listen"] = partial(_wake_on_new_work, services, wake_events, stopping)
    threads = [
        threading.Thread(target=_repeat, args=(name, round_, stopping), name=name, daemon=True)
        for name, round_ in rounds.items()
    ]
    for thread in threads:
        thread.start()

    _repeat("run jobs", partial(_run_jobs, services, stopping), stopping)

    for wake_event in wake_events.values():
        wake_event.set()
    deadline = time.monotonic() + FINISH_WITHIN_SECONDS
    for thread in threads:
        thread.join(max(deadline - time.monotonic(), 0))
    sender.finish_calls()


def _repeat(name: str, one_round: Callable[[], None], stopping: threading.Event) -> None:
    """Call `one_round` until told to stop, logging any failure and pausing after it."""
    last_outage_logged = float("-inf")
    while not stopping.is_set():
        try:
            one_round()
            continue
        except OUTAGES as error:
            if time.monotonic() - last_outage_logged > 60:
                last_outage_logged = time.monotonic()
                log.warning("%s is waiting out %s", name, describe_outage(error))
        except Exception:
            log.exception("%s failed, and will run again", name)
        stopping.wait(PAUSE_AFTER_FAILURE_SECONDS)


def _do_chore(chore: Chore, wake_event: threading.Event, heartbeat: Heartbeat) -> None:
    may_be_more = chore.run()
    heartbeat.succeeded(chore.name)
    if not may_be_more and wake_event.wait(chore.every_seconds):
        wake_event.clear()


def _record(services: Services, heartbeat: Heartbeat) -> None:
    services.store.wait_for_turns(timedelta(seconds=0.5))
    if record_stream(services) and services.store.backlog() < BATCH:
        time.sleep(GATHER_SECONDS)
    heartbeat.succeeded("record_stream")


def _report_heartbeat(heartbeat: Heartbeat, stopping: threading.Event) -> None:
    heartbeat.report()
    stopping.wait(HEARTBEAT_SECONDS)


def _wake_on_new_work(
    services: Services, wake_events: dict[Chore, threading.Event], stopping: threading.Event
) -> None:
    with services.redis.pubsub() as channel:
        channel.subscribe(NEW_WORK_CHANNEL)
        while not stopping.is_set():
            if channel.get_message(timeout=0.5):
                for chore, wake_event in wake_events.items():
                    if chore.wakes_on_new_work:
                        wake_event.set()


def _run_jobs(services: Services, stopping: threading.Event) -> None:
    class JobRunner(SimpleWorker):
        """An RQ worker that does not fork, since this process has threads.

        If it crashes, `requeue_stranded_scoring` queues its job again.
        """

        max_connection_wait_time = 2.0

        def request_stop(self, signum: int, frame: FrameType | None) -> None:
            stopping.set()
            super().request_stop(signum, frame)  # type: ignore[no-untyped-call]

        def subscribe(self) -> None:
            """Do not listen for RQ commands. We send none, and the listener can delay an exit."""

    job_services.set(services)
    # RQ lengthens its connection's timeout, so it cannot share ours.
    with redis_connection.connect(services.settings) as redis:
        queue = Queue(services.queue.name, connection=redis, serializer=JSONSerializer)
        runner = JobRunner(
            [queue], connection=redis, serializer=JSONSerializer, exception_handlers=[_log_failure]
        )
        runner.work(logging_level="CRITICAL")
    stopping.wait(PAUSE_AFTER_FAILURE_SECONDS)


def _log_failure(job: Job, kind: type[BaseException], *details: object) -> None:
    """Log a failed job by the exception's type. RQ's own report would quote its message."""
    log.warning("Job %s failed with %s, and will be queued again", job.func_name, kind.__name__)
