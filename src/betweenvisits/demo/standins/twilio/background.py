"""Threads for the stand-in's background tasks, such as deliveries and delayed webhooks."""

import heapq
import logging
import threading
import time
from collections.abc import Callable
from itertools import count
from zlib import crc32

LANES = 16
CLOSING_GRACE_SECONDS = 0.25

logger = logging.getLogger(__name__)

Task = Callable[[], object]


class Background:
    """Runs one phone's tasks one at a time, as they fall due, and different phones' at once."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._idle = threading.Condition(self._lock)
        self._wake = [threading.Condition(self._lock) for _ in range(LANES)]
        self._queues: list[list[tuple[float, int, Task]]] = [[] for _ in range(LANES)]
        self._threads: dict[int, threading.Thread] = {}
        self._order = count()
        self._unfinished = 0
        self._closed = False

    def run(self, phone: str, task: Task, delay: float = 0) -> None:
        lane = crc32(phone.encode()) % LANES
        with self._lock:
            if self._closed:
                return
            heapq.heappush(self._queues[lane], (time.monotonic() + delay, next(self._order), task))
            self._unfinished += 1
            self._wake[lane].notify()
            if lane not in self._threads:
                self._threads[lane] = threading.Thread(target=self._work, args=[lane], daemon=True)
                self._threads[lane].start()

    def wait_until_idle(self, timeout: float) -> None:
        with self._lock:
            if not self._idle.wait_for(lambda: self._closed or not self._unfinished, timeout):
                raise TimeoutError(f"The stand-in is still busy after {timeout} s.")

    def close(self) -> None:
        """Abandon the tasks that have not started."""
        with self._lock:
            self._closed = True
            for condition in (self._idle, *self._wake):
                condition.notify_all()
        deadline = time.monotonic() + CLOSING_GRACE_SECONDS
        for thread in self._threads.values():
            thread.join(max(deadline - time.monotonic(), 0))

    def _work(self, lane: int) -> None:
        while task := self._next_due(lane):
            try:
                task()
            except Exception:
                logger.exception("A background task of the Twilio stand-in failed")
            with self._lock:
                self._unfinished -= 1
                if not self._unfinished:
                    self._idle.notify_all()

    def _next_due(self, lane: int) -> Task | None:
        queue = self._queues[lane]
        with self._lock:
            while not self._closed:
                wait = queue[0][0] - time.monotonic() if queue else None
                if wait is not None and wait <= 0:
                    return heapq.heappop(queue)[2]
                self._wake[lane].wait(wait)
        return None
