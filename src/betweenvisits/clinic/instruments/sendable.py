"""Whether a clinic's own instrument can be asked and answered by text."""

from collections.abc import Iterable
from functools import lru_cache
from unicodedata import category

from betweenvisits.errors import Invalid
from betweenvisits.flows.questions import expected_for
from betweenvisits.flows.reading import Choices, ExpectedNumber, Intent, read_reply
from betweenvisits.flows.segments import is_gsm7
from betweenvisits.scoring.advice import Advice
from betweenvisits.scoring.instrument import Instrument, Item

# Leaves room, within one text, for a greeting before the question or a hint after it.
MAX_QUESTION_LENGTH = 1000


def check_sendable(instrument: Instrument) -> None:
    """Raise `Invalid` if an instrument cannot be asked and answered by text.

    The version that a survey began with is never checked, so that the survey carries on.
    """
    check_text("patient_title", instrument.patient_title)
    for language, title in instrument.patient_titles.items():
        check_text(f"patient_titles {language}", title)
    for number, item in enumerate(instrument.items, start=1):
        check_item_sendable(item, f"item {number} ({item.id})")
    for number, scale in enumerate(instrument.scales, start=1):
        check_advice_sendable(scale.advice, f"scale {number} ({scale.id})")


def check_item_sendable(item: Item, place: str) -> None:
    _check_question(item, place)
    for language in item.translations:
        _check_question(item.in_language(language), f"{place}: translations {language}")
    check_advice_sendable(item.advice, place)


def check_advice_sendable(advice: Iterable[Advice], place: str) -> None:
    for each in advice:
        for text in (each.text, *each.translations.values()):
            check_text(f"{place} advice", text)


def _check_question(item: Item, place: str) -> None:
    labels = [option.label for option in item.options]
    if span := item.number_range:
        labels = [label for label in (span.low_label, span.high_label) if label]
    check_text(place, "\n".join([item.prompt, *labels]))
    for label in labels:
        check_label(place, label, item)


def check_label(place: str, label: str, item: Item) -> None:
    if command := _command_in(label, expected_for(item)):
        raise Invalid(
            f"{place}: a patient who texts the label {label!r} would be taken to {command}."
            " Reword the label, or add a word to it"
        )


def check_text(place: str, text: str) -> None:
    costly = [each for each in text if not is_gsm7(each)]
    # A letter is spelling, which we never change, and after one its script's marks cost no more.
    # Anything else has a plain stand-in.
    allowed = "LMNP" if any(map(str.isalpha, costly)) else ""
    if odd := next((each for each in costly if category(each)[0] not in allowed), None):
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
