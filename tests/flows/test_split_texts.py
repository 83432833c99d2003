"""A long text that arrives as several is read as one, in whichever order they come."""

import pytest

from betweenvisits.flows.events import DangerMentioned
from tests.flows.transcripts import at_first_question

STORY = "I have been so thirsty and my ankles look thinner than they did, so on Tuesday "
either_order = pytest.mark.parametrize("order", [1, -1], ids=["in order", "reversed"])


def in_parts(parts, before="", gap=1):
    phone = at_first_question(before)
    phone.write(parts[0])
    for part in parts[1:]:
        phone.write(part, after=gap)
    return phone


def as_full_segment(ending):
    return (STORY * 2)[: 152 - len(ending)] + " " + ending


@either_order
@pytest.mark.parametrize(
    ("first", "gap"),
    [
        ("I cut my water tablets down to ", 1),
        ("I cut my water tablets down to", 3),
        (as_full_segment("I cut my water tablets down to "), 15),
    ],
)
def test_the_end_of_a_sentence_is_not_an_answer(first, gap, order):
    parts = [first, "2, thanks"][::order]
    phone = in_parts(parts, gap=gap)
    assert not any(phone.answers.values())
    assert "(1/3)" in phone.unread[-1]
    assert phone.shown_to_staff == parts


def test_a_survey_that_a_part_completed_is_opened_again():
    phone = in_parts(["2, thanks", "I cut my tablets down to "], "> 1\n< (2/3)...\n> 1\n< (3/3)...")
    assert phone.answers == {"s1": {"cook": 1, "shop": 1}}
    assert phone.state.survey.id == "s1"


@either_order
def test_an_answer_with_a_long_comment_counts_once(order):
    phone = in_parts(["3 my knee has been swollen and ", "sore since Tuesday"][::order])
    assert phone.answers == {"s1": {"cook": 3}}


@either_order
@pytest.mark.parametrize(
    ("parts", "gap"),
    [
        ((STORY + "I have chest", " pain when I climb the stairs"), 1),
        (("I have chest", "pain when I climb the stairs"), 30),
        ((as_full_segment("I have che"), "st pain when I climb the stairs"), 1),
        (("My oxygen is down to ", "84"), 1),
    ],
)
def test_danger_that_is_cut_in_two_raises_one_alert_with_all_the_words(parts, gap, order):
    phone = in_parts(parts[::order], gap=gap)
    [danger] = phone.happened(DangerMentioned)
    assert all(part.strip() in danger.text for part in parts)
    assert "call 911 now" in phone.unread[-1]


def test_danger_in_the_first_part_is_not_raised_again_by_the_second():
    phone = in_parts(["I have chest pain and it goes down to my ", "left elbow"])
    assert len(phone.happened(DangerMentioned)) == len(phone.unread) == 1


def test_a_remark_and_then_an_answer_stay_two_texts():
    assert in_parts(["my knee is sore today", "2"], gap=5).answers == {"s1": {"cook": 2}}


def test_stop_is_never_lost_in_a_part():
    assert in_parts(["The pain in my knee will not ", "STOP"]).state.opted_out
    phone = in_parts(["Whatever you do, I beg you, do not ", "stop texting me"])
    assert (phone.state.opted_out, phone.state.hold) == (False, "opt_out")


@either_order
@pytest.mark.parametrize("before", ["", "> 1\n< (2/3)...\n> 1\n< (3/3)..."], ids=["first", "last"])
def test_an_answer_that_is_read_as_part_of_a_danger_text_is_asked_for_again(before, order):
    phone = in_parts(["I have chest pain so I took ", "2"][::order], before)
    assert len(phone.happened(DangerMentioned)) == 1
    assert ("(3/3)" if before else "(1/3)") in phone.unread[-1]
    phone.write("2")
    assert list(phone.answers["s1"].values()) == ([1, 1, 2] if before else [2])


@either_order
def test_a_late_webhook_does_not_join_a_whole_danger_text_to_an_answer(order):
    phone = in_parts(["I have chest pain and feel faint", "2"][::order])
    assert (phone.answers, len(phone.happened(DangerMentioned))) == ({"s1": {"cook": 2}}, 1)
    assert any("(2/3)" in text for text in phone.unread)
