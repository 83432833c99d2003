"""Detects reports of medical danger in a text. It is not triage: when in doubt it says yes."""

from betweenvisits.flows.reading.danger.finder import DangerWords
from betweenvisits.flows.reading.danger.limits import LIMITS
from betweenvisits.flows.reading.danger.signs import SIGNS

__all__ = ["LIMITS", "SIGNS", "DangerWords"]
