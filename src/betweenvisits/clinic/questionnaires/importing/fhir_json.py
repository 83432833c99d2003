"""Reading FHIR's JSON elements, any of which may be missing or of the wrong type."""

import re
from typing import Any

from betweenvisits.clinic.questionnaires.importing.formulas import as_number
from betweenvisits.clinic.questionnaires.importing.languages import language_code
from betweenvisits.clinic.questionnaires.importing.plain_text import plain_text
from betweenvisits.clinic.questionnaires.importing.source import OWN, Words
from betweenvisits.errors import Invalid

Json = dict[str, Any]

LOINC = "http://loinc.org"
WEIGHTS = ("ordinalValue", "itemWeight", "questionnaire-ordinalValue", "valueset-ordinalValue")


def child(element: Json, key: str) -> Json:
    return dict(_typed(element, key, dict, "an object"))


def children(element: Json, key: str) -> list[Json]:
    found = _typed(element, key, list, "a list")
    if not all(isinstance(each, dict) for each in found):
        raise Invalid(f"This is not valid FHIR: each entry of `{key}` must be an object.")
    return list(found)


def string(element: Json, key: str) -> str:
    value = element.get(key)
    text = str(value) if type(value) is int else _typed(element, key, str, "text")
    return str(text.encode(errors="replace").decode().replace("\0", ""))


def extensions(element: Json, *names: str) -> list[Json]:
    """Those whose address ends in one of these names."""
    return [
        each
        for each in children(element, "extension")
        if string(each, "url").rpartition("/")[2] in names
    ]


def value_of(element: Json, prefix: str = "value") -> Any:
    return next((value for key, value in element.items() if key.startswith(prefix)), None)


def extension_value(element: Json, *names: str) -> Any:
    return next(map(value_of, extensions(element, *names)), None)


def weight_of(*elements: Json) -> float | None:
    weights = (as_number(extension_value(each, *WEIGHTS)) for each in elements)
    return next((weight for weight in weights if weight is not None), None)


def loinc_of(element: Json) -> str | None:
    codes = (each for each in children(element, "code") if string(each, "system") in (LOINC, ""))
    names = [string(each, "code") for each in codes]
    # LOINC's own forms make a linkId of the codes, and some copies keep only that.
    if (link_id := string(element, "linkId")).startswith("/"):
        names.append(link_id.rpartition("/")[2])
    return next((name for name in names if re.fullmatch(r"[0-9]{3,7}-[0-9]", name)), None)


def words_of(element: Json, key: str) -> Words:
    """A string in plain text, with its translations."""
    extras = child(element, f"_{key}")
    rendered = extension_value(extras, "rendering-xhtml")
    # A form shows the rendered text where there is one, so the other may be only a placeholder.
    is_rendered = isinstance(rendered, str) and plain_text(rendered)
    words = {OWN: rendered if is_rendered else string(element, key)}
    for translation in extensions(extras, "translation"):
        tag, content = (extension_value(translation, part) for part in ("lang", "content"))
        if isinstance(tag, str) and isinstance(content, str) and (code := language_code(tag)):
            words.setdefault(code, content)
    return {language: text for language, label in words.items() if (text := plain_text(label))}


def _typed(element: Json, key: str, kind: type, name: str) -> Any:
    value = element.get(key)
    if value is not None and not isinstance(value, kind):
        raise Invalid(f"This is not valid FHIR: `{key}` must be {name}.")
    return value or kind()
