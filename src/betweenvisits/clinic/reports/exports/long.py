"""The long layout: a row for each answer and each score, of any instrument."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from betweenvisits.clinic.reports.exports.columns import Column, cells, number, rounded
from betweenvisits.clinic.reports.exports.records import Record
from betweenvisits.clinic.spreadsheets import as_text_cell
from betweenvisits.scoring.instrument import Instrument

_MEANINGS = {
    "kind": "answer, skip or score",
    "variable": "The item's or the scale's id",
    "position": "The question's place in the order asked, from 1",
    "choice": "The option's number in printed order, or the number given. It is not the score",
    "value": "The value printed on the paper form, or the score",
    "label": "The option's wording, or the score's severity band",
    "se": "The score's standard error, where known",
    "method": "How the score was reached. Compare only scores that are on one metric",
}


class LongSheet:
    def __init__(
        self, columns: list[Column], *, with_text: bool, last: Sequence[Column] = ()
    ) -> None:
        self._columns, self._with_text, self._last = columns, with_text, last
        self.meanings = {column.name: column.meaning for column in columns} | _MEANINGS
        if with_text:
            self.meanings["text"] = (
                "The text that the patient sent; empty if they used the page, or staff entered "
                "or corrected the answer"
            )
        self.meanings |= {column.name: column.meaning for column in last}
        self.header = list(self.meanings)

    def rows(self, record: Record) -> Iterator[list[str]]:
        survey, last = cells(self._columns, record), cells(self._last, record)
        for _, item_id, position, choice, text in record.answers:
            row = [*survey, *_answer_cells(record.asked, item_id, position, choice), "", ""]
            yield [*row, as_text_cell(text), *last] if self._with_text else row + last
        for _, scale_id, value, se, method in record.scores:
            band = as_text_cell(record.scored_by.scale(scale_id).band_of(value))
            row = [*survey, "score", scale_id, "", "", rounded(value), band, rounded(se)]
            row.append(as_text_cell(method))
            yield [*row, "", *last] if self._with_text else row + last

    def item_name(self, item_id: str) -> str:
        return item_id

    def score_name(self, scale_id: str) -> str:
        return scale_id


@lru_cache(maxsize=8192)
def _answer_cells(
    instrument: Instrument, item_id: str, position: int, choice: float | None
) -> tuple[str, ...]:
    if choice is None:
        return "skip", item_id, str(position), "", "", ""
    item = instrument.item(item_id)
    label = as_text_cell(item.label_of(choice)) if item.options else ""
    return "answer", item_id, str(position), number(choice), number(item.value_of(choice)), label
