"""Typing a translation into a draft. We never translate a questionnaire ourselves."""

from pydantic import Field

from betweenvisits.clinic.instruments.sendable import check_item_sendable, check_text
from betweenvisits.clinic.questionnaires.building.draft import InstrumentDraft
from betweenvisits.clinic.questionnaires.building.phrases import (
    Phrase,
    Phrasebook,
    Translation,
    question_phrases,
    translated_item,
)
from betweenvisits.clinic.questionnaires.building.typed import PatientText, refusing_field
from betweenvisits.clinic.validation.fields import Details
from betweenvisits.errors import Conflict, Invalid, NotFound
from betweenvisits.flows.languages import NAMES
from betweenvisits.scoring.instrument import Instrument


class PhraseRow(Details):
    text: PatientText = ""
    was: PatientText = ""
    """What the form began with. Only what differs is saved, so two people can share the work."""
    is_still_right: bool = False


class TranslationDetails(Details):
    phrases: dict[str, PhraseRow] = Field(default_factory=dict)


def phrasebook_for(draft: InstrumentDraft, language: str) -> Phrasebook:
    if language == draft.language or language not in NAMES.keys() | draft.phrasebooks.keys():
        raise NotFound("It cannot be translated into that language.")
    return draft.phrasebooks.get(language, Phrasebook(entries={}))


def details_of(draft: InstrumentDraft, language: str) -> TranslationDetails:
    entries = phrasebook_for(draft, language).entries
    rows = {key: PhraseRow(text=each.text, was=each.text) for key, each in entries.items()}
    return TranslationDetails(phrases=rows)


def with_translation(
    draft: InstrumentDraft, language: str, details: TranslationDetails
) -> InstrumentDraft:
    entries = dict(phrasebook_for(draft, language).entries)
    phrases = {each.key: each for each in (draft.topic, *draft.phrases)}
    saved, cleared = details_of(draft, language).phrases, set()
    for key, row in details.phrases.items():
        if row.text == row.was and not (row.is_still_right and key in phrases):
            continue
        field, theirs = f"phrases.{key}.text", saved.get(key, PhraseRow()).text
        if key not in phrases:
            raise Conflict(
                f"Someone has changed the wording that you translated as “{row.text}”. "
                "Check it below, and save again."
            )
        if theirs not in (row.was, row.text):
            did = f"put “{theirs}”" if theirs else "cleared this"
            problem = f"Someone else has just {did}. Saving again replaces it."
            raise Conflict(problem, field=f"phrases.{key}.was")
        if row.text:
            with refusing_field(field):
                check_text("This text", row.text)
            entries[key] = Translation(text=row.text)
        else:
            entries.pop(key, None)
            cleared.add(key)
    wanted = [each for each in draft.phrases if each.key not in cleared]
    book = Phrasebook(entries=_repeats(wanted, entries) | entries)
    _check_questions(draft, language, book)
    return draft.changed(phrasebooks=draft.phrasebooks | {language: book})


def without_translation(draft: InstrumentDraft, language: str) -> InstrumentDraft:
    books = {code: book for code, book in draft.phrasebooks.items() if code != language}
    return draft.changed(phrasebooks=books)


def translated_so_far(draft: InstrumentDraft, language: str) -> tuple[Instrument, set[str]]:
    """An instrument that shows each question that is ready in this language, and their ids."""
    book = draft.phrasebooks[language]
    ready = {item.id for item in draft.items if all(map(book.is_ready, question_phrases(item)))}
    usable = [draft.topic, *(p for i in draft.items if i.id in ready for p in question_phrases(i))]
    return draft.with_translations({language: book.only(usable)}), ready


def _repeats(phrases: list[Phrase], entries: dict[str, Translation]) -> dict[str, Translation]:
    """For wording that comes up again, such as an option, the first translation of it."""
    firsts = {each.original: entries[each.key] for each in reversed(phrases) if each.key in entries}
    return {each.key: firsts[each.original] for each in phrases if each.original in firsts}


def _check_questions(draft: InstrumentDraft, language: str, book: Phrasebook) -> None:
    for number, item in enumerate(draft.items, start=1):
        phrases = question_phrases(item)
        options = [p.key for p in phrases if p.role.startswith("Option") and p.key in book.entries]
        labels = [book.entries[key].text.casefold() for key in options]
        for place, key in enumerate(options):
            if labels[place] in labels[:place]:
                raise Invalid("Another option says the same.", field=f"phrases.{key}.text")
        if all(each.key in book.entries for each in phrases):
            with refusing_field(f"phrases.{phrases[0].key}.text"):
                worded = translated_item(item, {language: book}).in_language(language)
                check_item_sendable(worded.changed(translations={}), f"Question {number}")
