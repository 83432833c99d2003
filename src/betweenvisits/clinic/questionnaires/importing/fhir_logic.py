"""When each FHIR item is enabled, and how a calculated one is calculated."""

from collections.abc import Mapping

from betweenvisits.clinic.questionnaires.importing.fhir_json import (
    Json,
    child,
    children,
    extensions,
    string,
    value_of,
)
from betweenvisits.clinic.questionnaires.importing.fhir_options import key_of
from betweenvisits.clinic.questionnaires.importing.fhirpath import ROOT, Places, parse_fhirpath
from betweenvisits.clinic.questionnaires.importing.formulas import (
    BLANK,
    ORDERINGS,
    TRUE,
    CannotCarry,
    Formula,
    call,
    constant,
    or_unreadable,
)


def variables_of(element: Json) -> dict[str, str]:
    expressions = (child(each, "valueExpression") for each in extensions(element, "variable"))
    return {
        string(each, "name"): string(each, "expression")
        for each in expressions
        if string(each, "language") == "text/fhirpath"
    }


def read_logic(items: Mapping[str, Json], places: Places) -> None:
    """Give each field its formulas. `items` has parents before their children."""
    for name, item in items.items():
        field = places[name].field
        field.shown_if = or_unreadable(_enabled, item, places, name)
        for extension in extensions(item, "sdc-questionnaire-calculatedExpression"):
            field.formula = or_unreadable(_calculated, extension, places, name)


def _calculated(extension: Json, places: Places, name: str) -> Formula:
    formula, enabled = _expression(extension, places, name), places[name].field.shown_if
    return formula if enabled == TRUE else call("if", enabled, formula, BLANK)


def _enabled(item: Json, places: Places, name: str) -> Formula:
    parent = places[places[name].parent]
    tests = [_test(each, places) for each in children(item, "enableWhen")]
    if len(tests) > 1:
        if (behaviour := string(item, "enableBehavior")) not in ("all", "any"):
            raise CannotCarry("has several tests, and does not say whether all or any must hold")
        tests = [call("and" if behaviour == "all" else "or", *tests)]
    for extension in extensions(item, "sdc-questionnaire-enableWhenExpression"):
        tests.append(call("is_true", _expression(extension, places, name)))
    if children(item, "modifierExtension"):
        raise CannotCarry("is changed by a modifierExtension that we do not know")
    # A response has nowhere to put the answers within a question that was not answered.
    if parent.field.is_question and not any(parent.field.name in test.fields for test in tests):
        tests.insert(0, call("exists", Formula("answer", field=parent.field.name)))
    if parent.field.shown_if != TRUE:
        tests.insert(0, parent.field.shown_if)
    return call("and", *tests) if tests[1:] else next(iter(tests), TRUE)


def _test(when: Json, places: Places) -> Formula:
    name, op, wanted = string(when, "question"), string(when, "operator"), value_of(when, "answer")
    if name == ROOT or name not in places:
        raise CannotCarry(f"looks at {name[:80] or 'an item'}, which is not in this form")
    answer, field = Formula("answer", field=name), places[name].field
    if op == "exists" and isinstance(wanted, bool):
        return call("exists", answer) if wanted else call("not", call("exists", answer))
    if "answerQuantity" in when or (key := key_of(wanted)) is None:
        raise CannotCarry("compares an answer with a kind of value that we cannot")
    if op in ORDERINGS:
        return call("is_true", call(op, answer, constant(key)))
    if op not in ("=", "!="):
        raise CannotCarry(f"has the operator {op[:20]!r}, which FHIR R4 does not allow there")
    if field.choices:
        system = string(wanted, "system") if isinstance(wanted, dict) else ""
        if not any(
            c.key == key and (system or c.system) == (c.system or system) for c in field.choices
        ):
            raise CannotCarry(f"looks for an answer that {name[:80]} does not offer")
        equal = Formula("chose", value=key, field=name)
    else:
        equal = call("is_true", call("=", answer, constant(key)))
    # In R4, != means that no answer is equal, so it holds of a question with no answer.
    return equal if op == "=" else call("not", equal)


def _expression(extension: Json, places: Places, name: str) -> Formula:
    expression = child(extension, "valueExpression")
    if (language := string(expression, "language")) != "text/fhirpath":
        raise CannotCarry(f"is in {language[:40] or 'no stated language'}, which we do not read")
    return parse_fhirpath(string(expression, "expression"), places, name)
