from hypothesis import given, settings
from hypothesis import strategies as st

from betweenvisits.flows.events import DangerMentioned, RepliesStopped, TextComposed, TextReceived
from betweenvisits.flows.segments import MAX_TEXT_LENGTH, is_gsm7
from tests.flows.transcripts import Phone, at_first_question, play

SAFETY = "If this is an emergency, call 911 now...988...watched around the clock."


def test_danger_gets_the_safety_reply_alone_and_keeps_the_survey():
    phone = at_first_question(f"""
        > help I fell and cant get up
        < {SAFETY}
        > 3 and my chest hurts
        < {SAFETY} Only if you feel well enough, here is the next question. (2/3)...
    """)
    assert len(phone.happened(DangerMentioned)) == 2
    assert phone.answers == {"s1": {"cook": 3}}


def test_the_word_stop_in_a_cry_for_help_is_no_opt_out():
    phone = at_first_question(f"""
        > the bleeding won't stop
        < {SAFETY}
    """)
    assert not phone.state.opted_out


def test_danger_after_an_opt_out_alerts_staff_but_sends_nothing():
    phone = at_first_question(f"""
        > stop texting me, I want to die
        < {SAFETY} We understand. You will get no more texts...
        > I have chest pain
    """)
    assert [event.got_safety_reply for event in phone.happened(DangerMentioned)] == [True, False]


def test_an_unknown_number_learns_nothing():
    phone = play(f"""
        > is this Ana's doctor?
        < This is an automated number for Elm Clinic. Please call us...
        > can't breathe
        < {SAFETY}
    """)
    assert phone.shown_to_staff == ["is this Ana's doctor?", "can't breathe"]


def test_a_bot_loop_ends_but_danger_answers_and_stop_still_work():
    phone = play("[enrol Ana]")
    for number in range(50):
        phone.write(f"Your ticket {number} has been updated by our system")
    assert len(phone.unread) <= 4
    assert len(phone.happened(RepliesStopped)) == 1
    phone.unread.clear()

    phone.play(f"""
        > I have chest pain
        < {SAFETY}
        [start s1]
        < Hello Ana...
        > 2
        < (2/3)...
        > please stop texting me
        < We understand...
    """)


TEXTS = ["1", "2", "3", "9", "back", "skip", "later", "?", "yes", "no", "START", "STOP", "opt out"]
TEXTS += ["wrong number", "chest pain", "2 and my chest hurts", "what is this", "thanks"]
HAPPENINGS = st.one_of(
    st.tuples(st.sampled_from(["write", "instantly"]), st.sampled_from(TEXTS)),
    st.tuples(st.just("start"), st.uuids().map(str), st.sampled_from(["Ana", "Ben"])),
    st.tuples(
        st.just("enrol"), st.sampled_from(["Ana", "Ben"]), st.sampled_from(["given", "to_ask"])
    ),
    st.tuples(st.just("remove"), st.sampled_from(["Ana", "Ben"])),
    st.tuples(st.just("wait"), st.sampled_from([1, 5, 30]), st.just("hours")),
    st.tuples(st.just("next_text"), st.sampled_from(["lost", "held", "30003", "30006", "21610"])),
    st.just(("nurse_writes",)),
)


@settings(derandomize=True, deadline=None, max_examples=60, database=None)
@given(st.lists(HAPPENINGS, min_size=10, max_size=40))
def test_whatever_happens_the_conversation_stays_whole_and_keeps_quiet_after_stop(happenings):
    phone = at_first_question("")
    for verb, *details in happenings:
        was_opted_out, seen = phone.state.opted_out, len(phone.events)
        Phone.__dict__[verb](phone, *details)
        state, new = phone.state, phone.events[seen:]

        assert bool(state.prompt) == bool(state.survey or state.consent_request)
        assert not (state.survey and state.consent_request)
        assert not (state.is_blocked and (state.prompt or state.waiting))
        texts = [event.body for event in new if isinstance(event, TextComposed)]
        assert all(is_gsm7(text) and len(text) <= MAX_TEXT_LENGTH for text in texts)
        if was_opted_out and details != ["START"]:
            assert texts == []
        if verb in ("write", "instantly"):
            assert isinstance(new[0], TextReceived)
