"""Adding a second file of the same form as a translation."""

from collections.abc import Mapping

from betweenvisits.clinic.questionnaires.importing.source import Gap
from betweenvisits.scoring.instrument import Instrument
from betweenvisits.scoring.items import Item, ItemWords


def is_same_form(instrument: Instrument, items: Mapping[str, Item]) -> bool:
    """Whether most of the instrument's questions are among these."""
    matched = sum(_original_of(item, instrument) is not None for item in items.values())
    return 2 * matched > len(instrument.items)


def with_translation(
    instrument: Instrument, items: Mapping[str, Item], language: str
) -> tuple[Instrument, list[Gap]]:
    """The instrument with these items' wording added. Its rules and scores stay as they are."""
    words, gaps = {}, []
    for name, item in items.items():
        if original := _original_of(item, instrument):
            words[original.id] = {language: _words_of(item)}
        else:
            reason = f"{instrument.id} has no question with this id and the same answers."
            gaps.append(Gap(name, "left_out", reason))
    reason = f"The file does not translate it. Until you do, {language} is not offered."
    gaps += [Gap(item.id, "left_out", reason) for item in instrument.items if item.id not in words]
    translated = [
        item.changed(translations=item.translations | words.get(item.id, {}))
        for item in instrument.items
    ]
    return instrument.changed(items=translated), gaps


def _original_of(item: Item, instrument: Instrument) -> Item | None:
    original = instrument.find_item(item.id)
    return original if original and _answers(original) == _answers(item) else None


def _answers(item: Item) -> object:
    """Labels are matched by position, so each position must mean the same in both."""
    return item.kind, item.value_range, [(each.value, each.also_written) for each in item.options]


def _words_of(item: Item) -> ItemWords:
    span = item.number_range
    return ItemWords(
        stem=item.stem,
        text=item.text,
        options=tuple(option.label for option in item.options),
        low_label=span.low_label if span else "",
        high_label=span.high_label if span else "",
    )
