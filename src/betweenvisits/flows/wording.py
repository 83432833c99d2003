"""The catalogue of our own wording, with a clinic's changes laid over it."""

import tomllib
from collections.abc import Mapping
from copy import copy
from difflib import get_close_matches
from importlib.resources import files
from string import Formatter

from betweenvisits.errors import Invalid
from betweenvisits.flows.segments import prefer_gsm7

DEFAULT_CATALOGUE = files(__package__).joinpath("wording.toml").read_text("utf-8")
_DEFAULTS: dict[str, str] = tomllib.loads(DEFAULT_CATALOGUE)

# Several entries and a question can share one text, which holds 1,600 characters.
MAX_ENTRY_LENGTH = 400
# Without these a text could not be acted on.
_REQUIRED_FIELDS = {"link", "label", "number"}


class Wording:
    """A clinic's texts. Call it with a key and its fields to get one filled in."""

    def __init__(
        self,
        clinic: str = "your clinic",
        changes: Mapping[str, object] = {},
        phone: str | None = None,
        translations: Mapping[str, Mapping[str, object]] = {},
    ) -> None:
        """`changes` are to the English. `translations` change or add other languages, by code."""
        self.language = "en"
        self.phone = phone
        self._clinic = prefer_gsm7(clinic)
        self._entries = _DEFAULTS | _validated(changes)
        self._by_language = {"en": self}
        for language, entries in translations.items():
            translated = self._by_language[language] = copy(self)
            translated.language = language
            translated._entries = self._entries | _validated(entries)

    def __call__(self, key: str, **fields: object) -> str:
        return self._entries[key].format(clinic=self._clinic, **fields)

    @property
    def languages(self) -> tuple[str, ...]:
        return tuple(self._by_language)

    def in_language(self, language: str) -> "Wording":
        """The same clinic's texts in that language, or in English if it has none."""
        return self._by_language.get(language) or self._by_language["en"]


def _validated(changes: Mapping[str, object]) -> dict[str, str]:
    return {key: _validated_entry(key, text) for key, text in changes.items()}


def _validated_entry(key: str, text: object) -> str:
    if key not in _DEFAULTS:
        hint = "".join(f" Did you mean {near}?" for near in get_close_matches(key, _DEFAULTS, 1))
        raise Invalid(f"{key} is not one of the texts.{hint}")
    if not isinstance(text, str) or not 0 < len(text.strip()) <= MAX_ENTRY_LENGTH:
        raise Invalid(f"{key} must be a quoted text of 1 to {MAX_ENTRY_LENGTH} characters.")
    try:
        used = _fields(text)
    except ValueError:
        raise Invalid(f"{key} has a {{ or }} that is not around a field's plain name.") from None
    offered = _fields(_DEFAULTS[key]) | {"clinic"}
    if unknown := used - offered:
        raise Invalid(f"{key} cannot use {_braced(unknown)}; it can use {_braced(offered)}.")
    if missing := (offered & _REQUIRED_FIELDS) - used:
        raise Invalid(f"{key} must keep {_braced(missing)}.")
    if key == "may_wait" and "URGENT" not in text:
        raise Invalid(f"{key} must offer the word URGENT, which is what opens an alert.")
    return prefer_gsm7(text.strip())


def _fields(text: str) -> set[str]:
    pieces = list(Formatter().parse(text))
    if any(spec or conversion for _, _, spec, conversion in pieces):
        raise ValueError(text)
    return {name for _, name, _, _ in pieces if name is not None}


def _braced(fields: set[str]) -> str:
    """Field names as a message shows them: "{link}, {name}"."""
    return ", ".join(f"{{{name}}}" for name in sorted(fields))
