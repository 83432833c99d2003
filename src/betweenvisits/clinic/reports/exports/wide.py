"""The wide layout: a row for each survey of one instrument, as `betweenvisits score` reads it."""

from collections.abc import Iterator, Sequence
from functools import cache

from betweenvisits.clinic.answer_sheets.option_codes import (
    are_interchangeable,
    column_ending,
    option_codes,
)
from betweenvisits.clinic.reports.exports.columns import Column, cells, number, rounded, written
from betweenvisits.clinic.reports.exports.records import Record
from betweenvisits.clinic.spreadsheets import as_text_cell
from betweenvisits.scoring.instrument import Instrument, Item
from betweenvisits.scoring.items import item_key

_NOT_ARITHMETIC = {
    "title",
    "bands",
    "threshold",
    "backup_for",
    "loinc",
    "table_name",
    "advice",
    "direction_was_unknown",
}
_UNANSWERED = (
    Column("not_asked", "The items that other answers ruled out", lambda r: " ".join(r.not_asked)),
    Column(
        "not_reached",
        "The items that the survey has not come to. Empty for an adaptive test",
        lambda r: " ".join(r.not_reached),
    ),
)


class WideSheet:
    """The wide layout, with a column for every item and scale of any version.

    `today` is the instrument's current version, whose columns come first.
    """

    def __init__(
        self,
        columns: list[Column],
        today: Instrument | None,
        versions: Sequence[Instrument],
        last: Sequence[Column] = (),
        with_text: bool = True,
    ) -> None:
        self._today = today
        self._answer_cells = cache(self._cells_of)
        self._columns = [*columns, *_extra_columns(today)]
        self._last = [*last, *_UNANSWERED]
        # An item's key -> its id.
        self._items: dict[str, str] = {}
        # An item's key, and for choose-all an option's label -> the column's name.
        self._answers: dict[tuple[str, str | None], str] = {}
        # Name -> the scale, and which field of its score.
        self._scores: dict[str, tuple[str, str]] = {}
        for version in (today, *versions) if today else versions:
            for item in version.items:
                self._items.setdefault(item_key(item.id), item.id)
                if item.choose_all:
                    self._add_options(version, item)
                elif with_text or not item.free_text:
                    self._answers[item_key(item.id), None] = self.item_name(item.id)
            for scale in version.scales:
                self._scores[f"score_{scale.id}"] = scale.id, "value"
                if scale.se or scale.method == "t":
                    self._scores[f"se_{scale.id}"] = scale.id, "se"
                if scale.method == "t":
                    self._scores[f"method_{scale.id}"] = scale.id, "method"
        self.meanings = {self._column_name(c.name): c.meaning for c in self._columns}
        self.header = [*self.meanings, *self._answers.values()]
        for name, (scale_id, field) in self._scores.items():
            self.header.append(self._column_name(name))
            if field != "value":
                what = "The standard error of" if field == "se" else "What gave"
                self.meanings[self.header[-1]] = f"{what} {self.score_name(scale_id)}"
        for column in self._last:
            self.header.append(self._column_name(column.name))
            self.meanings[self.header[-1]] = column.meaning

    def rows(self, record: Record) -> Iterator[list[str]]:
        answers = dict.fromkeys(self._answers.values(), "")
        for _, item_id, _, choice, text in record.answers:
            if choice is not None:
                for name, cell in self._answer_cells(record.scored_by, item_id, choice):
                    answers[name] = written(text) if cell is None else cell
        scores = {}
        for _, scale_id, value, se, method in record.scores:
            scores[scale_id, "value"], scores[scale_id, "se"] = rounded(value), rounded(se)
            scores[scale_id, "method"] = as_text_cell(method)
        yield [
            *cells(self._columns, record),
            *answers.values(),
            *(scores.get(key, "") for key in self._scores.values()),
            *cells(self._last, record),
        ]

    def item_name(self, item_id: str) -> str:
        return self._items[item_key(item_id)]

    def option_names(self, item: Item) -> list[str]:
        options = item.options if item.choose_all else ()
        return [self._answers[item_key(item.id), option.label.casefold()] for option in options]

    def score_name(self, scale_id: str) -> str:
        return self._column_name(f"score_{scale_id}")

    def _add_options(self, version: Instrument, item: Item) -> None:
        """An option keeps its column when it is moved. No two options ever share one."""
        for option, code in zip(item.options, option_codes(item), strict=True):
            name = f"{self.item_name(item.id)}___{column_ending(code)}"
            if name in self._answers.values():
                name += f"_v{version.digest[:6]}"
            self._answers.setdefault((item_key(item.id), option.label.casefold()), name)

    def _cells_of(
        self, version: Instrument, item_id: str, choice: float
    ) -> list[tuple[str, str | None]]:
        """Each column that an answer fills, and its cell. None stands for the words written."""
        item = version.item(item_id)
        if item.choose_all:
            names = enumerate(self.option_names(item), start=1)
            return [(name, str(int(each in item.chosen(choice)))) for each, name in names]
        name = self._answers.get((item_key(item_id), None))
        cell = None if item.free_text else _cell(version, self._today, item_id, choice)
        return [(name, cell)] if name else []

    def _column_name(self, name: str) -> str:
        """The name, after an underscore if an item has it too. No item's id starts with one."""
        return f"_{name}" if item_key(name) in self._items else name


def _extra_columns(today: Instrument | None) -> list[Column]:
    is_as_today = cache(lambda version: today is not None and _score_alike(version, today))
    return [
        Column(
            "same_scoring",
            "1 if the instrument is still scored as it was for this survey. If 0, scoring this "
            "row again may give another result",
            lambda r: int(is_as_today(r.scored_by)),
        ),
        Column(
            "skipped",
            "The items that the patient skipped. See also not_asked and not_reached",
            lambda r: " ".join(item for _, item, _, choice, _ in r.answers if choice is None),
        ),
    ]


def _score_alike(one: Instrument, other: Instrument) -> bool:
    def arithmetic(version: Instrument) -> object:
        scales = [scale.model_dump(exclude=_NOT_ARITHMETIC) for scale in version.scales]
        values = {
            item.id: [option.value for option in item.options] or item.value_range
            for item in version.items
            if not item.free_text
        }
        conditions = {item.id: item.show_if for item in version.items if item.show_if}
        return scales, values, conditions, version.ware

    return arithmetic(one) == arithmetic(other)


def _cell(version: Instrument, today: Instrument | None, item_id: str, choice: float) -> str:
    """The printed value, or the label where the value alone would not say enough."""
    item = version.item(item_id)
    value = item.value_of(choice)
    if any(_is_ambiguous(each, item_id, value) for each in (version, today) if each):
        return as_text_cell(item.label_of(choice))
    return number(value)


def _is_ambiguous(version: Instrument, item_id: str, value: float) -> bool:
    item = version.find_item(item_id)
    if item is None:
        return False
    alike = [choice for choice, option in enumerate(item.options, 1) if option.value == value]
    return not are_interchangeable(version, item, alike)
