"""Making an item of a field."""

import re
import unicodedata
from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache, partial
from itertools import count
from typing import Any

from betweenvisits.clinic.instruments.sendable import (
    MAX_QUESTION_LENGTH,
    check_item_sendable,
)
from betweenvisits.clinic.questionnaires.importing.fhir_json import LOINC
from betweenvisits.clinic.questionnaires.importing.formulas import as_number
from betweenvisits.clinic.questionnaires.importing.languages import two_answers
from betweenvisits.clinic.questionnaires.importing.limits import MAX_OPTIONS
from betweenvisits.clinic.questionnaires.importing.source import OWN, Choice, Field
from betweenvisits.clinic.questionnaires.importing.stems import as_lead_in, joined
from betweenvisits.clinic.questionnaires.importing.sums import MAX_VALUE
from betweenvisits.errors import Invalid
from betweenvisits.scoring.files import refusing_at
from betweenvisits.scoring.items import Item, Option

_LONGEST_ID = 32
_LONGEST_COMMAND = 20
_WORDS_ALONE = re.compile(r"\W*[A-Za-z]+(?:[ -][A-Za-z]+)?\W*")


def short_id(name: str, initial: str, taken: set[str], key: Callable[[str], str] = str) -> str:
    """An id as like the field's name as ours can be. Its `key` is added to those `taken`."""
    letters = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
    stem = re.sub(r"[^A-Za-z0-9_]+", "_", letters).strip("_")
    stem = stem if stem[:1].isalpha() else initial + stem
    if len(stem) > _LONGEST_ID:
        stem = f"{stem[:15]}_{stem[-16:]}"  # Long names tend to differ at their ends.
    others = (f"{stem[: _LONGEST_ID - 5]}_{number}" for number in count(2))
    found = stem if key(stem) not in taken else next(e for e in others if key(e) not in taken)
    taken.add(key(found))
    return found


def item_of(field: Field, item_id: str, language: str) -> Item:
    """The field as an item that can be sent, or else `Invalid`. Changes are noted on the field."""
    if len(field.choices) > MAX_OPTIONS:
        raise Invalid(f"has more than {MAX_OPTIONS} options")
    if len({choice.key for choice in field.choices}) < len(field.choices):
        raise Invalid("has two options with the same code")
    field.choices = [choice for choice in field.choices if not choice.hidden]
    if field.kind in ("choice", "choose_all") and not field.choices:
        raise Invalid("has no options")
    if len(field.choices) == 1:
        _add_way_to_decline(field, language)
    stem = joined(field.lead_in, field.stem)
    if not field.text:
        field.text, stem = stem, {}
    if OWN not in field.text:
        raise Invalid("has no wording")
    if re.match(rf"(?i){re.escape(stem.get(OWN, '').rstrip('.:, '))}\b", field.text[OWN]):
        stem = {}  # The question says it already.
    labels = _labels(field, OWN)
    if len(" ".join([stem.get(OWN, ""), field.text[OWN], *labels])) > MAX_QUESTION_LENGTH and stem:
        field.note_change("The heading before it is left off, to keep the text short enough.")
        stem = {}
    entry: dict[str, Any] = {
        "id": item_id,
        "stem": as_lead_in(stem.get(OWN, "")) or None,
        "text": field.text[OWN],
        "loinc": field.loinc,
        "choose_all": field.kind == "choose_all",
        "free_text": field.kind == "free_text",
        "options": list(map(partial(_option, field), field.choices, labels, _values(field))),
        "number_range": _number_range(field) if field.kind == "number" else None,
    }
    item = _checked(entry)
    for code in sorted(set(field.text) - {OWN, language}):
        parts = (stem, field.low_label, field.high_label, *(each.label for each in field.choices))
        if all(code in part or as_number(part.get(OWN, "0")) is not None for part in parts):
            words = {
                "stem": as_lead_in(stem.get(code, "")) or None,
                "text": field.text[code],
                "options": _labels(field, code),
                "low_label": field.low_label.get(code, ""),
                "high_label": field.high_label.get(code, ""),
            }
            with suppress(Invalid):  # Any item that lacks a translation is listed later.
                item = _checked(entry | {"translations": {**item.translations, code: words}})
    return item


def _add_way_to_decline(field: Field, language: str) -> None:
    """A lone tick box needs a "No". With no key, formulas take it for the box left blank."""
    label = field.choices[0].label
    no = {code: two_answers("yesno", code or language)[1] for code in (OWN, *label)}
    field.kind, field.text = "choice", field.text or label
    field.choices.append(Choice("", None, no))
    field.note_change(f'It has one option, so "{no[OWN]}" is added for leaving it unticked.')


def _checked(entry: dict[str, Any]) -> Item:
    try:
        with refusing_at(""):
            item = Item.model_validate(entry)
        check_item_sendable(item, "")
    except Invalid as refusal:
        raise Invalid(f"cannot be sent: {refusal.message.removeprefix(': ')}") from None
    return item


def _labels(field: Field, language: str) -> list[str]:
    given = [each.label.get(language) or each.label.get(OWN) or each.code for each in field.choices]
    folded = [label.casefold() for label in given]
    labels = []
    for number, label in enumerate(given, start=1):
        if folded.count(label.casefold()) > 1 or _is_a_command(label):
            why = "is there twice" if folded.count(label.casefold()) > 1 else "is a texting keyword"
            labels.append(
                f"{label} (option {number})" if language == OWN else f"{label} ({number})"
            )
            field.note_change(f'The label "{label[:60]}" {why}, so it reads "{labels[-1][:80]}".')
        else:
            labels.append(label)
    return labels


@lru_cache(maxsize=1024)
def _is_a_command(label: str) -> bool:
    if not 0 < len(label) <= _LONGEST_COMMAND or not _WORDS_ALONE.fullmatch(label):
        return False
    options = (Option(label=label, value=0), Option(label=f"{label} 2", value=1))
    try:
        check_item_sendable(Item(id="q", text="?", options=options), "")
    except Invalid:
        return True
    return False


def _values(field: Field) -> list[float]:
    """The file's scores, or else its numeric codes, or else numbers that no code has taken."""
    weights = [choice.weight for choice in field.choices]
    if all(weight is None for weight in weights):
        weights = [
            float(each.key) if isinstance(each.key, bool) else as_number(each.key)
            for each in field.choices
        ]
    usable = [each if each is not None and abs(each) <= MAX_VALUE else None for each in weights]
    spare = (number for number in count(1) if number not in usable)
    has_scores = any(
        choice.weight not in (None, choice.key) or choice.key is None for choice in field.choices
    )
    if has_scores and all(each is None for each in usable):
        usable[0] = 1
    return [each if each is not None else 0 if has_scores else next(spare) for each in usable]


def _option(field: Field, choice: Choice, label: str, value: float) -> dict[str, Any]:
    number = as_number(choice.code)
    # A numeric code could be mistaken for another option's value.
    is_telling = field.kind == "choose_all" or number is None or abs(number) > MAX_VALUE
    return {
        "label": label,
        "value": value,
        "also_written": (choice.code.strip() or None) if is_telling else None,
        "loinc": (choice.code.strip() or None) if choice.system == LOINC else None,
        "exclusive": choice.exclusive and field.kind == "choose_all",
    }


def _number_range(field: Field) -> dict[str, Any]:
    low = max(field.low or 0, -MAX_VALUE)
    high = MAX_VALUE if field.high is None else min(field.high, MAX_VALUE)
    if (low, high) != (field.low, field.high):
        field.note_change(
            f"It lacks a limit that we need, so takes {low:,.0f} to {high:,.0f}. "
            "You can narrow that in the editor."
        )
    labels = {
        "low_label": field.low_label.get(OWN, ""),
        "high_label": field.high_label.get(OWN, ""),
    }
    return {"low": low, "high": high, "step": field.step} | labels
