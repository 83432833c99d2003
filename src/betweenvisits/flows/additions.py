"""Handles a text that adds to the last answer: one more option, or more words.

By then the next question is open, and the text must not be taken for its answer.
"""

import re
from datetime import timedelta

from msgspec.structs import replace

from betweenvisits.flows import corrections, prompts, questions, several, surveys, written
from betweenvisits.flows.events import AnswerGiven
from betweenvisits.flows.inputs import Text
from betweenvisits.flows.reading import Intent, Reading
from betweenvisits.flows.reading.text import plain
from betweenvisits.flows.segments import MAX_TEXT_LENGTH
from betweenvisits.flows.state import SurveyState
from betweenvisits.flows.turn import Turn
from betweenvisits.scoring.items import WRITTEN, Item, choice_of_several

# Someone may be sending options one at a time. Any longer would catch most ordinary answers.
OPTION_MAY_FOLLOW_FOR = timedelta(seconds=10)
LABEL_MAY_FOLLOW_FOR = timedelta(minutes=1)
LONGEST_WRITTEN_ANSWER = 10_000

_ENDS_WITH_TOO = re.compile(r"\b(?:too|also|as well|tambien)\W*$", re.IGNORECASE)
_SAYS_INSTEAD = re.compile(
    r"^\W*(?:(?:oops|sorry|perdon)\W+)?(?:i meant|quise decir)\b", re.IGNORECASE
)


def may_continue_words(turn: Turn) -> bool:
    """Whether the previous text gave a written answer, which the rest of a split text extends."""
    survey = _survey_to_add_to(turn)
    return bool(survey and _item(turn, survey).free_text and corrections.follows_last_answer(turn))


def take(turn: Turn, text: Text, whole: Text, reading: Reading) -> bool:
    """Add the text to the last answer, or ask if it should be. Returns whether it was such a text.

    `whole` is the text joined with its earlier part, if it was split.
    """
    survey = _survey_to_add_to(turn)
    if survey is None or reading.life_event:
        return False
    item = _item(turn, survey)
    if item.free_text and whole is not text:
        return _take_rest_of_text(turn, survey, text, whole, reading)
    if reading.intent not in (Intent.ANSWER, Intent.UNCLEAR, Intent.CORRECTION):
        return False
    assert turn.state.last_answer_at is not None
    age = text.written_at - turn.state.last_answer_at
    if not timedelta(0) <= age <= surveys.CAN_REOPEN_FOR:
        return False
    if item.free_text:
        return _take_words(turn, survey, text, reading, age)
    return _take_options(turn, survey, whole, reading, age)


def _survey_to_add_to(turn: Turn) -> SurveyState | None:
    state = turn.state
    survey = state.finished or state.survey
    if survey is None or survey.can_add_to is None:
        return None
    in_doubt = state.prompt is not None and state.prompt.in_doubt
    if state.staff_spoke_at or state.hold or in_doubt or not state.last_answer_at:
        return None
    return corrections.changeable_survey(turn)


def _item(turn: Turn, survey: SurveyState) -> Item:
    return turn.instrument_of(survey).item(str(survey.can_add_to))


def _take_options(
    turn: Turn, survey: SurveyState, text: Text, reading: Reading, age: timedelta
) -> bool:
    item = _item(turn, survey)
    body, says_instead = _SAYS_INSTEAD.subn("", plain(text.body))
    body, says_also = written.SAYS_ALSO.subn("", body)
    body, says_too = _ENDS_WITH_TOO.subn("", body)
    listed = several.listed_in(item, body)
    if listed is None or not listed.is_sure:
        return False
    had = frozenset(item.chosen(survey.answers[item.id] or 0))
    wanted = listed.numbers if says_instead else had | listed.numbers
    is_next = corrections.follows_last_answer(turn)
    if several.clash_in(item, wanted) or (says_instead and not is_next):
        return False
    suits_open = reading.intent is Intent.ANSWER or _is_free_text_open(turn)
    if not (says_also or says_instead or (says_too and not suits_open)):
        if not had or wanted == had:
            return False
        is_quick = age <= OPTION_MAY_FOLLOW_FOR
        if suits_open and age >= turn.script.min_reply_time:
            is_one_by_one = is_quick and len(had) == 1
            return is_one_by_one and _ask_which_question(turn, text, item, wanted - had)
        # A number may be a slip in answering the open question. A label is not.
        may_be_a_slip = questions.is_open_by_text(turn) and not any(map(str.isalpha, body))
        if not (is_next and (is_quick or (not may_be_a_slip and age <= LABEL_MAY_FOLLOW_FOR))):
            return False
    words = text.body if says_instead else f"{survey.last_words}\n{text.body}"
    corrections.change_answer(turn, text, item.id, choice_of_several(wanted), words)
    return True


def _ask_which_question(turn: Turn, text: Text, item: Item, added: frozenset[int]) -> bool:
    """Store nothing of a quick text that suits both questions, until it is sent again."""
    last = turn.state.last_text
    is_sent_again = last is not None and last.body == text.body
    if is_sent_again or not turn.script.min_reply_time:
        return False
    surveys.ask(turn, "maybe_addition", number=prompts.typed(item, choice_of_several(added)))
    return True


def _take_rest_of_text(
    turn: Turn, survey: SurveyState, text: Text, whole: Text, reading: Reading
) -> bool:
    """Complete a written answer with another part of its text, which has had its reply."""
    earlier = turn.state.last_text
    is_about_texting = reading.intent in (
        Intent.OPT_OUT,
        Intent.MAYBE_OPT_OUT,
        Intent.WRONG_NUMBER,
        Intent.MAYBE_WRONG_NUMBER,
    )
    if earlier is None or earlier.answered_in != survey.id or is_about_texting:
        return False
    if len(whole.body) < MAX_TEXT_LENGTH:
        words = survey.last_words.removesuffix(earlier.body) + whole.body
    else:
        words = survey.last_words + text.body  # The joined text has lost its beginning.
    return _store_words(turn, survey, words)


def _take_words(
    turn: Turn, survey: SurveyState, text: Text, reading: Reading, age: timedelta
) -> bool:
    if not (
        corrections.follows_last_answer(turn)
        and _goes_on_writing(turn, text, reading, age)
        and not survey.last_words.endswith(text.body)
        and _store_words(turn, survey, f"{survey.last_words}\n{text.body}")
    ):
        return False
    if not turn.is_urgent and turn.may_reply_idly():
        turn.say("answer_added", number=survey.number_of(str(survey.can_add_to)))
        if questions.is_open_by_text(turn):
            surveys.ask(turn)
    return True


def _goes_on_writing(turn: Turn, text: Text, reading: Reading, age: timedelta) -> bool:
    """Whether the text says that it adds to a written answer, or came too soon to be a reply.

    Other words may be about anything, so they only go to staff.
    """
    is_words = reading.for_staff and any(map(str.isalpha, text.body))
    if not is_words or reading.correction or not written.could_be_an_answer(turn, text, reading):
        return False
    if age < turn.script.min_reply_time:
        return True
    suits_open = reading.choice is not None or reading.probable is not None
    if suits_open or _is_free_text_open(turn) or "?" in text.body:
        return False
    return written.SAYS_ALSO.match(plain(text.body)) is not None


def _store_words(turn: Turn, survey: SurveyState, words: str) -> bool:
    """Lengthen a written answer. No branch or score depends on its words, so nothing reopens."""
    if len(words) > LONGEST_WRITTEN_ANSWER:
        return False
    item_id = str(survey.can_add_to)
    position = list(survey.answers).index(item_id) + 1
    turn.writer_id = survey.patient_id
    turn.emit(AnswerGiven(survey.id, item_id, position, WRITTEN, None, words))
    longer = replace(survey, last_words=words)
    turn.change(**{"finished" if survey is turn.state.finished else "survey": longer})
    return True


def _is_free_text_open(turn: Turn) -> bool:
    item = questions.item_open_by_text(turn)
    return item is not None and item.free_text
