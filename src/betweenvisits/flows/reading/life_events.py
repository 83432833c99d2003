"""Recognises a report that the patient has died, or is staying in hospital.

Most mentions of either are about someone else, or about the past. So each one is traced back to
its subject, and the rest of the text shows whether that is the patient.
"""

import re
from collections.abc import Iterator, Set
from dataclasses import dataclass
from enum import Enum, auto
from itertools import islice

from betweenvisits.flows.reading.meaning import LifeEvent
from betweenvisits.flows.reading.text import BREAK
from betweenvisits.flows.reading.vocabulary import life_events as vocabulary
from betweenvisits.flows.reading.vocabulary.life_events import CARED_FOR, CLOSE_FAMILY

_OPENING = 80
"""How many words are searched. Such a report comes early in a text."""
_LONGEST_SUBJECT = 4
"""In words, with what leads up to it: "since my dear wife"."""
_MOST_MENTIONS = 4
_PEOPLE = CARED_FOR | CLOSE_FAMILY | vocabulary.OTHER_PEOPLE


class _Who(Enum):
    """Whom a mention of a death or a hospital stay is about."""

    WRITER = auto()
    PATIENT = auto()
    RELATIVE = auto()  # The patient, if a relative has their phone.
    ACQUAINTANCE = auto()
    NOBODY = auto()


@dataclass(frozen=True, slots=True)
class _Mention:
    """One mention of a death or a hospital stay, by the words that lead up to it."""

    before: list[str]
    """The words up to and including its subject."""
    links: list[str]
    """Those between the subject and the event, such as "has been"."""

    @property
    def is_so_now(self) -> bool:
        """Whether the stay is current: "she is in hospital", but not "she fell in hospital"."""
        subject = self.before[-1] if self.before else BREAK
        return vocabulary.PAST.isdisjoint(self.links) and (
            not vocabulary.BEING.isdisjoint([subject, *self.links])
            or subject in vocabulary.OPENERS | CARED_FOR | vocabulary.THE_PATIENT
        )


def life_event_in(words: list[str]) -> LifeEvent | None:
    """The patient's death or hospital stay, if these words from `words_of` report one."""
    words = words[:_OPENING]
    if not vocabulary.DEATH_WORDS.isdisjoint(words) and _reports_a_death(_sentence(words)):
        return LifeEvent.DEATH
    if not vocabulary.HOSPITAL_WORDS.isdisjoint(words) and _reports_a_stay(_sentence(words)):
        return LifeEvent.HOSPITAL
    return None


def _sentence(words: list[str]) -> str:
    return vocabulary.SHORT_IS.sub(r"\1 is ", " ".join(words))


def _reports_a_death(sentence: str) -> bool:
    mentions = [*_mentions(vocabulary.DEATH, sentence), *_named_after(sentence)]
    people = {_who(mention.before, CARED_FOR | CLOSE_FAMILY) for mention in mentions}
    return _includes_the_patient(people, sentence)


def _reports_a_stay(sentence: str) -> bool:
    if vocabulary.NOT_A_STAY.search(sentence):
        return False
    mentions = [mention for mention in _mentions(vocabulary.STAYING, sentence) if mention.is_so_now]
    if not (vocabulary.STAY_IS_OVER.search(sentence) or vocabulary.LONG_AGO.search(sentence)):
        if vocabulary.KEPT_IN.search(sentence):
            return True
        mentions += _mentions(vocabulary.ADMITTED, sentence)
    people = {_who(mention.before, CARED_FOR) for mention in mentions}
    return _Who.WRITER in people or _includes_the_patient(people, sentence)


def _includes_the_patient(people: Set[_Who], sentence: str) -> bool:
    if _Who.PATIENT in people:
        return vocabulary.PETS.isdisjoint(sentence.split())
    if people.isdisjoint({_Who.RELATIVE, _Who.ACQUAINTANCE}):
        return False
    if vocabulary.SPEAKS_FOR_THE_PATIENT.search(sentence):
        return True
    return _Who.RELATIVE in people and not (
        vocabulary.LONG_AGO.search(sentence) or vocabulary.SPEAKS_AS_THE_PATIENT.search(sentence)
    )


def _mentions(event: re.Pattern[str], sentence: str) -> Iterator[_Mention]:
    for found in islice(event.finditer(sentence), _MOST_MENTIONS):
        before, links = sentence[: found.start()].split(), []
        while before and before[-1] in vocabulary.LINKS:
            links.append(before.pop())
        clause = " ".join(before[-_LONGEST_SUBJECT:]).rpartition(BREAK)[2]
        if not (vocabulary.NOT_A_FACT.search(clause) or sentence.startswith(" ?", found.end())):
            yield _Mention(before, links)


def _named_after(sentence: str) -> Iterator[_Mention]:
    """A mention of a death that names the person after it: "we lost Dad"."""
    if found := vocabulary.DEATH_OF.search(sentence):
        named = sentence[found.end() :].split()[:2]
        length = 2 if named and named[0] in vocabulary.OWNERS else 1
        yield _Mention(sentence[: found.start()].split() + named[:length], [])


def _who(before: list[str], relatives: Set[str]) -> _Who:
    """Whom the last of these words stands for."""
    subject = before[-1] if before else BREAK
    if subject in vocabulary.THE_WRITER:
        return _Who.WRITER
    if subject in _PEOPLE:
        is_anothers = vocabulary.ANOTHERS.fullmatch("".join(before[-2:-1]))
        return _Who.RELATIVE if subject in relatives and not is_anothers else _Who.ACQUAINTANCE
    is_named = subject not in vocabulary.THE_PATIENT | vocabulary.OPENERS
    if subject in vocabulary.NOT_A_NAME or (is_named and vocabulary.UNLIKE_A_NAME.match(subject)):
        return _Who.NOBODY
    # "He", a name or no subject at all may go back to someone who was mentioned.
    earlier = before[-3:] if is_named else before
    for at in reversed(range(len(earlier))):
        if earlier[at] in _PEOPLE and not vocabulary.OWNERS.isdisjoint(earlier[:at][-2:]):
            return _who(earlier[: at + 1], relatives)
    if is_named and not vocabulary.DETERMINERS.isdisjoint(before[-3:-1]):
        return _Who.NOBODY
    return _Who.PATIENT
