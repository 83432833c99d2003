"""Recognises a text that says that this phone is not the patient's."""

from itertools import islice

from betweenvisits.flows.reading.vocabulary import wrong_numbers as vocabulary

# In characters. A stranger says so at the start.
_OPENING = 320
_LOOK_BEHIND = 48
_MOST_MENTIONS = 4


def is_wrong_number(text: str, sentence: str) -> bool:
    """Whether the text says that we have the wrong number or person.

    `text` has its capitals, and `sentence` is its words in standard spelling.
    """
    opening = sentence[:_OPENING]
    if _says_wrong(opening) or vocabulary.NOT_THEIR_PHONE.search(opening):
        return not vocabulary.OWN_SLIP.search(opening)
    return bool(vocabulary.NOT_THAT_PERSON.search(text, 0, _OPENING))


def _says_wrong(sentence: str) -> bool:
    """Whether "wrong" is said of our text: "you have the wrong person".

    False of "my pills went to the wrong person".
    """
    return any(
        vocabulary.LEADS_TO_WRONG.search(sentence, max(0, at.start() - _LOOK_BEHIND), at.start())
        for at in islice(vocabulary.WRONG.finditer(sentence), _MOST_MENTIONS)
    )
