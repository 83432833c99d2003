"""Surveys that branch, and the alerts and advice that answers bring on."""

import pytest
from msgspec.structs import replace

from betweenvisits.flows import events, inputs, prompts
from betweenvisits.flows.segments import MAX_TEXT_LENGTH
from betweenvisits.flows.state import Person, Proxy
from betweenvisits.flows.wording import Wording
from betweenvisits.scoring.items import WRITTEN
from tests.flows.transcripts import CHORES, SYMPTOMS, Phone, answered

SORE, HOW_SORE, WHERE, WALKS, MORE = SYMPTOMS.items
ENDS_EARLY = SYMPTOMS.changed(items=[SORE, HOW_SORE])
SAFETY = "If this is an emergency, call 911 now..."


def alerts(phone):
    return [(a.item, a.is_urgent, a.got_safety_reply) for a in phone.happened(events.AnswerAlerted)]


def test_the_count_is_up_to_until_the_answers_settle_it():
    Phone(SYMPTOMS).play("""
        [start s1]
        < ...We have up to 5 questions about your week. Reply STOP...(1 of up to 5) Are you sore?...
        > yes
        < (2 of up to 5) How sore? Reply with a number from 0 (barely) to 10 (very).
        > 1
        < (3/4) On how many days did you walk? Reply with a number from 0 to 7.
        > back
        < Of course...(2 of up to 5) How sore?...
        > 5
        < (3/5) Where? 1. Knee 2. Hip 3. Wrist 0. None of these Reply with all that apply...
    """)


def test_a_correction_withdraws_what_it_rules_out_and_keeps_the_rest():
    phone = answered("yes", "5", "2", "6").play("""
        > change 1 to no
        < We have changed your answer to question 1. It is now 2 (No). (3/3) Anything else?...
        > question 2 should be 3
        < ...(3/3) Anything else?...
        > change 4 to 5
        < ...pass your message...(3/3) Anything else?...
    """)
    assert phone.answers == {"s1": {"sore": 2, "walks": 6}}
    assert list(phone.record) == ["sore", "walks"]
    # Their phone showed the days of walking as question 4, whatever its position is now.
    phone.play("> question 4 should be 3\n< We have changed your answer to question 4...")
    assert phone.answers == {"s1": {"sore": 2, "walks": 3}}


def test_a_correction_asks_what_it_newly_needs_and_back_still_goes_to_the_last_asked():
    phone = answered("no", "6").play("""
        > change 1 to yes
        < We have changed...(3 of up to 5) How sore?...
        > back
        < Of course...(2 of up to 5) On how many days...
        > 4
        < (3 of up to 5) How sore?...
        > 1
        < (4/4) Anything else?...
    """)
    assert phone.record == {"sore": "change 1 to yes", "walks": "4", "how_sore": "1"}


def test_an_answer_ends_a_survey_early_and_its_correction_carries_on():
    phone = answered(instrument=ENDS_EARLY).play("""
        > no
        < That was the last question...Keep it up.
        > oops I meant yes
        < We have changed your answer to question 1. It is now 1 (Yes). (2/2) How sore?...
        > change 1 to no
        < We have changed...That was the last question...
    """)
    assert len(phone.happened(events.SurveyReopened)) == 1
    assert (phone.answers, phone.endings) == ({"s1": {"sore": 2}}, {"s1": "completed"})


def test_an_answer_found_early_takes_its_branch_with_it():
    phone = answered("yes", "5", "2")
    phone.apply(inputs.EarlyAnswer(sid="SM1", patient_id="Ana", survey_id="s1", item="how_sore"))
    phone.play("< Sorry, a text reached us out of order...(2 of up to 5) How sore?...")
    assert phone.record == {"sore": "yes"}


@pytest.mark.parametrize(
    ("text", "reply", "expected"),
    [
        ("6", "(3/5)...", []),
        ("7", "(3/5)...", [("how_sore", False, False)]),
        ("10", f"{SAFETY}Only if you feel well enough...", [("how_sore", True, True)]),
        ("10 and I have chest pain", f"{SAFETY}(3/5)...", [("how_sore", True, True)]),
    ],
)
def test_an_answer_raises_its_most_urgent_alert_once(text, reply, expected):
    phone = answered("yes").play(f"> {text}\n< {reply}")
    assert phone.screen[-1].count("call 911") <= 1
    phone.write("2", after=30)
    assert alerts(phone) == expected


def test_a_last_answer_corrected_to_urgent_gets_the_safety_reply_first():
    phone = answered("yes", "1", instrument=ENDS_EARLY)
    phone.play(f"> oops I meant 10\n< {SAFETY}We have changed...That was the last question...")
    assert alerts(phone) == [("how_sore", True, True)]
    assert phone.happened(events.TextComposed)[-1].purpose == "safety"


def test_a_correction_raises_the_alert_of_a_later_answer_that_looks_at_it():
    both = {"all_of": [{"item": "sore", "chose": [1]}, {"item": "walks", "at_most": 0}]}
    instrument = SYMPTOMS.changed(items=[SORE, WALKS.changed(alerts=[{"when": both}])], scales=[])
    phone = answered("no", "0", "change 1 to yes", instrument=instrument)
    assert alerts(phone) == [("walks", False, False)]


def test_advice_follows_its_answer_unless_the_survey_has_had_a_safety_reply():
    answered("yes", "5").play("> knee\n< Rest the knee. (4/5)...")
    answered("yes", "10").play("> knee\n< (4/5)...")
    answered("yes", "5", "I have chest pain").play("> knee\n< (4/5)...")


def test_advice_too_long_for_one_text_goes_in_another():
    advice = [{"when": {"item": "sore", "chose": [1]}, "text": "Rest. " * n} for n in (200, 265)]
    phone = answered(
        "yes", instrument=SYMPTOMS.changed(items=[SORE.changed(advice=advice), HOW_SORE])
    )
    assert "".join(phone.screen).count("Rest.") == 465
    assert max(map(len, phone.screen)) <= MAX_TEXT_LENGTH
    phone.play("> 3\n< That was the last question...")


def on_the_page(*choices):
    phone = answered()
    phone.state = replace(phone.state, survey=replace(phone.state.survey, link="https://x.test/s"))
    for item, choice in choices:
        phone.apply(inputs.PageAnswer(survey_id="s1", item=item, choice=choice))
    return phone


def test_the_web_page_has_its_safety_reply_texted_but_not_its_advice():
    on_the_page(("sore", 1), ("how_sore", 5), ("where", 1)).play("")
    phone = on_the_page(("sore", 1), ("how_sore", 10)).play(f"< {SAFETY}the clock.")
    assert alerts(phone) == [("how_sore", True, True)]


@pytest.mark.parametrize(
    ("words", "is_stored", "hold", "is_stopped", "texts"),
    [
        ("I have chest pain", True, None, False, 1),
        ("Mom passed away on Tuesday", True, "death", False, 1),
        ("I'm in the hospital right now", True, "hospital", False, 1),
        ("I have to rest on stairs. STOP", True, "opt_out", False, 1),
        ("My knee hurts. Please stop texting me", True, None, True, 0),
        ("STOP", False, None, True, 0),
        ("quit", True, None, False, 0),
        ("no more", True, None, False, 0),
    ],
)
def test_words_on_the_web_page_are_checked_as_a_text_is(words, is_stored, hold, is_stopped, texts):
    phone = on_the_page(("sore", 2), ("walks", 3))
    phone.unread.clear()
    phone.apply(inputs.PageAnswer(survey_id="s1", item="more", choice=WRITTEN, text=words))
    assert ("more" in phone.record, len(phone.unread)) == (is_stored, texts)
    assert (phone.state.hold, phone.state.opted_out) == (hold, is_stopped)


def test_advice_is_not_repeated_when_an_option_is_added():
    answered("yes", "5", "1").play("> and 3\n< ...It is now 1 3 (Knee; Wrist). (4/5)...")


def test_questions_and_advice_are_in_the_patients_language():
    phone = Phone(SYMPTOMS)
    phone.apply(inputs.AddPerson(person=Person("Ana", "Ana", "given", language="es")))
    phone.play("""
        [start s1]
        < ...semana...¿Está dolorido?...
        > sí
        < ...¿Cuánto?...
        > 5
        < ...¿Dónde?...
        > rodilla y muñeca
        < Descanse la rodilla...¿Cuántos días caminó?...
    """)
    assert WHERE.chosen(phone.answers["s1"]["where"]) == (1, 3)
    preview = prompts.preview(SYMPTOMS, Wording().in_language("es"))
    assert [text.count("¿") for text in preview] == [1, 1, 1, 1, 1, 0]


def test_a_caregivers_texts_say_whom_the_questions_are_about():
    phone = Phone(ENDS_EARLY)
    phone.apply(inputs.AddPerson(person=Person("Ana", "Ana", "to_ask", caregiver=Proxy("c", "Bo"))))
    phone.play("""
        < Hello Bo...you help care for Ana...
        [start s1]
        > yes
        < ...Hello Bo...We have up to 2 questions about Ana...
        [wait 5 hours]
        < Hello Bo, a gentle reminder...about Ana...
        > no
        < ...on their way to the care team...
    """)


@pytest.mark.parametrize(
    "texts", [["help"], ["my knee is swollen"], ["chest pain"], ["urgent"], ["9", "9", "9"]]
)
@pytest.mark.parametrize("changes", [{}, {"safety": "Call 911.", "help": "Ring 202-555-0111."}])
def test_the_clinics_number_is_given_once_where_a_patient_may_want_it(texts, changes):
    wording = Wording("Elm Clinic", changes, phone="202-555-0111")
    phone = answered(*texts, instrument=CHORES, wording=wording)
    assert [text.count("202-555-0111") for text in phone.screen] == [0] * len(texts) + [1]
