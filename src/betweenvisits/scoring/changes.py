"""The facts of a change on one scale, from which an alert's headline is worded."""

from dataclasses import dataclass

from betweenvisits.scoring.results import Result
from betweenvisits.scoring.scales import Scale
from betweenvisits.scoring.trend import RuleMatch

# On a wider range than this, a nurse would not say the decimal.
WIDEST_WITH_DECIMALS = 30


@dataclass(frozen=True, slots=True)
class Change:
    """Stored with alerts as JSON, so a new field needs a default. Dates are the patient's, ISO."""

    title: str
    rule: str
    higher_is_better: bool
    score: float
    on: str
    is_best_case: bool = False
    band: str | None = None
    before: float | None = None
    before_until: str | None = None
    """The date of the newest score in `before`."""
    before_is_mean: bool = False


def change_of(scale: Scale, finding: RuleMatch[Result], *, is_best_case: bool) -> Change:
    newest, before = finding.now.points[-1], finding.before
    score = scale.sign * newest.value
    earlier = scale.sign * before.value if before else None
    is_whole = (
        scale.high - scale.low > WIDEST_WITH_DECIMALS
        and scale.band_of(round(score)) == scale.band_of(score)
        and (earlier is None or round(earlier) != round(score))
    )
    decimals = 0 if is_whole else 1
    return Change(
        title=scale.title,
        rule=finding.rule,
        higher_is_better=scale.higher_is_better,
        # Adding 0 turns -0.0 into 0.0.
        score=round(score, decimals) + 0,
        on=newest.source.iso_date,
        is_best_case=is_best_case,
        band=scale.band_of(score),
        before=None if earlier is None else round(earlier, decimals) + 0,
        before_until=before.points[-1].source.iso_date if before else None,
        before_is_mean=bool(before and len(before.points) > 1),
    )
