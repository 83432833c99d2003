"""Whether a clinic's own instrument can be asked and answered by text."""

from functools import lru_cache

from betweenvisits.errors import Invalid
from betweenvisits.flows.questions import expected_for
from betweenvisits.flows.reading import Choices, ExpectedNumber, Intent, read_reply
from betweenvisits.flows.segments import is_gsm7
from betweenvisits.scoring.instrument import Instrument

# Leaves room, within one text, for a greeting before the question or a hint after it.
MAX_QUESTION_LENGTH = 1000


def check_sendable(instrument: Instrument) -> None:
    """Raise `Invalid` if an instrument cannot be asked and answered by text.

    Only files are checked. A stored version never is, so that its surveys carry on.
    """
    _check_text("patient_title", instrument.patient_title)
    for number, item in enumerate(instrument.items, start=1):
        place = f"item {number} ({item.id})"
        labels = [option.label for option in item.options]
        if span := item.number_range:
            labels = [span.low_label, span.high_label]
        _check_text(place, "\n".join([item.prompt, *labels]))
        for label in labels:
            if command := _command_in(label, expected_for(item)):
                raise Invalid(
                    f"{place}: a patient who texts the label {label!r} would be taken to {command}."
                    " Reword the label, or add a word to it"
                )


def _check_text(place: str, text: str) -> None:
    # A letter is spelling, which we never change. Anything else has a plain stand-in.
    if odd := next((each for each in text if not (is_gsm7(each) or each.isalpha())), None):
        raise Invalid(
            f"{place}: {odd!r} (U+{ord(odd):04X}) is not a GSM-7 character, and would more "
            "than double the text's cost. Use a plain one"
        )
    if len(text) > MAX_QUESTION_LENGTH:
        raise Invalid(f"{place}: is longer than {MAX_QUESTION_LENGTH} characters")


@lru_cache(maxsize=1024)
def _command_in(label: str, expecting: Choices | ExpectedNumber) -> str | None:
    """What texting this label would do in place of answering, or None if it is safe.

    A label outranks our own commands, so "Back" is safe. Twilio acts on its keywords first.
    """
    typed = label.strip(" .,!?()'\"*-")
    as_answer, alone = read_reply(typed, expecting), read_reply(typed, None)
    # Read as an answer, "Stop texting me" would leave the texts coming.
    is_request = alone.intent is Intent.OPT_OUT and " " in typed
    if is_request or as_answer.intent in (Intent.OPT_OUT, Intent.MAYBE_OPT_OUT):
        return "opt out of all texts"
    if alone.is_carrier_keyword:
        return f"send the keyword {typed.upper()}, which Twilio answers itself"
    return None
