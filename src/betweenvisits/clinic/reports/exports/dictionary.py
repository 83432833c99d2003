"""The data dictionary: what each column, item and score of an export means."""

from collections.abc import Iterator, Sequence

from betweenvisits.clinic.reports.exports.columns import CsvSheet, number, version_name
from betweenvisits.clinic.spreadsheets import as_text_cell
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
        yield "item", sheet.item_name(item.id), item.prompt, _values(item), ""
    for scale in version.scales:
        method = scorer_for(version).methods[scale.id] if scale.is_available else "not available"
        span = f"{scale.low:g} to {scale.high:g}; higher is {scale.higher_is}"
        yield "score", sheet.score_name(scale.id), scale.title, span, method


def _values(item: Item) -> str:
    if span := item.number_range:
        return f"{number(span.low)} ({span.low_label}) to {number(span.high)} ({span.high_label})"
    return " | ".join(f"{number(option.value)} = {option.label}" for option in item.options)
