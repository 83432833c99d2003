"""Reads one text from a patient. The order of the steps here is the order of precedence."""

from collections.abc import Sequence
from functools import lru_cache

from msgspec.structs import replace

from betweenvisits.flows.reading.answers import read_answer
from betweenvisits.flows.reading.cannot_wait import says_it_cannot_wait
from betweenvisits.flows.reading.commands import read_command
from betweenvisits.flows.reading.danger import DangerWords
from betweenvisits.flows.reading.life_events import life_event_in
from betweenvisits.flows.reading.machines import read_auto_reply, without_boilerplate
from betweenvisits.flows.reading.meaning import Choices, ExpectedNumber, Intent, Reading
from betweenvisits.flows.reading.opt_outs import read_opt_out
from betweenvisits.flows.reading.options import Options, options_of
from betweenvisits.flows.reading.quotes import split_reaction, without_echoes
from betweenvisits.flows.reading.signatures import split_signature
from betweenvisits.flows.reading.text import BREAK, is_emoji, plain, words_of
from betweenvisits.flows.reading.vocabulary.commands import CARRIER_KEYWORDS
from betweenvisits.flows.reading.vocabulary.danger import DEFAULT_DANGER_PHRASES
from betweenvisits.flows.reading.vocabulary.opt_outs import ALSO_RATINGS, POLITENESS

DEFAULT_DANGER = DangerWords(DEFAULT_DANGER_PHRASES)
_NEEDS_NO_REPLY = (Intent.IGNORE, Intent.PLEASANTRY)
_ABOUT_TEXTING = (Intent.OPT_OUT, Intent.MAYBE_OPT_OUT, Intent.WRONG_NUMBER)


def read_reply(
    text: str,
    expecting: Choices | ExpectedNumber | None,
    *,
    recent_texts: Sequence[str] = (),
    danger: DangerWords = DEFAULT_DANGER,
) -> Reading:
    """What a text means, given the open question and our last few texts to that phone."""
    text = text.strip()
    if len(text) == 1 and text.isdecimal():
        return _read_digit(text, expecting)
    reading, own_words = _read(plain(text), expecting, recent_texts)
    if keyword := CARRIER_KEYWORDS.get(text.lower()):
        # Twilio has already blocked the number, even if an option happens to be called "End".
        is_label = reading.intent is Intent.ANSWER and keyword is not Intent.OPT_OUT
        reading = reading if is_label else Reading(keyword, for_staff=text.lower() == "help")
        reading = replace(reading, is_carrier_keyword=True)
    return _with_danger_and_life_event(reading, own_words, danger)


def _with_danger_and_life_event(
    reading: Reading, own_words: list[str], danger: DangerWords
) -> Reading:
    """Add any danger, URGENT or life event to a reading, whatever else the text does."""
    only_answers = _only_answers(reading)
    if only_answers and _is_harmless_answer(tuple(own_words), danger):
        return reading
    life_event = None if only_answers else life_event_in(own_words)
    cannot_wait = says_it_cannot_wait(own_words)
    urgent = cannot_wait or danger.found_in(own_words)
    if not (urgent or life_event):
        return reading
    if reading.intent in _NEEDS_NO_REPLY or (life_event and reading.intent not in _ABOUT_TEXTING):
        reading = Reading(Intent.UNCLEAR)
    return replace(
        reading, urgent=urgent, for_staff=True, life_event=life_event, cannot_wait=cannot_wait
    )


@lru_cache(maxsize=1024)
def _is_harmless_answer(words: tuple[str, ...], danger: DangerWords) -> bool:
    """Patients send the same few labels, and the search for danger is a third of reading one."""
    return not (says_it_cannot_wait(list(words)) or danger.found_in(list(words)))


@lru_cache(maxsize=1024)
def _read_digit(digit: str, expecting: Choices | ExpectedNumber | None) -> Reading:
    """Read a one-digit text. Most texts are, and a digit can only be a try at answering."""
    return read_answer([plain(digit)], expecting)


def _read(
    text: str, expecting: Choices | ExpectedNumber | None, recent_texts: Sequence[str]
) -> tuple[Reading, list[str]]:
    """The reading, and the words that are the patient's own."""
    options = options_of(expecting)
    if reaction := split_reaction(text, recent_texts):
        return _read_beside_our_words(*reaction, options)
    added = without_echoes(text, recent_texts)
    if added != text and not _is_bare_answer(text, expecting):
        return _read_beside_our_words("", added, options)

    own = without_boilerplate(text)
    body, signature = split_signature(own, options)
    words, signature_words = words_of(body), words_of(signature)
    reading = (
        _read_opt_out_in_signature(signature, signature_words)
        or _read_whole_label(words, expecting, options)
        or read_opt_out(body, words, options.words)
        or read_auto_reply(text, words, had_boilerplate=own != text)
        or _read_command_or_answer(words, expecting)
    )
    if reading.intent is Intent.OPT_OUT and _may_be_a_rating(body, words, expecting, options):
        reading = Reading(Intent.MAYBE_OPT_OUT, for_staff=True)
    if reading.intent is Intent.MAYBE_OPT_OUT and _is_bare_answer(text, expecting):
        reading = read_answer(words, expecting)  # "2 not interested", when that is option 2.
    if own != text and reading.intent is not Intent.IGNORE:
        reading = replace(reading, for_staff=True)  # A person wrote what looked like boilerplate.
    return reading, [*words, BREAK, *signature_words]


def _read_opt_out_in_signature(signature: str, words: list[str]) -> Reading | None:
    """Read an opt-out that looks like a signature: "-Stop". Staff see the rest of the text."""
    opt_out = signature and read_opt_out(signature, words, frozenset())
    return replace(opt_out, for_staff=True) if opt_out else None


def _may_be_a_rating(
    text: str, words: list[str], expecting: Choices | ExpectedNumber | None, options: Options
) -> bool:
    """Whether "alto" may mean "high", since the question invites that. ALTO always means stop."""
    ratings = ALSO_RATINGS.intersection(words)
    if not ratings or text.isupper() or not (ALSO_RATINGS | POLITENESS | {BREAK}).issuperset(words):
        return False
    is_in_a_label = not options.words.isdisjoint(options.respelt(list(ratings)))
    return is_in_a_label or isinstance(expecting, ExpectedNumber)


def _is_bare_answer(text: str, expecting: Choices | ExpectedNumber | None) -> bool:
    """Whether the text is only an answer.

    A label copied from our question is no echo or opt-out.
    """
    return _only_answers(read_answer(words_of(text), expecting))


def _only_answers(reading: Reading) -> bool:
    return reading.intent is Intent.ANSWER and not reading.for_staff


def _read_beside_our_words(unknown: str, added: str, options: Options) -> tuple[Reading, list[str]]:
    """Read a text that quotes ours. It may opt out or need staff, but is never an answer.

    Nobody can tell who wrote the `unknown` words, so they draw no reply, but staff see them.
    """
    own = without_boilerplate(f"{unknown}\n{added}").strip()
    words = words_of(own)
    if opt_out := read_opt_out(own, words, options.words):
        return opt_out, words
    added_words = words_of(without_boilerplate(added)) if unknown else words
    if any(word[-1].isalnum() or is_emoji(word) for word in added_words):
        remark = read_answer(added_words, None)
        if remark.intent is not Intent.PLEASANTRY:
            return replace(remark, for_staff=remark.for_staff or bool(unknown)), words
    return Reading(Intent.IGNORE, for_staff=bool(unknown)), words


def _read_whole_label(
    words: list[str], expecting: Choices | ExpectedNumber | None, options: Options
) -> Reading | None:
    """Read a text that is exactly a label as an answer, even "Back" or "Not interested"."""
    if options.is_a_label(words):
        return read_answer(words, expecting)
    return None


def _read_command_or_answer(
    words: list[str], expecting: Choices | ExpectedNumber | None
) -> Reading:
    answer = read_answer(words, expecting)
    command = read_command(words)
    if command and answer.intent is Intent.ANSWER and command.intent is not Intent.LATER:
        return Reading(Intent.UNCLEAR)  # "Back", when an option is "Back pain".
    return answer if answer.intent is Intent.PLEASANTRY else command or answer
