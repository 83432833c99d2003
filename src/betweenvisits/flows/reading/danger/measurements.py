"""Reads a patient's own measurements, as in "oxygen is down to 84" and "39,5 de fiebre"."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import chain
from operator import itemgetter

from betweenvisits.flows.reading.danger.limits import (
    DIASTOLIC,
    LIMITS,
    MEASURES,
    PILLS,
    SUGAR,
    SYSTOLIC,
    TEMPERATURE,
    Measure,
    is_past_limit,
)
from betweenvisits.flows.reading.danger.places import IndexedWords, Places
from betweenvisits.flows.reading.vocabulary import measurements as vocabulary
from betweenvisits.flows.reading.vocabulary import set_of

MEASUREMENT_TERMS = frozenset([vocabulary.OVER, *(measure.term for measure in MEASURES)])

_LIMITS_ON = {
    measure: [name for name, limit in LIMITS.items() if limit.measure is measure]
    for measure in MEASURES
}
_OVER = set_of(vocabulary.OVER)
_NUMBER = re.compile(r"\d{1,4}(?:[.,]\d{1,2})?")
_REACH = 9
"""In words, from a measurement's name to its number."""
_MOST_NAMES = 24
"""Far more than a person writes. It bounds the time that a text can take."""
_MG_DL_PER_MMOL_L = 18
# The two scales do not overlap where it matters, so a unit that is left out can be told.
_MOST_CELSIUS = 45
_MOST_MMOL_L = 34

Terms = Mapping[str, Mapping[int, Places]]
"""For each term found in a text, the places of its last word, by its length in words."""
Found = Iterator[tuple[Measure, float, int]]
"""Measurements, each with its value in the measure's unit and the place of its number."""


def limits_passed(
    text: IndexedWords, terms: Terms, limits: Mapping[str, float]
) -> dict[str, Places]:
    """The places of the numbers that pass each limit."""
    passed: dict[str, Places] = defaultdict(int)
    words = text.words
    found = chain(
        _named_measurements(words, terms),
        _unnamed_blood_pressures(words, terms),
        _pill_counts(words, terms),
    )
    for measure, value, at in found:
        for name in _LIMITS_ON[measure]:
            if name in limits and is_past_limit(name, limits[name], value):
                passed[name] |= 1 << at & ~text.innocent
    return passed


def _named_measurements(words: list[str], terms: Terms) -> Found:
    """The measurements whose name stands beside their number: "pulse 120"."""
    names = [
        (last - length + 1, last, measure)
        for measure in MEASURES
        if measure is not PILLS
        for length, ends in terms.get(measure.term, {}).items()
        for last in _first_positions(ends)
    ]
    names.sort(key=itemgetter(0, 1))
    used = -1
    for index, (first, last, measure) in enumerate(names[:_MOST_NAMES], start=1):
        next_name = names[index][0] if index < len(names) else len(words)
        if _word(words, last + 1) in vocabulary.MAKES_A_THING:
            continue
        if words[first] in vocabulary.DOUBTFUL_NAMES:
            found = list(
                _measurements_after_name(
                    words, measure, last, min(next_name, last + 1 + _REACH // 2)
                )
            )
        else:
            found = list(_measurements_after_name(words, measure, last, next_name))
            # In "97 oxygen 72 pulse" each number stands before its name.
            if not found or found[-1][2] + 1 == next_name < len(words):
                found = list(_measurements_before_name(words, measure, first, used)) or found
        used = max((at for _, _, at in found), default=used)
        yield from found


def _unnamed_blood_pressures(words: list[str], terms: Terms) -> Found:
    """Pairs such as 190/110, which need no name. The first needs 3 digits: 70/30 may be insulin."""
    for over in _first_positions(terms.get(vocabulary.OVER, {}).get(1, 0) & ~1):
        pair = list(_measurement_at(words, SYSTOLIC, over - 1))
        if len(pair) == 2 and len(words[over - 1]) == 3:
            yield from pair


def _pill_counts(words: list[str], terms: Terms) -> Found:
    for took in _first_positions(terms.get(PILLS.term, {}).get(1, 0)):
        at = took + 1
        while at < took + 3 and _word(words, at) in vocabulary.ROUGHLY:
            at += 1
        count = vocabulary.COUNTS.get(_word(words, at)) or _number(words, at)
        if count and count <= PILLS.most:
            yield PILLS, count, at


def _first_positions(places: Places) -> Iterator[int]:
    """The word indexes in a set of places, lowest first, up to `_MOST_NAMES` of them."""
    for _ in range(_MOST_NAMES):
        if not places:
            return
        yield (places & -places).bit_length() - 1
        places &= places - 1


def _measurements_before_name(words: list[str], measure: Measure, name: int, used: int) -> Found:
    at = name - 1
    while at > 0 and name - at < 3 and words[at] in vocabulary.BETWEEN_NUMBER_AND_NAME:
        at -= 1
    if measure is SYSTOLIC and at > 1 and words[at - 1] in _OVER:
        at -= 2
    # A number up to 10 may be the answer to our question.
    if at > used and (_number(words, at) or 0) > 10:
        yield from _measurement_at(words, measure, at)


def _measurements_after_name(words: list[str], measure: Measure, name: int, stop: int) -> Found:
    """The first number after a name that fits, and each that it changed to: "96 down to 84"."""
    is_found = False
    for at in range(name + 1, min(stop, name + 1 + _REACH * 2)):
        word = words[at]
        if not is_found and (at > name + _REACH or word in vocabulary.ANOTHER_SUBJECT):
            return
        if not word[0].isdecimal() or words[at - 1] in vocabulary.BEFORE_A_DOSE_OR_AGE:
            continue
        if not is_found or vocabulary.CHANGED_TO.intersection(words[max(name, at - 3) : at]):
            for found in _measurement_at(words, measure, at):
                is_found = True
                yield found


def _measurement_at(words: list[str], measure: Measure, at: int) -> Found:
    value = _in_our_unit(words, measure, at)
    if value is None or not measure.least <= value <= measure.most:
        return
    yield measure, value, at
    if measure is SYSTOLIC:
        lower = at + 1 + (_word(words, at + 1) in _OVER)
        yield from (found for found in _measurement_at(words, DIASTOLIC, lower) if found[1] < value)


def _in_our_unit(words: list[str], measure: Measure, at: int) -> float | None:
    """The number at a place, converted from Celsius or mmol/L if its size shows the need."""
    value, unit = _number(words, at), _word(words, at + 1)
    if value is None:
        return None
    if measure is TEMPERATURE and value <= _MOST_CELSIUS:
        return round(value * 9 / 5 + 32, 1)
    if measure is SUGAR and value < _MOST_MMOL_L and unit != "mg":
        may_be_an_hour = words[at].isdecimal() and value <= 12 and unit != "mmol"
        if may_be_an_hour and words[at - 1] not in vocabulary.STATES_A_VALUE:
            return None
        return round(value * _MG_DL_PER_MMOL_L)
    return value


def _number(words: list[str], at: int) -> float | None:
    """The number at a place, unless it counts something else, as in "90 minutes"."""
    if not _NUMBER.fullmatch(_word(words, at)):
        return None
    unit = _word(words, at + 1)
    if unit in vocabulary.OTHER_UNITS or (unit == "mg" and _word(words, at + 2) != "dl"):
        return None
    return float(words[at].replace(",", "."))


def _word(words: list[str], at: int) -> str:
    return words[at] if at < len(words) else ""
