"""The ways in which a column's name can point to an item: PFA11, sf36_3a, Q3_1, mdhaq_pain_bl."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from betweenvisits.scoring.instrument import Instrument

# A name's runs of letters and of digits: sf36_03a is ("sf", "36", "3", "a").
Parts = tuple[str, ...]

_MOST_PARTS = 12
_REVISION = re.compile(r"(?<=\d)r\d(?![a-z\d])")
# REDCap adds six random characters to a variable's name if the project has that name already.
_REDCAP_MARK = re.compile(r"_(?=[a-f]*\d)[a-f\d]{6}(?=_|$)")
_QUESTION = "(?:q|qn|question|item|i|no)?"
# Only a time point may follow an item's name. pfa11_tscore and q3_reversed hold something else.
_TIME_POINT = re.compile(
    r"(?:bl|base|baseline|pre|post|fu|followup)\d*"
    r"|(?:[dmtvwy]|day|wk|week|mo|month|yr|year|visit|wave)\d+"
    r"|\d+(?:[dmwy]|days?|wks?|weeks?|mos?|months?|yrs?|years?)"
)


@dataclass(frozen=True, eq=False)
class Numbering:
    """A name for each item. Names are kept as `key_of` gives them."""

    item_ids: Mapping[Parts, str]
    is_own_ids: bool = False
    # 1, 2, 3 for a form that prints no numbers. That is weak evidence, so every item is needed.
    is_by_position: bool = False


def numberings_of(instrument: Instrument) -> list[Numbering]:
    ids = [item.id for item in instrument.items]
    # The q of q1 is a prefix like any other, so that sf36_1 is q1 too.
    own = [re.sub(r"(?i)^q(?=\d)", "", item_id) for item_id in ids]
    found = [Numbering(_keyed(own, ids), is_own_ids=True)]
    found += [Numbering(_keyed(each.split(), ids)) for each in instrument.sheets.numberings]
    if own == ids and not instrument.is_adaptive:
        positions = [str(number) for number in range(1, len(ids) + 1)]
        found.append(Numbering(_keyed(positions, ids), is_by_position=True))
    return found


def parts_of(name: str) -> Parts:
    name = _REVISION.sub("", _REDCAP_MARK.sub("", name.lower()))
    return tuple(part.lstrip("0") or "0" for part in re.findall(r"[^\W\d_]+|[0-9]+", name))


def key_of(parts: Parts) -> Parts:
    """The key by which a name is looked up. It is the same for 3b and Qualtrics's 3_2."""
    match parts:
        case (number, letter) if number.isdigit() and re.fullmatch("[a-z]", letter):
            return number, str(ord(letter) - ord("a") + 1)
    return parts


def splits(column: str, instrument: Instrument) -> Iterator[tuple[Parts, Parts, Parts]]:
    """Each way to read a column's name as a prefix, the key of an item's name, and a time point."""
    for name in _names_of(instrument):
        if name[-1].isdigit() and re.match(rf"{name}\d", column.lower()):
            column = f"{name}_{column[len(name) :]}"  # sf3612 is item 12.
    parts = parts_of(column)
    if len(parts) > _MOST_PARTS or is_checkbox(column):
        return
    for end in range(len(parts), 0, -1):
        if end == len(parts) or _TIME_POINT.fullmatch("".join(parts[end:])):
            for start in range(end):
                yield parts[:start], key_of(parts[start:end]), parts[end:]


def is_checkbox(column: str) -> bool:
    """Whether the column is one option of a REDCap checkbox, and so holds 0 or 1."""
    return "___" in column or "(choice=" in column


def is_number(key: Parts) -> bool:
    """Whether the key is a bare question number, like 7, 3b or c, which any form may have."""
    return key[0].isdigit() or (len(key) == 1 and len(key[0]) == 1)


def is_generic(prefix: Parts) -> bool:
    """Whether the prefix is empty, or a word like q or item that names no form."""
    return bool(re.fullmatch(_QUESTION, "".join(prefix)))


def names_the_form(prefix: Parts, instrument: Instrument) -> bool:
    form = "|".join(_names_of(instrument))
    endings = ("".join(prefix[start:]) for start in range(len(prefix)))
    return any(re.fullmatch(f"(?:{form}){_QUESTION}", ending) for ending in endings)


def _names_of(instrument: Instrument) -> list[str]:
    names = [instrument.id, instrument.id.removeprefix("promis-"), *instrument.sheets.names]
    if instrument.t_scale:
        names.append(instrument.t_scale.metric)
    return list(filter(None, (re.sub(r"[\W_]", "", name.lower()) for name in names)))


def _keyed(names: list[str], ids: list[str]) -> dict[Parts, str]:
    return {key_of(parts_of(name)): item_id for name, item_id in zip(names, ids, strict=True)}
