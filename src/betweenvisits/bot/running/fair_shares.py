"""Spreading connections over gunicorn's processes.

Left alone, the first to wake takes a whole burst of them. A proxy keeps its connections open, so
that process would then do all the work while the others idle.
"""

import time
from multiprocessing.sharedctypes import RawArray
from typing import Any

from gunicorn.workers.gthread import ThreadWorker

HEAD_START_SECONDS = 0.002


def fair_share_options(processes: int) -> dict[str, Any]:
    """Gunicorn's options for this many processes, with a worker class that shares the load."""
    connections_of = RawArray("i", processes)

    class FairWorker(ThreadWorker):  # type: ignore[misc]
        place: int | None = None
        _connections = 0

        @property
        def nr_conns(self) -> int:
            """Gunicorn's own count, which we copy to where the other processes can see it."""
            return self._connections

        @nr_conns.setter
        def nr_conns(self, count: int) -> None:
            self._connections = count
            if self.place is not None:
                connections_of[self.place] = count

        def accept(self, listener: Any) -> None:
            """Accept a connection, after a short pause if another process has far fewer."""
            if self.nr_conns > min(connections_of) + 1:
                time.sleep(HEAD_START_SECONDS)
            super().accept(listener)

    def assign_place(server: Any, worker: Any) -> None:
        taken = {other.place for other in server.WORKERS.values()}
        worker.place = min(set(range(processes)) - taken, default=None)
        worker.nr_conns = 0

    return {"workers": processes, "worker_class": FairWorker, "pre_fork": assign_place}
