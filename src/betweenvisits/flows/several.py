"""Reads the answer to a choose-all question: "1 3", "1-3", "knee and hip", "none" or "all"."""

import re
from collections.abc import Collection

from msgspec import Struct
from msgspec.structs import replace

from betweenvisits.flows.reading import Choices, Intent, Reading
from betweenvisits.flows.reading.pieces import MENTIONS, PADDING, Kind, Piece, pieces_of
from betweenvisits.flows.reading.text import BREAK, plain, words_of
from betweenvisits.flows.reading.vocabulary import set_of
from betweenvisits.scoring.items import Item, choice_of_several

_JOINERS = set_of("and, &, +, also, plus, too, both, my, the, y, e, tambien, mi, el, la, los, las")
_PLURAL_THE = (("los",), ("las",))
_RANGES = set_of("-, to, through, thru, a, al")
_NONE = set_of("""
    0, zero, none, none of these, none of them, none of those, none of the above, none apply,
    nothing, neither, cero, ninguno, ninguna, ninguno de estos, ninguna de estas, nada,
    ninguno de los anteriores, ninguna de las anteriores
""")
_ALL = set_of("""
    all, all of these, all of them, all of those, all of the above, all apply, everything,
    todos, todas, todo, todos los anteriores, todas las anteriores
""")
_COURTESY = set_of("please, thanks")
_SAYS_NONE = re.compile(r"(?:none|nothing|neither|ningun[oa]?|nada)\b", re.IGNORECASE)
_SAYS_NO = re.compile(r"(?:no|sin)\b", re.IGNORECASE)
# Such as "Other" or "I prefer not to say", which nobody means by "all".
_IS_NO_PLAIN_OPTION = re.compile(
    r"\b(?:no|not|don't|others?|unable|declines?|unsure|otr[oa]s?)\b", re.IGNORECASE
)
_COMMA_IN_A_LIST = re.compile(r"(?<=\d),(?=\d)")
_RUN_TOGETHER = re.compile(r"[1-9](?:[./-]?[1-9])+\.?")
_LONGEST_LIST = 200
"""In words."""


class Listed(Struct, frozen=True):
    """The options that a text lists, counted from 1."""

    numbers: frozenset[int]
    is_sure: bool = True


def read(item: Item, body: str, as_one: Reading) -> Reading:
    """Turn a text's reading as one option into its reading as any number of them."""
    if as_one.intent not in (Intent.ANSWER, Intent.UNCLEAR):
        return as_one
    unclear = replace(as_one, intent=Intent.UNCLEAR, choice=None, probable=None)
    listed = listed_in(item, body)
    if listed is None and as_one.choice is not None:
        # Their other words may name another option in a way that we cannot follow.
        listed = Listed(frozenset({int(as_one.choice)}), is_sure=not as_one.for_staff)
    if listed is None:
        return unclear
    if clash_in(item, listed.numbers):
        return replace(unclear, for_staff=as_one.urgent)
    choice = choice_of_several(listed.numbers)
    if not listed.is_sure:
        return replace(unclear, probable=choice)
    return replace(
        unclear, intent=Intent.ANSWER, choice=choice, for_staff=as_one.urgent, life_event=None
    )


def listed_in(item: Item, body: str) -> Listed | None:
    """The options that a text lists, if it opens with a list and names no more after it."""
    text = plain(body)
    words = words_of(_COMMA_IN_A_LIST.sub(", ", text))
    if len(words) > _LONGEST_LIST:
        return None
    labels = Choices(tuple(option.label for option in item.options))
    listed = _from_pieces(pieces_of(words, labels))
    if listed and listed.is_sure:
        return listed
    said = " ".join(word for word in words if word != BREAK and word not in _COURTESY)
    if said in _NONE or said == "no":
        return Listed(frozenset(filter(None, [option_for_none(item)])), is_sure=said in _NONE)
    if said in _ALL:
        return _all_of(item)
    if _RUN_TOGETHER.fullmatch(text):
        digits = [int(digit) for digit in text if digit.isdecimal()]
        if len(set(digits)) == len(digits) and max(digits) <= len(item.options):
            return Listed(frozenset(digits), is_sure=False)
    return listed


def option_for_none(item: Item) -> int | None:
    """The option that says "none of these", if the item has its own."""
    for number, option in enumerate(item.options, start=1):
        if _SAYS_NONE.match(option.label) or (option.exclusive and _SAYS_NO.match(option.label)):
            return number
    return None


def clash_in(item: Item, numbers: Collection[int]) -> str | None:
    """The label of an option that was chosen with others, though it cannot be."""
    alone = (n for n in sorted(numbers) if len(numbers) > 1 and item.options[n - 1].exclusive)
    return next((item.options[number - 1].label for number in alone), None)


def _all_of(item: Item) -> Listed:
    none = option_for_none(item)
    labels = {n: o.label for n, o in enumerate(item.options, 1) if not o.exclusive and n != none}
    meant = frozenset(n for n, label in labels.items() if not _IS_NO_PLAIN_OPTION.search(label))
    return Listed(meant or frozenset(labels), is_sure=len(meant) == len(labels))


def _from_pieces(pieces: list[Piece]) -> Listed | None:
    numbers: set[int] = set()
    is_sure, at = True, 0
    while at < len(pieces):
        piece = pieces[at]
        if span := _range_at(pieces, at):
            numbers.update(span)
            at += 2
        elif piece.kind in MENTIONS and piece.is_enough:
            if piece.kind is Kind.NUMBER and at > 0 and pieces[at - 1].words in _PLURAL_THE:
                return None  # "Las dos" is both, and not the second.
            # "1 hip" may be one hip, and not options 1 and Hip.
            follows_number = at > 0 and pieces[at - 1].kind is Kind.NUMBER
            if piece.kind is Kind.LABEL and follows_number:
                is_sure &= piece.choices == pieces[at - 1].choices
            numbers.add(_option_of(piece))
        elif not _only_joins(piece):
            is_remark = at > 0 and pieces[at - 1].words == (BREAK,)
            if not is_remark or any(later.kind in MENTIONS for later in pieces[at:]):
                return None
            is_sure = False
            break
        at += 1
    return Listed(frozenset(numbers), is_sure) if numbers else None


def _range_at(pieces: list[Piece], at: int) -> range | None:
    match pieces[at : at + 3]:
        case [first, link, last] if " ".join(link.words) in _RANGES and all(
            end.kind is Kind.NUMBER and end.is_enough for end in (first, last)
        ):
            return range(_option_of(first), _option_of(last) + 1) or None
    return None


def _option_of(piece: Piece) -> int:
    return int(min(piece.choices))


def _only_joins(piece: Piece) -> bool:
    said = " ".join(piece.words)
    return said in _JOINERS or (
        said not in _RANGES and piece.kind in (*PADDING, Kind.LEAD_IN, Kind.DECLARATION)
    )
