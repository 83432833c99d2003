"""The kinds of scale that an instrument file can define. `scores` does their arithmetic."""

from itertools import pairwise
from typing import Annotated, Literal, NamedTuple, Self

from pydantic import Field, model_validator

from betweenvisits.errors import Invalid
from betweenvisits.scoring.advice import ScoreAdvice
from betweenvisits.scoring.base import Definition, Text
from betweenvisits.scoring.irt import Calibration
from betweenvisits.scoring.items import Item
from betweenvisits.scoring.thresholds import Threshold


class Band(Definition):
    """A named range of scores, such as "moderate"."""

    label: Text
    # The worst score still in this band. The last band has none.
    limit: float | None = None


class BandSpan(NamedTuple):
    label: str
    low: float
    high: float


class BaseScale(Definition):
    """The fields that every kind of scale has."""

    id: str = Field(pattern=r"^[a-z][a-z0-9_]{0,31}$")
    title: Text
    # An imported file may not say. Until staff do, no change counts as a decline.
    higher_is: Literal["better", "worse", "unknown"]
    # Keeps the direction out of its metric, so that setting it does not start a new history.
    direction_was_unknown: bool = False
    low: float
    high: float
    items: tuple[str, ...] = Field(min_length=1)
    # The standard error of one score, where a single figure is known for the whole scale.
    se: float | None = Field(default=None, gt=0)
    # Best first.
    bands: tuple[Band, ...] = ()
    threshold: Threshold = Threshold()
    # By default this scale alerts only when none of these others can be judged.
    backup_for: tuple[str, ...] = ()
    loinc: Text | None = None
    advice: tuple[ScoreAdvice, ...] = ()

    @model_validator(mode="after")
    def _check_bands(self) -> Self:
        if self.bands and not self.has_direction:
            raise ValueError("bands run from best to worst, so higher_is cannot be unknown")
        limits = [self.sign * band.limit for band in self.bands[:-1] if band.limit is not None]
        if self.bands and (
            self.bands[-1].limit is not None
            or len(limits) != len(self.bands) - 1
            or any(better <= worse for better, worse in pairwise(limits))
        ):
            raise ValueError("bands must run from best to worst, each but the last with a limit")
        return self

    @property
    def has_direction(self) -> bool:
        """Whether a change can be called better or worse. Ask this before using `sign`."""
        return self.higher_is != "unknown"

    @property
    def not_asked_adds_nothing(self) -> bool:
        return False

    @property
    def skip_adds_nothing(self) -> bool:
        return False

    @property
    def higher_is_better(self) -> bool:
        return self.higher_is == "better"

    @property
    def sign(self) -> int:
        """1 or -1: multiplying a score by it makes higher mean better on any scale."""
        return 1 if self.higher_is_better else -1

    @property
    def is_available(self) -> bool:
        """Whether it can be scored. A T-score cannot until it has a table or a calibration."""
        return True

    def recodes_of(self, item_id: str) -> tuple[float, ...]:
        """The points for each of an item's options, or nothing if they score their values."""
        return ()

    def points_range(self, item: Item) -> tuple[float, float]:
        """The least and the most that an item can add."""
        points = self.recodes_of(item.id) or item.value_range
        if self.not_asked_adds_nothing and item.show_if:
            points = (*points, 0)
        return min(points), max(points)

    def check_threshold(self, threshold: Threshold) -> None:
        """Refuse a floor or size that no score could reach, which would silence alerts."""
        span = f"{self.title} runs from {self.low:g} to {self.high:g}"
        if threshold.floor is not None and not self.low <= threshold.floor <= self.high:
            raise Invalid(f"{span}, so its floor cannot be {threshold.floor:g}.", field="floor")
        if threshold.size is not None and threshold.size > self.high - self.low:
            raise Invalid(f"{span}, so it cannot decline by {threshold.size:g}.", field="size")

    def band_of(self, value: float) -> str | None:
        for band in self.bands:
            if band.limit is None or self.sign * value >= self.sign * band.limit:
                return band.label
        return None

    @property
    def severe_beyond(self) -> float | None:
        """Where its worst band begins. None if it has no bands to tell apart."""
        return self.bands[-2].limit if len(self.bands) > 1 else None

    def is_severe(self, value: float) -> bool:
        limit = self.severe_beyond
        return limit is not None and self.sign * value < self.sign * limit

    def band_spans(self) -> list[BandSpan]:
        """The stretch of the range that each band covers, for drawing."""
        best, worst = (self.high, self.low) if self.higher_is_better else (self.low, self.high)
        edges = [best, *(band.limit for band in self.bands if band.limit is not None), worst]
        return [
            BandSpan(band.label, min(ends), max(ends))
            for band, ends in zip(self.bands, pairwise(edges), strict=False)
        ]


class RecodableScale(BaseScale):
    """A scale that can score an item's options in its own way, such as in reverse."""

    # Item id -> the points for each option in printed order, where they differ from its values.
    recodes: dict[str, tuple[float, ...]] = Field(default_factory=dict)

    def recodes_of(self, item_id: str) -> tuple[float, ...]:
        return self.recodes.get(item_id, ())


class SumScale(RecodableScale):
    """The sum of the items' values. By default it needs an answer to every item that was asked."""

    method: Literal["sum"]
    # What an item does to the sum when branching passes over it.
    not_asked: Literal["adds_nothing", "no_score"] = "adds_nothing"
    # If a skip adds nothing, a sum with gaps is shown but cannot alert: it looks like a change.
    skipped: Literal["no_score", "adds_nothing"] = "no_score"
    divide_by: float = Field(default=1, gt=0)
    decimals: int = Field(default=2, ge=0, le=6)

    @property
    def not_asked_adds_nothing(self) -> bool:
        return self.not_asked == "adds_nothing"

    @property
    def skip_adds_nothing(self) -> bool:
        return self.skipped == "adds_nothing"


class PercentScale(BaseScale):
    """The sum, placed between 0 (the lowest possible) and 100. It needs every item."""

    method: Literal["percent"]


class MeanScale(RecodableScale):
    """The mean of the answered items.

    With under half of those that apply answered, it is shown but its score cannot alert.
    """

    method: Literal["mean"]


class TotalScale(BaseScale):
    """The sum of earlier scales, each rounded first. It needs all of them."""

    method: Literal["total"]
    parts: tuple[str, ...] = Field(min_length=1)
    decimals: int = Field(default=2, ge=0, le=6)


class SummaryScale(BaseScale):
    """A weighted sum of Ware's standardised scales, with mean 50 and deviation 10."""

    method: Literal["ware"]
    weights: dict[str, float]


class TableRow(NamedTuple):
    raw: int
    t: float
    se: Annotated[float, Field(gt=0)]


class TScale(BaseScale):
    """A T-score: from the answer pattern given a calibration, else from a table of raw sums."""

    method: Literal["t"]
    # Forms that name the same metric have comparable T-scores, and share a calibration.
    metric: str = Field(pattern=r"^[a-z0-9][a-z0-9-]{0,39}$")
    table: tuple[TableRow, ...] = ()
    table_name: Text = "table"
    calibration: Calibration | None = None

    @property
    def is_available(self) -> bool:
        return bool(self.table or self.calibration)


Scale = Annotated[
    SumScale | PercentScale | MeanScale | TotalScale | SummaryScale | TScale,
    Field(discriminator="method"),
]
