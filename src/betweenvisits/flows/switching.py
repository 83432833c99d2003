"""Changing language by text: a patient asks, we offer, and they accept.

Also repeats what must be understood, when a text is not in its writer's recorded language.
"""

from msgspec.structs import replace

from betweenvisits.flows import holds, surveys
from betweenvisits.flows.events import LanguageChosen
from betweenvisits.flows.inputs import Text
from betweenvisits.flows.reading import Intent, Reading
from betweenvisits.flows.reading.languages import (
    keyword_language,
    language_of,
    language_request,
    only_agrees,
)
from betweenvisits.flows.segments import MAX_TEXT_LENGTH
from betweenvisits.flows.state import Person
from betweenvisits.flows.turn import Turn
from betweenvisits.flows.wording import MAX_ENTRY_LENGTH, Wording

# "No me manden mensajes en inglés" may be a request to stop, and that comes first.
_OUTRANK_A_REQUEST = (Intent.OPT_OUT, Intent.MAYBE_OPT_OUT, Intent.WRONG_NUMBER, Intent.IGNORE)
_MUST_BE_UNDERSTOOD = (
    "staff_alerted",
    "safety",
    "opted_out",
    "check_opt_out",
    "wrong_number",
    "check_wrong_number",
    "sorry_for_death",
    "held_for_death",
    "sorry_for_hospital",
    "held_for_hospital",
    "help",
    "unknown_number",
)


def read(turn: Turn, text: Text, reading: Reading) -> Reading | None:
    """Read a text as asking for a language, or as accepting our offer of one; else None."""
    if text.body.isdecimal() or reading.intent in _OUTRANK_A_REQUEST:
        return None
    offered = _just_offered(turn)
    if offered and (keyword_language(text.body) or only_agrees(text.body)):
        return Reading(Intent.LANGUAGE_ACCEPTED, language=offered)
    is_answer = reading.intent is Intent.ANSWER
    if is_answer and not (reading.for_staff or offered):
        return None  # An option is labelled "Spanish".
    if language := keyword_language(text.body):
        return _read_late_keyword(turn, language)
    request = language_request(text.body)
    if request is None:
        return None
    is_available = request.language in turn.wording.languages
    if is_answer and (request.language == turn.wording.language or not is_available):
        return None
    needs_no_offer = request.language in (offered, turn.wording.language)
    return replace(
        reading,
        intent=Intent.LANGUAGE_ACCEPTED if needs_no_offer else Intent.LANGUAGE_REQUEST,
        language=request.language,
        choice=None,
        for_staff=request.for_staff or not is_available or reading.urgent or bool(text.media_count),
    )


def offer(turn: Turn, language: str) -> None:
    """Offer a language, in that language and with no question after it."""
    if not turn.may_reply_idly():
        return
    if language not in turn.wording.languages:
        turn.say("language_unavailable")
        return
    turn.paragraphs.append(_for_writer(turn, turn.wording.in_language(language), "language_offer"))
    # Their next text may be about the offer. So it adds to no answer, and the open question
    # counts as unseen until it is sent again.
    state = turn.state
    if state.survey:
        turn.change_survey(can_add_to=None)
    if state.finished:
        turn.change(finished=replace(state.finished, can_add_to=None))
    if state.prompt:
        turn.change_prompt(copies=tuple(m for m in state.prompt.copies if m.status == "queued"))


def switch(turn: Turn, language: str) -> None:
    """Change the writer's language, and ask again whatever was open."""
    person = turn.state.person(turn.writer_id)
    if language == turn.state.language_for(turn.writer_id):
        if not turn.may_reply_idly():
            return
    elif person:
        for each in _read_by_the_same_person(turn, person):
            turn.change_person(each, language=language, language_set_at=turn.now)
            turn.emit(LanguageChosen(each.id, language, each.caregiver_id))
    else:
        turn.change(language=language)
        if turn.state.owner_id:
            turn.emit(LanguageChosen(turn.state.owner_id, language))
    turn.paragraphs.append(_for_writer(turn, turn.wording, "language_changed"))
    if not turn.state.has_patient:
        turn.say("unknown_number")
    elif turn.state.hold:
        holds.explain(turn)
    elif turn.state.prompt:
        survey = turn.state.survey
        if survey and survey.patient_id == turn.writer_id and turn.instrument.language != language:
            turn.say("language_not_in_survey")
        turn.change_prompt(postponed=False, unreadable_replies=0)
        surveys.ask(turn)


def repeat_in_language_of(turn: Turn, text: Text) -> None:
    """Follow each text that must be understood with the same in the language that they wrote in."""
    if not (turn.paragraphs or turn.state.hold):
        return  # Nearly every turn: only the next question is being asked.
    ours = turn.wording
    theirs = ours.in_language(language_of(text.body) or ours.language)
    if theirs is ours:
        return
    translations = {ours(key): theirs(key) for key in _MUST_BE_UNDERSTOOD}
    paragraphs, question = (
        [_in_both(said, translations.get(said, "")) for said in part]
        for part in (turn.paragraphs, turn.question)
    )
    # A text that is too long is not sent at all. Leave room for one more entry.
    if sum(map(len, paragraphs + question)) <= MAX_TEXT_LENGTH - MAX_ENTRY_LENGTH:
        turn.paragraphs, turn.question = paragraphs, question


def _in_both(said: str, translation: str) -> str:
    """One may hold the other: a clinic's English safety reply follows our Spanish one."""
    if translation in said or said in translation:
        return max(said, translation, key=len)
    return f"{said}\n{translation}"


def _read_by_the_same_person(turn: Turn, person: Person) -> list[Person]:
    """The patient, and any other on this phone for whom the same caregiver answers."""
    if person.caregiver is None:
        return [person]
    name = person.caregiver.name
    return [p for p in turn.state.people if p.caregiver and p.caregiver.name == name]


def _just_offered(turn: Turn) -> str | None:
    """The language that the last text on their phone offers, if it offers one."""
    state = turn.state
    asked_since = state.prompt and any(copy.left_at for copy in state.prompt.copies)
    if asked_since or state.staff_spoke_last:
        return None
    return _offered_in(turn, state.recent_texts[-1:])


def _offered_in(turn: Turn, texts: tuple[str, ...]) -> str | None:
    for language in turn.wording.languages:
        wanted = _for_writer(turn, turn.wording.in_language(language), "language_offer")
        if any(wanted in text for text in texts):
            return language
    return None


def _read_late_keyword(turn: Turn, language_of_keyword: str) -> Reading | None:
    """Read CAMBIAR or SWITCH when other texts, such as a reminder, have followed our offer."""
    if offered := _offered_in(turn, turn.state.recent_texts):
        return Reading(Intent.LANGUAGE_ACCEPTED, language=offered)
    if language_of_keyword != turn.wording.language:
        return Reading(Intent.LANGUAGE_REQUEST, language=language_of_keyword)
    return None


def _for_writer(turn: Turn, wording: Wording, key: str) -> str:
    """On a shared phone, the text says whose language it is about."""
    person = turn.state.person(turn.writer_id)
    if person is None or len(turn.state.people) == 1:
        return wording(key)
    name = person.caregiver.given_name if person.caregiver else turn.state.name_for(person.id)
    return f"{wording('whose_question', name=name)} {wording(key)}"
