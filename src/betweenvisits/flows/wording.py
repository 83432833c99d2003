"""The catalogue of our own wording in each language, with a clinic's changes laid over it."""

import re
import tomllib
from collections.abc import Mapping
from copy import copy
from datetime import date
from difflib import get_close_matches
from importlib.resources import files
from string import Formatter

from betweenvisits.errors import Invalid
from betweenvisits.flows.languages import ENGLISH, SPANISH, language_name
from betweenvisits.flows.segments import prefer_gsm7
from betweenvisits.scoring.instrument import Instrument

DEFAULT_CATALOGUE = files(__package__).joinpath("wording.toml").read_text("utf-8")
CATALOGUES = {
    ENGLISH: DEFAULT_CATALOGUE,
    SPANISH: files(__package__).joinpath("wording.es.toml").read_text("utf-8"),
}
_BUILT_IN: dict[str, dict[str, str]] = {
    language: tomllib.loads(catalogue) for language, catalogue in CATALOGUES.items()
}
_DEFAULTS = _BUILT_IN[ENGLISH]

PATIENT_KEYS = tuple(key for key in _DEFAULTS if not key.startswith("team_"))
"""The texts that have translations. Those to the care team stay in English."""
ESSENTIAL_KEYS = (
    "consent_request",
    "caregiver_consent_request",
    "consent_given",
    "opted_out",
    "check_opt_out",
    "help",
    "safety",
    "staff_alerted",
    "may_wait",
    "page_emergency",
)
"""No patient can be given a language until it has these words of consent and safety."""

# Several entries and a question can share one text, which holds 1,600 characters.
MAX_ENTRY_LENGTH = 400
# Without these a text could not be acted on, or would not say whom it is about.
_REQUIRED_FIELDS = {"link", "label", "number", "patient"}
_LIST_LENGTHS = {"weekdays": 7, "months": 12}
# A clinic's own instructions for an emergency must reach everyone, translated or not.
_EMERGENCY_KEYS = ("safety", "page_emergency")
_FREQUENCY_KEYS = (
    "every_day",
    "every_few_days",
    "every_week",
    "every_few_weeks",
    "once_a_week",
    "times_a_week",
    "once_a_month",
    "once_in_all",
    "times_in_all",
)
_ONE_QUESTIONS = re.compile(r"(?<=\b1 question|\b1 pregunta)s\b")
_COUNT = re.compile(r"\d+")


class Wording:
    """A clinic's texts in one language. Call it with a key and its fields to get one filled in."""

    def __init__(
        self,
        clinic: str = "your clinic",
        changes: Mapping[str, object] = {},
        phone: str | None = None,
        translations: Mapping[str, Mapping[str, object]] = {},
    ) -> None:
        """`changes` are to the English. `translations` change or add other languages, by code."""
        self.phone = phone
        self._name = clinic
        self._changes = {ENGLISH: _validated(changes, ENGLISH), SPANISH: {}}
        for language, entries in translations.items():
            if language == ENGLISH or not re.fullmatch("[a-z]{2,3}", language):
                raise Invalid(f"{language} is not the code of another language, such as es or vi.")
            self._changes[language] = _validated(entries, language)
        self._by_language = {ENGLISH: self}
        self._speak(ENGLISH)
        for language in self._changes:
            if language != ENGLISH and not set(ESSENTIAL_KEYS) & set(self.missing(language)):
                self._by_language[language] = copy(self)
                self._by_language[language]._speak(language)

    def __call__(self, key: str, **fields: object) -> str:
        text = self._entries[key].format(clinic=self._clinic, phone=self.phone or "", **fields)
        return _ONE_QUESTIONS.sub("", text) if fields.get("count") == "1" else text

    @property
    def languages(self) -> tuple[str, ...]:
        """The languages that a patient can be given."""
        return tuple(self._by_language)

    def in_language(self, language: str) -> "Wording":
        """The same clinic's texts in that language, or in English if it has none."""
        return self._by_language.get(language) or self._by_language[ENGLISH]

    def call_us(self) -> str:
        """The sentence that gives the clinic's number, or nothing if it has set none."""
        return self("call_us") if self.phone else ""

    def topic(self, instrument: Instrument) -> str:
        """What a questionnaire is about, or only "health" if it cannot say so in this language."""
        title = instrument.patient_title
        is_usable = instrument.language == self.language and title != _DEFAULTS["general_topic"]
        return title if is_usable else self("general_topic")

    def how_often(self, in_english: str | None) -> str:
        """A programme's frequency, which is stored in English, such as "every 2 weeks"."""
        if in_english is None:
            return self("how_often")
        counted = in_english.replace("twice", "2 times")
        shape = _COUNT.sub("{count}", counted)
        key = next((key for key in _FREQUENCY_KEYS if _DEFAULTS[key] == shape), None)
        if key is None or self._entries[key] == shape:
            return in_english
        return self(key, count="".join(_COUNT.findall(counted)))

    def date(self, day: date) -> str:
        weekday = _split(self("weekdays"))[day.weekday()]
        month = _split(self("months"))[day.month - 1]
        return self("date", weekday=weekday, month=month, day=day.day)

    def missing(self, language: str) -> list[str]:
        """The keys of the texts that would go in English to a patient with that language."""
        has = defaults(language) | self._changes.get(language, {})
        return [key for key in PATIENT_KEYS if key not in has and _has_words(_DEFAULTS[key])]

    def changed_only_in_english(self, language: str) -> list[str]:
        """The keys whose English the clinic changed, while that language still has our text."""
        ours = defaults(language).keys() - self._changes.get(language, {}).keys()
        changed = self._changes[ENGLISH]
        return [key for key, text in changed.items() if key in ours and text != _DEFAULTS[key]]

    def unchanged_twins(self, language: str) -> dict[str, str]:
        """Our texts that stand in for one that the clinic changed, each with that one's key."""
        ours, changes = defaults(language), self._changes.get(language, {})
        return {
            twin: key
            for key, text in changes.items()
            for twin in (f"{key}_any", f"caregiver_{key}")
            if twin in ours and twin not in changes and text != ours[key]
        }

    def warnings(self) -> list[str]:
        """What staff must know about each language's texts, as sentences."""
        found = []
        for language in self._changes:
            name, missing = language_name(language), self.missing(language)
            if language not in self._by_language:
                needed = ", ".join(key for key in missing if key in ESSENTIAL_KEYS)
                found.append(f"No patient gets texts in {name} until it has: {needed}.")
            elif missing:
                found.append(f"{name} lacks these texts, which go in English: {_some(missing)}.")
            if stale := self.changed_only_in_english(language):
                found.append(f"You changed these in English but not in {name}: {_some(stale)}.")
            if twins := list(self.unchanged_twins(language)):
                found.append(
                    f"These stand in for {name} texts that you changed, but still have our words: "
                    f"{_some(twins)}."
                )
        return found

    def _speak(self, language: str) -> None:
        self.language = language
        english = _DEFAULTS | self._changes[ENGLISH]
        self._entries = english | defaults(language) | self._changes[language]
        for key in set(self.changed_only_in_english(language)).intersection(_EMERGENCY_KEYS):
            self._entries[key] += f"\n{english[key]}"
        self._clinic = _sendable(self._name, language)
        if self._name == _DEFAULTS["unnamed_clinic"]:
            self._clinic = self._entries["unnamed_clinic"]


def defaults(language: str) -> dict[str, str]:
    """Our own texts in a language, by key. There are none in one that a clinic adds."""
    return dict(_BUILT_IN.get(language, {}))


def _sendable(text: str, language: str) -> str:
    """English loses little without its accents, and costs less. "Sí" is not "si"."""
    return prefer_gsm7(text) if language == ENGLISH else text


def _has_words(text: str) -> bool:
    return any(letter.isalpha() for words, *_ in Formatter().parse(text) for letter in words)


def _split(names: str) -> list[str]:
    return [name.strip() for name in names.split(",")]


def _some(keys: list[str], most: int = 12) -> str:
    more = f" and {len(keys) - most} more" if len(keys) > most else ""
    return ", ".join(keys[:most]) + more


def _validated(changes: Mapping[str, object], language: str) -> dict[str, str]:
    return {key: _sendable(_validated_entry(key, text), language) for key, text in changes.items()}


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
    offered = _fields(_DEFAULTS[key]) | {"clinic", "phone"}
    if unknown := used - offered:
        raise Invalid(f"{key} cannot use {_braced(unknown)}; it can use {_braced(offered)}.")
    if missing := (offered & _REQUIRED_FIELDS) - used:
        raise Invalid(f"{key} must keep {_braced(missing)}.")
    if key == "may_wait" and "URGENT" not in text:
        raise Invalid(f"{key} must offer the word URGENT, which is what opens an alert.")
    if key in _LIST_LENGTHS and len(_split(text)) != _LIST_LENGTHS[key]:
        raise Invalid(f"{key} must be {_LIST_LENGTHS[key]} names, with commas between them.")
    return text.strip()


def _fields(text: str) -> set[str]:
    pieces = list(Formatter().parse(text))
    if any(spec or conversion for _, _, spec, conversion in pieces):
        raise ValueError(text)
    return {name for _, name, _, _ in pieces if name is not None}


def _braced(fields: set[str]) -> str:
    """Field names as a message shows them: "{link}, {name}"."""
    return ", ".join(f"{{{name}}}" for name in sorted(fields))
