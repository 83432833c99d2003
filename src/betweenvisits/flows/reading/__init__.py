"""Reads a patient's text: an answer, a command, an opt-out, words of danger, or none of these."""

from betweenvisits.flows.reading.danger import DEFAULT_DANGER_PHRASES, DangerWords
from betweenvisits.flows.reading.meaning import Choices, Intent, NumberRange, Reading
from betweenvisits.flows.reading.reader import read_reply

__all__ = [
    "DEFAULT_DANGER_PHRASES",
    "Choices",
    "DangerWords",
    "Intent",
    "NumberRange",
    "Reading",
    "read_reply",
]
