"""Files of answers, one column per item, as `score` and `replay` read them."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from betweenvisits.bot.cli.output import tell, with_progress
from betweenvisits.clinic.spreadsheets import Row, quoted, read_number, read_table
from betweenvisits.errors import Invalid
from betweenvisits.scoring.instrument import Answers, Instrument, Item
from betweenvisits.scoring.scores import scorer_for

NO_ANSWER = ("", "na", "n/a", "skipped")


class AnswerSheet:
    def __init__(self, instrument: Instrument, path: Path) -> None:
        def is_header(cells: Sequence[str]) -> bool:
            found = sum(instrument.find_item(cell) is not None for cell in cells)
            return found >= min(2, len(instrument.items))

        examples = ", ".join(item.id for item in instrument.items[:4])
        self._table = read_table(
            path,
            is_header=is_header,
            expected=f"the items, such as {examples}",
        )
        self.columns = self._table.columns
        self.other_positions: list[int] = []
        self._item_columns: dict[str, _ItemColumn] = {}
        for position, name in enumerate(self.columns):
            if (item := instrument.find_item(name)) is None:
                self.other_positions.append(position)
            elif item.id in self._item_columns:
                raise Invalid(f"Two columns hold item {item.id}. Remove one.")
            else:
                self._item_columns[item.id] = _ItemColumn(
                    instrument, item, position, self._table.decimal_comma
                )
        tell(self._table.notes)
        absent = [item.id for item in instrument.items if item.id not in self._item_columns]
        if absent and not instrument.is_adaptive:
            tell([f"These items have no column, and count as unanswered: {', '.join(absent)}."])

    def __iter__(self) -> Iterator[tuple[Row, Answers]]:
        for row in with_progress("Reading", self._table, self._table.estimated_rows):
            yield row, self._answers(row)

    def refusal(self, row_number: int, position: int, cause: str) -> Invalid:
        return Invalid(f"Row {row_number}, column {self.columns[position]}: {cause}")

    def _answers(self, row: Row) -> Answers:
        answers = {}
        for item_id, column in self._item_columns.items():
            try:
                answers[item_id] = column[row.cells[column.position]]
            except Invalid as error:
                raise self.refusal(row.number, column.position, error.message) from None
        return answers


class _ItemColumn(dict[str, float | None]):
    """Cell -> choice. A column holds few distinct cells, so each is read once."""

    def __init__(self, instrument: Instrument, item: Item, position: int, comma: bool) -> None:
        self.position = position
        self._instrument, self._item, self._decimal_comma = instrument, item, comma

    def __missing__(self, cell: str) -> float | None:
        self[cell] = self._read(cell)
        return self[cell]

    def _read(self, cell: str) -> float | None:
        options = dict(enumerate(self._item.options, start=1))
        for choice, option in options.items():
            # Labels that are numbers are read as values, so that a number has one meaning.
            if _plain(option.label) == _plain(cell) and not cell.isdecimal():
                return choice
        if _plain(cell) in NO_ANSWER:
            return None
        try:
            value = read_number(cell, decimal_comma=self._decimal_comma)
        except Invalid:
            raise self._not_an_answer(cell) from None
        if (span := self._item.number_range) and span.low <= value <= span.high:
            return value
        choices = [choice for choice, option in options.items() if option.value == value] or [
            choice for choice, option in options.items() if option.also_written == f"{value:g}"
        ]
        if not choices:
            raise self._not_an_answer(cell)
        if not scorer_for(self._instrument).are_alike(self._item, choices):
            raise Invalid(f"{quoted(cell)} fits options that score differently. Write the label.")
        return choices[0]

    def _not_an_answer(self, cell: str) -> Invalid:
        if span := self._item.number_range:
            allowed = f"a number from {span.low:g} to {span.high:g}"
        else:
            allowed = ", ".join(
                value
                if (value := f"{option.value:g}") == option.label
                else f"{value} ({option.label})"
                for option in self._item.options
            )
        return Invalid(f"{quoted(cell)} is not an answer to this item. It takes {allowed}.")


def _plain(label: str) -> str:
    return " ".join(label.replace("’", "'").casefold().split())
