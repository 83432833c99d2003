"""Our texts in each language: how each reads, and changing it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from string import Formatter

from pydantic import Field

from betweenvisits.clinic.preferences.catalogue import OUTLINE, SAMPLE_DAY, SAMPLES
from betweenvisits.clinic.preferences.saving import Draft, SettingsChange, Wanted, draft, save
from betweenvisits.clinic.settings import entries
from betweenvisits.clinic.settings.in_force import InForce
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.errors import Invalid, NotFound
from betweenvisits.flows.languages import ENGLISH, language_name
from betweenvisits.flows.segments import count_segments, is_gsm7
from betweenvisits.flows.wording import ESSENTIAL_KEYS, PATIENT_KEYS, defaults

_ENGLISH = defaults(ENGLISH)
# Taking one of these out of a text that has it needs a confirmation.
_SAFEGUARDS = {
    "STOP": "tells the patient that STOP ends our texts",
    "911": "says to call 911 in an emergency",
    "988": "gives the 988 crisis line",
}


class WordingChange(SettingsChange):
    texts: dict[str, str | None] = Field(description="By key. Null is the default.")


@dataclass(frozen=True)
class OurText:
    key: str
    section: str
    heading: str
    text: str | None
    """None if the language lacks it, so that it goes in English."""
    default: str | None
    english: str
    is_changed: bool
    fixed_by: str | None
    fields: list[str]
    reads: str
    """With sample values in its fields."""
    segments: int | None
    """Of this text alone. None for the survey page's."""
    is_essential: bool
    warnings: list[str]


def languages(in_force: InForce) -> list[str]:
    """Ours, and those that the clinic has begun."""
    begun = entries.texts_by_language(in_force.saved.entries | in_force.entries)
    return list(dict.fromkeys([*in_force.wording.languages, *sorted(begun)]))


def list_texts(in_force: InForce, language: str) -> list[OurText]:
    ours, wording = defaults(language), in_force.wording
    own = entries.texts_by_language(in_force.entries)
    texts, english = ours | own.get(language, {}), _ENGLISH | own.get(ENGLISH, {})
    keys = _keys(language)
    stale, missing = wording.changed_only_in_english(language), wording.missing(language)
    twins = wording.unchanged_twins(language)

    def warnings(key: str, reads: str) -> Iterator[str]:
        if why := in_force.refused.get(entries.text(language, key)):
            yield f"What was saved is not in use: {why}"
        if key in stale:
            yield "The English was changed, and this was not."
        if key in twins:
            yield f"This stands in for “{OUTLINE[twins[key]][1]}”, which was changed. This was not."
        if key in missing:
            yield "Not translated."
        if language == ENGLISH and key in own.get(ENGLISH, {}):
            for other in wording.languages:
                if key in wording.changed_only_in_english(other):
                    yield f"The {language_name(other)} was not changed to match."
            if not (key.startswith("page_") or is_gsm7(reads)):
                yield "A special character makes each segment 70 characters, not 160."
        if key != "call_us" and "phone" in _fields(texts.get(key, "")) and not wording.phone:
            yield "No call-back number is set, so {phone} is left blank."

    def show(key: str) -> OurText:
        name = entries.text(language, key)
        reads = _sample(in_force, language, key, texts.get(key, english[key]))
        return OurText(
            key=key,
            section=OUTLINE[key][0],
            heading=OUTLINE[key][1],
            text=texts.get(key),
            default=ours.get(key),
            english=english[key],
            is_changed=name in in_force.entries or name in in_force.refused,
            fixed_by=in_force.fixed.get(name),
            fields=sorted(_fields(_ENGLISH[key]) | {"clinic", "phone"}),
            reads=reads,
            segments=None if key.startswith("page_") else count_segments(reads),
            is_essential=key in ESSENTIAL_KEYS,
            warnings=list(warnings(key, reads)),
        )

    return [show(key) for key in keys]


def find_text(in_force: InForce, language: str, key: str) -> OurText:
    for text in list_texts(in_force, language):
        if text.key == key:
            return text
    raise NotFound("There is no such text.")


def untranslated(in_force: InForce, language: str) -> list[OurText]:
    """The texts that a language lacks, those of consent and safety first."""
    missing = in_force.wording.missing(language)
    texts = [text for text in list_texts(in_force, language) if text.key in missing]
    return sorted(texts, key=lambda text: not text.is_essential)


def change_wording(tx: Transaction, language: str, change: WordingChange) -> InForce:
    """Saving a first text in a language adds that language."""
    return save(tx, _wanted(language, change), change, partial(_risks, language)).after


def preview_wording(tx: Transaction, language: str, change: WordingChange) -> InForce:
    return draft(tx, _wanted(language, change), change.model_copy(update={"overwrite": True})).after


def _keys(language: str) -> list[str]:
    if not re.fullmatch("[a-z]{2,3}", language):
        raise NotFound("There is no such language. Its code is two or three letters, like es.")
    return [key for key in OUTLINE if language == ENGLISH or key in PATIENT_KEYS]


def _wanted(language: str, change: WordingChange) -> dict[str, Wanted]:
    keys, wanted = _keys(language), {}
    for key, text in change.texts.items():
        # A key that a later version has dropped can still be reset.
        if text is not None and key not in keys:
            message = f"{key[:60]} is not one of the texts in {language_name(language)}."
            raise Invalid(message, field="texts")
        if text and not all(character == "\n" or ord(character) >= 32 for character in text):
            raise Invalid("Remove the tab or other control character.", field=f"texts.{key}")
        # Saving our Spanish as it is says that it still matches the clinic's English.
        is_default = language == ENGLISH and text == _ENGLISH.get(key)
        wanted[entries.text(language, key)] = Wanted(f"texts.{key}", None if is_default else text)
    return wanted


def _risks(language: str, drafted: Draft) -> Iterator[str]:
    before, after = list_texts(drafted.before, language), list_texts(drafted.after, language)
    for old, new in zip(before, after, strict=True):
        was, now = old.text or old.english, new.text or new.english
        losses = [
            loss
            for word, loss in _SAFEGUARDS.items()
            if _says(_ENGLISH[new.key], word) and _says(was, word) and not _says(now, word)
        ]
        if losses:
            yield f"“{new.heading}” no longer {', or '.join(losses)}."
        if "consent_request" in new.key and _options(was) != _options(now):
            yield f"“{new.heading}” has other options, but 1 is always taken as yes, and 2 as no."
    if language in set(drafted.before.wording.languages) - set(drafted.after.wording.languages):
        yield f"Without this text, patients who have {language_name(language)} will get English."


def _says(text: str, word: str) -> bool:
    return bool(re.search(rf"\b{word}\b", text, re.ASCII))


def _options(consent_request: str) -> list[bool]:
    """Whether it offers 1 and 2, and whether it calls 1 "no"."""
    first_is_no = re.search(r"\b1\W+(for |para )?no\b", consent_request, re.IGNORECASE)
    return [_says(consent_request, "1"), _says(consent_request, "2"), bool(first_is_no)]


def _fields(text: str) -> set[str]:
    return {name for _, name, _, _ in Formatter().parse(text) if name}


def _sample(in_force: InForce, language: str, key: str, text: str) -> str:
    wording = in_force.wording.in_language(language)
    samples = SAMPLES | {"how_often": wording("how_often"), "topic": wording("general_topic")}
    samples["link"] = f"{in_force.settings.public_url or ''}{SAMPLES['link']}"
    if key == "closed":
        samples["day"] = wording.date(SAMPLE_DAY)
    wanted = _fields(_ENGLISH[key]) - {"clinic", "phone"}
    fields = {name: samples.get(name, name) for name in wanted}
    if wording.language == language and (wording.phone or key != "call_us"):
        return wording(key, **fields)
    phone = wording.phone or SAMPLES["phone"]
    return text.format(clinic=in_force.settings.clinic_name, phone=phone, **fields)
