"""Reads a patient's text: an answer, a command, an opt-out, words of danger, or none of these."""

from betweenvisits.flows.reading.danger import DangerWords
from betweenvisits.flows.reading.meaning import (
    Choices,
    Correction,
    ExpectedNumber,
    Intent,
    LifeEvent,
    Reading,
)
from betweenvisits.flows.reading.reader import DEFAULT_DANGER, read_reply
from betweenvisits.flows.reading.vocabulary.danger import DEFAULT_DANGER_PHRASES

__all__ = [
    "DEFAULT_DANGER",
    "DEFAULT_DANGER_PHRASES",
    "Choices",
    "Correction",
    "DangerWords",
    "ExpectedNumber",
    "Intent",
    "LifeEvent",
    "Reading",
    "read_reply",
]
