"""Adding, changing and deleting a draft's totals, which the rest of the product calls scales."""

from typing import Any, Literal

from pydantic import Field

from betweenvisits.clinic.instruments.sendable import check_advice_sendable
from betweenvisits.clinic.questionnaires.building.dependents import has_fixed_scoring
from betweenvisits.clinic.questionnaires.building.draft import InstrumentDraft
from betweenvisits.clinic.questionnaires.building.drafts import require_unchanged
from betweenvisits.clinic.questionnaires.building.phrases import owner_of
from betweenvisits.clinic.questionnaires.building.rules import can_be_met
from betweenvisits.clinic.questionnaires.building.typed import (
    PatientText,
    advice_by_key,
    refusing_field,
)
from betweenvisits.clinic.validation.fields import Details, Label
from betweenvisits.errors import Conflict, Invalid
from betweenvisits.scoring.advice import ScoreAdvice
from betweenvisits.scoring.base import digest_of
from betweenvisits.scoring.conditions import Bounds
from betweenvisits.scoring.files import SCALE
from betweenvisits.scoring.scales import BaseScale, Scale
from betweenvisits.scoring.thresholds import Threshold, default_size


class ScoreAdviceRow(Details):
    text: PatientText = ""
    at_least: float | None = None
    above: float | None = None
    at_most: float | None = None
    below: float | None = None


class TotalDetails(Details):
    title: Label
    method: Literal["sum", "mean", "percent", "total", "t", "ware"] = "sum"
    questions: tuple[str, ...] = ()
    parts: tuple[str, ...] = ()
    not_asked: Literal["adds_nothing", "no_score"] = "adds_nothing"
    skipped: Literal["adds_nothing", "no_score"] = "no_score"
    higher_is: Literal["better", "worse", "unknown"]
    alerts: bool = True
    size: float | None = Field(default=None, gt=0)
    floor: float | None = None
    keeps_bands: bool = True
    advice: dict[str, ScoreAdviceRow] = Field(default_factory=dict)
    seen: str = ""


def details_of(scale: Scale) -> TotalDetails:
    size = scale.threshold.size
    return TotalDetails(
        **scale.model_dump(
            include={"title", "method", "parts", "not_asked", "skipped", "higher_is"}
        ),
        questions=scale.items,
        alerts=scale.threshold.enabled is not False,
        size=None if size == default_size(scale.low, scale.high) else size,
        floor=scale.threshold.floor,
        advice={
            key: ScoreAdviceRow(text=each.text, **dict(each.when))
            for key, each in advice_by_key(scale.advice).items()
        },
        seen=digest_of(scale.content()),
    )


def with_total(
    draft: InstrumentDraft, scale_id: str | None, details: TotalDetails
) -> InstrumentDraft:
    """The draft with this total changed, or with a new one after the others."""
    old = draft.scale(scale_id) if scale_id else None
    if old:
        require_unchanged(details.seen, digest_of(old.content()), "this total")
    fields = _scoring(draft, old, details)
    if not details.keeps_bands:
        fields["bands"] = ()
    elif old and old.bands and details.higher_is != old.higher_is:
        problem = "Its bands run from best to worst, so they must go if its direction changes."
        raise Invalid(problem, field="keeps_bands")
    threshold = old.threshold if old else Threshold()
    fields |= {
        "title": details.title,
        "higher_is": details.higher_is,
        "threshold": threshold.changed(
            size=details.size, floor=details.floor, enabled=details.alerts
        ),
        "advice": [_advice(row, f"advice.{key}") for key, row in details.advice.items()],
    }
    with refusing_field(None):
        new = SCALE.validate_python(fields)
    scales = [new if each is old else each for each in draft.scales] + ([] if old else [new])
    said = advice_by_key(old.advice if old else ())
    pairs = [(said[key].text, row.text) for key, row in details.advice.items() if key in said]
    draft = draft.reworded(owner_of(new), pairs).rebuilt(draft.items, scales)
    new = draft.scale(new.id)
    for key, advice in zip(details.advice, new.advice, strict=True):
        if not can_be_met(advice.when, (new.low, new.high)):
            problem = f"No score would get this: they run from {new.low:g} to {new.high:g}."
            raise Invalid(problem, field=f"advice.{key}.text")
    return draft


def without_total(draft: InstrumentDraft, scale_id: str) -> InstrumentDraft:
    scale = draft.scale(scale_id)
    if scale.method == "t" and "adaptive" in draft.about:
        raise Conflict("An adaptive test chooses its questions by this score, so it must stay.")
    for other in draft.scales:
        if scale_id in (*getattr(other, "parts", ()), *getattr(other, "weights", ())):
            raise Conflict(f"“{other.title}” is made from it. Change or delete that total first.")
    scales = [
        each.changed(backup_for=[name for name in each.backup_for if name != scale_id])
        for each in draft.scales
        if each is not scale
    ]
    return draft.rebuilt(draft.items, scales)


def possible_parts(draft: InstrumentDraft, scale_id: str | None) -> tuple[Scale, ...]:
    """The totals that this one may add together: those before it."""
    return draft.scales[: draft.scales.index(draft.scale(scale_id))] if scale_id else draft.scales


def _scoring(draft: InstrumentDraft, old: Scale | None, details: TotalDetails) -> dict[str, Any]:
    """The fields that say how it is scored, with those that the form does not show."""
    if old and has_fixed_scoring(old, draft):
        return dict(old)
    if details.method in ("t", "ware"):
        raise Invalid("Choose one of the options.", field="method")
    fields: dict[str, Any] = dict(old or {"id": draft.new_id(details.title), "low": 0, "high": 0})
    if old and old.method != details.method:
        if fields.get("recodes") or fields.get("divide_by", 1) != 1:
            problem = "It has arithmetic of its own, which would be lost. Add a new total instead."
            raise Invalid(problem, field="method")
        fields = {name: fields[name] for name in BaseScale.model_fields}
    fields["method"] = details.method
    if details.method == "total":
        parts = _ticked(details.parts, fields.get("parts", ()), "parts")
        return fields | {"parts": parts, "items": [draft.items[0].id]}
    fields["items"] = _ticked(details.questions, fields.get("items", ()), "questions")
    if details.method == "sum":
        fields |= {"not_asked": details.not_asked, "skipped": details.skipped}
    if recodes := fields.get("recodes"):
        fields["recodes"] = {k: points for k, points in recodes.items() if k in fields["items"]}
    return fields


def _ticked(ticked: tuple[str, ...], before: tuple[str, ...], field: str) -> tuple[str, ...]:
    if not ticked:
        raise Invalid("Tick at least one.", field=field)
    return before if set(before) == set(ticked) else ticked


def _advice(row: ScoreAdviceRow, field: str) -> ScoreAdvice:
    if not row.text:
        raise Invalid("Write the advice, or remove it.", field=f"{field}.text")
    advice = ScoreAdvice(text=row.text, when=Bounds(**row.model_dump(exclude={"text"})))
    with refusing_field(f"{field}.text"):
        check_advice_sendable([advice], "This")
    return advice
