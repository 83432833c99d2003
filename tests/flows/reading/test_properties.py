from hypothesis import given, settings
from hypothesis import strategies as st

from betweenvisits.flows.reading import Choices, Intent, read_reply
from tests.flows.reading.cases import QUESTION_TEXT, QUESTIONS, SAFETY_TEXT

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=150)

FRAGMENTS = [
    *'13½²३-/.,?"“”~🛑\n',
    *["7,5", "10"],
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
    if reading.intent is not Intent.ANSWER:
        assert reading.choice is None
    elif isinstance(asked, Choices):
        assert reading.choice in range(1, len(asked.labels) + 1)
    else:
        assert asked.low <= reading.choice <= asked.high


@seeded
@given(st.sampled_from(SCALES), st.sampled_from(BETWEEN), st.data())
def test_no_text_naming_two_different_options_is_taken(asked, between, data):
    two = data.draw(st.permutations(range(len(asked.labels))))[:2]
    names = [
        data.draw(st.sampled_from([str(at + 1), NUMBER_WORDS[at], asked.labels[at]])) for at in two
    ]
    assert read_reply(between.join(names), asked).intent is not Intent.ANSWER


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
