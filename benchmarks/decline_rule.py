"""The decline rule beside the simple one: python benchmarks/decline_rule.py [HELP_CSV]

Simulated patients take form 4a weekly. Each observed score is the true T plus the table's standard
error as noise, moved to the nearest score that the form can give. A recheck has the same true T,
and noise of its own. `daily_sd` adds real variation from day to day, which no form can remove.
"""

import csv
import random
import sys
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import UTC, datetime, timedelta
from functools import partial
from itertools import pairwise
from pathlib import Path

from betweenvisits.scoring.decline import Result, replay_declines, replay_with_rechecks
from betweenvisits.scoring.files import packaged_instruments
from betweenvisits.scoring.instrument import Answers, Instrument
from betweenvisits.scoring.scores import score

START = datetime(2026, 1, 5, tzinfo=UTC)
STABLE_WEEKS = 26
SLIDE_WEEKS = 10

# The rule with rechecks was chosen on seeds from 100 up, so these are new to it.
REPORTED_SEEDS = range(5)

# Whether each survey of one patient's history alerts.
Rule = Callable[[Sequence[Result]], list[bool]]


@dataclass(frozen=True)
class Figures:
    false_alerts_per_100: float
    falls_caught_percent: float
    slides_caught_percent: float


@dataclass(frozen=True)
class RecheckFigures:
    false_alerts_per_100: float
    rechecks_per_100: float
    falls_at_once_percent: float
    falls_by_next_day_percent: float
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
    def __init__(self, seed: int, daily_sd: float = 0, *, rechecks: bool = False) -> None:
        self._random = random.Random(seed)
        # A stream of its own, so that both rules see the very same weekly surveys.
        self._next_day = random.Random(f"next day {seed}") if rechecks else None
        self._daily_sd = daily_sd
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
            taken_at = START + timedelta(weeks=week)
            result = self._survey(self._random, level - decline, taken_at)
            if self._next_day:
                recheck = self._survey(self._next_day, level - decline, taken_at + timedelta(1))
                result = replace(result, recheck=recheck)
            results.append(result)
        return results

    def _survey(self, chance: random.Random, true_t: float, taken_at: datetime) -> Result:
        if self._daily_sd:
            true_t = chance.gauss(true_t, self._daily_sd)
        noisy_t = chance.gauss(true_t, self._nearest(true_t)[1]["t"].se)
        return Result(taken_at, self._form, *self._nearest(noisy_t))

    def _nearest(self, t: float):
        return min(self._scored, key=lambda scored: abs(scored[1]["t"].value - t))


def simulate(
    rule: Rule, *, seed: int, count: int, weeks_before: int = 8, daily_sd: float = 0
) -> Figures:
    patients, steady = Patients(seed, daily_sd), [0] * weeks_before
    false_alerts = falls = slides = 0
    for _ in range(count):
        false_alerts += sum(rule(patients.history([0] * STABLE_WEEKS)))
        falls += rule(patients.history([*steady, 10]))[-1]
        slides += any(rule(patients.history([*steady, *range(1, SLIDE_WEEKS + 1)]))[-SLIDE_WEEKS:])
    # A first survey has nothing to be compared with, so it does not count.
    return Figures(
        100 * false_alerts / (count * (STABLE_WEEKS - 1)), 100 * falls / count, 100 * slides / count
    )


def simulate_rechecks(
    *, seed: int, count: int, weeks_before: int = 8, daily_sd: float = 0
) -> RecheckFigures:
    """As `simulate`, on the same patients, who answer every recheck."""
    patients, steady = Patients(seed, daily_sd, rechecks=True), [0] * weeks_before
    false_alerts = rechecks = at_once = by_next_day = slides = 0
    for _ in range(count):
        stable, fall, slide = (
            list(replay_with_rechecks(patients.history(declines), {}))
            for declines in (
                [0] * STABLE_WEEKS,
                [*steady, 10],
                [*steady, *range(1, SLIDE_WEEKS + 1)],
            )
        )
        false_alerts += sum(bool(step.decline) for step in stable)
        rechecks += sum(step.asked_for_recheck for step in stable)
        at_once += bool(fall[-1].decline) and not fall[-1].asked_for_recheck
        by_next_day += bool(fall[-1].decline)
        slides += any(step.decline for step in slide[-SLIDE_WEEKS:])
    follow_ups = count * (STABLE_WEEKS - 1)
    return RecheckFigures(
        *(100 * total / follow_ups for total in (false_alerts, rechecks)),
        *(100 * total / count for total in (at_once, by_next_day, slides)),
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


def print_spans(name: str, run: Callable[..., object], weeks: int, daily_sd: float) -> None:
    runs = [
        vars(run(seed=seed, count=2000, weeks_before=weeks, daily_sd=daily_sd))
        for seed in REPORTED_SEEDS
    ]
    columns = {column: [each[column] for each in runs] for column in runs[0]}
    spans = (f"{column} {min(all_):.2f}-{max(all_):.2f}" for column, all_ in columns.items())
    print(f"{name}, {weeks} weeks before, daily SD {daily_sd}:", ", ".join(spans), flush=True)


def main() -> None:
    live = partial(simulate, live_rule)
    for weeks, daily_sd in ((8, 0), (8, 2), (4, 0), (1, 0)):
        print_spans("recheck", simulate_rechecks, weeks, daily_sd)
        print_spans("live", live, weeks, daily_sd)
    print_spans("simple", partial(simulate, simple_rule), 8, 0)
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
