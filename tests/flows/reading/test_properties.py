from hypothesis import assume, given, settings
from hypothesis import strategies as st

from betweenvisits.flows.reading import Choices, Intent, Reading, read_reply
from tests.flows.reading.cases import QUESTION_TEXT, QUESTIONS, SAFETY_TEXT

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=150)

FRAGMENTS = [
    *'13½²३-/.,?"“”~🛑\n',
    *["7,5", "10"],
    *["oops", "I meant", "question", "the last one", "*", "@", "my pain is", "for", "This is Al"],
    *["no", "not", "some", "stop", "Liked", "point", "out of", "minus", "chest", "-Dee", "thanks"],
    "9" * 400,
    QUESTION_TEXT,
]
texts = st.text() | st.builds(
    str.join, st.sampled_from(["", " "]), st.lists(st.sampled_from(FRAGMENTS), max_size=8)
)
labels = st.lists(texts, min_size=1, max_size=4).map(lambda labels: Choices(tuple(labels)))
questions = st.sampled_from(list(QUESTIONS.values()))
# Where labels hold numbers, a number and a label side by side may be one label.
SCALES = [q for name, q in QUESTIONS.items() if isinstance(q, Choices) and name != "days"]
NUMBER_WORDS = ["one", "two", "three", "four", "five", "six"]
CORRECTIONS = ["oops I meant {}", "Change my last answer to {}, thanks", "Q2 should be {} sorry"]
BETWEEN = [
    *[" or ", ", ", "/", " - ", "\n", "\n-", " and ", " to ", " no wait ", " thanks, ", ". Or "],
    *[
        " but at night ",
        ", I mean ",
        " my knee hurts so ",
        " (",
        " 🙂 ",
        " sorry ",
        ". Today it's ",
    ],
]


@seeded
@given(texts, questions | labels, st.lists(texts, max_size=2))
def test_no_text_crashes_the_reader_or_gives_an_answer_out_of_range(text, asked, recent_texts):
    reading = read_reply(text, asked, recent_texts=recent_texts)
    assert reading.choice is None or reading.intent is Intent.ANSWER
    assert reading.probable is None or reading.intent is Intent.UNCLEAR
    assert (reading.correction is not None) == (reading.intent is Intent.CORRECTION)
    for choice in {reading.choice, reading.probable} - {None}:
        if isinstance(asked, Choices):
            assert choice in range(1, len(asked.labels) + 1)
        else:
            assert asked.low <= choice <= asked.high


@seeded
@given(st.sampled_from(SCALES), st.sampled_from(BETWEEN), st.data())
def test_no_text_naming_two_different_options_is_taken(asked, between, data):
    two = data.draw(st.permutations(range(len(asked.labels))))[:2]
    names = [
        data.draw(st.sampled_from([str(at + 1), NUMBER_WORDS[at], asked.labels[at]])) for at in two
    ]
    assert read_reply(between.join(names), asked).intent is not Intent.ANSWER


@seeded
@given(st.sampled_from(SCALES), st.sampled_from(CORRECTIONS), st.data())
def test_the_words_of_a_correction_answer_the_earlier_question(asked, form, data):
    number = data.draw(st.integers(1, len(asked.labels)))
    label = asked.labels[number - 1]
    new = data.draw(st.sampled_from([str(number), NUMBER_WORDS[number - 1], label]))
    assume(new != "Chest pain")  # Danger, which staff must see.
    reading = read_reply(form.format(new), None)
    assert not reading.for_staff
    assert read_reply(reading.correction.words, asked) == Reading(Intent.ANSWER, number)


@seeded
@given(st.text("abcdefgh 123,.🙂", max_size=30), questions)
def test_nothing_said_first_hides_danger_or_an_opt_out(before, asked):
    reading = read_reply(f"{before}. I can't breathe. Stop texting me", asked)
    assert (reading.intent, reading.urgent) == (Intent.OPT_OUT, True)


@seeded
@given(st.sampled_from([QUESTION_TEXT, SAFETY_TEXT]), st.integers(20, 200), questions)
def test_a_reaction_is_ignored_wherever_its_quotation_is_cut(ours, cut, asked):
    reading = read_reply(f"Tykkäsi “{ours[:cut]}…”", asked, recent_texts=[ours])
    assert (reading.intent, reading.for_staff) == (Intent.IGNORE, False)
