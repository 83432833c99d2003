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
        self.budget.spend(formula.size * len(field.choices))
        return [outcome(formula, choice.key, choice.weight) for choice in field.choices]

    def as_sum(self, formula: Formula) -> Sum:
        """The sum of items' values that is equal to the formula."""
        blanks, names = set[Blank](), list[str]()
        ticks: dict[str, list[Value]] = {}
        for term, blank in _terms(formula, "no_result"):
            if len(term.fields) != 1:
                raise CannotCarry(NOT_A_SUM)
            field = self.fields[min(term.fields)]
            if field.kind == "choose_all" and _is_tick(term):
                ticks.setdefault(field.name, []).append(term.parts[0].value)
                blanks.add("zero")
            else:
                blanks.add(self._check_term(field, term, blank))
                names.append(field.name)
        for name, keys in ticks.items():
            field = self.fields[name]
            self._give_values(field, [keys.count(each.key) for each in field.choices], freely=True)
        names += ticks
        if len(set(names)) < len(names):
            raise CannotCarry("counts an answer twice")
        if "no_result" in blanks and len(blanks) > 1:
            raise CannotCarry("needs some of its answers but not others")
        ids = tuple(self.items[name].id for name in names)
        return Sum(ids, "zero" if "zero" in blanks else blanks.pop())

    def _check_term(self, field: Field, term: Formula, blank: Blank) -> Blank:
        """Make sure that the term is the item's value, and return what a blank does to it."""
        if field.kind == "number" and term.op == "answer":
            return blank
        if field.kind == "choose_all" and term.op == "weight":
            points: list[Value] | None = [choice.weight for choice in field.choices]
        else:
            points = self.outcomes(term)
        if points is None:
            raise CannotCarry(NOT_A_SUM if field.kind == "number" else f"adds up {field.name}")
        if (if_blank := outcome(term)) not in (None, 0):
            raise CannotCarry(f"gives points for leaving {field.name} blank")
        if None in points and (blank == "no_result" or not any(points)):
            raise CannotCarry(f"has no score for some answers to {field.name}")
        self._give_values(field, [0.0 if each is None else each for each in points])
        return blank if if_blank is None else "zero"

    def _give_values(self, field: Field, points: list[Value], *, freely: bool = False) -> None:
        """Options with no values of their own take those of the first formula to add them up."""
        item, values = self.items[field.name], [as_number(each) for each in points]
        if any(value is None or abs(value) > MAX_VALUE for value in values):
            raise CannotCarry(f"adds up the codes of {field.name}, which are not all scores")
        if values != [option.value for option in item.options]:
            has_own = not freely and any(choice.weight is not None for choice in field.choices)
            if has_own or field.name in self._added_up:
                raise CannotCarry(f"scores {field.name} by other values than its options have")
            options = [o.changed(value=v) for o, v in zip(item.options, values, strict=True)]
            self.items[field.name] = item.changed(options=options)
        self._added_up.add(field.name)

    def _calculation(self, name: str, formula: Formula, depth: int) -> Formula:
        if name not in self._calculations:
            try:
                self._calculations[name] = self.resolve(formula, depth + 1)
            except CannotCarry as reason:
                if str(reason).startswith("depends on"):
                    raise
                raise CannotCarry(f"depends on {name}, whose formula {reason}") from None
        return self._calculations[name]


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


def _is_tick(term: Formula) -> bool:
    return term.op == "if" and term.parts[0].op == "chose" and term.parts[1:] == (constant(1), ZERO)
