"""Reading a FHIR R4 Questionnaire, alone or in a Bundle."""

import json
import re

from betweenvisits.clinic.questionnaires.importing import limits
from betweenvisits.clinic.questionnaires.importing.fhir_json import (
    Json,
    child,
    children,
    extension_value,
    extensions,
    loinc_of,
    string,
    value_of,
    words_of,
)
from betweenvisits.clinic.questionnaires.importing.fhir_logic import read_logic, variables_of
from betweenvisits.clinic.questionnaires.importing.fhir_options import Terminology
from betweenvisits.clinic.questionnaires.importing.fhirpath import ROOT, Place, Places
from betweenvisits.clinic.questionnaires.importing.formulas import CannotCarry, as_number
from betweenvisits.clinic.questionnaires.importing.languages import (
    guess_language,
    language_code,
    two_answers,
)
from betweenvisits.clinic.questionnaires.importing.plain_text import plain_text
from betweenvisits.clinic.questionnaires.importing.source import (
    NO_FORMULA,
    OWN,
    Choice,
    Field,
    SourceForm,
    Words,
)
from betweenvisits.errors import Invalid

_NUMBERS = ("integer", "decimal", "quantity")
# LOINC ends a name with its method or property, as in "[Reported.PHQ]" and "[#]".
_LOINC_TAGS = re.compile(r"(?: \[[A-Z#][\w./-]{0,30}\]){1,3}$")
_SCORE = re.compile(r"(?i)\b(score|puntuación|puntaje|punktzahl)\W*(\[[^][]*\])?$")


class Questionnaires:
    """The Questionnaires in a file. Only the one that is chosen is read any further."""

    def __init__(self, text: str) -> None:
        resource = _load(text)
        self._resources = [resource]
        if string(resource, "resourceType") == "Bundle":
            self._resources = [child(entry, "resource") for entry in children(resource, "entry")]
        self.forms: dict[str, Json] = {}
        found = [each for each in self._resources if each.get("resourceType") == "Questionnaire"]
        for number, each in enumerate(found, start=1):
            name = plain_text(string(each, "id") or string(each, "name")) or "questionnaire"
            self.forms[f"{name}-{number}" if name in self.forms else name] = each
        if not self.forms:
            kind = string(resource, "resourceType")[:40]
            raise Invalid(
                f"The file holds a FHIR {kind}, and no Questionnaire."
                if kind
                else "The file is JSON, but not a FHIR Questionnaire: it has no resourceType."
            )

    def read(self, name: str) -> SourceForm:
        resource = self.forms[name]
        title = plain_text(string(resource, "title") or string(resource, "name")) or name
        reader = _ItemReader(resource, self._resources, title)
        form = SourceForm(
            name,
            title[:200],
            reader.fields,
            language=language_code(string(resource, "language")),
            loinc=loinc_of(resource),
            licence=plain_text(string(resource, "copyright")),
            citation=plain_text(f"{string(resource, 'publisher')} {string(resource, 'url')}"),
        )
        texts = [field.text.get(OWN, "") for field in form.fields]
        for field in form.fields:
            if reader.places[field.name].answer_type == "boolean":
                field.choices = _yes_and_no(field, form.language or guess_language(texts) or "en")
        read_logic(reader.items, reader.places)
        return form


class _ItemReader:
    def __init__(self, resource: Json, others: list[Json], title: str) -> None:
        self._terminology = Terminology(others + children(resource, "contained"))
        self._title = title
        self._option_count = 0
        self.fields: list[Field] = []
        self.items: dict[str, Json] = {}
        root = Field(ROOT, "other", {})
        self.places = Places()
        self.places[ROOT] = Place(root, "group", ROOT, [], variables_of(resource))
        self._read_within(resource, ROOT, stem={}, depth=1)

    def _read_within(self, parent: Json, parent_name: str, stem: Words, depth: int) -> None:
        for item in children(parent, "item"):
            if depth > limits.MAX_ITEM_NESTING:
                raise Invalid(f"Its items are nested more than {limits.MAX_ITEM_NESTING} deep.")
            limits.check_form_size(len(self.items) + 1, limits.MAX_FIELDS_IN_A_FORM, "fields")
            name, kind = string(item, "linkId"), string(item, "type")
            if not name and kind in ("group", "display"):
                name = f"{kind} {len(self.items) + 1}"
            if not name or not name.isprintable():
                raise Invalid(f"This is not valid FHIR: item {len(self.items) + 1} has no linkId.")
            if name in self.places:
                raise Invalid(f"This is not valid FHIR: two items have the linkId {name[:100]}.")
            field = Field(name, "other", _text_of(item), stem, loinc=loinc_of(item))
            self.items[name] = item
            self.places[name] = Place(
                field, _answer_type(item), parent_name, [], variables_of(item)
            )
            self.places[parent_name].children.append(name)
            self.fields.append(field)
            self._read_field(field, item, self.places[parent_name])
            is_heading = kind == "group" and field.text.get(OWN, self._title) != self._title
            self._read_within(item, name, field.text if is_heading else stem, depth + 1)

    def _read_field(self, field: Field, item: Json, parent: Place) -> None:
        kind = string(item, "type")
        if extensions(item, "sdc-questionnaire-calculatedExpression"):
            field.kind = "calculated"
        elif self._is_hidden(field.name):
            field.leave_out("It is hidden.", "no_question")
        elif kind == "group":
            if item.get("repeats") is True:
                field.note_change("This group can be repeated in the file, but is asked once.")
        elif kind == "display":
            _read_display(field, item, parent)
        elif kind in _NUMBERS and _is_a_score(field, item):
            field.leave_out(NO_FORMULA)
        elif item.get("readOnly") is True:
            field.leave_out("It is read-only.", "no_question")
        elif extensions(child(item, "_text"), "cqf-expression", "cqf-calculatedValue"):
            self._read_answers(field, item)
            field.note_change("The file can calculate other wording for it. Check what it says.")
        else:
            self._read_answers(field, item)

    def _read_answers(self, field: Field, item: Json) -> None:
        kind, repeats = string(item, "type"), item.get("repeats") is True
        try:
            field.choices = self._terminology.choices(item)
        except CannotCarry as reason:
            field.leave_out(f"It {reason}.")
            return
        self._option_count += len(field.choices)
        limits.check_form_size(self._option_count, limits.MAX_OPTIONS_IN_A_FORM, "options")
        if extensions(item, "sdc-questionnaire-answerOptionsToggleExpression"):
            field.leave_out("Its options depend on a formula.")
        elif field.choices:
            field.kind = "choose_all" if repeats else "choice"
            if kind == "open-choice":
                field.note_change("Only its listed options can be given, not other words.")
        elif kind == "boolean":
            field.kind = "choice"
        elif kind in _NUMBERS:
            _read_number(field, item)
        elif kind in ("string", "text", "open-choice", "date", "dateTime", "time", "url"):
            field.kind = "free_text"
            if kind in ("date", "dateTime", "time", "url"):
                field.note_change(f"It is asked as free text, with no check that it is a {kind}.")
        elif kind in ("choice", "coding"):
            field.leave_out("The file does not list its options.")
        else:
            what = "a file upload" if kind == "attachment" else f"of the type {kind[:30]!r}"
            field.leave_out(f"It is {what}, which cannot be answered by text.")
        if repeats and field.kind in ("number", "free_text"):
            field.note_change("It can be repeated in the file, but is asked once.")

    def _is_hidden(self, name: str) -> bool:
        return name != ROOT and (
            extension_value(self.items[name], "questionnaire-hidden") is True
            or self._is_hidden(self.places[name].parent)
        )


def _read_number(field: Field, item: Json) -> None:
    field.kind = "number"
    field.low, field.high = (as_number(extension_value(item, e)) for e in ("minValue", "maxValue"))
    step = as_number(extension_value(item, "questionnaire-sliderStepValue"))
    is_whole = item["type"] == "integer" or extension_value(item, "maxDecimalPlaces") == 0
    field.step = step or (1 if is_whole else 0.01)
    if (unit := _unit(item)) and "{" not in unit:
        field.text = {language: f"{text} ({unit})" for language, text in field.text.items()}
    elif extensions(item, "questionnaire-unitOption", "questionnaire-unitValueSet"):
        field.leave_out("It asks for a choice of unit as well as a number.")


def _read_display(field: Field, item: Json, parent: Place) -> None:
    controls = {
        string(coding, "code")
        for control in extensions(item, "questionnaire-itemControl")
        for coding in children(child(control, "valueCodeableConcept"), "coding")
    }
    if "lower" in controls:
        parent.field.low_label = field.text
    elif "upper" in controls:
        parent.field.high_label = field.text
    elif controls & {"help", "flyover", "legal"} or field.name.endswith("-help"):
        field.leave_out("It is help text, which a form shows only on request.", "no_question")
    elif parent.answer_type == "group" or "enableWhen" in item:
        field.kind = "display"
    elif parent.field.is_question and field.text:
        parent.field.text = {
            language: f"{text} ({field.text[language]})"
            for language, text in parent.field.text.items()
            if language in field.text
        }


def _is_a_score(field: Field, item: Json) -> bool:
    text = field.text.get(OWN, "")
    # "Pain score", from 0 to 10, is a question.
    is_open = not (extensions(item, "maxValue") or "answerOption" in item)
    is_named_so = _unit(item) == "{score}" or item.get("readOnly") is True or _SCORE.search(text)
    return field.is_called_a_total or bool("?" not in text and is_open and is_named_so)


def _unit(item: Json) -> str:
    units = extensions(item, "questionnaire-unit") or extensions(item, "questionnaire-unitOption")
    coding = child(units[0], "valueCoding") if len(units) == 1 else {}
    return plain_text(string(coding, "display") or string(coding, "code"))


def _text_of(item: Json) -> Words:
    named = (words_of(code, "display") for code in children(item, "code"))
    words = words_of(item, "text") or next(filter(None, named), {})
    if not loinc_of(item):
        return words
    return {language: _LOINC_TAGS.sub("", text) for language, text in words.items()}


def _answer_type(item: Json) -> str:
    kind = string(item, "type")
    if kind not in ("choice", "open-choice"):
        return kind
    first: object = next(map(value_of, children(item, "answerOption")), {})
    return "string" if isinstance(first, str) else "integer" if type(first) is int else "coding"


def _yes_and_no(field: Field, own: str) -> list[Choice]:
    return [
        Choice(str(key).lower(), key, {c: two_answers("yesno", c or own)[at] for c in field.text})
        for at, key in enumerate((True, False))
    ]


def _load(text: str) -> Json:
    try:
        resource = json.loads(text, strict=False)
    except RecursionError:
        raise Invalid("The file's JSON is nested too deeply.") from None
    except ValueError as error:
        raise Invalid(f"The file is not valid JSON: {error}.") from None
    if not isinstance(resource, dict):
        raise Invalid("The file is a JSON list, not a FHIR Questionnaire.")
    return resource
