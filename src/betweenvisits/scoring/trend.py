"""One patient's scores on one metric, and whether the next is a decline.

Values here are signed so that higher is always better.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from math import hypot, sqrt
from typing import Generic, Literal, TypeVar

from betweenvisits.scoring.thresholds import DEFAULT_Z

Source = TypeVar("Source")

# The reference is the mean of at most this many scores.
REFERENCE_SCORES = 8
# A slide is judged on the mean of this many, the newest included.
SLIDE_SCORES = 3
# Lets a decline of exactly the threshold count, whatever floating point made of it.
TOLERANCE = 1e-9
# Where a fall can be rechecked, these multiples of `z` apply, so they follow a clinic's own `z`.
BORDERLINE_FROM = 1.65 / DEFAULT_Z
CLEAR_FROM = 3.2 / DEFAULT_Z
CONFIRMED_FROM = 3.0 / DEFAULT_Z
# A fall a little short of `size` is rechecked too, since error can shrink a large one.
BORDERLINE_SHARE_OF_SIZE = 0.75


@dataclass(frozen=True, slots=True)
class Point(Generic[Source]):
    """One score, its standard error, and the survey that it came from."""

    value: float
    se: float | None
    source: Source


@dataclass(frozen=True, slots=True)
class Level(Generic[Source]):
    """The mean of some scores, each weighted by its precision. An unknown error counts as 0."""

    value: float
    se: float
    points: Sequence[Point[Source]]


@dataclass(frozen=True, slots=True)
class RuleMatch(Generic[Source]):
    """An alert rule that a new score matches, with the two levels that were compared."""

    rule: Literal["fall", "slide", "floor", "severe"]
    # None for a first score.
    before: Level[Source] | None
    now: Level[Source]

    @property
    def is_confirmed(self) -> bool:
        """Whether `now` is a borderline score and its recheck."""
        return self.rule == "fall" and len(self.now.points) > 1

    @property
    def point(self) -> Point[Source]:
        """The score that it is about."""
        return self.now.points[0 if self.is_confirmed else -1]

    @property
    def level(self) -> float:
        """That score or, if it is worse, its recheck."""
        return min(self.point.value, self.now.points[-1].value)


def level_of(points: Sequence[Point[Source]]) -> Level[Source]:
    weights = [point.se**-2 for point in points if point.se]
    if len(weights) < len(points):
        return Level(sum(point.value for point in points) / len(points), 0, points)
    total = sum(weights)
    mean = sum(weight * point.value for weight, point in zip(weights, points, strict=True)) / total
    return Level(mean, total**-0.5, points)


def as_one(first: Point[Source], recheck: Point[Source]) -> Point[Source]:
    """A score and its recheck as their mean, with the weight of one score.

    Otherwise one bad week would count twice in the reference, and be two thirds of a slide.
    """
    both = level_of([first, recheck])
    return Point(both.value, both.se * sqrt(2) or None, first.source)


class Trend(Generic[Source]):
    """A patient's scores on one metric, with the reference and baseline for judging the next."""

    def __init__(self, *, size: float, z: float, floor: float | None) -> None:
        self.size, self.z, self.floor = size, z, floor
        # The scores since the patient last moved to a new level, by an alert or by a recovery.
        self._at_level: list[Point[Source]] = []
        self._began_with_alert = False
        self._at_previous_level: list[Point[Source]] = []
        self._baseline: Level[Source] | None = None
        self._floor_reported = False
        self._scores_clear_of_floor = 0

    @property
    def has_reference(self) -> bool:
        return bool(self._at_level)

    @property
    def newest(self) -> Source | None:
        return self._at_level[-1].source if self._at_level else None

    @property
    def newest_since_alert(self) -> Source | None:
        """The source of the newest score, if the patient is still at a level that alerted."""
        return self.newest if self._began_with_alert else None

    def is_fall(self, before: Point[Source], after: Point[Source]) -> bool:
        return self._is_below(level_of([after]), level_of([before]))

    def find_change(self, point: Point[Source]) -> RuleMatch[Source] | None:
        """The fall from the reference, or else slide from the baseline, that this score shows."""
        if not self._at_level:
            return None
        reference, now = self._reference(), level_of([point])
        if self._is_below(now, reference):
            return RuleMatch("fall", reference, now)
        return self._find_slide(point)

    def find_borderline(self, point: Point[Source]) -> RuleMatch[Source] | None:
        """A fall that error may or may not explain, unless a slide or the floor decides."""
        if not (self._at_level and point.se):
            return None
        reference, now = self._reference(), level_of([point])
        error = hypot(now.se, reference.se)
        least = max(BORDERLINE_SHARE_OF_SIZE * self.size, BORDERLINE_FROM * self.z * error)
        if reference.value - now.value < least - TOLERANCE:
            return None
        is_clear = self._is_below(now, reference, CLEAR_FROM)
        if is_clear or self._find_slide(point) or self.find_floor(point):
            return None
        return RuleMatch("fall", reference, now)

    def find_confirmed(
        self, first: Point[Source], recheck: Point[Source]
    ) -> RuleMatch[Source] | None:
        """The fall that a borderline score and its recheck show together, or the recheck alone."""
        reference, both = self._reference(), level_of([first, recheck])
        is_fall_alone = self._is_below(level_of([recheck]), reference)
        if is_fall_alone or self._is_below(both, reference, CONFIRMED_FROM):
            return RuleMatch("fall", reference, both)
        return None

    def is_large_and_beyond_error(self, match: RuleMatch[Source]) -> bool:
        return match.before is not None and self._is_below(match.now, match.before)

    def find_floor(self, point: Point[Source]) -> RuleMatch[Source] | None:
        """A match if the score is at or below the floor, and that has not been reported already."""
        if self._floor_reported or not self._is_past_floor(point):
            return None
        return RuleMatch("floor", self._reference() if self._at_level else None, level_of([point]))

    def add(self, point: Point[Source], *, alerted: bool, moved: bool = False) -> None:
        """Record a score, and start a new level after an alert or a clear rise.

        `moved` says that a survey with no score has shown the patient at a new level.
        """
        self.track_floor(point, alerted=alerted)
        self._at_level.append(point)
        if alerted or moved:
            self._restart(keep=1, by_alert=True)
        elif self._began_with_alert and self._has_risen(scores=1):
            self._restart(keep=1, by_alert=False)
        elif self._has_risen(scores=2):
            # Without an alert to recover from, one good score is more likely noise.
            self._restart(keep=2, by_alert=False)
        self._raise_baseline()

    def return_to_level_before_alert(self) -> None:
        """Go back to the scores from before the alert, if they were better.

        It is for a recovery that has no score, so that a relapse has real ones to fall from.
        """
        before = self._at_previous_level[-REFERENCE_SCORES:]
        if self._began_with_alert and before and level_of(before).value > self._reference().value:
            self._at_level, self._began_with_alert, self._baseline = before, False, None

    def track_floor(self, point: Point[Source], *, alerted: bool) -> None:
        """Note whether the floor has been reported, until the patient is clearly above it again.

        Someone who hovers around the floor is then reported once.
        """
        if self.floor is None:
            return
        if self._is_past_floor(point):
            self._floor_reported |= alerted
            self._scores_clear_of_floor = 0
            return
        self._scores_clear_of_floor += 1
        is_well_clear = self._is_below(Level(self.floor, 0, ()), level_of([point]))
        if is_well_clear or self._scores_clear_of_floor >= REFERENCE_SCORES:
            self._floor_reported = False

    def _reference(self) -> Level[Source]:
        return level_of(self._at_level[-REFERENCE_SCORES:])

    def _find_slide(self, point: Point[Source]) -> RuleMatch[Source] | None:
        baseline = self._baseline
        if baseline and baseline.value - point.value >= self.size - TOLERANCE:
            lately = level_of([*self._at_level[1 - SLIDE_SCORES :], point])
            if self._is_below(lately, baseline):
                return RuleMatch("slide", baseline, lately)
        return None

    def _is_below(self, lower: Level[Source], higher: Level[Source], times_z: float = 1) -> bool:
        """Whether the gap is both large and beyond measurement error."""
        needed = max(self.size, times_z * self.z * hypot(lower.se, higher.se))
        return higher.value - lower.value >= needed - TOLERANCE

    def _has_risen(self, scores: int) -> bool:
        """Whether each of the last `scores` scores is clearly above the mean of earlier ones."""
        earlier = self._at_level[-scores - REFERENCE_SCORES : -scores]
        if not earlier:
            return False
        before = level_of(earlier)
        return all(self._is_below(before, level_of([point])) for point in self._at_level[-scores:])

    def _restart(self, *, keep: int, by_alert: bool) -> None:
        """Start a new level from the last `keep` scores."""
        self._at_previous_level, self._at_level = self._at_level[:-keep], self._at_level[-keep:]
        self._began_with_alert = by_alert
        self._baseline = None

    def _raise_baseline(self) -> None:
        """Raise the baseline to the best level surely held before the scores of a slide."""
        end = 1 - SLIDE_SCORES
        if settled := self._at_level[end - REFERENCE_SCORES : end]:
            levels = [level_of(settled), *([self._baseline] if self._baseline else [])]
            self._baseline = max(levels, key=lambda level: level.value - self.z * level.se)

    def _is_past_floor(self, point: Point[Source]) -> bool:
        return self.floor is not None and point.value <= self.floor + TOLERANCE
