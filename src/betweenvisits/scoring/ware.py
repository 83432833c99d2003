"""Ware's scoring of the 36-item survey, on which the two component summaries rest.

Six of its eight scales equal RAND's. General health weights its first item differently, and the
second pain item depends on the answer to the first.
"""

from collections.abc import Mapping

from pydantic import Field

from betweenvisits.scoring.base import Definition
from betweenvisits.scoring.items import Answers

Points = tuple[float, ...]


class Norm(Definition):
    """A scale's population mean and standard deviation, and the fewest answers that it needs."""

    mean: float
    sd: float = Field(gt=0)
    min_answered: int = Field(ge=1)


class Rating(Definition):
    """The general health item that Ware recodes, on 1-5."""

    scale: str
    item: str
    points: Points


class Pain(Definition):
    """The two pain items, each on 1-6."""

    scale: str
    severity_item: str
    severity: Points
    interference_item: str
    interference: Points
    interference_alone: Points
    interference_without_pain: float

    def score(self, answers: Answers) -> float:
        severity, interference = (
            int(answers.get(item_id) or 0)
            for item_id in (self.severity_item, self.interference_item)
        )
        if not severity:
            mean = self.interference_alone[interference - 1]
        elif not interference:
            mean = self.severity[severity - 1]
        elif severity == interference == 1:
            mean = (self.severity[0] + self.interference_without_pain) / 2
        else:
            mean = (self.severity[severity - 1] + self.interference[interference - 1]) / 2
        return (mean - 1) / 5 * 100


class WareRule(Definition):
    """The norms and recodes that turn RAND's scales into Ware's z-scores."""

    norms: dict[str, Norm]
    rating: Rating
    pain: Pain

    def standardise(
        self, answers: Answers, points: Mapping[str, Mapping[str, float]]
    ) -> dict[str, float] | None:
        """Each scale's z-score, from RAND's points for its answered items. None with too few."""
        z_scores = {}
        for scale_id, norm in self.norms.items():
            answered = points[scale_id]
            if len(answered) < norm.min_answered:
                return None
            if scale_id == self.rating.scale and (rating := answers.get(self.rating.item)):
                recoded = (self.rating.points[int(rating) - 1] - 1) / 4 * 100
                answered = {**answered, self.rating.item: recoded}
            if scale_id == self.pain.scale:
                value = self.pain.score(answers)
            else:
                value = sum(answered.values()) / len(answered)
            z_scores[scale_id] = (value - norm.mean) / norm.sd
        return z_scores
