"""Takes our own wording out of a text: reactions that quote it, and echoes that repeat it."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import groupby

from betweenvisits.flows.reading.text import plain, words_of
from betweenvisits.flows.reading.vocabulary import machines as vocabulary

_WORD = re.compile(r"([^\W_]+)")
_SENTENCE_END = re.compile(r"[.?!\n]")
_OPENING_MARK = re.compile(f"[{''.join(vocabulary.QUOTATION_MARKS)}]")
_LONGEST_VERB = 60

# Lengths in words. A patient may well repeat a few of ours, such as a label or "chest pain".
_SHORTEST_QUOTATION = 3
_SHORTEST_ECHO = 4
_SHORTEST_SENTENCE = 6
_SURELY_AN_ECHO = 12


def split_reaction(text: str, recent_texts: Sequence[str]) -> tuple[str, str] | None:
    """Split a reaction (Liked "...") into words of unknown origin and words that a person added.

    What is certainly the phone's or ours is in neither. None if the text is not a reaction.
    """
    if vocabulary.REACTION_TO_ATTACHMENT.fullmatch(text):
        return "", ""
    opening = _OPENING_MARK.search(text, 0, _LONGEST_VERB)
    if not opening:
        return None
    before = text[: opening.start()].strip()
    quotation, after, is_closed = _quotation(text[opening.end() :], opening[0], recent_texts)
    has_verb = bool(vocabulary.REACTION_VERB.fullmatch(before))
    if not (before or after) and not vocabulary.SERVICE_WORDING.search(quotation):
        return None  # A patient's "Not at all", in quotation marks, may also open a text of ours.
    is_ours = _opens_one_of(recent_texts, quotation) or (
        is_closed and _is_service_wording(quotation)
    )
    if not is_ours:
        if not has_verb:
            return None
        # It may be an older text from a nurse, or the patient's own words.
        unknown = without_echoes(quotation, recent_texts)
        return (unknown, after) if is_closed else ("", unknown)
    if has_verb:
        return "", after
    # The verb is in a language that we do not know, and some languages put it last.
    if not before and not after.isascii():
        before, after = vocabulary.VERB_AFTER_THE_QUOTATION.sub("", after), ""
    if vocabulary.A_PERSON_WRITING.intersection(words_of(before)):
        return "", f"{before}\n{after}"
    return before, after


def _quotation(rest: str, opening_mark: str, recent_texts: Sequence[str]) -> tuple[str, str, bool]:
    """The quotation, what follows it, and whether it is closed: one that was cut short is not."""
    closing_mark = vocabulary.QUOTATION_MARKS[opening_mark]
    for ours in map(plain, recent_texts):
        if ours and rest.startswith(ours + closing_mark):
            return ours, rest[len(ours) + 1 :].strip(), True
    depth = 1
    for mark in re.finditer(f"[{opening_mark}{closing_mark}]", rest):
        at = mark.start()
        opens = mark[0] != closing_mark or (
            opening_mark == closing_mark
            and rest[at - 1 : at] == " "
            and rest[at + 1 : at + 2].strip()
        )
        depth += 1 if opens else -1
        if depth == 0:
            return rest[:at], rest[at + 1 :].strip(), True
    return rest, "", False


def _is_service_wording(quotation: str) -> bool:
    is_personal = vocabulary.SPEAKS_OF_ONESELF.search(quotation)
    return not is_personal and bool(vocabulary.SERVICE_WORDING.search(quotation))


def _opens_one_of(recent_texts: Sequence[str], quotation: str) -> bool:
    quoted = _words(quotation)
    is_long_enough = len(quoted) >= _SHORTEST_QUOTATION
    return bool(quoted) and any(
        ours == quoted or (is_long_enough and " ".join(ours).startswith(" ".join(quoted)))
        for ours in (_words(plain(text)) for text in recent_texts)
    )


def without_echoes(text: str, recent_texts: Sequence[str]) -> str:
    """The text, less each stretch that is pasted from one of ours."""
    parts = _WORD.split(text)  # Words stand at the odd places.
    words = " ".join(parts[1::2]).lower().split()
    if len(words) < _SHORTEST_ECHO or not recent_texts:
        return text
    runs = list(_runs(words))
    echoed: set[int] = set()
    for ours in map(plain, recent_texts):
        echoed.update(_echoed_places(words, runs, ours))
    for place in echoed:
        after = "" if place + 1 in echoed else "\n" + parts[2 * place + 2]
        parts[2 * place + 1 : 2 * place + 3] = "", after
    return "".join(parts)


def _echoed_places(words: list[str], runs: list[tuple[str, ...]], ours: str) -> Iterator[int]:
    """The positions of the words that were copied from this text of ours."""
    our_words = _words(ours)
    our_runs = set(_runs(our_words))
    if our_runs.isdisjoint(runs):
        return
    start = 0
    for is_shared, group in groupby(runs, our_runs.__contains__):
        count = len(list(group))
        end = start + count + _SHORTEST_ECHO - 1
        if is_shared and _is_echo(words[start:end], our_words, ours):
            yield from range(start, end)
        start += count


def _is_echo(stretch: list[str], our_words: list[str], ours: str) -> bool:
    """Whether words shared with a text of ours were pasted from it, and are not the patient's."""
    if stretch == our_words:
        return True
    if stretch[0] in ("i", "my"):
        return False  # A patient who repeats a question's "I feel..." is saying it of themselves.
    if len(stretch) >= _SURELY_AN_ECHO:
        return True
    if len(stretch) < _SHORTEST_SENTENCE:
        return False
    opening = stretch[:_SHORTEST_SENTENCE]
    # A line that begins with a number is an option, which a patient may copy as their answer.
    return opening == our_words[:_SHORTEST_SENTENCE] or (
        not opening[0].isdecimal() and opening in _sentence_openings(ours)
    )


@lru_cache(maxsize=8)
def _sentence_openings(ours: str) -> list[list[str]]:
    return [_words(sentence)[:_SHORTEST_SENTENCE] for sentence in _SENTENCE_END.split(ours)]


def _words(text: str) -> list[str]:
    return _WORD.findall(text.lower())


def _runs(words: list[str]) -> Iterator[tuple[str, ...]]:
    """Every run of `_SHORTEST_ECHO` consecutive words."""
    return zip(*(words[skip:] for skip in range(_SHORTEST_ECHO)), strict=False)
