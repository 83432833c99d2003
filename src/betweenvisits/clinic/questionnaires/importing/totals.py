"""Turning a formula into a scale that gives the same number."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any, NamedTuple

from betweenvisits.clinic.questionnaires.importing.conditions import (
    Test,
    all_of,
    answered,
    any_of,
    condition_for,
)
from betweenvisits.clinic.questionnaires.importing.formulas import (
    BLANK,
    ZERO,
    CannotCarry,
    Formula,
    as_number,
    call,
    outcome,
)
from betweenvisits.clinic.questionnaires.importing.sums import NOT_A_SUM, Questions, Sum, added
from betweenvisits.scoring.conditions import Condition

MOST_DECIMALS = 6


class Arithmetic(NamedTuple):
    keys: dict[str, Any]
    """As an instrument's file has them."""
    is_stricter: bool = False
    """Whether it needs every answer, where the formula gives a number without some."""


def scale_for(formula: Formula, questions: Questions, scales: Mapping[str, str]) -> Arithmetic:
    """`scales` has the ids of earlier ones, by their fields."""
    value, guards = _unguarded(questions.resolve(formula), questions)
    try:
        return Arithmetic(_of_items(value, guards, questions))
    except CannotCarry:
        parts = [scales.get(part.field) for part in formula.parts]
        if formula.op == "+" and None not in parts and len(set(parts)) == len(parts):
            return Arithmetic({"method": "total", "parts": parts, "decimals": MOST_DECIMALS})
        with suppress(CannotCarry):
            return _of_every_answer(value, guards, questions)
        raise


def _unguarded(formula: Formula, questions: Questions) -> tuple[Formula, list[Test]]:
    """The x of "x if so, or else blank", and what must be so."""
    guards: list[Test] = []
    while formula.op == "if" and BLANK in formula.parts[1:] and len(formula.fields) > 1:
        test, then, otherwise = formula.parts
        if then == BLANK:
            test, then = call("not", call("is_true", test)), otherwise
        guards.append(condition_for(test, questions))
        formula = then
    return formula, guards


def _of_items(formula: Formula, guards: list[Test], questions: Questions) -> dict[str, Any]:
    if formula.op == "mean":
        return _mean(formula, guards, questions)
    formula, decimals = _unrounded(formula)
    formula, divisor = _undivided(formula)
    total = questions.as_sum(formula)
    needs_all = _needs_all(total, guards, questions)
    needs_asking = needs_all or (
        (total.blank == "passed_over" or bool(guards)) and _are_asked_together(total, questions)
    )
    return {
        "method": "sum",
        "items": total.item_ids,
        "recodes": total.recodes,
        "divide_by": divisor,
        "decimals": decimals,
        "not_asked": "no_score" if needs_asking else "adds_nothing",
        "skipped": "no_score" if needs_all else "adds_nothing",
    }


def _mean(formula: Formula, guards: list[Test], questions: Questions) -> dict[str, Any]:
    # Each part must be one answer, which is blank only when there is none.
    for part in formula.parts:
        if len(part.fields) != 1 or outcome(part) is not None:
            raise CannotCarry(NOT_A_SUM)
        if questions.fields[min(part.fields)].kind == "choose_all":
            raise CannotCarry(NOT_A_SUM)
        questions.points(part)
    total = questions.as_sum(call("sum", *formula.parts))
    if _needs_all(total, guards, questions):
        raise CannotCarry("is a mean that needs every answer, where ours takes those given")
    return {"method": "mean", "items": total.item_ids, "recodes": total.recodes}


def _of_every_answer(formula: Formula, guards: list[Test], questions: Questions) -> Arithmetic:
    """With no blanks, any rescaling of a sum or mean is just a sum of other points."""
    formula, decimals = _unrounded(formula)
    points: dict[str, list[float]] = {}
    offset, survives_blanks = 0.0, False
    for factor, term, is_optional in _weighted_terms(formula, 1, False):
        if not term.fields:
            offset += factor * _number(term)
            continue
        if (item := questions.items[min(term.fields)]).kind != "choice":
            raise CannotCarry(NOT_A_SUM)
        scaled = [factor * each for each in questions.points(term)]
        points[item.id] = added(points.get(item.id), scaled)
        survives_blanks |= is_optional or outcome(term) is not None
    # Otherwise some patients could never have a score.
    if len({item.show_if for item in questions.items.values() if item.id in points}) != 1:
        raise CannotCarry(NOT_A_SUM)
    first, *_ = ids = tuple(points)
    points[first] = [each + offset for each in points[first]]
    is_guarded = _needs_all(Sum(ids, "zero", {}), guards, questions)
    keys = {"items": ids, "recodes": points, "decimals": decimals, "not_asked": "no_score"}
    return Arithmetic({"method": "sum", **keys}, survives_blanks and not is_guarded)


def _weighted_terms(
    formula: Formula, factor: float, is_optional: bool
) -> Iterator[tuple[float, Formula, bool]]:
    """What it adds up, each with its factor and whether it may be blank."""
    formula, divisor = _undivided(formula) if formula.fields else (formula, 1)
    op, factor = formula.op, factor / divisor
    if len(formula.fields) <= 1:
        yield factor, formula, is_optional
    elif op in ("+", "-", "sum", "mean"):
        for at, part in enumerate(formula.parts):
            share = 1 / len(formula.parts) if op == "mean" else -1 if op == "-" and at else 1
            yield from _weighted_terms(part, factor * share, is_optional or op in ("sum", "mean"))
    else:
        raise CannotCarry(NOT_A_SUM)


def _number(formula: Formula) -> float:
    if formula.fields or (number := as_number(outcome(formula))) is None:
        raise CannotCarry(NOT_A_SUM)
    return number


def _needs_all(total: Sum, guards: list[Test], questions: Questions) -> bool:
    """Whether it has a value only when all its items are answered. Any other guard is refused."""
    needs_all = total.blank == "no_result"
    each_answered = answered(total.item_ids)
    items = [item for item in questions.items.values() if item.id in total.item_ids]
    for guard in guards:
        if _parts(guard) == _parts(all_of(each_answered)):
            needs_all = True
        elif not (
            _parts(guard, "any_of") == _parts(any_of(each_answered), "any_of")
            or all(_parts(guard) <= _parts(item.show_if or True) for item in items)
        ):
            raise CannotCarry("is given only for some answers")
    return needs_all


def _are_asked_together(total: Sum, questions: Questions) -> bool:
    """Whether one condition rules out all its items, for a sum that is then blank and not 0."""
    conditions = {item.show_if for item in questions.items.values() if item.id in total.item_ids}
    if None not in conditions and len(conditions) > 1:
        raise CannotCarry("is blank when none of its questions is asked, where ours would be 0")
    return None not in conditions


def _parts(test: Test, group: str = "all_of") -> set[Test]:
    if isinstance(test, Condition):
        return set(getattr(test, group) or [test])
    return set() if test else {False}


def _unrounded(formula: Formula) -> tuple[Formula, int]:
    if formula.op != "round":
        return formula, MOST_DECIMALS
    value, places = (*formula.parts, ZERO)[:2]
    if places.op != "constant" or places.value not in range(MOST_DECIMALS + 1):
        raise CannotCarry("rounds in a way that we cannot")
    return value, int(places.value or 0)


def _undivided(formula: Formula) -> tuple[Formula, float]:
    divisor = 1.0
    while formula.op in ("*", "/"):
        value, factor = formula.parts
        if formula.op == "*" and not value.fields:
            value, factor = factor, value
        if (number := _number(factor)) <= 0:
            raise CannotCarry(NOT_A_SUM)
        formula, divisor = value, divisor * number if formula.op == "/" else divisor / number
    return formula, divisor
