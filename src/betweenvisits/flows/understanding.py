"""Adjusts a text's reading for the conversation's state, which `read_reply` does not know."""

import re

from msgspec.structs import replace

from betweenvisits.flows import corrections, holds, questions, switching, written
from betweenvisits.flows.inputs import Text
from betweenvisits.flows.reading import Correction, Intent, Reading, read_reply
from betweenvisits.flows.timing import has_seen
from betweenvisits.flows.turn import Turn

_STARTS_WITH_NO = re.compile(r"\W*(?:no|nope)\b", re.IGNORECASE)
_CONFIRMED = {"opt_out": Intent.OPT_OUT, "wrong_number": Intent.WRONG_NUMBER}


def read_in_context(turn: Turn, text: Text) -> Reading:
    """Read a text, allowing for Twilio's keywords, holds, and what we or staff last wrote."""
    state, reading = turn.state, questions.read(turn, text.body)
    if keyword := _twilios_keyword(turn, text, reading):
        return replace(reading, intent=keyword, choice=None, is_carrier_keyword=True)
    if state.is_team_only:
        return _from_team(reading)
    about_language = switching.read(turn, text, reading)
    if about_language and not written.only_mentions_a_language(turn, text):
        return about_language
    if reading.intent is Intent.UNCLEAR and (state.survey or state.finished):
        reading = corrections.read_change_by_number(text.body, reading)
    if _may_be_declining(turn, text, reading):
        return replace(reading, intent=Intent.MAYBE_OPT_OUT, choice=None)
    if text.media_count or (state.staff_spoke_last and reading.intent is not Intent.IGNORE):
        reading = replace(reading, for_staff=True)

    if state.hold in holds.HOLDS_TO_CONFIRM:
        return _as_reply_to_hold_check(turn, text, reading)
    if reading.intent is Intent.WRONG_NUMBER and state.people and state.last_answer_at:
        return replace(reading, intent=Intent.MAYBE_WRONG_NUMBER)
    if state.prompt and state.prompt.suggested is not None:
        return _as_reply_to_suggestion(turn, text, reading)
    if reading.intent is not Intent.ANSWER:
        item = questions.item_open_by_text(turn)
        # "Change 4 to 6" is too unclear to act on, but is no written answer either.
        if item and item.free_text and not corrections.change_by_number(text.body):
            return written.read(turn, text, reading)
    return reading


def fit_to_open_question(turn: Turn, reading: Reading) -> Reading:
    """Resolve a correction, and apply the stricter rules for a reply to a consent request."""
    if reading.intent is Intent.CORRECTION:
        reading = corrections.resolve(turn, reading)
    if not turn.state.consent_request:
        return reading
    if reading.intent is Intent.OPT_IN:
        return replace(reading, intent=Intent.ANSWER, choice=1)
    # "Yes, I got your text" is not consent, and no rule can tell it from a yes that is.
    is_doubtful_yes = reading.intent is Intent.ANSWER and reading.choice == 1 and reading.for_staff
    cannot_go_back = reading.intent is Intent.BACK and not turn.state.finished
    if is_doubtful_yes or cannot_go_back or reading.intent in (Intent.UNCLEAR, Intent.SKIP):
        return replace(reading, intent=Intent.UNCLEAR, choice=None, probable=None)
    return reading


def _twilios_keyword(turn: Turn, text: Text, reading: Reading) -> Intent | None:
    """The intent of a keyword that Twilio reports, if we follow it.

    With Advanced Opt-Out, a clinic can add keywords that we do not know, in any language.
    """
    match text.twilio_keyword:
        case "STOP":
            return Intent.OPT_OUT
        # Twilio also calls a bare YES an opt-in, but it may only agree that we should stop.
        case "START" if turn.state.opted_out and not _yes_or_no(text):
            return Intent.OPT_IN
        case "HELP" if reading.intent is Intent.UNCLEAR and not turn.state.is_team_only:
            return Intent.HELP
    return None


def _from_team(reading: Reading) -> Reading:
    """The reading of a text from a care team's phone, where only STOP and START are commands.

    A nurse's "wrong patient" or "calling 911" is about an alert, and not about her.
    """
    if reading.intent in (Intent.OPT_OUT, Intent.OPT_IN, Intent.IGNORE):
        return replace(reading, urgent=False, life_event=None)
    return Reading(Intent.FROM_TEAM, for_staff=reading.intent is not Intent.PLEASANTRY)


def _may_be_declining(turn: Turn, text: Text, reading: Reading) -> bool:
    """Whether the text goes back on a yes to consent, or is a no to consent with more words."""
    if reading.intent in (Intent.BACK, Intent.CORRECTION):
        return bool(turn.state.last_text and turn.state.last_text.gave_consent)
    if not turn.state.consent_request:
        return False
    is_no = 2 in (reading.choice, reading.probable) or _STARTS_WITH_NO.match(text.body)
    return bool(is_no) and reading.for_staff and reading.intent in (Intent.ANSWER, Intent.UNCLEAR)


def _as_reply_to_hold_check(turn: Turn, text: Text, reading: Reading) -> Reading:
    """Read a text as the reply to our question about a likely opt-out or wrong number."""
    state = turn.state
    assert state.hold is not None
    was_asked = has_seen(state.check, text, turn.script.min_reply_time)
    if reading.intent is Intent.WRONG_NUMBER and not (was_asked and state.hold == "wrong_number"):
        return replace(reading, intent=Intent.MAYBE_WRONG_NUMBER)
    if not was_asked:
        return reading
    if (agrees := _yes_or_no(text)) is not None:
        return Reading(_CONFIRMED[state.hold] if agrees else Intent.RESUME)
    if not _is_a_number(text):
        return reading
    if state.hold == "wrong_number":
        # So it was the number in their last answer that was wrong.
        return Reading(Intent.CORRECTION, correction=Correction(text.body, is_sure=False))
    return Reading(Intent.RESUME)


def _as_reply_to_suggestion(turn: Turn, text: Text, reading: Reading) -> Reading:
    """Read a bare yes or no as being about the answer that we suggested, not as a label."""
    agrees, suggested = _yes_or_no(text), turn.prompt.suggested
    if agrees is None or reading.choice == suggested:
        return reading
    if agrees and reading.choice is None:
        return Reading(Intent.ANSWER, suggested, for_staff=turn.state.staff_spoke_last)
    if not agrees and questions.expected(turn) == questions.YES_OR_NO:
        return reading
    return Reading(Intent.UNCLEAR, for_staff=turn.state.staff_spoke_last)


def _yes_or_no(text: Text) -> bool | None:
    """True for a bare yes, False for a bare no, else None. A 1 or a 2 is meant for a question."""
    reading = read_reply(text.body, questions.YES_OR_NO)
    if reading.choice is None or reading.for_staff or _is_a_number(text):
        return None
    return reading.choice == 1


def _is_a_number(text: Text) -> bool:
    reading = read_reply(text.body, questions.ANY_NUMBER)
    return reading.choice is not None and not reading.for_staff
