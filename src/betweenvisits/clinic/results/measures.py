"""What the scores on one metric measure, for showing many patients' scores together."""

from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from typing import Literal

from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.instrument_versions import load_version
from betweenvisits.errors import Refusal
from betweenvisits.scoring.instrument import Instrument, Scale
from betweenvisits.scoring.scores import scorer_for
from betweenvisits.scoring.thresholds import default_size
from betweenvisits.scoring.trend import TOLERANCE

Verdict = Literal["improved", "worsened", "same"]


@dataclass(frozen=True)
class ScoreMeasure:
    metric: str
    instrument: Instrument
    """One that gives it. Several forms can share a T-score's metric."""
    scale: Scale

    @property
    def meaningful_change(self) -> float:
        """The instrument's own figure. A programme's or a patient's thresholds only set alerts."""
        return self.scale.threshold.size or default_size(self.scale.low, self.scale.high)

    @property
    def is_leading(self) -> bool:
        available = {scale.id for scale in self.instrument.scales if scale.is_available}
        return self.scale.id in self.instrument.leading_scales(available)

    @property
    def is_synthetic(self) -> bool:
        return self.instrument.synthetic and self.scale.method == "t"

    @property
    def title(self) -> str:
        if self.scale.method == "t":
            return self.scale.title + (" (synthetic)" if self.is_synthetic else "")
        return f"{self.scale.title} ({self.instrument.id})"

    def judge(self, change: float) -> Verdict | None:
        """None until the scale's direction is set."""
        if not self.scale.has_direction:
            return None
        if abs(change) < self.meaningful_change - TOLERANCE:
            return "same"
        return "improved" if self.scale.sign * change > 0 else "worsened"


def measure_of(tx: Transaction, digest: str, scale_id: str) -> ScoreMeasure:
    """What a stored score measures, as today's instrument puts it if that has the same metric."""
    instrument = load_version(tx, digest)
    metric = scorer_for(instrument).metrics[scale_id]
    with suppress(Refusal):
        today = tx.clinic.library.get(instrument.id)
        if scorer_for(today).metrics.get(scale_id) == metric:
            instrument = today
    return ScoreMeasure(metric, instrument, instrument.scale(scale_id))


def distinct_titles(measures: Iterable[ScoreMeasure]) -> dict[str, str]:
    """A title for each metric. Where two would be the same, each also says how it is scored."""
    measures = list(measures)
    uses = Counter(measure.title for measure in measures)
    return {
        each.metric: each.title
        if uses[each.title] == 1
        else f"{each.title}, {scorer_for(each.instrument).methods[each.scale.id]}"
        for each in measures
    }
