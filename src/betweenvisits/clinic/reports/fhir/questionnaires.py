"""An instrument as a Questionnaire."""

from betweenvisits.clinic.reports.fhir.branching import enabling
from betweenvisits.clinic.reports.fhir.vocabulary import (
    Json,
    Vocabulary,
    element,
    extension,
)
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.instrument_versions import InstrumentVersion, load_version
from betweenvisits.errors import Invalid, NotFound
from betweenvisits.scoring.instrument import Instrument, Item

_ADAPTIVE = "An adaptive test: each patient is asked only a few of these items."


def instrument_questionnaire(
    tx: Transaction, instrument_id: str, version: str | None = None
) -> Json:
    """The Questionnaire for an instrument's current version, or for the digest in `version`."""
    instrument = find_version(tx, instrument_id, version)
    return as_questionnaire(Vocabulary(tx.clinic.settings, instrument))


def as_questionnaire(codes: Vocabulary) -> Json:
    instrument = codes.instrument
    notes = (_ADAPTIVE, *instrument.notes) if instrument.is_adaptive else instrument.notes
    return element(
        resourceType="Questionnaire",
        id=instrument.id.replace("_", "."),  # FHIR's ids have no underscore, and ours no dot.
        meta=codes.meta(),
        language=instrument.language,
        url=codes.questionnaire_url,
        version=instrument.digest,
        title=instrument.title,
        status="active",
        subjectType=["Patient"],
        description=" ".join(notes),
        copyright=f"{instrument.citation} {instrument.licence}".strip(),
        code=codes.panel(),
        item=[_item(codes, item) for item in instrument.items],
    )


def item_text(item: Item) -> str:
    span = item.number_range
    ends = ((span.low, span.low_label), (span.high, span.high_label)) if span else ()
    labels = ", ".join(f"{end:g} = {label}" for end, label in ends if label)
    return f"{item.prompt} ({labels})" if labels else item.prompt


def find_version(tx: Transaction, instrument_id: str, version: str | None = None) -> Instrument:
    """The instrument that a URL names."""
    try:
        if version and tx.session.get(InstrumentVersion, version):
            found = load_version(tx, version)
        else:
            found = tx.clinic.library.get(instrument_id)
    except Invalid as refusal:
        raise NotFound(refusal.message) from None
    if found.id != instrument_id or version not in (None, found.digest):
        raise NotFound("This instrument has no such version.", field="version")
    return found


def _item(codes: Vocabulary, item: Item) -> Json:
    translated = {language: item.in_language(language) for language in item.translations}
    when = enabling(codes, item.show_if) if item.show_if else {}
    extensions = when.pop("extension", [])
    if span := item.number_range:
        # Never "integer": programs written against 0.1.0 read `valueDecimal`.
        kind = "decimal"
        extensions += [
            extension("minValue", valueDecimal=span.low),
            extension("maxValue", valueDecimal=span.high),
        ]
        if span.low % 1 == span.step % 1 == 0:
            extensions.append(extension("maxDecimalPlaces", valueInteger=0))
    else:
        kind = "text" if item.free_text else "choice"
    return element(
        linkId=item.id,
        code=codes.item(item),
        text=item_text(item),
        _text=_translations({code: item_text(each) for code, each in translated.items()}),
        type=kind,
        extension=extensions,
        **when,
        repeats=item.choose_all or None,
        answerOption=[_option(codes, item, number) for number in range(1, len(item.options) + 1)],
    )


def _option(codes: Vocabulary, item: Item, number: int) -> Json:
    option = item.options[number - 1]
    extensions = [extension("ordinalValue", valueDecimal=option.value)]
    if option.exclusive:
        extensions.append(extension("questionnaire-optionExclusive", valueBoolean=True))
    labels = {code: words.options[number - 1] for code, words in item.translations.items()}
    coding = codes.option(item, number) | element(_display=_translations(labels))
    return {"extension": extensions, "valueCoding": coding}


def _translations(by_language: dict[str, str]) -> Json:
    parts = (
        [{"url": "lang", "valueCode": language}, {"url": "content", "valueString": text}]
        for language, text in by_language.items()
    )
    return element(extension=[extension("translation", extension=each) for each in parts])
