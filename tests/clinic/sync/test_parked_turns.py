from betweenvisits.clinic.sync.recording.parked import retry_parked
from betweenvisits.clinic.sync.recording.turns import ParkedTurn, park_turn
from tests.clinic.programmes.support import do


def text_that_is_parked(world, body):
    world.work()
    world.text(body)
    [entry] = world.services.store.oldest_turns(10)
    for _each_of_two_workers in range(2):
        do(world, park_turn, entry, ValueError())
    world.services.store.discard([entry])


def test_a_retried_answer_reaches_the_score(world):
    survey_id = world.start(world.enrol())
    text_that_is_parked(world, "2")
    world.services.redis.flushall()
    for reply in "121":
        world.text(reply)
        world.work()
    assert world.choices(survey_id) == [1, 2, 1]

    assert do(world, retry_parked) == (1, 1)

    survey = world.survey(survey_id)
    assert [answer["choice"] for answer in survey["answers"]] == [2, 1, 2, 1]
    assert survey["scores"]["t"]["value"] == 45.5
    assert world.rows(ParkedTurn) == []


def test_a_retry_undoes_no_later_answer(world):
    survey_id = world.start(world.enrol())
    text_that_is_parked(world, "2")
    world.text("back")
    world.text("5")
    world.work()

    do(world, retry_parked)

    assert world.choices(survey_id) == [5]


def test_a_retried_start_undoes_no_later_stop(world):
    patient_id = world.enrol()
    world.text("STOP")
    text_that_is_parked(world, "START")
    world.text("STOP")
    world.work()

    assert do(world, retry_parked) == (1, 1)

    assert world.texting(patient_id) == "opted_out"
