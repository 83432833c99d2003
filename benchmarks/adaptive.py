"""How long the adaptive test takes to choose its next item: python benchmarks/adaptive.py"""

import random
import statistics
from time import perf_counter

from betweenvisits.scoring.calibrating import with_calibration
from betweenvisits.scoring.files import packaged_instruments
from betweenvisits.scoring.synthetic import synthetic_calibration

TESTS = 2000


def main() -> None:
    bank = packaged_instruments()["promis-pf-cat"]
    test = with_calibration(bank, synthetic_calibration(bank))
    start = perf_counter()
    test.next_item({})
    print(
        f"First use of a version, which builds its tables: {1000 * (perf_counter() - start):.1f} ms"
    )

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
    percentiles = statistics.quantiles(times, n=100)
    print(
        f"{len(times):,} choices from {len(test.items)} items: "
        f"median {percentiles[49]:.3f} ms, 99th percentile {percentiles[98]:.3f} ms"
    )


if __name__ == "__main__":
    main()
