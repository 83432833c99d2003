"""Turning a formula into a condition that holds for exactly the same answers."""

from collections.abc import Iterable

from pydantic import ValidationError

from betweenvisits.clinic.questionnaires.importing.formulas import (
    ORDERINGS,
    TOO_COMPLEX,
    CannotCarry,
    Formula,
    as_number,
    call,
    outcome,
)
from betweenvisits.clinic.questionnaires.importing.sums import Questions
from betweenvisits.scoring.conditions import Bounds, Condition

Test = Condition | bool
"""A plain bool holds, or fails, whatever the answers."""

_BOUNDS = {"<": "below", "<=": "at_most", ">": "above", ">=": "at_least"}
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "=": "="}
_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}


def condition_for(formula: Formula, questions: Questions) -> Test:
    try:
        return _Translator(questions).gives(call("is_true", questions.resolve(formula)), True)
    except ValidationError:
        raise CannotCarry(TOO_COMPLEX) from None


def all_of(tests: Iterable[Test]) -> Test:
    return _group("all_of", list(tests), decisive=False)


def any_of(tests: Iterable[Test]) -> Test:
    # Tests of one item's options become one test, which is how staff would write it.
    chosen: dict[str | None, set[int]] = {}
    others = []
    for test in tests:
        if isinstance(test, Condition) and test.chose:
            chosen.setdefault(test.item, set()).update(test.chose)
        else:
            others.append(test)
    merged = [Condition(item=item, chose=tuple(sorted(each))) for item, each in chosen.items()]
    return _group("any_of", [*merged, *others], decisive=True)


def opposite(test: Test) -> Test:
    if isinstance(test, bool):
        return not test
    if test.answered is not None:
        return test.changed(answered=not test.answered)
    return any_of(test.none_of) if test.none_of else Condition(none_of=test.any_of or (test,))


def answered(item_ids: Iterable[str]) -> list[Test]:
    return [Condition(item=each, answered=True) for each in item_ids]


def _group(kind: str, tests: list[Test], *, decisive: bool) -> Test:
    if any(test is decisive for test in tests):
        return decisive
    conditions = (test for test in tests if isinstance(test, Condition))
    parts = list(dict.fromkeys(p for each in conditions for p in getattr(each, kind) or [each]))
    if len(parts) > 1:
        return Condition.model_validate({kind: parts})
    return parts[0] if parts else not decisive


class _Translator:
    def __init__(self, questions: Questions) -> None:
        self._questions = questions

    def gives(self, formula: Formula, wanted: bool) -> Test:
        """When the formula is `wanted`. It may also be blank, so False is not just "not True"."""
        self._questions.budget.spend(5 * bool(formula.fields))
        op, parts = formula.op, formula.parts
        if not formula.fields:
            return outcome(formula) is wanted
        if (outcomes := self._questions.outcomes(formula)) is not None:
            return self._by_option(formula, [each is wanted for each in outcomes], wanted)
        if op == "not":
            return self.gives(parts[0], not wanted)
        if op in ("and", "or"):
            group = all_of if (op == "and") == wanted else any_of
            return group(self.gives(part, wanted) for part in parts)
        if op == "if":
            return self._either(parts[0], *(self.gives(part, wanted) for part in parts[1:]))
        if op in ("=", *ORDERINGS):
            return self._compare(op, parts[0], parts[1], wanted)
        if op == "is_true":
            holds = self.gives(parts[0], True)
        elif op == "exists":
            holds = self._exists(parts[0])
        elif op == "chose":
            holds = self._chose(formula)
        else:
            raise CannotCarry("uses a value where a test belongs")
        return holds if wanted else opposite(holds)

    def _by_option(self, formula: Formula, passes: list[bool], wanted: bool) -> Test:
        item = self._questions.items[min(formula.fields)]
        blank_passes = outcome(formula) is wanted
        unlike_blank = tuple(n for n, each in enumerate(passes, start=1) if each != blank_passes)
        if len(unlike_blank) == len(passes):
            return Condition(item=item.id, answered=not blank_passes)
        test = bool(unlike_blank) and Condition(item=item.id, chose=unlike_blank)
        return opposite(test) if blank_passes else test

    def _either(self, test: Formula, then: Test, otherwise: Test) -> Test:
        holds = self.gives(test, True)
        return any_of([all_of([holds, then]), all_of([opposite(holds), otherwise])])

    def _chose(self, formula: Formula) -> Test:
        keys = [choice.key for choice in self._questions.fields[formula.field].choices]
        if formula.value not in keys:
            raise CannotCarry(f"looks for an option that {formula.field} does not offer")
        item = self._questions.items[formula.field]
        return Condition(item=item.id, chose=(keys.index(formula.value) + 1,))

    def _exists(self, value: Formula) -> Test:
        if value.op == "answer":
            item = self._questions.items[value.field]
            every_option = tuple(range(1, len(item.options) + 1))
            # "None of these" is an answer to us, but leaves nothing in their record.
            if item.choose_all:
                return Condition(item=item.id, chose=every_option)
            return Condition(item=item.id, answered=True)
        if value.op == "if":
            branches = (self.gives(call("exists", part), True) for part in value.parts[1:])
            return self._either(value.parts[0], *branches)
        if value.op in ("+", "sum", "mean"):
            group = all_of if value.op == "+" else any_of
            return group(self.gives(call("exists", part), True) for part in value.parts)
        raise CannotCarry("tests whether a calculation is blank")

    def _compare(self, op: str, left: Formula, right: Formula, wanted: bool) -> Test:
        if right.fields:
            if left.fields:
                raise CannotCarry("compares one answer with another")
            return self._compare(_MIRRORED[op], right, left, wanted)
        if left.op == "if":
            branches = (self.gives(call(op, part, right), wanted) for part in left.parts[1:])
            return self._either(left.parts[0], *branches)
        limit = outcome(right)
        if op == "=" and isinstance(limit, bool):
            return self.gives(left, wanted == limit)
        if any(self._questions.items[name].free_text for name in left.fields):
            raise CannotCarry("looks at the words of a written answer")
        if (number := as_number(limit)) is None or isinstance(limit, str):
            raise CannotCarry("compares a number with something that is not one")
        if op != "=":
            ranges = [{_BOUNDS[op if wanted else _OPPOSITE[op]]: number}]
        elif wanted:
            ranges = [{"at_least": number, "at_most": number}]
        else:
            ranges = [{"below": number}, {"above": number}]
        return any_of(self._within(left, bounds) for bounds in ranges)

    def _within(self, value: Formula, bounds: dict[str, float]) -> Test:
        total = self._questions.as_sum(value)
        if total.recodes:
            raise CannotCarry("tests a total that gives options other points than their values")
        ids = total.item_ids
        subject = {"sum_of": ids} if ids[1:] else {"item": ids[0]}
        test = Condition.model_validate({**subject, **bounds})
        if total.blank == "no_result" and ids[1:]:
            return all_of([*answered(ids), test])
        if total.blank == "zero" and Bounds(**bounds).contains(0):
            return any_of([test, opposite(any_of(answered(ids)))])
        return test
