"""How long the adaptive test takes to choose its next item."""

import random
from collections.abc import Iterator
from time import perf_counter

from benchmarks.figures import Figure, percentile
from betweenvisits.scoring.calibrating import with_calibration
from betweenvisits.scoring.files import packaged_instruments
from betweenvisits.scoring.synthetic import synthetic_calibration

TESTS = 2000


def measure() -> Iterator[Figure]:
    bank = packaged_instruments()["promis-pf-cat"]
    test = with_calibration(bank, synthetic_calibration(bank))
    start = perf_counter()
    test.next_item({})
    yield Figure("First use of a version", 1000 * (perf_counter() - start), "ms")

    generator = random.Random(0)
    times = []
    for _ in range(TESTS):
        answers: dict[str, float | None] = {}
        usual = generator.randint(1, 5)
        while True:
            start = perf_counter()
            item = test.next_item(answers)
            if item is None:
                break
            times.append(1000 * (perf_counter() - start))
            answers[item.id] = min(max(usual + generator.randint(-1, 1), 1), 5)
    yield Figure(f"Choosing from {len(test.items)} items, median", percentile(times, 50), "ms")
    yield Figure(f"Choosing from {len(test.items)} items, p99", percentile(times, 99), "ms")
