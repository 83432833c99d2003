"""Reading one item's cells: options' labels, a number, words, or no answer."""

import re
from collections.abc import Mapping

from betweenvisits.clinic.answer_sheets.option_codes import are_interchangeable, option_codes
from betweenvisits.clinic.answer_sheets.reporter import Reporter
from betweenvisits.clinic.spreadsheets import quoted, read_number
from betweenvisits.errors import Invalid
from betweenvisits.scoring.instrument import Instrument, Item, NumberRange
from betweenvisits.scoring.items import WRITTEN, choice_of_several
from betweenvisits.scoring.scores import scorer_for

# The last four are among REDCap's codes for missing data.
NO_ANSWER = ("", "na", "n/a", "skipped", "ni", "unk", "nask", "asku")
QUALTRICS_UNANSWERED = -99
# As programs write them. In any other form they may be the patient's own words.
_NOTHING_WRITTEN = ("", "NA", "NI", "UNK", "NASK", "ASKU", str(QUALTRICS_UNANSWERED))

# Labels are often typed with a number: "1 - Excellent", "Excellent (1)".
_NUMBER_BESIDE = re.compile(r"^\(?\d+(?:\.\d+)?[-–=:.,) ]+(?=[(a-z])| ?\(\d+(?:\.\d+)?\)$")


class ItemCells(dict[str, float | None]):
    """Maps the text of one item's cells to choices, reading each distinct text only once."""

    def __init__(
        self,
        instrument: Instrument,
        item: Item,
        codes: Mapping[int, float],
        *,
        decimal_comma: bool,
        is_qualtrics: bool,
        reporter: Reporter,
    ) -> None:
        """`codes` has the number that stands for each choice."""
        self.item = item
        # Each number that was read as an option -> its choice.
        self.numbers: dict[float, int] = {}
        self._instrument, self._codes, self._reporter = instrument, codes, reporter
        self._decimal_comma, self._is_qualtrics = decimal_comma, is_qualtrics

    def __missing__(self, cell: str) -> float | None:
        if self.item.free_text:
            return None if cell in _NOTHING_WRITTEN else WRITTEN
        self[cell] = self._read_several(cell) if self.item.choose_all else self._read(cell)
        return self[cell]

    def _read_several(self, cell: str) -> float | None:
        """Labels only, since a number here could be a code, a count or a total."""
        labels = {plain(option.label): n for n, option in enumerate(self.item.options, start=1)}
        text = plain(cell)
        for parts in ([text], text.split(";"), text.split("|"), text.split(",")):
            if all(part.strip() in labels for part in parts):
                return choice_of_several(labels[part.strip()] for part in parts)
        if text in NO_ANSWER:
            return None
        if text == plain(self.item.label_of(0)):
            return 0
        raise Invalid(
            f"{quoted(cell)} is not an answer to item {self.item.id}. It takes labels with "
            f"semicolons between, such as {self.item.label_of(choice_of_several((1, 2)))!r}, or "
            "else a column of 1 and 0 for each option."
        )

    def _read(self, cell: str) -> float | None:
        # Labels that are numbers are read as numbers, so that a number has one meaning.
        if not cell.isdecimal() and (choice := self._by_label(cell)) is not None:
            return choice
        if plain(cell) in NO_ANSWER:
            return None
        try:
            number = read_number(cell, decimal_comma=self._decimal_comma)
        except Invalid:
            raise self._not_an_answer(cell) from None
        if (span := self.item.number_range) and span.low <= number <= span.high:
            # A mark on a line between two labels may fall between steps, but a count may not.
            if number % 1 and _is_count(span):
                raise self._not_an_answer(cell)
            return number
        options = enumerate(self.item.options, start=1)
        written = [choice for choice, option in options if option.also_written == f"{number:g}"]
        choices = [choice for choice, code in self._codes.items() if code == number] or written
        if not choices and self._is_qualtrics and number == QUALTRICS_UNANSWERED:
            return None
        if not choices:
            raise self._not_an_answer(cell, number)
        if not are_interchangeable(self._instrument, self.item, choices):
            is_alike = scorer_for(self._instrument).are_alike(self.item, choices)
            fitting = "several options" if is_alike else "options that score differently"
            raise Invalid(f"{quoted(cell)} fits {fitting}. Write the label.")
        self.numbers[number] = choices[0]
        return choices[0]

    def _by_label(self, cell: str) -> float | None:
        """The choice that has this label, if one does."""
        labels: dict[str, float] = {
            plain(option.label): choice for choice, option in enumerate(self.item.options, start=1)
        }
        for choice, code in enumerate(option_codes(self.item), start=1):
            # A code of digits alone is read as a number.
            if re.search("[a-z_]", plain(code)):
                labels.setdefault(plain(code), choice)
        for other, label in self._instrument.sheets.other_labels.items():
            if plain(label) in labels:
                labels.setdefault(plain(other), labels[plain(label)])
        if span := self.item.number_range:
            for number, label in ((span.low, span.low_label), (span.high, span.high_label)):
                if label and plain(cell).startswith(f"{number:g}"):
                    labels[plain(label)] = number
        if plain(cell) in labels:
            return labels[plain(cell)]
        bare = _without_punctuation(_NUMBER_BESIDE.sub("", plain(cell)))
        fitting = {
            choice
            for label, choice in labels.items()
            if bare and _without_punctuation(label) == bare
        }
        return fitting.pop() if len(fitting) == 1 and not bare[0].isdigit() else None

    def _not_an_answer(self, cell: str, number: float | None = None) -> Invalid:
        if span := self.item.number_range:
            allowed = f"a {'whole ' * _is_count(span)}number from {span.low:g} to {span.high:g}"
        else:
            labels = {
                f"{code:g}": self.item.label_of(choice) for choice, code in self._codes.items()
            }
            allowed = ", ".join(
                code if code == label else f"{code} ({label})" for code, label in labels.items()
            )
        message = f"{quoted(cell)} is not an answer to item {self.item.id}. It takes {allowed}."
        version = self._instrument.sheets.other_version
        if number in self._codes:
            option = self._reporter.option("numbers", "positions")
            message += f" If the file counts each item's options from 1, add {option}."
        elif number == 0:
            message += " If the file has codes of its own, export it with labels."
        elif version and self.item.id in version.longer:
            message += f" {version.warning}"
        return Invalid(message)


def _is_count(span: NumberRange) -> bool:
    return span.low % 1 == span.step % 1 == 0 and not (span.low_label or span.high_label)


def plain(label: str) -> str:
    return " ".join(label.replace("’", "'").casefold().split())


def _without_punctuation(label: str) -> str:
    return re.sub(r"['()]|,(?= )|\.$", "", label)
