import pytest

from betweenvisits.flows.reading import Choices, ExpectedNumber, Intent, Reading, read_reply
from tests.flows.reading.cases import QUESTIONS, choices

PAIN = "Pain today, 0-10? Reply STOP to quit"
OPT_OUT_KEYWORDS = ["STOP", "stopall", "Unsubscribe", "cancel", "End", "quit", "REVOKE", "optout"]
CHOICE_QUESTIONS = [name for name, asked in QUESTIONS.items() if isinstance(asked, Choices)]


@pytest.mark.parametrize("question", CHOICE_QUESTIONS)
@pytest.mark.parametrize("form", ["{n}", "{label}", "{n} {label}", "{n}. {label}, thank you"])
def test_every_option_can_be_chosen_by_number_or_by_label(question, form):
    labels = QUESTIONS[question].labels
    asked = "Which is it?\n" + "\n".join(f"{n}. {label}" for n, label in enumerate(labels, 1))
    for n, label in enumerate(labels, start=1):
        text = form.format(n=n, label=label)
        assert read_reply(text, QUESTIONS[question], recent_texts=[asked]).choice == n


@pytest.mark.parametrize(
    "text",
    [
        "2 I take that back",
        "2 not that one",
        "2. No sorry",
        "2, that was for yesterday",
        "Yes I got your text but I do not agree",
    ],
)
def test_an_answer_that_is_taken_back_is_not_taken(text):
    question = "yes_no" if text.startswith("Yes") else "difficulty"
    assert read_reply(text, QUESTIONS[question]).choice is None


@pytest.mark.parametrize(
    "text",
    [
        "Thanks for texting but my wound is oozing",
        "My leg has gone black. If it is urgent call my daughter",
        "Can I text STOP to opt out",
    ],
)
def test_a_person_who_uses_a_machines_phrase_reaches_staff(text):
    assert read_reply(text, None).for_staff


@pytest.mark.parametrize("text", ["Nurse please", "Doctor, please", "I'm afraid"])
@pytest.mark.parametrize("question", ["nothing", "difficulty"])
def test_a_call_for_a_person_is_no_pleasantry(text, question):
    assert read_reply(text, QUESTIONS[question]) == Reading(Intent.UNCLEAR, for_staff=True)


@pytest.mark.parametrize("verb", ["Liked", "Removed a like from", "Reacted 🙏 to", "Le encanta"])
@pytest.mark.parametrize("recent_texts", [[PAIN], []])
def test_a_reaction_is_no_answer_and_no_opt_out(verb, recent_texts):
    reading = read_reply(f"{verb} “{PAIN}”", ExpectedNumber(0, 10, 1), recent_texts=recent_texts)
    assert reading == Reading(Intent.IGNORE)


def test_a_reaction_to_a_text_with_quotation_marks_of_its_own():
    ours = 'Is the scar 2" long, or bleeding? Text "stop" to leave.'
    assert read_reply(f'Liked "{ours}"', None, recent_texts=[ours]) == Reading(Intent.IGNORE)


@pytest.mark.parametrize("keyword", OPT_OUT_KEYWORDS)
def test_twilio_answers_a_keyword_only_when_it_stands_alone(keyword):
    assert read_reply(f" {keyword}\n", None) == Reading(Intent.OPT_OUT, is_carrier_keyword=True)
    assert read_reply(f"{keyword} please", None) == Reading(Intent.OPT_OUT)


def test_yes_is_an_answer_and_never_an_opt_in():
    assert read_reply("YES", choices("Yes|No")) == Reading(Intent.ANSWER, 1)
    assert read_reply("YES", None) == Reading(Intent.UNCLEAR)


def test_start_and_help_are_keywords():
    assert read_reply("start", None) == Reading(Intent.OPT_IN, is_carrier_keyword=True)
    assert read_reply("HELP", None) == Reading(Intent.HELP, for_staff=True, is_carrier_keyword=True)


def test_a_label_outranks_a_command_but_not_a_keyword_that_twilio_has_acted_on():
    asked = choices("Later|Not interested|Cancel|Stop taking it")
    assert read_reply("later", asked) == Reading(Intent.ANSWER, 1)
    assert read_reply("Not interested", asked) == Reading(Intent.ANSWER, 2)
    assert read_reply("stop taking it", asked) == Reading(Intent.ANSWER, 4)
    assert read_reply("cancel", asked).intent is Intent.OPT_OUT
    assert read_reply("stop!", asked).intent is Intent.OPT_OUT


def test_a_command_that_is_also_part_of_a_label_is_asked_again():
    assert read_reply("back", choices("Back pain|Neck pain")).intent is Intent.UNCLEAR


def test_a_number_that_is_one_option_and_the_label_of_another_is_asked_again():
    asked = choices("0|2|10")
    assert [read_reply(text, asked).choice for text in ("0", "2", "10")] == [1, 2, 3]
    assert read_reply("1", choices("0|1|2")).intent is Intent.UNCLEAR


def test_labels_that_differ_only_in_order_are_told_apart():
    asked = choices("Left more than right|Right more than left")
    assert read_reply("right more than left", asked).choice == 2
    assert read_reply("left", asked).intent is Intent.UNCLEAR
