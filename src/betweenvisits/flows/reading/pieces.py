"""The tokeniser: cuts a text into numbers, option labels, courtesies and other words."""

from collections.abc import Iterable, Iterator
from enum import Enum, auto

from msgspec import Struct
from msgspec.structs import replace

from betweenvisits.flows.reading.meaning import Choices, ExpectedNumber
from betweenvisits.flows.reading.numbers import Number, number_at
from betweenvisits.flows.reading.options import Options, Words, in_label_terms, options_of
from betweenvisits.flows.reading.subjects import subject_length
from betweenvisits.flows.reading.text import BREAK, is_emoji
from betweenvisits.flows.reading.vocabulary import answers as vocabulary


class Kind(Enum):
    NUMBER = auto()
    LABEL = auto()
    COURTESY = auto()  # "Thanks".
    TITLE = auto()  # "Doctor".
    FILLER = auto()  # "I think".
    LEAD_IN = auto()  # "Option".
    DECLARATION = auto()  # "My answer is".
    SUBJECT = auto()  # "My pain is", when pain is what was asked about.
    CLOSING = auto()  # A dictated "period".
    PAUSE = auto()  # Punctuation or an emoji.
    SYMBOL = auto()
    WORD = auto()


MENTIONS = (Kind.NUMBER, Kind.LABEL)
PADDING = (Kind.COURTESY, Kind.TITLE, Kind.FILLER, Kind.PAUSE)


class Piece(Struct, frozen=True):
    """One token of a text: a word or a phrase, and its kind."""

    kind: Kind
    words: Words
    choices: frozenset[float] = frozenset()
    """The answers that a number or a label could stand for."""
    is_enough: bool = False
    """The piece is an answer by itself."""
    is_off_the_scale: bool = False
    """It is a number too large to be a try at answering."""


class _Phrases:
    """Stock phrases and their kinds, indexed by first word."""

    def __init__(self, kinds: dict[Kind, tuple[str, ...]]) -> None:
        self._by_first_word: dict[str, list[Piece]] = {}
        pieces = [
            Piece(kind, in_label_terms(phrase.split()))
            for kind, phrases in kinds.items()
            for phrase in phrases
        ]
        for piece in sorted(pieces, key=lambda piece: -len(piece.words)):
            self._by_first_word.setdefault(piece.words[0], []).append(piece)

    def longest_at(self, words: Words, at: int) -> Piece | None:
        for piece in self._by_first_word.get(words[at], ()):
            if words[at : at + len(piece.words)] == piece.words:
                return piece
        return None


_AROUND_AN_ANSWER = _Phrases(
    {
        Kind.COURTESY: vocabulary.COURTESIES,
        Kind.TITLE: vocabulary.TITLES,
        Kind.FILLER: vocabulary.FILLERS,
        Kind.LEAD_IN: vocabulary.LEAD_INS,
        Kind.DECLARATION: vocabulary.DECLARATIONS,
        Kind.CLOSING: vocabulary.CLOSINGS,
        Kind.WORD: vocabulary.IDIOMS,
    }
)
_WITH_NO_QUESTION = _Phrases(
    {Kind.COURTESY: vocabulary.COURTESIES + vocabulary.PLEASANTRIES, Kind.TITLE: vocabulary.TITLES}
)


def pieces_of(text_words: list[str], expecting: Choices | ExpectedNumber | None) -> list[Piece]:
    options = options_of(expecting)
    words = options.respelt(text_words)
    pieces, at = [], 0
    while at < len(words):
        # The longest reading wins, so that "good morning" is not "Good". Ties go to the first.
        piece = max(_readings_at(words, at, expecting, options), key=lambda p: len(p.words))
        pieces.append(piece)
        at += len(piece.words)
    return pieces


def sentence_of(pieces: Iterable[Piece]) -> str:
    return " ".join(word for piece in pieces for word in piece.words)


def _readings_at(
    words: Words, at: int, expecting: Choices | ExpectedNumber | None, options: Options
) -> Iterator[Piece]:
    """Every piece that could begin at `words[at]`."""
    if number := _signed_number_at(words, at, expecting):
        written = words[at : at + number.length]
        choice = number.as_answer_to(expecting) if expecting else None
        # Where a label is itself a number, "2" may mean the label or the second option.
        choices = {*options.named_in_full(written), *([] if choice is None else [choice])}
        yield Piece(
            Kind.NUMBER,
            written,
            frozenset(choices),
            len(choices) == 1,
            number.is_far_out_of_range(expecting),
        )
    if mention := options.mention_at(words, at):
        yield Piece(Kind.LABEL, words[at : at + mention.length], mention.options, mention.is_enough)
    if isinstance(expecting, ExpectedNumber) and (length := subject_length(words, at, expecting)):
        yield Piece(Kind.SUBJECT, words[at : at + length])
    phrase = (_AROUND_AN_ANSWER if expecting else _WITH_NO_QUESTION).longest_at(words, at)
    if phrase and not _cuts_a_label(words, at, at + len(phrase.words), options):
        yield phrase
    word = words[at]
    if word == BREAK or is_emoji(word):
        yield Piece(Kind.PAUSE, (word,))
    else:
        yield Piece(Kind.WORD if word[0].isalnum() else Kind.SYMBOL, (word,))


def _cuts_a_label(words: Words, start: int, end: int, options: Options) -> bool:
    """Whether a label begins inside this phrase and runs past it: "thanks a lot of difficulty"."""
    mentions = ((at, options.mention_at(words, at)) for at in range(start + 1, end))
    return any(mention and at + mention.length > end for at, mention in mentions)


def _signed_number_at(
    words: Words, at: int, expecting: Choices | ExpectedNumber | None
) -> Number | None:
    allows_minus = isinstance(expecting, ExpectedNumber) and expecting.low < 0
    if allows_minus and words[at] in ("-", "minus") and (number := number_at(words, at + 1)):
        return replace(number, length=number.length + 1, value=-number.value)
    return number_at(words, at)
