"""A file of answers, read row by row."""

from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from betweenvisits.clinic.answer_sheets import codes
from betweenvisits.clinic.answer_sheets.cells import ItemCells
from betweenvisits.clinic.answer_sheets.checkboxes import is_ticked
from betweenvisits.clinic.answer_sheets.columns import ItemColumns
from betweenvisits.clinic.answer_sheets.headers import read_answer_table, short_list
from betweenvisits.clinic.answer_sheets.reporter import Reporter
from betweenvisits.clinic.spreadsheets import BrokenRow, Row, Table
from betweenvisits.errors import Invalid
from betweenvisits.scoring.instrument import Answers, Instrument, Item
from betweenvisits.scoring.items import choice_of_several
from betweenvisits.scoring.sheets import OtherVersion

_ROWS_SEARCHED_FOR_POINTS = 1000
# Among this many patients, someone gives an item's highest answer.
_ROWS_THAT_SPAN_A_SCALE = 20


class AnswerSheet:
    """Yields each row of a table with its answers.

    It may raise `Invalid` even after the last row, so show no result until then.
    """

    def __init__(
        self,
        instrument: Instrument,
        path: Path | bytes | Table,
        numbers: codes.Numbers | None = None,
        reporter: Reporter | None = None,
    ) -> None:
        """`path` may also be a file's content, or a table in memory with rows numbered from 0."""
        self.instrument = instrument
        self._numbering = " (counting from 0)" if isinstance(path, Table) else ""
        self.reporter = reporter = reporter or Reporter()
        self._other_version = instrument.sheets.other_version
        self._table, self._header = read_answer_table(instrument, path)
        self._matched = ItemColumns(instrument, self._header)
        self.columns = self._header.names
        self.is_qualtrics = self._header.is_qualtrics
        items = dict(sorted(self._matched.items.items()))
        self._positions = {item_id: position for position, item_id in items.items()}
        self._checkboxes = self._matched.checkboxes
        used = {*items, *(at for options in self._checkboxes.values() for at in options)}
        self.other_positions = [at for at in range(len(self.columns)) if at not in used]
        items = {at: item_id for at, item_id in items.items() if item_id not in self._checkboxes}
        self._written = {each: at for at, each in items.items() if instrument.item(each).free_text}
        # REDCap writes 0 in every box of a question that was never answered. Our export does not.
        self._are_zeros_an_answer = {"skipped", "not_asked"} <= {
            n.lstrip("_") for n in self.columns
        }
        if self._checkboxes and not self._are_zeros_an_answer:
            reporter.note("A choose-all item with no box ticked counts as unanswered.")
        for note in (*self._table.notes, *self._matched.notes):
            reporter.note(note)

        top = islice(self._rows(), _ROWS_SEARCHED_FOR_POINTS)
        if numbers is None and codes.holds_points(instrument, items, top):
            numbers = "points"
            reporter.note("The numbers were read as each answer's points, already recoded.")
        self._are_numbers_known = numbers is not None
        self.item_cells = [
            ItemCells(
                instrument,
                item := instrument.item(item_id),
                codes.codes_of(instrument, item, numbers or "values"),
                decimal_comma=self._table.decimal_comma,
                is_qualtrics=self.is_qualtrics,
                reporter=reporter,
            )
            for item_id in items.values()
        ]
        self._places = list(zip(items.values(), items, self.item_cells, strict=True))

    def __iter__(self) -> Iterator[tuple[Row, Answers]]:
        count = 0
        for row in self.reporter.with_progress("Reading", self._rows(), self._table.estimated_rows):
            count += 1
            if (answers := self._answers(row)) is not None:
                yield row, answers
        if not self._are_numbers_known:
            self._check_numbers(count)
        if (
            self._other_version
            and self._matched.renamed
            and self._fits_version(self._other_version)
        ):
            self.reporter.note(f"Check which version this is. {self._other_version.warning}")

    def words(self, row: Row, answers: Answers) -> dict[str, str]:
        """The row's free-text answers, by item."""
        return {each: row.cells[at] for each, at in self._written.items() if answers.get(each)}

    def refusal(self, row_number: int, position: int, cause: str) -> Invalid:
        """The error for a bad cell, which names its row and column."""
        column = short_list([self.columns[position]])
        return Invalid(f"Row {row_number}{self._numbering}, column {column}: {cause}")

    def _rows(self) -> Iterator[Row]:
        for row in self._table.rows_broken_or_not():
            if isinstance(row, BrokenRow):
                self.reporter.bad_row(row.number, Invalid(f"Row {row.number}: {row.cause}"))
            elif row.cells not in self._header.lower_rows:
                yield row

    def _answers(self, row: Row) -> Answers | None:
        answers: dict[str, float | None] = {}
        try:
            for item_id, position, cells in self._places:
                try:
                    answers[item_id] = cells[row.cells[position]]
                except Invalid as error:
                    raise self.refusal(row.number, position, error.message) from None
            for item_id in self._checkboxes:
                answers[item_id] = self._ticked(row, self.instrument.item(item_id))
            return self._as_asked(row, answers) if self.instrument.has_branches else answers
        except Invalid as refusal:
            self.reporter.bad_row(row.number, refusal)
            return None

    def _ticked(self, row: Row, item: Item) -> float | None:
        boxes = {}
        for position, number in self._checkboxes[item.id].items():
            try:
                boxes[number] = is_ticked(row.cells[position], item.options[number - 1].label)
            except Invalid as error:
                raise self.refusal(row.number, position, error.message) from None
        if any(boxes.values()) or (self._are_zeros_an_answer and False in boxes.values()):
            return choice_of_several(number for number, box in boxes.items() if box)
        return None

    def _as_asked(self, row: Row, answers: Answers) -> Answers:
        """The answers, less the blanks on items that the others rule out."""
        items = self.instrument.items
        not_asked = self.instrument.branch(
            {each.id: answers.get(each.id) for each in items}
        ).not_asked
        for item in items:
            if item.show_if and item.id in not_asked and answers.get(item.id) is not None:
                cause = (
                    f"It has an answer, but the row's {', '.join(item.show_if.item_ids)} rules out "
                    f"{item.id}. Check which is right."
                )
                raise self.refusal(row.number, self._positions[item.id], cause)
        return {item_id: each for item_id, each in answers.items() if item_id not in not_asked}

    def _fits_version(self, version: OtherVersion) -> bool:
        """Whether the answers fit the other version: none is an option that it dropped."""
        differing = [cells for cells in self.item_cells if cells.item.id in version.items]
        return bool(differing) and not any(
            cells.item.id in version.shorter and len(cells.item.options) in cells.values()
            for cells in differing
        )

    def _check_numbers(self, row_count: int) -> None:
        """Warn or refuse if the whole file suggests that its numbers are not the form's values."""
        columns, note, option = self.item_cells, self.reporter.note, self.reporter.option
        if row_count >= _ROWS_THAT_SPAN_A_SCALE and codes.may_count_from_zero(columns):
            note("No answer has its item's highest value. Check that the codes do not start at 0.")
        if (doubt := codes.ambiguous_number(columns)) is None:
            return
        if self.is_qualtrics and not self._header.has_ids(self._matched.items):
            raise Invalid(
                f"Qualtrics counts options from 1 unless they were recoded, and {doubt}. Export "
                f"the choice text, or add {option('numbers', 'positions')} or "
                f"{option('numbers', 'values')}."
            )
        never_zero = any(cells.numbers and cells.item.value_range[0] == 0 for cells in columns)
        if self.is_qualtrics or self._matched.renamed or never_zero:
            note(f"Numbers were read as the form's values: {doubt}. See {option('numbers')}.")
