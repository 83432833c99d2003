import pytest

from betweenvisits.clinic.reports.conversation import read_conversation
from betweenvisits.clinic.storage.paging import PageRequest
from betweenvisits.clinic.texts.messages import Message
from tests.world import ANA


@pytest.fixture
def patient_id(world):
    return world.enrol()


def lines(world, patient_id, **paging):
    """Oldest first: a text's words, or a fold's survey and how many texts it holds."""
    world.work()
    with world.clinic.read() as tx:
        page = read_conversation(tx, patient_id, PageRequest(**paging))
        return [
            (line.survey.id, len(line.texts)) if line.survey else line.texts[0].body
            for line in reversed(page.items)
        ]


def test_each_survey_is_one_line_and_pages_count_lines(world, patient_id):
    ids = [world.complete(patient_id, ["2", "7", "2", "2 thanks", "2"])["id"] for _ in range(3)]

    assert lines(world, patient_id) == [(survey_id, 11) for survey_id in ids]
    assert lines(world, patient_id, limit=2) == [(ids[1], 11), (ids[2], 11)]
    assert lines(world, patient_id, limit=2, page=2) == [(ids[0], 11)]
    assert lines(world, patient_id, limit=2, page=3) == []


def test_a_survey_that_waited_behind_another_has_its_own_texts(world, patient_id):
    first, second = world.start(patient_id), world.start(patient_id, "promis-pf-6b")
    for reply in "2" * 10:
        world.text(reply)

    assert lines(world, patient_id) == [(first, 8), (second, 13)]


@pytest.mark.parametrize(
    "words", ["2 feeling better today", "not sure", "Can someone call me?", "I have chest pain"]
)
def test_the_patients_own_words_stay_out_of_the_fold_once_handled(world, patient_id, words):
    survey_id = world.complete(patient_id, ["2", words, "2", "2"])["id"]
    world.api("POST", f"/patients/{patient_id}/texts/handled", json={})

    shown = lines(world, patient_id)

    assert shown[0] == words
    assert [line[0] for line in shown if isinstance(line, tuple)] == [survey_id]
    assert lines(world, patient_id, limit=1) == shown[-1:]


def test_our_answer_to_their_words_stays_beside_them(world, patient_id):
    survey_id = world.complete(patient_id, ["2", "2", "2", "2 feeling better today"])["id"]

    fold, words, answer = lines(world, patient_id)

    assert (fold, words) == ((survey_id, 8), "2 feeling better today")
    assert "We will pass your message" in answer


def test_a_question_that_did_not_arrive_is_not_folded(world, patient_id):
    world.twilio.faults.undeliverable(ANA, 30006, times=1)
    world.start(patient_id)

    [failed] = world.rows(Message, patient_id=patient_id, status="failed")
    assert lines(world, patient_id) == [failed.body]
