"""The questions carried so far, and which formulas are just a sum of their values."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Literal

from betweenvisits.clinic.questionnaires.importing import limits
from betweenvisits.clinic.questionnaires.importing.formulas import (
    TOO_COMPLEX,
    ZERO,
    Budget,
    CannotCarry,
    Formula,
    Value,
    as_number,
    call,
    constant,
    outcome,
)
from betweenvisits.clinic.questionnaires.importing.source import Field
from betweenvisits.scoring.items import Item

MAX_VALUE = 1_000_000
NOT_A_SUM = "is more than a sum or a mean of answers"

Blank = Literal["no_result", "passed_over", "zero"]


@dataclass(frozen=True)
class Sum:
    item_ids: tuple[str, ...]
    blank: Blank
    """What a blank answer does. If all are passed over, the sum is blank."""
    recodes: dict[str, list[float]]
    """By item id, the points for each option where they are not its values."""


class Questions:
    """A form's fields by name, and the items that have been made of them."""

    def __init__(self, fields: Mapping[str, Field]) -> None:
        self.fields = fields
        self.items: dict[str, Item] = {}
        self.budget = Budget()
        self._added_up: set[str] = set()
        self._calculations: dict[str, Formula] = {}

    def resolve(self, formula: Formula, depth: int = 0) -> Formula:
        """The formula in terms of items alone, with calculated fields written out."""
        self.budget.spend(formula.op != "constant")
        if formula.op == "unreadable":
            raise CannotCarry(formula.value)
        if depth > 2 * limits.MAX_FORMULA_NESTING:
            raise CannotCarry(f"{TOO_COMPLEX}, or depends on itself")
        if not (name := formula.field):
            return replace(formula, parts=tuple(self.resolve(p, depth + 1) for p in formula.parts))
        if (field := self.fields.get(name)) is None:
            raise CannotCarry(f"looks at {name[:80]}, which is not in this form")
        if field.formula and formula.op != "weight":
            found = self._calculation(name, field.formula, depth)
            is_equal = call("is_true", call("=", found, constant(formula.value)))
            return is_equal if formula.op == "chose" else found
        if name not in self.items:
            is_to_come = field.is_question
            raise CannotCarry(
                f"looks at {name}, which {'comes later' if is_to_come else 'is not carried over'}"
            )
        return formula

    def outcomes(self, formula: Formula) -> list[Value] | None:
        """What it comes to for each option, if it looks at one single-choice item alone."""
        if len(formula.fields) != 1 or (field := self.fields[min(formula.fields)]).kind != "choice":
            return None
        return self._by_option(formula, field)

    def as_sum(self, formula: Formula) -> Sum:
        """The sum of items' values that is equal to the formula."""
        blanks: set[Blank] = set()
        points: dict[str, list[float]] = {}
        ticked: set[str] = set()
        for term, blank in _terms(formula, "no_result"):
            if len(term.fields) != 1:
                raise CannotCarry(NOT_A_SUM)
            field = self.fields[min(term.fields)]
            if field.name in points and not (field.name in ticked and _is_one_box(term)):
                raise CannotCarry("counts an answer twice")
            found = self.points(term, may_be_blank=blank != "no_result")
            if (if_blank := outcome(term)) not in (None, 0):
                raise CannotCarry(f"gives points for leaving {field.name} blank")
            blanks.add(blank if if_blank is None else "zero")
            points[field.name] = added(points.get(field.name), found)
            if _is_one_box(term):
                ticked.add(field.name)
        if "no_result" in blanks and len(blanks) > 1:
            raise CannotCarry("needs some of its answers but not others")
        ids = tuple(self.items[name].id for name in points)
        return Sum(ids, "zero" if "zero" in blanks else blanks.pop(), self._recodes(points))

    def points(self, term: Formula, *, may_be_blank: bool = False) -> list[float]:
        """What a term on one question adds for each option. A number just adds itself."""
        field = self.fields[min(term.fields)]
        if field.kind == "number" and term.op == "answer":
            return []
        is_by_option = field.kind == "choose_all" and (term.op == "weight" or _is_one_box(term))
        if not (field.kind == "choice" or is_by_option):
            raise CannotCarry(NOT_A_SUM if field.kind == "number" else f"adds up {field.name}")
        found = self._by_option(term, field)
        if None in found and not (may_be_blank and any(found)):
            raise CannotCarry(f"has no score for some answers to {field.name}")
        points = [as_number(0 if each is None else each) for each in found]
        if any(each is None or abs(each) > MAX_VALUE for each in points):
            raise CannotCarry(f"adds up the codes of {field.name}, which are not all scores")
        return [each or 0 for each in points]

    def _by_option(self, formula: Formula, field: Field) -> list[Value]:
        self.budget.spend(formula.size * len(field.choices))
        return [outcome(formula, choice.key, choice.weight) for choice in field.choices]

    def _recodes(self, points: Mapping[str, list[float]]) -> dict[str, list[float]]:
        """Options with no values of their own take the points of the first formula to add them."""
        recodes = {}
        for name, own_points in points.items():
            item, choices = self.items[name], self.fields[name].choices
            is_free = name not in self._added_up and (
                item.choose_all or all(choice.weight is None for choice in choices)
            )
            self._added_up.add(name)
            if own_points == [option.value for option in item.options]:
                continue
            if is_free:
                pairs = zip(item.options, own_points, strict=True)
                self.items[name] = item.changed(options=[o.changed(value=p) for o, p in pairs])
            elif item.choose_all:
                raise CannotCarry(f"counts other options of {name} than an earlier total does")
            else:
                recodes[item.id] = own_points
        return recodes

    def _calculation(self, name: str, formula: Formula, depth: int) -> Formula:
        if name not in self._calculations:
            try:
                self._calculations[name] = self.resolve(formula, depth + 1)
            except CannotCarry as reason:
                if str(reason).startswith("depends on"):
                    raise
                raise CannotCarry(f"depends on {name}, whose formula {reason}") from None
        return self._calculations[name]


def added(earlier: list[float] | None, points: list[float]) -> list[float]:
    return [a + b for a, b in zip(earlier, points, strict=True)] if earlier else points


def _terms(formula: Formula, blank: Blank) -> Iterator[tuple[Formula, Blank]]:
    """The things that a formula adds up, each with what its being blank does."""
    if len(formula.fields) > 1 or formula.op in ("+", "sum"):
        if formula.op == "sum":
            for part in formula.parts:
                yield from _terms(part, "passed_over" if blank == "no_result" else blank)
            return
        if formula.op == "+" and all(part.fields for part in formula.parts):
            inner = [each for part in formula.parts for each in _terms(part, "no_result")]
            # Half of a sum that is blank as a whole is something that we cannot express.
            is_mixed = blank != "no_result" and any(each != "zero" for _, each in inner)
            if is_mixed or any(each == "passed_over" for _, each in inner):
                raise CannotCarry("mixes sum() and +, which treat blanks differently")
            yield from inner
            return
    if (value := _unless_blank(formula)) is not None:
        yield from _terms(value, "zero")
    else:
        yield formula, blank


def _unless_blank(formula: Formula) -> Formula | None:
    """The x of "x, or 0 if it is blank"."""
    if formula.op == "if":
        test, then, otherwise = formula.parts
        while test.op == "not":
            test, then, otherwise = test.parts[0], otherwise, then
        if otherwise == ZERO and test == call("exists", then):
            return then
    return None


def _is_one_box(term: Formula) -> bool:
    """Whether it looks only at whether one option was chosen."""
    return len(looks := _looks(term)) == 1 and looks.pop().op == "chose"


def _looks(formula: Formula) -> set[Formula]:
    return {formula} if formula.field else set().union(*map(_looks, formula.parts))
