"""Deciding which column holds which item, or refusing where that cannot be known."""

import re
from collections.abc import Iterable
from dataclasses import replace

from betweenvisits.clinic.answer_sheets.by_name import (
    ColumnSeries,
    find_series,
    named_in_words,
    unmatched_columns,
)
from betweenvisits.clinic.answer_sheets.by_wording import match_wording, resembles
from betweenvisits.clinic.answer_sheets.checkboxes import (
    as_one_column_each,
    checkbox_groups,
    option_columns,
)
from betweenvisits.clinic.answer_sheets.headers import Header, example_ids, short_list
from betweenvisits.clinic.answer_sheets.numberings import is_checkbox, parts_of
from betweenvisits.errors import Invalid
from betweenvisits.scoring.instrument import Instrument, Item


class ItemColumns:
    """Which column holds each item, with notes on what was assumed."""

    def __init__(self, instrument: Instrument, header: Header) -> None:
        as_written = header.names
        header = replace(
            header,
            names=as_one_column_each(instrument, header.names),
            questions=as_one_column_each(instrument, header.questions),
        )
        self._instrument, self._header = instrument, header
        self.notes: list[str] = []
        self._series = find_series(instrument, header.names)
        self._worded = match_wording(instrument, header.questions)
        # Position of the column -> item id.
        self.items = self._match()
        groups = checkbox_groups(instrument, as_written)
        # Item id -> position of the column -> the number of the option that it holds.
        self.checkboxes = {
            item_id: self._options_in(item_id, {at: as_written[at] for at in groups[position]})
            for position, item_id in self.items.items()
            if position in groups
        }
        self._refuse_other_version()
        self._refuse_repeats()
        if self.absent:
            self._refuse_checkboxes()
        if self.absent and not instrument.is_adaptive:
            self._refuse_lookalikes()
            absent = ", ".join(item.id for item in self.absent)
            self.notes.append(f"These items have no column, and count as unanswered: {absent}.")
        if self.renamed:
            pairs = (f"{self._names_at([at])} = {self.items[at]}" for at in self.renamed)
            self.notes.insert(0, f"Columns read as items: {', '.join(pairs)}.")

    @property
    def absent(self) -> list[Item]:
        present = set(self.items.values())
        return [item for item in self._instrument.items if item.id not in present]

    @property
    def renamed(self) -> list[int]:
        """The columns whose name is not simply their item's id."""
        return [
            position
            for position, item_id in sorted(self.items.items())
            if self._instrument.find_item(self._header.names[position])
            is not self._instrument.item(item_id)
        ]

    def _options_in(self, item_id: str, names: dict[int, str]) -> dict[int, int]:
        item = self._instrument.item(item_id)
        if not item.choose_all:
            raise _not_checkboxes(short_list(names.values()))
        return option_columns(item, names)

    def _match(self) -> dict[int, str]:
        if not self._series:
            return self._add_named_in_words(self._worded, None)
        best, worded = self._series[0], self._worded
        if worded and not _agree(best.items, worded):
            # Qualtrics numbers questions in the order in which they were typed in.
            if self._header.is_qualtrics and not self._header.has_ids(best.items):
                return worded
            if self._header.questions != self._header.names:
                differing = (at for at in worded if best.items.get(at) != worded[at])
                raise self._refusal(differing, "ask other items than their names say")
        worded = {at: item for at, item in worded.items() if item not in best.items.values()}
        found = self._add_named_in_words(worded | best.items, best)
        if unconfirmed := [at for at in best.items if at not in self._worded]:
            self._check_numbering(best, found)
            if self._header.questions != self._header.names and not self._header.has_ids(found):
                self.notes.append(
                    f"Check {self._names_at(unconfirmed)}: the wording is not the form's, so these "
                    "were matched by name alone."
                )
        return found

    def _add_named_in_words(
        self, found: dict[int, str], series: ColumnSeries | None
    ) -> dict[int, str]:
        time_point = series.time_point if series else ()
        named = named_in_words(self._instrument, self._header.names, time_point)
        return {at: item for at, item in named if item not in found.values()} | found

    def _check_numbering(self, best: ColumnSeries, found: dict[int, str]) -> None:
        form = self._instrument.id
        if odd := [
            at
            for at in unmatched_columns(self._instrument, self._header.names, best)
            if at not in found
        ]:
            is_whole = len(set(found.values())) == len(self._instrument.items)
            if not (is_whole and best.is_exact) or self._header.is_qualtrics:
                raise self._refusal(odd, f"do not fit the numbering of {form}")
            self.notes.append(f"These columns are not items of {form}: {self._names_at(odd)}.")
        for other in self._series[1:]:
            shared = best.items.keys() & other.items.keys()
            differing = sorted(at for at in shared if best.items[at] != other.items[at])
            if differing and other.size == best.size:
                one, another = (
                    short_list(map(s.items.__getitem__, differing)) for s in (best, other)
                )
                raise Invalid(
                    f"{form} is numbered in two ways, so the columns {self._names_at(differing)} "
                    f"could be {one} or {another}. Add the form's other columns, even if empty."
                )
            is_second_copy = not shared and set(other.items.values()) & set(best.items.values())
            if is_second_copy and 2 * other.size >= best.size and not best.is_exact:
                raise Invalid(
                    f"Two sets of columns could hold {form}: {self._names_at(best.items)}; and "
                    f"{self._names_at(other.items)}. Remove one set."
                )

    def _refuse_other_version(self) -> None:
        version = self._instrument.sheets.other_version
        # A file that has our ids may well hold the other version's scores beside them.
        if version is None or not self.renamed:
            return
        names = ["".join(parts_of(name)) for name in version.names]
        for column in self._header.names:
            if any(name in "".join(parts_of(column)) for name in names):
                raise Invalid(
                    f"{version.warning} If the answers are not of that version, rename the "
                    f"column {short_list([column])}."
                )

    def _refuse_repeats(self) -> None:
        first: dict[str, int] = {}
        for position, item_id in sorted(self.items.items()):
            if first.setdefault(item_id, position) != position:
                both = self._names_at([first[item_id], position])
                raise Invalid(f"Two columns hold item {item_id}: {both}. Remove one.")

    def _refuse_checkboxes(self) -> None:
        names = self._header.names
        plain = [re.split(r"___|\(choice=", name)[0] for name in names]
        series = find_series(self._instrument, plain)[:1]
        found = match_wording(self._instrument, plain) | (series[0].items if series else {})
        absent = {item.id for item in self.absent}
        if boxes := [at for at in sorted(found) if is_checkbox(names[at]) and found[at] in absent]:
            raise _not_checkboxes(self._names_at(boxes))

    def _refuse_lookalikes(self) -> None:
        """Refuse if items have no column while unused columns look like those items."""
        absent = self.absent
        absent_ids = {item.id for item in absent}
        suspects = {
            position
            for series in self._series
            for position, item_id in series.items.items()
            if item_id in absent_ids or series is self._series[0]
        }
        if self._worded and self.renamed:
            suspects.update(range(min(self._worded), max(self._worded)))
            questions = enumerate(self._header.questions)
            suspects.update(at for at, question in questions if resembles(question, absent))
        if suspects := {at for at in suspects - self.items.keys() if self._header.names[at]}:
            missing = short_list(item.id for item in absent)
            raise self._refusal(sorted(suspects), f"may be items that have no column ({missing})")

    def _refusal(self, positions: Iterable[int], cause: str) -> Invalid:
        return Invalid(
            f"Nothing was scored, because the columns {self._names_at(positions)} {cause}. Name "
            f"each item's column by its id ({example_ids(self._instrument)}), and rename or remove "
            f"the others. `betweenvisits instruments {self._instrument.id}` lists the ids."
        )

    def _names_at(self, positions: Iterable[int]) -> str:
        return short_list(self._header.names[position] for position in positions)


def _not_checkboxes(columns: str) -> Invalid:
    return Invalid(
        f"The columns {columns} are checkboxes, which allow several answers. "
        "Give each item one column."
    )


def _agree(by_name: dict[int, str], by_wording: dict[int, str]) -> bool:
    """Whether the two matchings give no column two items, and no item two columns."""
    named = set(by_name.values())
    return all(
        by_name[at] == item if at in by_name else item not in named
        for at, item in by_wording.items()
    )
