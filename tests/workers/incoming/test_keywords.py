"""STOP, START and HELP, in each of the ways that a number can be set up at Twilio."""

import pytest

from betweenvisits.demo.standins.twilio.keywords import HELP_REPLY, START_REPLY, STOP_REPLY
from tests import world as world_module
from tests.flows.transcripts import at_first_question, play
from tests.world import ANA


@pytest.fixture
def short_code_world(make_world, monkeypatch):
    monkeypatch.setattr(world_module, "OUR_NUMBER", "55501")
    return make_world()


def answers_to(world, body):
    """All that reaches the phone, from Twilio and from us."""
    before = len(world.twilio.conversation(ANA))
    world.text(body)
    world.wait(seconds=30)
    return [text.body for text in world.twilio.conversation(ANA)[before + 1 :]]


def test_on_a_short_code_we_answer_each_keyword_once(short_code_world):
    world = short_code_world
    world.start(world.enrol())

    [helped] = answers_to(world, "HELP")
    assert "911" in helped
    [stopped] = answers_to(world, "STOP")
    assert "no more texts" in stopped
    assert answers_to(world, "STOP") == []
    [started] = answers_to(world, "START")
    assert "Welcome back" in started


@pytest.mark.parametrize(("is_advanced", "reaches_webhook"), [(True, True), (False, False)])
def test_when_twilio_answers_help_our_911_line_follows(world, is_advanced, reaches_webhook):
    world.twilio.advanced_opt_out = is_advanced
    world.twilio.help_reaches_webhook = reaches_webhook
    world.start(world.enrol())

    twilios, ours = answers_to(world, "HELP")
    assert twilios == HELP_REPLY
    assert "911" in ours
    assert answers_to(world, "STOP") == [STOP_REPLY]


def test_with_advanced_opt_out_twilio_alone_confirms_a_start(world):
    world.twilio.advanced_opt_out = True
    patient_id = world.enrol()
    world.work()
    world.text("STOP")

    assert answers_to(world, "START") == [START_REPLY]
    assert world.texting(patient_id) == "active"


def test_a_clinics_own_help_keyword_is_no_unreadable_answer():
    phone = at_first_question("""
        [twilio_handles HELP aide]
        < Thank you. We will pass your message to your care team. ...911. (1/3)...
    """)
    assert phone.shown_to_staff == ["aide"]


def test_a_help_keyword_that_is_a_word_of_danger_gets_the_safety_reply():
    at_first_question("""
        [twilio_handles HELP emergency]
        < ...call 911 now...
    """)


@pytest.mark.parametrize(("word", "is_opted_out"), [("comenzar", False), ("si", True)])
def test_a_clinics_own_start_keyword_counts_unless_it_only_agrees(word, is_opted_out):
    phone = play(f"""
        [enrol Ana]
        [twilio_handles STOP alto]
        [twilio_handles START {word}]
    """)
    assert phone.state.opted_out == is_opted_out
