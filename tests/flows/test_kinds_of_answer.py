"""Answers that are not one option: several options, a whole number, or the patient's own words."""

import pytest

from betweenvisits.flows import events
from betweenvisits.flows.questions import read_for
from betweenvisits.scoring.items import Item
from tests.flows.transcripts import NOTICE, SYMPTOMS, answered

SORE, HOW_SORE, WHERE, WALKS, MORE = SYMPTOMS.items
PLACES = Item(
    id="places",
    text="Where?",
    choose_all=True,
    options=[
        *({"label": label, "value": 0} for label in ("Knee", "Back", "Hands and feet", "Hip")),
        {"label": "No pain", "value": 0, "exclusive": True},
    ],
)
WORDS_FIRST = SYMPTOMS.changed(items=[MORE, WALKS], scales=[])
FULL_SEGMENT = ("The swelling comes and goes through the day and " * 4)[:153]


def options(choice):
    return None if choice is None else "".join(map(str, PLACES.chosen(choice)))


@pytest.mark.parametrize(
    ("texts", "stored", "suggested"),
    [
        ("1 3|1,3|3, 1|1 and 3|1 y 3|1&3|1 3 thanks|one and three|1. Knee\n3", "13", None),
        ("knee, hands and feet|my knee and 3", "13", None),
        ("1-3|1 to 3|1,2,3|1, 2, and 3|1-2, 3", "123", None),
        ("2|back|I think 2|2 back", "2", None),
        ("none|0|None of these|ninguno|no pain|5", "5", None),
        ("all|All of them|todos", "1234", None),
        ("13|1.3|1/3|3-1|1 3, mostly at night", None, "13"),
        ("1 hip", None, "14"),
        ("las dos|los tres", None, None),
        ("1 5|1 9|1 or 3|all but 2|not the knee|11|19|1 3?|1 3 but not 4|1 - 3 - 4", None, None),
    ],
)
def test_reading_several_options(texts, stored, suggested):
    for text in texts.split("|"):
        reading = read_for(PLACES, text)
        assert (options(reading.choice), options(reading.probable)) == (stored, suggested), text


def test_all_is_confirmed_if_an_option_is_not_a_plain_one():
    declining = PLACES.options[4].changed(label="I choose not to answer", exclusive=False)
    reading = read_for(PLACES.changed(options=[*PLACES.options[:4], declining]), "all")
    assert (reading.choice, options(reading.probable)) == (None, "1234")


def test_none_needs_no_option_of_its_own_and_a_suggestion_can_be_confirmed():
    phone = answered("yes", "5").play("""
        > 0
        < (4/5)...
        > back
        < Of course...
        > 23
        < It sounds like you mean 2 3 (Hip; Wrist). If so, reply 2 3...
        > yes
        < (4/5)...
    """)
    given = [a.choice for a in phone.happened(events.AnswerGiven) if a.item == "where"]
    assert list(map(WHERE.chosen, given)) == [(), (2, 3)]


def test_asking_again_says_what_was_wrong_and_not_to_send_one_number():
    answered(instrument=SYMPTOMS.changed(items=[PLACES, WALKS], scales=[])).play("""
        > 1 5
        < Sorry, "No pain" cannot be chosen with another answer. (1/2)...5. No pain Reply with all...
        > 9
        < Sorry, we did not catch that. (1/2)...
        > 1 4
        < (2/2)...
        > 2.5
        < Sorry, we need one whole number from 0 to 7. (2/2)...
    """)


@pytest.mark.parametrize(
    "second", ["[instantly 3]", "> wrist", "> and 3", "> 3 too", "> y 3", "> oops I meant 2 and 3"]
)
def test_a_second_text_adds_an_option(second):
    phone = answered("yes", "5", "2").play(f"{second}\n< ...It is now 2 3 (Hip; Wrist). (4/5)...")
    assert list(phone.record) == ["sore", "how_sore", "where"]


@pytest.mark.parametrize(
    ("reply", "where", "walks"), [("AND 3", (2, 3), None), ("3", (2,), 3), ("6", (2,), 6)]
)
def test_a_quick_number_that_suits_both_questions_is_stored_for_neither(reply, where, walks):
    phone = answered("yes", "5", "2").play("> 3\n< To add that to your last answer, reply AND 3...")
    assert "walks" not in phone.record
    phone.write(reply)
    answers = phone.answers["s1"]
    assert (WHERE.chosen(answers["where"]), answers.get("walks")) == (where, walks)


@pytest.mark.parametrize(("where", "seconds"), [("2", 11), ("1 2", 4)])
def test_a_number_at_an_ordinary_pace_or_after_a_list_is_not_doubted(where, seconds):
    phone = answered("yes", "5", where)
    phone.write("3", after=seconds)
    assert phone.record["walks"] == "3"


@pytest.mark.parametrize(
    ("then", "text", "expected"), [(SORE, "3", None), (PLACES, "1 and 3 too", 0b101)]
)
def test_a_slow_text_is_for_the_open_question(then, text, expected):
    instrument = SYMPTOMS.changed(items=[WHERE.changed(show_if=None), then], scales=[])
    answers = answered("2", text, instrument=instrument).answers["s1"]
    assert (WHERE.chosen(answers["where"]), answers.get(then.id)) == ((2,), expected)


def test_an_option_can_be_added_to_the_last_answer_of_a_survey():
    phone = answered("yes", "5", "2", instrument=SYMPTOMS.changed(items=[SORE, HOW_SORE, WHERE]))
    phone.play("> 3\n< ...It is now 2 3 (Hip; Wrist). That was the last question...")
    assert phone.record["where"] == "2\n3"


@pytest.mark.parametrize(
    ("text", "stored"),
    {"1,200": 1200, "-40": -40, "1000000": 1e6, "1.000": None, "5 k": None, "2.5": None}.items(),
)
def test_a_whole_number_is_never_rounded_or_guessed(text, stored):
    item = Item(id="n", text="How many?", number_range={"low": -50, "high": 1e6})
    assert read_for(item, text).choice == stored
    assert read_for(item, "-51").choice is None
    assert read_for(item.changed(number_range={"low": 0, "high": 500}), "1.000").choice is None


@pytest.mark.parametrize(
    "words",
    [
        *("the pain won't stop", "my back", "Fine ", "Actually much better", "182"),
        *("I skip lunch 😕", "I speak Spanish with my son", "I was in hospital last year"),
    ],
)
def test_words_are_stored_exactly_and_go_to_staff(words):
    phone = answered("no", "3")
    phone.write(words)
    phone.play(f"< That was the last question...{NOTICE}...")
    assert phone.record["more"] == words
    assert phone.shown_to_staff == [words]


def test_having_nothing_to_add_is_stored_but_troubles_nobody():
    phone = answered("no", "3").play("> No, thanks\n< That was the last question...Keep it up.")
    assert (phone.record["more"], phone.shown_to_staff) == ("No, thanks", [])


def test_words_of_danger_are_stored_and_alerted():
    phone = answered("no", "3").play("> I have chest pain\n< If this is an emerg...your care team.")
    assert phone.record["more"] == phone.happened(events.DangerMentioned)[0].text


@pytest.mark.parametrize(
    "transcript",
    [
        "> STOP",
        "> please stop texting me\n< We understand...",
        "> wrong number\n< Have we reached the wrong person?...",
        "> help\n< This is Elm Clinic...",
        "> back\n< Of course...",
        "> later\n< That is fine...\n> ok thanks\n< Here is where we left off...",
        "> URGENT\n< We are alerting...",
        "> Mom passed away on Tuesday\n< We are so sorry...",
        "> I'm in the hospital right now\n< We are sorry...",
        "> oops I meant 4\n< We have changed your answer to question 2...",
        '> Liked "(3/3) Anything else? Reply in your own words, or reply SKIP."',
        "> I'm driving with Do Not Disturb While Driving turned on. I'll see your message later.",
        "[picture]\n< ...We cannot take a picture as an answer...",
        "[instantly 3]",
        "> Spanish\n< Para recibir...",
        "> hablo español y me duele la rodilla\n< Para recibir...",
        "> please text me in Spanish, my son is away\n< Para recibir...",
        "> 3\n< We were not sure that was meant for this question...",
        "> but only slowly\n< ...We were not sure that was meant for this question...",
        "[nurse_writes Ana]\n> two left\n< Thank you. To go back to our questions, reply READY...",
    ],
)
def test_what_is_not_a_written_answer(transcript):
    assert "more" not in answered("no", "3").play(transcript).record


@pytest.mark.parametrize("text", ["3", "after lunch", "not right now", "ok thanks", "who is this?"])
def test_a_doubted_text_counts_when_it_is_sent_again(text):
    assert "more" not in answered("no", "3", text).record
    assert answered("no", "3", text, text).record["more"] == text


@pytest.mark.parametrize("instrument", [WORDS_FIRST, WORDS_FIRST.changed(items=[MORE])])
@pytest.mark.parametrize("order", [1, -1])
def test_a_split_text_is_stored_whole_and_gets_one_reply(instrument, order):
    phone, parts = answered(instrument=instrument), [FULL_SEGMENT, "2 of my toes are numb"]
    for part in parts[::order]:
        phone.write(part, after=3)
    assert phone.record == {"more": "".join(parts)}
    assert len(phone.unread) == 1


def test_a_very_long_split_text_loses_nothing():
    phone = answered(instrument=WORDS_FIRST)
    parts = [f"{number:03}{FULL_SEGMENT[3:]}" for number in range(13)]
    for part in parts:
        phone.write(part, after=3)
    assert phone.record == {"more": "".join(parts)}


def test_a_language_answers_a_question_about_language():
    instrument = WORDS_FIRST.changed(items=[MORE.changed(text="What language do you speak?")])
    assert answered("Spanish", instrument=instrument).record == {"more": "Spanish"}
    assert answered("No hablo inglés", instrument=instrument).record == {}


@pytest.mark.parametrize("instrument", [WORDS_FIRST, WORDS_FIRST.changed(items=[MORE])])
@pytest.mark.parametrize(
    ("text", "is_added"),
    {
        "Also my hip clicks": True,
        "I forgot to say it is worse at night": True,
        "I forgot how many": False,
        "I have not been out much": False,
        "And do you mean this week?": False,
    }.items(),
)
def test_further_words_are_added_only_if_they_say_so(instrument, text, is_added):
    phone = answered("I sleep badly.", text, instrument=instrument)
    assert phone.record == {"more": "I sleep badly." + f"\n{text}" * is_added}
    assert phone.shown_to_staff == ["I sleep badly.", text]


@pytest.mark.parametrize(("text", "seconds"), [("It is worse at night", 6), ("Also my hip", 40)])
def test_words_that_suit_two_written_questions_are_stored_for_neither(text, seconds):
    instrument = WORDS_FIRST.changed(items=[MORE, MORE.changed(id="next")])
    phone = answered("I sleep badly.", instrument=instrument)
    phone.write(text, after=seconds)
    assert (phone.record, phone.shown_to_staff[-1]) == ({"more": "I sleep badly."}, text)
    phone.write(text)
    assert phone.record == {"more": "I sleep badly.", "next": text}
