"""Reading a choose-all item that has a column for each option, as REDCap and our export give it."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence

from betweenvisits.clinic.answer_sheets.cells import NO_ANSWER, plain
from betweenvisits.clinic.answer_sheets.option_codes import column_ending, option_codes
from betweenvisits.clinic.spreadsheets import quoted
from betweenvisits.errors import Invalid
from betweenvisits.scoring.instrument import Instrument, Item

# field___code, or in an export of labels, Question (choice=Label).
_CHECKBOX = re.compile(r"(?s)(?P<field>.+?)(?:___(?P<code>\w+)| ?\(choice=(?P<label>.*)\))")
_TICKED = ("1", "1.0", "checked", "true", "yes")
_NOT_TICKED = ("0", "0.0", "unchecked", "false", "no")


def checkbox_groups(instrument: Instrument, names: Sequence[str]) -> dict[int, list[int]]:
    """The positions of each field's columns, by that of its first. None without a choose-all."""
    fields = defaultdict(list)
    if any(item.choose_all for item in instrument.items):
        for position, name in enumerate(names):
            if found := _CHECKBOX.fullmatch(name):
                fields[found["field"]].append(position)
    return {positions[0]: positions for positions in fields.values()}


def as_one_column_each(instrument: Instrument, names: Sequence[str]) -> list[str]:
    """The names, with each field's first checkbox named as the field, and its others blank."""
    merged = list(names)
    for first, positions in checkbox_groups(instrument, names).items():
        for position in positions:
            merged[position] = _CHECKBOX.sub(r"\g<field>", names[first]) * (position == first)
    return merged


def option_columns(item: Item, names: Mapping[int, str]) -> dict[int, int]:
    """The number of the option that each column holds, by the column's position.

    Every option needs its column, since other codes than ours could mean other options.
    """
    codes = {column_ending(code): n for n, code in enumerate(option_codes(item), start=1)}
    labels = {plain(option.label): n for n, option in enumerate(item.options, start=1)}
    numbers = {}
    for position, name in names.items():
        found = _CHECKBOX.fullmatch(name)
        assert found is not None
        key, known = plain(found["code"] or found["label"]), codes if found["code"] else labels
        # REDCap adds a column for each of a project's codes for missing data.
        if key in known or key not in NO_ANSWER:
            numbers[position] = known.get(key, 0)
    if sorted(numbers.values()) != list(codes.values()):
        wanted = ", ".join(
            f"{item.id}___{code} ({item.options[n - 1].label})" for code, n in codes.items()
        )
        raise Invalid(
            f"The columns {', '.join(map(quoted, names.values()))} do not fit the options of "
            f"{item.id}. It needs one column for each: {wanted}."
        )
    return numbers


def is_ticked(cell: str, label: str) -> bool | None:
    """Whether a checkbox's cell says that it was ticked, or None if it is empty."""
    text = plain(cell)
    if text in _TICKED or text == plain(label):
        return True
    if text in _NOT_TICKED:
        return False
    if text in NO_ANSWER:
        return None
    raise Invalid(f"{quoted(cell)} is not an answer to a checkbox. It takes 1 or 0.")
