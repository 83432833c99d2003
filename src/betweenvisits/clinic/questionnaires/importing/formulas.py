"""A file's formulas as trees, in one vocabulary for REDCap and FHIR. None is ever run as code.

constant                    its `value`
answer, weight              the field's answer, or the score of the option chosen
chose                       whether the option with the key `value` was chosen
= < <= > >= + - * / round   blank if any part is
and, or, not                with blank as "unknown"
sum, mean                   of the parts that are not blank
exists, is_true, if         these take blank for false
number                      text as a number
unreadable                  `value` says why
"""

import math
import operator
import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property, reduce
from typing import Any

from betweenvisits.clinic.questionnaires.importing import limits

Value = float | str | bool | None

ORDERINGS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}
_NUMBER = re.compile(r"[-+]?(?:[0-9]{1,15}(?:\.[0-9]*)?|\.[0-9]+)")
TOO_COMPLEX = "is too long or too deeply nested"


class CannotCarry(Exception):
    """We have nothing that is sure to give the same result. The message follows "It"."""


class Budget:
    """The work that one form's formulas may cause, since short ones can multiply each other."""

    def __init__(self) -> None:
        self._left = limits.MAX_STEPS

    def spend(self, steps: int) -> None:
        self._left -= steps
        if self._left < 0:
            raise CannotCarry("is past the limit on the logic in one form")


@dataclass(frozen=True)
class Formula:
    op: str
    parts: tuple["Formula", ...] = ()
    value: Value = None
    field: str = ""

    def __post_init__(self) -> None:
        if self.depth > limits.MAX_FORMULA_NESTING or self.size > limits.MAX_FORMULA_PARTS:
            raise CannotCarry(TOO_COMPLEX)

    @cached_property
    def depth(self) -> int:
        return 1 + max((part.depth for part in self.parts), default=0)

    @cached_property
    def size(self) -> int:
        return 1 + sum(part.size for part in self.parts)

    @cached_property
    def fields(self) -> frozenset[str]:
        return frozenset(filter(None, [self.field])).union(*(part.fields for part in self.parts))


def constant(value: Value) -> Formula:
    return Formula("constant", value=value)


TRUE, BLANK, ZERO = constant(True), constant(None), constant(0.0)


def call(op: str, *parts: Formula) -> Formula:
    if op in ("+", "and", "or", "|") and parts and parts[0].op == op:
        parts = (*parts[0].parts, *parts[1:])  # A long chain must not count as deep.
    return Formula(op, parts)


def unreadable(reason: object) -> Formula:
    return Formula("unreadable", value=str(reason))


def or_unreadable(read: Callable[..., Formula], *arguments: Any) -> Formula:
    """A formula that cannot be read matters only if something that we carry uses it."""
    try:
        return read(*arguments)
    except CannotCarry as reason:
        return unreadable(reason)


def as_number(value: object) -> float | None:
    if isinstance(value, str):
        return float(value) if _NUMBER.fullmatch(value.strip()) else None
    is_number = isinstance(value, int | float) and not isinstance(value, bool)
    return float(value) if is_number and abs(value) < 1e15 else None  # type: ignore[arg-type]


def outcome(formula: Formula, key: Value = None, weight: float | None = None) -> Value:
    """What a formula on one question comes to, for the option with this key, or for a blank."""
    op = formula.op
    leaves = {"constant": formula.value, "answer": key, "weight": weight}
    if op in leaves:
        return leaves[op]
    if op == "chose":
        return key is not None and key == formula.value
    if op == "if":
        test, then, otherwise = formula.parts
        return outcome(then if _truth(outcome(test, key, weight)) else otherwise, key, weight)
    values = [outcome(part, key, weight) for part in formula.parts]
    given = [value for value in values if value is not None]
    match op:
        case "exists":
            return bool(given)
        case "is_true":
            return bool(_truth(values[0]))
        case "and" | "or":
            decisive = op == "or"
            if decisive in map(_truth, values):
                return decisive
            return None if None in values else not decisive
        case "sum" | "mean":
            return sum(_numbers(given)) / (len(given) if op == "mean" else 1) if given else None
    return None if None in values else _apply(op, given)


def _apply(op: str, values: list[Any]) -> Value:
    if op == "not":
        return not _truth(values[0])
    if op == "=":
        return bool(values[0] == values[1])
    if op == "number":
        return as_number(values[0])
    if op in ORDERINGS:
        return bool(ORDERINGS[op](*_numbers(values)))
    if op not in _ARITHMETIC:
        raise CannotCarry(f"uses {op}() in a way that we cannot express")
    if op == "/" and not values[1]:
        return None
    result = float(reduce(_ARITHMETIC[op], _numbers(values)))
    return result if math.isfinite(result) else None


def _truth(value: Value) -> bool | None:
    if value is None or isinstance(value, bool):
        return value
    raise CannotCarry("uses a value where a test belongs")


def _numbers(values: list[Any]) -> list[float]:
    if words := [value for value in values if isinstance(value, str)]:
        raise CannotCarry(f"treats the code {words[0][:30]!r} as a number")
    return [float(value) for value in values]


class Parser:
    """Reads operators by precedence. A subclass gives its tokens and reads the operands."""

    TOKEN: re.Pattern[str]
    PRECEDENCE: Mapping[str, int]

    def __init__(self, text: str) -> None:
        if len(text) > limits.MAX_FORMULA_LENGTH:
            raise CannotCarry(TOO_COMPLEX)
        # A comment matches outside the pattern's one group.
        self._tokens = [token for token in self.TOKEN.findall(text) if token][::-1]
        self._depth = 0

    def parse(self) -> Formula:
        formula = self.expression()
        if self._tokens:
            raise self.unexpected(self.peek())
        return formula

    def expression(self, above: int = 0) -> Formula:
        with self._nested():
            left = self.operand()
            while (precedence := self.PRECEDENCE.get(self.peek().lower(), 0)) > above:
                left = self.join(self.take().lower(), left, self.expression(precedence))
            return left

    def operand(self) -> Formula:
        raise NotImplementedError

    def join(self, op: str, left: Formula, right: Formula) -> Formula:
        return call(op, left, right)

    def arguments(self) -> list[Formula]:
        """What follows an opening bracket, up to the closing one."""
        found = [] if self.peek() == ")" else [self.expression()]
        while self.accept(","):
            found.append(self.expression())
        self.expect(")")
        return found

    def peek(self) -> str:
        return self._tokens[-1] if self._tokens else ""

    def take(self) -> str:
        if not self._tokens:
            raise self.unexpected("")
        return str(self._tokens.pop())

    def accept(self, token: str) -> bool:
        return self.peek() == token and bool(self.take())

    def expect(self, token: str) -> None:
        if not self.accept(token):
            raise self.unexpected(self.peek())

    def unexpected(self, token: str) -> CannotCarry:
        return CannotCarry(f"cannot be read at {token[:30]!r}" if token else "is cut short")

    @contextmanager
    def _nested(self) -> Iterator[None]:
        self._depth += 1
        if self._depth > limits.MAX_FORMULA_NESTING:
            raise CannotCarry(TOO_COMPLEX)
        yield
        self._depth -= 1
