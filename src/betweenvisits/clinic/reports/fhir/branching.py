"""An item's condition as `enableWhen`, or as FHIRPath where that cannot say it."""

from betweenvisits.clinic.reports.fhir.vocabulary import (
    Json,
    Vocabulary,
    element,
    extension,
)
from betweenvisits.scoring.conditions import Condition
from betweenvisits.scoring.instrument import Item

_EXPRESSION = (
    "http://hl7.org/fhir/uv/sdc/StructureDefinition/sdc-questionnaire-enableWhenExpression"
)
_OPERATORS = {"at_least": ">=", "above": ">", "at_most": "<=", "below": "<"}


def enabling(codes: Vocabulary, condition: Condition) -> Json:
    """The fields of a Questionnaire's item that say when it is asked."""
    for behaviour in ("all", "any"):
        if tests := _enable_when(codes, condition, behaviour):
            return element(enableWhen=tests, enableBehavior=behaviour if len(tests) > 1 else None)
    expression = {"language": "text/fhirpath", "expression": _fhirpath(codes, condition)}
    return {"extension": [{"url": _EXPRESSION, "valueExpression": expression}]}


def _enable_when(codes: Vocabulary, condition: Condition, behaviour: str) -> list[Json]:
    """A flat list of tests, of which all or any must pass. Empty if no such list says it."""
    if condition.none_of or condition.sum_of:
        return []
    if condition.parts:
        parts = [_enable_when(codes, part, behaviour) for part in condition.parts]
        fits = all(parts) and (len(parts) == 1 or bool(condition.all_of) == (behaviour == "all"))
        return [test for part in parts for test in part] if fits else []

    item = codes.instrument.item(str(condition.item))
    tests: list[Json]
    if condition.answered is not None:
        tests, needs = [{"operator": "exists", "answerBoolean": condition.answered}], behaviour
    elif item.number_range:
        needs = "all"
        tests = [{"operator": sign, "answerDecimal": end} for sign, end in _bounds(condition)]
    elif condition.chose or not item.choose_all:
        numbers = condition.chose or [
            n for n, option in enumerate(item.options, 1) if condition.contains(option.value)
        ]
        needs = "any"
        tests = [{"operator": "=", "answerCoding": codes.option(item, n)} for n in numbers]
    else:
        return []
    fits = len(tests) == 1 or needs == behaviour
    return [{"question": item.id, **test} for test in tests] if fits else []


def _fhirpath(codes: Vocabulary, condition: Condition) -> str:
    """An expression that is always true or false, never empty."""
    if condition.parts:
        parts = (f"({_fhirpath(codes, part)})" for part in condition.parts)
        joined = (" and " if condition.all_of else " or ").join(parts)
        return f"({joined}).not()" if condition.none_of else joined
    items = [codes.instrument.item(item_id) for item_id in condition.item_ids]
    if condition.answered is not None:
        return f"{_answers(items[0])}.{'exists' if condition.answered else 'empty'}()"
    if condition.chose:
        return " or ".join(_chose(codes, items[0], number) for number in condition.chose)
    total = " + ".join(_value(codes, item) for item in items)
    is_answered = " or ".join(f"{_answers(item)}.exists()" for item in items)
    bounds = (f"({total}) {sign} {_decimal(end)}" for sign, end in _bounds(condition))
    return " and ".join((f"({is_answered})", *bounds))


def _answers(item: Item) -> str:
    return f"%resource.item.where(linkId='{item.id}').answer"


def _chose(codes: Vocabulary, item: Item, number: int) -> str:
    code = codes.option(item, number)["code"].replace("\\", "\\\\").replace("'", "\\'")
    if item.choose_all:
        return f"{_answers(item)}.value.where(code='{code}').exists()"
    return f"({_answers(item)}.exists() and {_answers(item)}.value.code = '{code}')"


def _value(codes: Vocabulary, item: Item) -> str:
    """The answer's value, or 0 without one."""
    if item.choose_all:
        return " + ".join(
            f"iif({_chose(codes, item, number)}, {_decimal(option.value)}, 0)"
            for number, option in enumerate(item.options, start=1)
        )
    value = f"{_answers(item)}.value"
    if item.options:
        options = f"%questionnaire.item.where(linkId='{item.id}').answerOption"
        weight = f"extension.where(url='{extension('ordinalValue')['url']}').value"
        value = f"{options}.where(valueCoding.code = {value}.code).{weight}"
    return f"iif({_answers(item)}.exists(), {value}, 0)"


def _bounds(condition: Condition) -> list[tuple[str, float]]:
    ends = ((sign, getattr(condition, name)) for name, sign in _OPERATORS.items())
    return [(sign, end) for sign, end in ends if end is not None]


def _decimal(value: float) -> str:
    """FHIRPath has no exponents."""
    return f"{value:.8f}".rstrip("0").rstrip(".")
