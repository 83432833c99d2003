"""Reads one number, in digits or in words. Nothing here is fuzzy: "severe" is never seven."""

import re

from msgspec import Struct

from betweenvisits.flows.reading.meaning import Choices, ExpectedNumber
from betweenvisits.flows.reading.vocabulary.answers import AND_A_HALF, NUMBER_WORDS, OUT_OF, TENS

_DECIMAL = re.compile(r"\d+|\d*\.\d+|\d+,\d\d?")
_THOUSANDS = re.compile(r"[1-9]\d{0,2}(?:,\d{3})+")
_NEIGHBOURS = frozenset(f"{number},{number + 1}" for number in range(10))
_HALVES = [tuple(phrase.split()) for phrase in AND_A_HALF]
_OUT_OF = sorted((tuple(phrase.split()) for phrase in OUT_OF), key=len, reverse=True)
_POINTS = (("point",), ("dot",), ("punto",), ("coma",))
_USUAL_TOP = 10
_ROUNDING = 1e-6


class Number(Struct, frozen=True):
    """A number found in a text, such as "7" or "7 out of 10". `length` is in words."""

    length: int
    value: float
    out_of: float | None = None

    def as_answer_to(self, expecting: Choices | ExpectedNumber) -> float | None:
        """The choice that this number gives, or None if the question does not accept it."""
        if isinstance(expecting, Choices):
            # "4 out of 5" is a rating, and may run the opposite way to the options.
            is_listed = self.out_of is None and self.value in range(1, len(expecting.labels) + 1)
            return int(self.value) if is_listed else None
        if self.out_of not in (None, expecting.high):
            return None
        if not expecting.low <= self.value <= expecting.high:
            return None
        steps = (self.value - expecting.low) / expecting.step
        return self.value if abs(steps - round(steps)) < _ROUNDING else None

    @property
    def is_off_the_scale(self) -> bool:
        """Whether it is above both its own "out of" and 10, as in "12 out of 10" or "190/110"."""
        return self.out_of is not None and self.value > max(self.out_of, _USUAL_TOP)

    def is_far_out_of_range(self, expecting: Choices | ExpectedNumber | None) -> bool:
        """Whether it is too large to be a mistyped answer, as a fever or a phone number is."""
        if self.out_of is not None:
            return self.is_off_the_scale
        if expecting is None:
            return self.value > _USUAL_TOP
        top = expecting.high if isinstance(expecting, ExpectedNumber) else 0
        return self.value > 10 * max(top, _USUAL_TOP)  # One digit too many is still a slip.


def number_at(words: tuple[str, ...], start: int) -> Number | None:
    """The number that begins at `words[start]`, with any fraction or "out of", if there is one."""
    whole = _simple_number(words, start)
    if whole is None:
        return None
    value, at = whole
    if value.is_integer():
        fraction, at = _fraction(words, at)
        value += fraction
    if (link := _length_of_any(_OUT_OF, words, at)) and (top := _simple_number(words, at + link)):
        return Number(top[1] - start, value, out_of=top[0])
    return Number(at - start, value)


def _fraction(words: tuple[str, ...], at: int) -> tuple[float, int]:
    """The value of "and a half" or "point five" at `at`, if any, and the place after it."""
    if length := _length_of_any(_HALVES, words, at):
        return 0.5, at + length
    tenths = _simple_number(words, at + 1) if words[at : at + 1] in _POINTS else None
    if tenths and tenths[0] in range(10):
        return tenths[0] / 10, tenths[1]
    return 0, at


def _simple_number(words: tuple[str, ...], at: int) -> tuple[float, int] | None:
    """The value of the number at `at`, without "and a half" or "out of", and the place after it."""
    word, following = (*words[at : at + 2], "", "")[:2]
    if word in NUMBER_WORDS:
        if word in TENS and NUMBER_WORDS.get(following) in range(1, 10):
            return float(TENS[word] + NUMBER_WORDS[following]), at + 2
        units = NUMBER_WORDS.get("".join(words[at + 2 : at + 3]), 0)
        if word in TENS and following == "y" and 0 < units < 10:
            return float(TENS[word] + units), at + 3
        if following == "hundred":
            return 100.0 * NUMBER_WORDS[word], at + 2
        return float(NUMBER_WORDS[word]), at + 1
    if not word[-1:].isdecimal():
        return None
    if _THOUSANDS.fullmatch(word):
        return float(word.replace(",", "")), at + 1
    # "7,5" is a decimal, but "4,5" may as well be "4 or 5", and "1,2,3" is no one number.
    if _DECIMAL.fullmatch(word) and word not in _NEIGHBOURS:
        return float(word.replace(",", ".")), at + 1
    return float("nan"), at + 1


def _length_of_any(phrases: list[tuple[str, ...]], words: tuple[str, ...], at: int) -> int:
    """The length in words of the first of these phrases that stands at `at`; 0 if none does."""
    return next((len(phrase) for phrase in phrases if words[at : at + len(phrase)] == phrase), 0)
