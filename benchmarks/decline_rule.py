"""The decline rule beside the simple one: python benchmarks/decline_rule.py [HELP_CSV]

Simulated patients take form 4a weekly. Each observed score is the true T plus the table's standard
error as noise, moved to the nearest score that the form can give.
"""

import csv
import random
import sys
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from itertools import pairwise
from pathlib import Path

from betweenvisits.scoring.decline import Result, replay_declines
from betweenvisits.scoring.files import packaged_instruments
from betweenvisits.scoring.instrument import Answers, Instrument
from betweenvisits.scoring.scores import score

START = datetime(2026, 1, 5, tzinfo=UTC)
STABLE_WEEKS = 26
SLIDE_WEEKS = 10

# Whether each survey of one patient's history alerts.
Rule = Callable[[Sequence[Result]], list[bool]]


@dataclass(frozen=True)
class Figures:
    false_alerts_per_100: float
    falls_caught_percent: float
    slides_caught_percent: float


def live_rule(history: Sequence[Result]) -> list[bool]:
    return [decline is not None for decline in replay_declines(history, {})]


def simple_rule(history: Sequence[Result], size: float = 5) -> list[bool]:
    """Any score but a raw sum is `size` points below last time."""
    return [False] + [
        any(
            round(before.scores[scale].value - after.scores[scale].value, 6) >= size
            for scale in before.scores.keys() & after.scores.keys() - {"raw", "hc"}
        )
        for before, after in pairwise(history)
    ]


class Patients:
    def __init__(self, seed: int) -> None:
        self._random = random.Random(seed)
        self._form = packaged_instruments()["promis-pf-4a"]
        # One set of answers for each raw sum, made by worsening the items in turn.
        sheets = [
            {item.id: 1 + (steps + place) // 4 for place, item in enumerate(self._form.items)}
            for steps in range(17)
        ]
        self._scored = [(answers, score(self._form, answers)) for answers in sheets]

    def history(self, declines: Iterable[float]) -> list[Result]:
        """Weekly surveys of a new patient, who is this far below their own level each week."""
        level = self._random.uniform(36, 46)
        results = []
        for week, decline in enumerate(declines):
            true_t = level - decline
            noisy_t = self._random.gauss(true_t, self._nearest(true_t)[1]["t"].se)
            results.append(
                Result(START + timedelta(weeks=week), self._form, *self._nearest(noisy_t))
            )
        return results

    def _nearest(self, t: float):
        return min(self._scored, key=lambda scored: abs(scored[1]["t"].value - t))


def simulate(rule: Rule, *, seed: int, count: int, weeks_before: int = 8) -> Figures:
    patients, steady = Patients(seed), [0] * weeks_before
    false_alerts = falls = slides = 0
    for _ in range(count):
        false_alerts += sum(rule(patients.history([0] * STABLE_WEEKS)))
        falls += rule(patients.history([*steady, 10]))[-1]
        slides += any(rule(patients.history([*steady, *range(1, SLIDE_WEEKS + 1)]))[-SLIDE_WEEKS:])
    # A first survey has nothing to be compared with, so it does not count.
    return Figures(
        100 * false_alerts / (count * (STABLE_WEEKS - 1)), 100 * falls / count, 100 * slides / count
    )


def help_histories(path: Path) -> list[list[Result]]:
    form: Instrument = packaged_instruments()["rand36"]
    histories = defaultdict(list)
    with path.open(newline="") as file:
        for row in sorted(csv.DictReader(file), key=lambda row: int(row["month"])):
            answers: Answers = {each.id: int(row[each.id]) for each in form.items if row[each.id]}
            taken_at = START + timedelta(days=30 * int(row["month"]))
            histories[row["subject"]].append(Result(taken_at, form, answers, score(form, answers)))
    return list(histories.values())


def main() -> None:
    print("rule    weeks before  false per 100    falls caught %   slides caught %  (5 seeds)")
    for name, rule, weeks in (
        ("live", live_rule, 8),
        ("simple", simple_rule, 8),
        ("live", live_rule, 4),
        ("live", live_rule, 1),
    ):
        runs = [vars(simulate(rule, seed=n, count=2000, weeks_before=weeks)) for n in range(5)]
        columns = zip(*(run.values() for run in runs), strict=True)
        spans = (f"{min(column):.2f}-{max(column):.2f}".ljust(17) for column in columns)
        print(f"{name:8}{weeks:<14}{''.join(spans)}")
    for path in sys.argv[1:]:
        histories = help_histories(Path(path))
        follow_ups = sum(len(history) - 1 for history in histories)
        for name, rule in (
            ("live rule", live_rule),
            ("any scale falls 10", lambda history: simple_rule(history, size=10)),
        ):
            alerts = sum(sum(rule(history)) for history in histories)
            print(f"HELP, {name}: {alerts} of {follow_ups} follow-ups ({alerts / follow_ups:.1%})")


if __name__ == "__main__":
    main()
