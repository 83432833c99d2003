"""A draft's translations, kept by the wording that they translate and not by its place.

So a translation follows its option when that moves, and an unfinished one can be kept.
"""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Self, TypeVar

from betweenvisits.scoring.advice import Advice
from betweenvisits.scoring.base import Definition, Text, digest_of
from betweenvisits.scoring.instrument import Instrument, Item, Scale
from betweenvisits.scoring.items import ItemWords

AnyAdvice = TypeVar("AnyAdvice", bound=Advice)


@dataclass(frozen=True)
class Phrase:
    """A piece of wording that patients read."""

    owner: str
    role: str
    original: str

    @cached_property
    def key(self) -> str:
        return _key(self.owner, self.original)


class Translation(Definition):
    text: Text
    needs_check: bool = False
    """Its original has been reworded since."""


class Phrasebook(Definition):
    """One language's translations, by `Phrase.key`."""

    entries: dict[str, Translation]

    def text_for(self, owner: str, original: str) -> str:
        """The translation, or else the original."""
        found = self.entries.get(_key(owner, original))
        return found.text if found else original

    def is_ready(self, phrase: Phrase) -> bool:
        return phrase.key in self.entries and not self.entries[phrase.key].needs_check

    def reworded(self, owner: str, changes: Iterable[tuple[str | None, str | None]]) -> Self:
        """Carry each translation over from an old wording to its new one, to be checked."""
        carried = {
            _key(owner, new): found.changed(needs_check=True)
            for old, new in changes
            if old and new and (found := self.entries.get(_key(owner, old)))
        }
        return self.changed(entries=carried | self.entries)

    def only(self, phrases: Iterable[Phrase]) -> Self:
        keys = {phrase.key for phrase in phrases}
        return self.changed(entries={k: each for k, each in self.entries.items() if k in keys})


def owner_of(part: Item | Scale) -> str:
    return f"{'item' if isinstance(part, Item) else 'scale'} {part.id}"


def topic_phrase(patient_title: str) -> Phrase:
    return Phrase("topic", "What texts call it", patient_title)


def phrases_of(part: Item | Scale) -> list[Phrase]:
    wording = _question_wording(part) if isinstance(part, Item) else []
    wording += [("Advice", advice.text) for advice in part.advice]
    phrases = (Phrase(owner_of(part), role, text) for role, text in wording if text)
    return list({phrase.key: phrase for phrase in phrases}.values())


def question_phrases(item: Item) -> list[Phrase]:
    """Those in the text that asks it."""
    return phrases_of(item.changed(advice=()) if item.advice else item)


def phrasebooks_of(instrument: Instrument) -> dict[str, Phrasebook]:
    found: dict[str, dict[str, Translation]] = {}

    def note(language: str, owner: str, original: str | None, text: str | None) -> None:
        if original and text:
            found.setdefault(language, {})[_key(owner, original)] = Translation(text=text)

    for language, text in instrument.patient_titles.items():
        note(language, "topic", instrument.patient_title, text)
    for item in instrument.items:
        for language in item.translations:
            worded = item.in_language(language)
            if not item.stem:
                worded = worded.changed(text=worded.prompt)
            pairs = zip(_question_wording(item), _question_wording(worded), strict=True)
            for (_, original), (_, translated) in pairs:
                note(language, owner_of(item), original, translated)
    parts: list[Item | Scale] = [*instrument.items, *instrument.scales]
    for part in parts:
        for advice in part.advice:
            for language, text in advice.translations.items():
                note(language, owner_of(part), advice.text, text)
    return {language: Phrasebook(entries=entries) for language, entries in found.items()}


def translated_item(item: Item, books: Mapping[str, Phrasebook]) -> Item:
    """The item with these translations, and no others."""
    owner, span = owner_of(item), item.number_range

    def words(say: Callable[[str, str], str]) -> ItemWords:
        return ItemWords(
            stem=item.stem and say(owner, item.stem),
            text=say(owner, item.text),
            options=tuple(say(owner, option.label) for option in item.options),
            low_label=say(owner, span.low_label) if span else "",
            high_label=say(owner, span.high_label) if span else "",
        )

    return item.changed(
        translations={language: words(book.text_for) for language, book in books.items()},
        advice=[_translated_advice(each, owner, books) for each in item.advice],
    )


def translated_scale(scale: Scale, books: Mapping[str, Phrasebook]) -> Scale:
    advice = [_translated_advice(each, owner_of(scale), books) for each in scale.advice]
    return scale.changed(advice=advice)


def _translated_advice(advice: AnyAdvice, owner: str, books: Mapping[str, Phrasebook]) -> AnyAdvice:
    texts = {language: book.text_for(owner, advice.text) for language, book in books.items()}
    return advice.changed(translations=texts)


def _question_wording(item: Item) -> list[tuple[str, str | None]]:
    wording = [("Lead-in", item.stem), ("Question", item.text)]
    if span := item.number_range:
        wording += [("Low end", span.low_label), ("High end", span.high_label)]
    return wording + [(f"Option {n}", each.label) for n, each in enumerate(item.options, start=1)]


def _key(owner: str, original: str) -> str:
    return digest_of([owner, original])
