"""Words of danger."""

from collections.abc import Iterable

from betweenvisits.errors import Invalid

DEFAULT_DANGER_PHRASES = (
    "chest pain",
    "chest hurts",
    "can't breathe",
    "i fell",
    "bleeding",
    "want to die",
)


class DangerWords:
    def __init__(self, phrases: Iterable[str]) -> None:
        self.phrases = tuple(phrases)
        if not self.phrases:
            raise Invalid("The list of danger phrases is empty.")

    def found_in(self, text: str) -> bool:
        return any(phrase in text.casefold() for phrase in self.phrases)
