"""Recognises corrections, and BACK, SKIP, LATER, READY, HELP and START however they are put."""

from betweenvisits.flows.reading.corrections import read_correction
from betweenvisits.flows.reading.meaning import Intent, Reading
from betweenvisits.flows.reading.text import BREAK
from betweenvisits.flows.reading.vocabulary.commands import ASKS_FOR_A_PERSON, COMMANDS, POLITENESS

_LONGEST_COMMAND = 20


def read_command(words: list[str]) -> Reading | None:
    """Read a text as a command or a correction; None if it is neither."""
    return _read_keyword(words) or read_correction(words)


def _read_keyword(words: list[str]) -> Reading | None:
    if len(words) > _LONGEST_COMMAND:
        return None
    if "?" in words and {"?", BREAK}.issuperset(words):
        return Reading(Intent.HELP)
    sentence = " ".join(word for word in words if word[-1].isalnum())
    request = " ".join(POLITENESS.sub("", sentence).split())
    for intent, command in COMMANDS.items():
        # Two in a row still make one request: "not now, ask me later".
        if command.fullmatch(request) or (request and not command.sub("", request).strip()):
            return Reading(intent, for_staff=bool(ASKS_FOR_A_PERSON.search(request)))
    return None
