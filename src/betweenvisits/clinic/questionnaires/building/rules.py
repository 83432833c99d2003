"""A condition as rows of menus: a question, a comparison, and options or a number."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import combinations
from typing import Any, Literal, Self

from pydantic import Field

from betweenvisits.clinic.questionnaires.building.typed import refusing_field
from betweenvisits.clinic.validation.fields import Details
from betweenvisits.errors import Invalid
from betweenvisits.scoring.base import digest_of
from betweenvisits.scoring.conditions import Bounds, Condition
from betweenvisits.scoring.instrument import Item

THIS_QUESTION = "_this"
BOUNDS = {"at_least": "at least", "at_most": "at most", "above": "above", "below": "below"}

_ANSWERED = {"answered": "is answered", "unanswered": "has no answer"}
_SCORES = {name: f"scores {words}" for name, words in BOUNDS.items()}
COMPARISONS = {
    "choice": {"chose": "is one of", "not_chose": "is none of, or has no answer"}
    | _SCORES
    | _ANSWERED,
    "choose_all": {"chose": "includes any of", "not_chose": "includes none of, or has no answer"}
    | _SCORES
    | _ANSWERED,
    "number": {name: f"is {words}" for name, words in BOUNDS.items()}
    | {"exactly": "is exactly"}
    | _ANSWERED,
    "free_text": _ANSWERED,
}


class RuleRow(Details):
    question: str = ""
    comparison: str = ""
    options: tuple[str, ...] = ()
    number: float | None = None


class Rule(Details):
    match: Literal["all_of", "any_of"] = "all_of"
    rows: dict[str, RuleRow] = Field(default_factory=dict)
    kept: str = ""
    """In place of rows: the `condition_key` of a condition that menus cannot show."""


@dataclass(frozen=True)
class Subject:
    """A question that a rule may look at."""

    id: str
    kind: str
    options: Mapping[str, str]
    """Their labels, by keys that still mean the same option after someone has moved it."""
    span: tuple[float, float] = (0, 0)

    @classmethod
    def of(cls, item: Item, option_keys: list[str] | None = None) -> Self:
        labels = [option.label for option in item.options]
        options = dict(zip(option_keys or map(option_key, labels), labels, strict=True))
        return cls(item.id, item.kind, options, item.value_range)

    @property
    def comparisons(self) -> Mapping[str, str]:
        return COMPARISONS[self.kind]


def option_key(label: str) -> str:
    return digest_of(label)


def condition_key(condition: Condition) -> str:
    return digest_of(condition.content())


def rule_of(condition: Condition, subjects: Mapping[str, Subject]) -> Rule:
    """The condition as menus, if they can say exactly what it does."""
    parts = condition.all_of or condition.any_of or (condition,)
    rows = {str(n): row for n, part in enumerate(parts) if (row := _row_of(part, subjects))}
    rule = Rule(match="any_of" if condition.any_of else "all_of", rows=rows)
    try:
        is_exact = condition_of(rule, subjects, "") == condition
    except Invalid:
        is_exact = False
    return rule if is_exact else Rule(kept=condition_key(condition))


def condition_of(rule: Rule, subjects: Mapping[str, Subject], field: str) -> Condition | None:
    """What the rule's rows say, or None if it has none. `field` names it in a refusal."""
    tests = [_test_of(row, subjects, f"{field}.rows.{key}") for key, row in rule.rows.items()]
    if len(tests) < 2:
        return next(iter(tests), None)
    kinds = {subject.id: subject.kind for subject in subjects.values()}
    if rule.match == "all_of" and any(_clash(*pair, kinds) for pair in combinations(tests, 2)):
        raise Invalid("No answer can make all of these true. Did you mean any?", field=field)
    with refusing_field(None, "A condition"):
        return Condition.model_validate({rule.match: tests})


def can_be_met(test: Bounds, span: tuple[float, float]) -> bool:
    """Whether any value in this range is within the test's bounds."""
    low, high = span
    ends = _ends_of(test)
    candidates = (low, high, *ends, sum(ends) / 2)
    return any(low <= each <= high and test.contains(each) for each in candidates)


def _clash(one: Condition, other: Condition, kinds: Mapping[str, str]) -> bool:
    """Whether two tests ask for different things of the same answer."""
    if one.item is None or one.item != other.item:
        return False
    if one.chose and other.chose:
        return kinds[one.item] == "choice" and set(one.chose).isdisjoint(other.chose)
    ends = [end for test in (one, other) for end in _ends_of(test)]
    near = (*ends, sum(ends) / 2, min(ends, default=0) - 1, max(ends, default=0) + 1)
    return not any(one.contains(value) and other.contains(value) for value in near)


def _ends_of(bounds: Bounds) -> list[float]:
    return [end for name in BOUNDS if (end := getattr(bounds, name)) is not None]


def _row_of(part: Condition, subjects: Mapping[str, Subject]) -> RuleRow | None:
    test = part.none_of[0] if len(part.none_of) == 1 else part
    name = next((name for name, each in subjects.items() if each.id == test.item), None)
    if name is None:
        return None
    if test.chose:
        keys = list(subjects[name].options)
        options = tuple(keys[number - 1] for number in test.chose)
        comparison = "chose" if test is part else "not_chose"
        return RuleRow(question=name, comparison=comparison, options=options)
    if test.answered is not None:
        return RuleRow(question=name, comparison="answered" if test.answered else "unanswered")
    bound = next(each for each in BOUNDS if getattr(test, each) is not None)
    is_exact = test.at_least is not None and test.at_least == test.at_most
    comparison = "exactly" if is_exact else bound
    return RuleRow(question=name, comparison=comparison, number=getattr(test, bound))


def _test_of(row: RuleRow, subjects: Mapping[str, Subject], field: str) -> Condition:
    if (subject := subjects.get(row.question)) is None:
        raise Invalid("Choose a question, or remove this line.", field=f"{field}.question")
    if row.comparison not in subject.comparisons:
        raise Invalid("Choose how to compare the answer.", field=f"{field}.comparison")
    if row.comparison in _ANSWERED:
        return Condition(item=subject.id, answered=row.comparison == "answered")
    if row.comparison in ("chose", "not_chose"):
        keys = list(subject.options)
        if not row.options or not set(row.options) <= set(keys):
            problem = "These options have changed. " if row.options else ""
            raise Invalid(f"{problem}Tick the ones that you mean.", field=f"{field}.options")
        test = Condition(item=subject.id, chose=tuple(keys.index(k) + 1 for k in row.options))
        return test if row.comparison == "chose" else Condition(none_of=(test,))
    if row.number is None:
        raise Invalid("Enter a number.", field=f"{field}.number")
    names = ("at_least", "at_most") if row.comparison == "exactly" else (row.comparison,)
    bounds: dict[str, Any] = dict.fromkeys(names, row.number)
    if not can_be_met(test := Condition(item=subject.id, **bounds), subject.span):
        problem = "No answer can meet this: they run from {:g} to {:g}.".format(*subject.span)
        raise Invalid(problem, field=f"{field}.number")
    return test
