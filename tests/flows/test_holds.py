"""Nothing lasting is done on a guess, and life events get kind words instead of questions."""

import pytest

from betweenvisits.flows.events import DangerMentioned, OptedOut, TextsHeld, WrongNumberReported
from tests.flows.transcripts import NOTICE, at_first_question, play

ASKS_ABOUT_STOPPING = f"Do you want us to stop texting you? Reply STOP...or START...{NOTICE}."
ASKS_ABOUT_THE_NUMBER = f"Have we reached the wrong person? Reply YES if so...{NOTICE}."


def held_after_one_answer(text, reply):
    return at_first_question(f"""
        > 3
        < (2/3)...
        > {text}
        < {reply}
    """)


@pytest.mark.parametrize(
    "text",
    [
        "I don't want to be in this much pain",
        "I don't want to be in this wheelchair",
        "Don't text and drive",
        "Can't. End at 4",
        "I think they gave my pills to the wrong person",
        "My husband died last year so I live alone",
    ],
)
def test_words_about_something_else_hold_nothing_and_reach_staff(text):
    phone = at_first_question(f"""
        > {text}
        < {NOTICE}...(1/3)...
        > 2
        < (2/3)...
    """)
    assert phone.shown_to_staff == [text]
    assert phone.happened(TextsHeld | OptedOut | WrongNumberReported) == []


def test_a_likely_opt_out_holds_reminders_and_new_surveys_until_they_say():
    phone = held_after_one_answer("leave me alone", ASKS_ABOUT_STOPPING).play("""
        [start s2]
        [wait 9 hours]
        > START
        < Thank you. We will carry on. Here is where we left off. (2/3)...
    """)
    assert (phone.answers, phone.endings) == ({"s1": {"cook": 3}}, {})
    assert phone.shown_to_staff == ["leave me alone"]


@pytest.mark.parametrize("reply", ["yes", "Yes please", "stop texting me"])
def test_a_likely_opt_out_is_final_once_confirmed(reply):
    phone = held_after_one_answer("leave me alone", ASKS_ABOUT_STOPPING).play(f"""
        > {reply}
        < We understand. You will get no more texts...
    """)
    assert (phone.state.opted_out, phone.state.hold) == (True, None)


@pytest.mark.parametrize("reply", ["no", "1", "ready"])
def test_a_reply_to_our_check_is_never_stored_as_an_answer(reply):
    phone = held_after_one_answer("leave me alone", ASKS_ABOUT_STOPPING).play(f"""
        > {reply}
        < Thank you. We will carry on. Here is where we left off. (2/3)...
    """)
    assert phone.answers == {"s1": {"cook": 3}}


def test_a_yes_that_may_be_for_someone_or_something_else_confirms_nothing():
    phone = held_after_one_answer("leave me alone", ASKS_ABOUT_STOPPING).play(f"""
        [instantly yes]
        [nurse_writes]
        > yes
        < Thank you. {NOTICE}.
    """)
    assert (phone.state.opted_out, phone.state.hold) == (False, "opt_out")


@pytest.mark.parametrize(
    "story",
    [
        "> oops wrong number\n< Have we...\n> I have chest pain\n< If this is an emergency...",
        "[next_text 30003]\n> oops wrong number",
    ],
    ids=["another text came after it", "it was not delivered"],
)
def test_a_yes_confirms_nothing_unless_our_check_is_the_last_text_on_the_phone(story):
    phone = at_first_question(f"""
        > 3
        < (2/3)...
        {story}
        > yes
        < {ASKS_ABOUT_THE_NUMBER}
    """)
    assert (phone.state.wrong_number, phone.endings) == (False, {})


def test_on_a_shared_phone_only_staff_lift_the_hold_for_a_death():
    at_first_question(f"""
        [enrol Ben]
        > This is Ben. Ana passed away on Tuesday
        < We are so sorry for your loss. We have paused our texts to this phone. {NOTICE}.
        > The funeral is on Friday
        < Thank you. {NOTICE}.
        > READY
        < We have paused our texts to this phone. {NOTICE}.
        [resume Ben]
        [start s2 Ben]
        < Hello Ben...For Ben: (1/3)...
    """)


def test_our_check_is_not_sent_again_once_it_has_been_settled():
    at_first_question("""
        [next_text 30003]
        > leave me alone
        > START
        < Thank you. We will carry on. Hello Ana...(1/3)...
        [release]
    """)


def test_wrong_number_from_a_phone_that_has_answered_is_asked_about():
    phone = held_after_one_answer("oops wrong number", ASKS_ABOUT_THE_NUMBER).play("""
        > I have chest pain
        < If this is an emergency...around the clock.
        > back
        < Of course. Here is that question again. (1/3)...
    """)
    assert (phone.answers, phone.endings) == ({"s1": {}}, {})
    assert len(phone.happened(DangerMentioned)) == 1


def test_a_number_after_oops_wrong_number_is_offered_as_the_correction():
    phone = held_after_one_answer("oops wrong number", ASKS_ABOUT_THE_NUMBER).play("""
        > 1
        < ...It sounds like you mean 1 (Easily)...(1/3)...
        > 1
        < (2/3)...
    """)
    assert phone.answers == {"s1": {"cook": 1}}


@pytest.mark.parametrize("reply", ["yes", "wrong number"])
def test_a_wrong_number_stands_once_confirmed(reply):
    phone = held_after_one_answer("wrong number", ASKS_ABOUT_THE_NUMBER).play(f"""
        > {reply}
        < We are sorry to have bothered you...
    """)
    assert (phone.state.wrong_number, phone.endings) == (True, {"s1": "cancelled"})


@pytest.mark.parametrize(
    "text",
    [
        "This is her daughter. Mom passed away on Tuesday",
        "He died last week",
        "Mi madre falleció el sábado",
    ],
)
def test_a_death_gets_kind_words_and_nothing_after_them(text):
    phone = at_first_question(f"""
        > {text}
        < We are so sorry for your loss...We have paused our texts...{NOTICE}.
        > thank you
        [wait 9 hours]
        [start s2]
        [wait 8 days]
    """)
    assert [held.reason for held in phone.happened(TextsHeld)] == ["death"]
    assert "?" not in phone.screen[-1]


def test_a_survey_set_aside_for_a_hospital_stay_goes_on_when_they_or_staff_say_so():
    sorry = "We are sorry to hear that...Reply READY..."
    phone = held_after_one_answer("I'm in the hospital right now", sorry).play(f"""
        > 2
        < We have paused our texts...{NOTICE}.
        [wait 9 hours]
        [resume Ana]
        < Hello Ana, this is Elm Clinic. Here is where we left off...(2/3)...
    """)
    assert phone.answers == {"s1": {"cook": 3}}


def test_a_death_reported_with_a_request_to_stop_does_both():
    phone = at_first_question("""
        > My mother passed away on Monday. Please stop texting this number
        < We are so sorry for your loss. We understand. You will get no more texts...
    """)
    assert (phone.state.opted_out, phone.state.hold) == (True, "death")


def test_after_a_recorded_death_nothing_is_sent_but_the_numbers_next_patient_is_texted():
    phone = at_first_question("""
        [died Ana]
        > HELP
        > I have chest pain
        > START
        > wrong number
        > I have chest pain
        [enrol Ben]
        [start s2 Ben]
        < Hello Ben...(1/3)...
    """)
    assert [danger.got_safety_reply for danger in phone.happened(DangerMentioned)] == [False, False]


def test_a_stranger_is_promised_only_what_we_do():
    play("""
        > My father passed away last week
        < We are so sorry for your loss. We will pass your message to our staff. It may not...
    """)
