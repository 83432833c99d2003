"""An instrument as a Questionnaire."""

from betweenvisits.clinic.reports.fhir.vocabulary import Json, Vocabulary, element, extension
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.instrument_versions import InstrumentVersion, load_version
from betweenvisits.errors import Invalid, NotFound
from betweenvisits.scoring.instrument import Instrument, Item

_ADAPTIVE = "An adaptive test: each patient is asked only a few of these items."


def instrument_questionnaire(
    tx: Transaction, instrument_id: str, version: str | None = None
) -> Json:
    """The Questionnaire for an instrument's current version, or for the digest in `version`."""
    instrument = _find(tx, instrument_id, version)
    codes = Vocabulary(tx.clinic.settings, instrument)
    notes = (_ADAPTIVE, *instrument.notes) if instrument.is_adaptive else instrument.notes
    return element(
        resourceType="Questionnaire",
        id=instrument.id.replace("_", "."),  # FHIR's ids have no underscore, and ours no dot.
        meta=codes.meta(),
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
    if span := item.number_range:
        return f"{item.prompt} ({span.low:g} = {span.low_label}, {span.high:g} = {span.high_label})"
    return item.prompt


def _find(tx: Transaction, instrument_id: str, version: str | None) -> Instrument:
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
    common = {"linkId": item.id, "code": codes.item(item), "text": item_text(item)}
    if span := item.number_range:
        limits = [
            extension("minValue", valueDecimal=span.low),
            extension("maxValue", valueDecimal=span.high),
        ]
        return common | {"type": "decimal", "extension": limits}
    options = [
        {
            "extension": [extension("ordinalValue", valueDecimal=option.value)],
            "valueCoding": codes.option(item, choice),
        }
        for choice, option in enumerate(item.options, start=1)
    ]
    return common | {"type": "choice", "answerOption": options}
