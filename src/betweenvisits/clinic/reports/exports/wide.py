"""The wide layout: a row for each survey of one instrument, as `betweenvisits score` reads it."""

from collections.abc import Iterator, Sequence
from functools import cache

from betweenvisits.clinic.reports.exports.columns import Column, cells, number, rounded
from betweenvisits.clinic.reports.exports.records import Record
from betweenvisits.clinic.spreadsheets import as_text_cell
from betweenvisits.scoring.instrument import Instrument
from betweenvisits.scoring.items import item_key
from betweenvisits.scoring.scores import scorer_for

_NOT_ARITHMETIC = {"title", "bands", "threshold", "backup_for", "loinc", "table_name"}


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
    ) -> None:
        self._cell = cache(lambda version, item_id, choice: _cell(version, today, item_id, choice))
        self._columns = [*columns, *_extra_columns(today)]
        self._last = last
        self._items: dict[str, str] = {}
        # Name -> the scale, and which field of its score.
        self._scores: dict[str, tuple[str, str]] = {}
        for version in (today, *versions) if today else versions:
            for item in version.items:
                self._items.setdefault(item_key(item.id), item.id)
            for scale in version.scales:
                self._scores[f"score_{scale.id}"] = scale.id, "value"
                if scale.se or scale.method == "t":
                    self._scores[f"se_{scale.id}"] = scale.id, "se"
                if scale.method == "t":
                    self._scores[f"method_{scale.id}"] = scale.id, "method"
        self.meanings = {self._column_name(c.name): c.meaning for c in self._columns}
        self.header = [*self.meanings, *self._items.values()]
        for name, (scale_id, field) in self._scores.items():
            self.header.append(self._column_name(name))
            if field != "value":
                what = "The standard error of" if field == "se" else "What gave"
                self.meanings[self.header[-1]] = f"{what} {self.score_name(scale_id)}"
        for column in last:
            self.header.append(self._column_name(column.name))
            self.meanings[self.header[-1]] = column.meaning

    def rows(self, record: Record) -> Iterator[list[str]]:
        answers = dict.fromkeys(self._items, "")
        for _, item_id, _, choice, _ in record.answers:
            if choice is not None:
                answers[item_key(item_id)] = self._cell(record.scored_by, item_id, choice)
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

    def score_name(self, scale_id: str) -> str:
        return self._column_name(f"score_{scale_id}")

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
            "The items that the patient skipped. Other empty items were never reached or chosen",
            lambda r: " ".join(item for _, item, _, choice, _ in r.answers if choice is None),
        ),
    ]


def _score_alike(one: Instrument, other: Instrument) -> bool:
    def arithmetic(version: Instrument) -> object:
        scales = [scale.model_dump(exclude=_NOT_ARITHMETIC) for scale in version.scales]
        values = {
            item.id: [option.value for option in item.options] or item.value_range
            for item in version.items
        }
        return scales, values, version.ware

    return arithmetic(one) == arithmetic(other)


def _cell(version: Instrument, today: Instrument | None, item_id: str, choice: float) -> str:
    """The printed value, or the label where the value alone could not be scored."""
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
    return not scorer_for(version).are_alike(item, alike)
