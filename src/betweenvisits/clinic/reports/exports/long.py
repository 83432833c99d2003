"""The long layout: a row for each answer and each score, of any instrument."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from betweenvisits.clinic.reports.exports.columns import Column, cells, number, rounded, written
from betweenvisits.clinic.reports.exports.records import Record
from betweenvisits.clinic.spreadsheets import as_text_cell
from betweenvisits.scoring.instrument import Instrument, Item

_MEANINGS = {
    "kind": "answer, skip, not_asked (ruled out by other answers) or score. A question that was "
    "not reached has no row. A choose-all answer has a row for each option chosen",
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
                "or corrected the answer. For free text it is the answer, however that was given"
            )
        self.meanings |= {column.name: column.meaning for column in last}
        self.header = list(self.meanings)

    def rows(self, record: Record) -> Iterator[list[str]]:
        survey, last = cells(self._columns, record), cells(self._last, record)
        for _, item_id, position, choice, text in record.answers:
            is_written, parts = _answer_cells(record.asked, item_id, position, choice)
            for part in parts:
                row = [*survey, *part, "", ""]
                if self._with_text:
                    row.append(written(text) if is_written else as_text_cell(text))
                yield row + last
        for item_id in record.not_asked:
            yield [*survey, "not_asked", item_id, *[""] * (7 if self._with_text else 6), *last]
        for _, scale_id, value, se, method in record.scores:
            band = as_text_cell(record.scored_by.scale(scale_id).band_of(value))
            row = [*survey, "score", scale_id, "", "", rounded(value), band, rounded(se)]
            row.append(as_text_cell(method))
            yield [*row, "", *last] if self._with_text else row + last

    def item_name(self, item_id: str) -> str:
        return item_id

    def option_names(self, item: Item) -> list[str]:
        return []

    def score_name(self, scale_id: str) -> str:
        return scale_id


@lru_cache(maxsize=8192)
def _answer_cells(
    instrument: Instrument, item_id: str, position: int, choice: float | None
) -> tuple[bool, list[tuple[str, ...]]]:
    """Whether the answer is free text, and the cells from `kind` to `label` of each of its rows."""
    if choice is None:
        return False, [("skip", item_id, str(position), "", "", "")]
    item = instrument.item(item_id)
    if item.free_text:
        given = [("", "", "")]
    elif item.number_range:
        given = [(number(choice), number(choice), "")]
    else:
        options = ((each, item.options[each - 1]) for each in item.chosen(choice))
        given = [(str(n), number(each.value), as_text_cell(each.label)) for n, each in options]
    rows = given or [("", "0", item.label_of(choice))]
    return item.free_text, [("answer", item_id, str(position), *each) for each in rows]
