"""Entries: the settings that an admin can change, each under one name, and what is built of them.

The names are a stored format. An entry that is absent has its default.
"""

from collections import defaultdict
from collections.abc import Callable
from functools import lru_cache
from typing import Any

from betweenvisits.clinic.settings.environment import StorageSettings
from betweenvisits.clinic.settings.texting_hours import TextingHours
from betweenvisits.clinic.validation.call_back_numbers import call_back_number
from betweenvisits.errors import Invalid
from betweenvisits.flows.languages import ENGLISH
from betweenvisits.flows.reading import DEFAULT_DANGER, DEFAULT_DANGER_PHRASES, DangerWords
from betweenvisits.flows.reading.danger import SIGNS
from betweenvisits.flows.reading.danger.limits import limits_with
from betweenvisits.flows.wording import Wording

Entries = dict[str, Any]

UNNAMED: str = StorageSettings.model_fields["clinic_name"].default
# Each is named as in `StorageSettings`, and stored as text that its function reads.
BASICS: dict[str, Callable[[str], object]] = {
    "clinic_name": str,
    "clinic_phone": call_back_number,
    "texting_hours": TextingHours.parse,
}
OWN_PHRASES = "phrases"
PHRASES_OFF = "phrases_off"
"""The built-in danger phrases that are not looked for."""
FILE_PHRASES = "file_phrases"
"""Those that `wording.toml` adds to whatever the list holds."""


def text(language: str, key: str) -> str:
    return f"texts.{language}.{key}"


def sign(kind: str) -> str:
    return f"signs.{kind}"


def limit(name: str) -> str:
    return f"limits.{name}"


def texts_by_language(entries: Entries) -> dict[str, Entries]:
    found: dict[str, Entries] = defaultdict(dict)
    for name, words in under("texts.", entries).items():
        language, _, key = name.partition(".")
        found[language][key] = words
    return dict(found)


def build_settings(entries: Entries, base: StorageSettings) -> StorageSettings:
    try:
        given = {name: read(entries[name]) for name, read in BASICS.items() if name in entries}
    except ValueError as error:
        raise Invalid(str(error)) from None
    return base.model_copy(update=given) if given else base


def build_wording(entries: Entries, settings: StorageSettings | None = None) -> Wording:
    name, phone = (settings.clinic_name, settings.clinic_phone) if settings else (UNNAMED, None)
    translations = texts_by_language(entries)
    return Wording(name, translations.pop(ENGLISH, {}), phone, translations)


def build_danger_words(entries: Entries) -> DangerWords:
    built_in = (each for each in DEFAULT_DANGER_PHRASES if each not in entries.get(PHRASES_OFF, ()))
    phrases = (*built_in, *entries.get(OWN_PHRASES, ()), *entries.get(FILE_PHRASES, ()))
    switches = dict.fromkeys(SIGNS, True) | under("signs.", entries)
    signs = tuple(kind for kind, is_on in switches.items() if is_on)
    limits = under("limits.", entries)
    if phrases == tuple(DEFAULT_DANGER_PHRASES) and signs == tuple(SIGNS) and not limits:
        return DEFAULT_DANGER
    # Checked first, since a file can give a value that no cache could take as a key.
    limits_with(limits)
    return _compiled(phrases, signs, tuple(limits.items()))


@lru_cache(maxsize=4)
def _compiled(
    phrases: tuple[str, ...], signs: tuple[str, ...], limits: tuple[tuple[str, float], ...]
) -> DangerWords:
    """Compiling is slow, and most changes to the settings leave the danger list as it was."""
    return DangerWords(phrases, signs=signs, limits=dict(limits))


def under(prefix: str, entries: Entries) -> Entries:
    return {name.removeprefix(prefix): entries[name] for name in entries if name.startswith(prefix)}
