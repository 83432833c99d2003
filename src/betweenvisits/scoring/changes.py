"""The facts of a change on one scale, from which an alert's headline is worded."""

from dataclasses import dataclass
from math import floor

from betweenvisits.scoring.explaining import surveys_in
from betweenvisits.scoring.results import Result
from betweenvisits.scoring.scales import Scale
from betweenvisits.scoring.trend import RuleMatch

# On a wider range than this, a nurse would not say the decimal.
WIDEST_WITH_DECIMALS = 30


@dataclass(frozen=True, slots=True)
class ChangeFacts:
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
    recheck_score: float | None = None
    by_different_people: bool = False


def change_of(scale: Scale, finding: RuleMatch[Result], *, is_best_case: bool) -> ChangeFacts:
    newest, before = finding.point, finding.before
    score = scale.sign * newest.value
    earlier = scale.sign * before.value if before else None
    is_whole = (
        scale.high - scale.low > WIDEST_WITH_DECIMALS
        and scale.band_of(_rounded(score)) == scale.band_of(score)
        and (earlier is None or _rounded(earlier) != _rounded(score))
    )
    reference = surveys_in(before) if before else []

    def rounded(signed: float) -> float:
        value = scale.sign * signed
        # Adding 0 turns -0.0 into 0.0.
        return _rounded(value) if is_whole else round(value, 1) + 0

    return ChangeFacts(
        title=scale.title,
        rule=finding.rule,
        higher_is_better=scale.higher_is_better,
        score=rounded(newest.value),
        on=newest.source.iso_date,
        is_best_case=is_best_case,
        band=scale.band_of(score),
        before=rounded(before.value) if before else None,
        before_until=reference[-1].iso_date if before else None,
        before_is_mean=len(reference) > 1,
        recheck_score=rounded(finding.now.points[-1].value) if finding.is_confirmed else None,
        by_different_people=len({each.caregiver for each in reference + surveys_in(finding.now)})
        > 1,
    )


def _rounded(value: float) -> float:
    """As people do it. `round` would take 40.5 down and 43.5 up."""
    return float(floor(value + 0.5))
