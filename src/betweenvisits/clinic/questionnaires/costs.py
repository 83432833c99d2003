"""The texts that a questionnaire sends, and what each costs."""

from dataclasses import dataclass

from betweenvisits.errors import Invalid
from betweenvisits.flows import prompts
from betweenvisits.flows.segments import count_segments, is_gsm7
from betweenvisits.flows.wording import Wording
from betweenvisits.scoring.instrument import Instrument


@dataclass(frozen=True)
class CostedText:
    body: str

    @property
    def segments(self) -> int:
        return count_segments(self.body)

    @property
    def costly_letters(self) -> str:
        """Those that GSM-7 lacks. One is enough to cut a segment from 160 characters to 70."""
        return "".join(dict.fromkeys(each for each in self.body if not is_gsm7(each)))

    @property
    def plain_segments(self) -> int:
        """What it would cost without them."""
        return count_segments("".join(each if is_gsm7(each) else "a" for each in self.body))

    @property
    def cost(self) -> str:
        """Such as "3 segments (2 without á, ó)"."""
        words = "1 segment" if self.segments == 1 else f"{self.segments} segments"
        if self.plain_segments == self.segments:
            return words
        letters = self.costly_letters
        cause = ", ".join(letters) if len(letters) <= 6 else "this alphabet"
        return f"{words} ({self.plain_segments} without {cause})"


def texts_of(instrument: Instrument, wording: Wording, language: str = "") -> list[CostedText]:
    """One text for each question, the first with the greeting, and then the thanks."""
    language = language or instrument.language
    if language not in instrument.languages:
        known = ", ".join(instrument.languages)
        raise Invalid(f"{instrument.id} is only in these languages: {known}.", field="language")
    texts = prompts.preview(instrument.in_language(language), wording.in_language(language))
    return [CostedText(text) for text in texts]
