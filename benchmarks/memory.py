"""What an idle `serve` holds, and how long it takes to start."""

import time
from collections.abc import Iterator

from benchmarks.figures import Figure
from benchmarks.site import Site

SETTLE_SECONDS = 5


def measure() -> Iterator[Figure]:
    with Site() as site:
        started = time.perf_counter()
        with site.serving() as serve:
            yield Figure(
                "Starting `serve`, until it is healthy", time.perf_counter() - started, "s"
            )
            time.sleep(SETTLE_SECONDS)
            processes = [serve, *serve.children(recursive=True)]
            pss = sum(process.memory_full_info().pss for process in processes)
    yield Figure(f"Idle `serve`, PSS of its {len(processes)} processes", pss / 1e6, "MB", under=400)
