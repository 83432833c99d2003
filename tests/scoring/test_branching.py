import pytest

from betweenvisits.errors import Invalid
from betweenvisits.scoring.conditions import Condition
from betweenvisits.scoring.items import choice_of_several
from tests.scoring.builders import SYMPTOMS, parsed

symptoms = parsed(SYMPTOMS, "symptoms")


@pytest.mark.parametrize(
    ("answers", "next_id", "not_asked", "most"),
    [
        ({}, "sore", set(), 5),
        ({"sore": 1}, "how_sore", set(), 5),
        ({"sore": 2}, "walks", {"how_sore", "where"}, 3),
        ({"sore": None}, "walks", {"how_sore", "where"}, 3),
        ({"sore": 1, "how_sore": 2}, "walks", {"where"}, 4),
        ({"sore": 2, "how_sore": 9}, "walks", {"how_sore", "where"}, 3),
    ],
)
def test_answers_decide_what_is_asked(answers, next_id, not_asked, most):
    branch = symptoms.branch(answers)
    assert symptoms.next_item(answers).id == next_id
    assert (branch.not_asked, branch.most_questions) == (not_asked, most)
    assert not_asked.isdisjoint(branch.answers)


@pytest.mark.parametrize(
    ("condition", "is_met"),
    [
        ({"item": "where", "chose": [2, 3]}, True),
        ({"item": "where", "chose": [2]}, False),
        ({"item": "walks", "at_most": 7}, False),
        ({"item": "walks", "answered": False}, True),
        ({"sum_of": ["sore", "how_sore", "walks"], "at_least": 6, "below": 7}, True),
        ({"none_of": [{"item": "walks", "at_most": 7}]}, True),
        ({"none_of": [{"item": "more", "answered": True}]}, False),
        ({"any_of": [{"item": "more", "answered": True}, {"item": "sore", "above": 0}]}, True),
        ({"all_of": [{"item": "sore", "chose": [2]}, {"item": "sore", "above": 0}]}, False),
    ],
)
def test_conditions(condition, is_met):
    answers = {"sore": 1, "how_sore": 5, "where": choice_of_several([1, 3]), "walks": None}
    assert symptoms.holds(Condition.model_validate(condition), answers) is is_met


@pytest.mark.parametrize(
    ("written", "cause"),
    [
        ('{ item = "walks", above = 1 }', "no item walks before this one"),
        ('{ item = "sore", chose = [3] }', "sore has no option 3"),
        ('{ item = "sore" }', "exactly one test"),
        ("{ any_of = [" * 8 + '{ item = "sore", chose = [1] }' + "] }" * 8, "more than 8 deep"),
    ],
)
def test_a_faulty_condition_is_refused_by_its_place(written, cause):
    with pytest.raises(Invalid, match=rf"item 2 \(how_sore\): show_if.*{cause}"):
        parsed(SYMPTOMS.replace('{ item = "sore", chose = [1] }', written), "symptoms")


def test_a_translation_changes_only_the_words():
    spanish = symptoms.in_language("es")
    assert spanish.item("where").label_of(choice_of_several([1, 3])) == "Rodilla; Muñeca"
    assert spanish.item("where").advice[0].text == "Descanse la rodilla."
    assert spanish.next_item({"sore": 2}).text == "¿Cuántos días caminó?"
    assert symptoms.in_language("fr") is symptoms
