"""The data dictionary: what each column, item and score of an export means."""

from collections.abc import Iterator, Sequence

from betweenvisits.clinic.reports.exports.columns import CsvSheet, number, version_name
from betweenvisits.clinic.spreadsheets import as_text_cell
from betweenvisits.clinic.surveys.condition_words import condition_in_words
from betweenvisits.scoring.instrument import Instrument, Item
from betweenvisits.scoring.scores import scorer_for

HEADER = ["kind", "name", "instrument", "version", "meaning", "values", "notes"]


def dictionary_rows(sheet: CsvSheet, versions: Sequence[Instrument]) -> Iterator[list[str]]:
    yield HEADER
    for name, meaning in sheet.meanings.items():
        yield ["column", name, "", "", meaning, "", ""]
    for version in versions:
        for kind, name, *texts in _describe(sheet, version):
            yield [kind, name, version.id, version_name(version.digest), *map(as_text_cell, texts)]


def _describe(sheet: CsvSheet, version: Instrument) -> Iterator[tuple[str, ...]]:
    notes = filter(None, (version.citation, version.licence, *version.notes))
    yield "instrument", version.id, version.title, "", " ".join(notes)
    for item in version.items:
        yield "item", sheet.item_name(item.id), item.prompt, _values(item), _notes(version, item)
        for name, option in zip(sheet.option_names(item), item.options, strict=False):
            yield "option", name, f"{item.prompt} {option.label}", "1 = chosen | 0 = not chosen", ""
    for scale in version.scales:
        method = scorer_for(version).methods[scale.id] if scale.is_available else "not available"
        span = f"{scale.low:g} to {scale.high:g}; higher is {scale.higher_is}"
        yield "score", sheet.score_name(scale.id), scale.title, span, method


def _notes(version: Instrument, item: Item) -> str:
    condition = item.show_if and condition_in_words(version, item.show_if)
    notes = {
        "Choose all that apply.": item.choose_all,
        "Free text, which de-identified files leave out.": item.free_text,
        f"Asked only if {condition}.": condition,
    }
    return " ".join(note for note, applies in notes.items() if applies)


def _values(item: Item) -> str:
    if span := item.number_range:
        ends = ((span.low, span.low_label), (span.high, span.high_label))
        return " to ".join(
            f"{number(end)} ({label})" if label else number(end) for end, label in ends
        )
    return " | ".join(f"{number(option.value)} = {option.label}" for option in item.options)
