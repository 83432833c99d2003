"""The options of a FHIR item: its own, or those of a ValueSet that is in the file."""

from collections.abc import Iterator
from itertools import islice

from betweenvisits.clinic.questionnaires.importing.fhir_json import (
    WEIGHTS,
    Json,
    child,
    children,
    extension_value,
    string,
    value_of,
    weight_of,
    words_of,
)
from betweenvisits.clinic.questionnaires.importing.formulas import CannotCarry, Value, as_number
from betweenvisits.clinic.questionnaires.importing.languages import language_code
from betweenvisits.clinic.questionnaires.importing.limits import MAX_OPTIONS
from betweenvisits.clinic.questionnaires.importing.plain_text import plain_text
from betweenvisits.clinic.questionnaires.importing.source import OWN, Choice


def key_of(value: object) -> Value:
    """What an answer is compared by: a coding's code, or a plain value."""
    if isinstance(value, dict):
        return string(value, "code") or string(value, "display") or None
    return value if isinstance(value, str | bool) else as_number(value)


class Terminology:
    """The ValueSets and CodeSystems in the file. No other is ever fetched."""

    def __init__(self, resources: list[Json]) -> None:
        self._resources = {
            (string(each, "resourceType"), name): each
            for each in resources
            for name in (f"#{string(each, 'id')}", string(each, "url"))
            if name
        }
        self._systems: dict[str, dict[str, Json]] = {}

    def choices(self, item: Json) -> list[Choice]:
        if address := string(item, "answerValueSet"):
            found = (self._coded(coding) for coding in self._value_set(address))
        else:
            found = (self._option(option) for option in children(item, "answerOption"))
        return list(islice(found, MAX_OPTIONS + 1))

    def _option(self, option: Json) -> Choice:
        value = value_of(option)
        if "valueCoding" in option:
            choice = self._coded(child(option, "valueCoding"), option)
        elif isinstance(value, str):
            label = words_of(option, "valueString") or {OWN: plain_text(value)}
            choice = Choice("", value, label, weight_of(option, child(option, "_valueString")))
        elif (number := as_number(value)) is not None:
            choice = Choice(f"{number:g}", number, {OWN: f"{number:g}"}, weight_of(option))
        else:
            raise CannotCarry("has an option that is neither a code, a number nor text")
        choice.exclusive = extension_value(option, "questionnaire-optionExclusive") is True
        return choice

    def _coded(self, coding: Json, option: Json | None = None) -> Choice:
        code, system = string(coding, "code"), string(coding, "system")
        concept = self._concepts(system).get(code, {})
        label = words_of(concept, "display") | words_of(coding, "display")
        for designation in children(coding, "designation") + children(concept, "designation"):
            language = language_code(string(designation, "language"))
            if language and (text := plain_text(string(designation, "value"))):
                label.setdefault(language, text)
        weight = weight_of(option or {}, coding, concept)
        for each in children(concept, "property") + children(coding, "property"):
            if weight is None and string(each, "code") in WEIGHTS:
                weight = as_number(value_of(each))
        return Choice(code, key_of(coding), label, weight, system)

    def _value_set(self, address: str) -> Iterator[Json]:
        value_set = self._resources.get(("ValueSet", address.partition("|")[0]))
        if value_set is None:
            raise CannotCarry(
                f"takes its options from a ValueSet that is not in the file ({address[:150]}). "
                "Put it in `contained`, or both in one Bundle"
            )
        compose = child(value_set, "compose")
        includes = children(compose, "include")
        listed = {
            string(concept, "code"): concept
            for include in includes
            for concept in children(include, "concept")
        }
        if expansion := child(value_set, "expansion"):
            for coding in _flattened(expansion, "contains"):
                if coding.get("abstract") is not True:
                    yield listed.get(string(coding, "code"), {}) | coding
            return
        for include in includes:
            system = string(include, "system")
            concepts = children(include, "concept") or list(self._concepts(system).values())
            if not concepts or {"filter", "valueSet"} & set(include) or "exclude" in compose:
                raise CannotCarry("takes its options from a ValueSet that does not list them")
            yield from (concept | {"system": system} for concept in concepts)

    def _concepts(self, system: str) -> dict[str, Json]:
        if system not in self._systems:
            concepts = _flattened(self._resources.get(("CodeSystem", system), {}), "concept")
            self._systems[system] = {string(each, "code"): each for each in concepts}
        return self._systems[system]


def _flattened(element: Json, key: str) -> Iterator[Json]:
    waiting = children(element, key)[::-1]
    while waiting:
        yield (each := waiting.pop())
        waiting.extend(reversed(children(each, key)))
