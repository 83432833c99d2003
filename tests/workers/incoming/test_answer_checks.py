"""Answers are taken at once, and dated from Twilio's log before they count."""

import pytest

from betweenvisits.clinic.enrolment.consent import ConsentRecord
from betweenvisits.clinic.surveys.answer_checks import AnswerCheck
from betweenvisits.workers.twilio.client import TwilioUnavailable
from betweenvisits.workers.twilio.gateway import TwilioGateway
from tests.world import ANA, BEN, NURSE

pytestmark = pytest.mark.slow

GOING_BACK = "reached us out of order"


@pytest.fixture
def patient_id(world):
    return world.enrol()


@pytest.fixture
def survey_id(world, patient_id):
    return world.start(patient_id)


@pytest.fixture
def unreadable_log(monkeypatch):
    def fail(*arguments, **options):
        raise TwilioUnavailable("Twilio answered HTTP 503.")

    for call in ("find_texts", "fetch"):
        monkeypatch.setattr(TwilioGateway, call, fail)
    return monkeypatch


def answer_twice_with_the_first_webhook_late(world, body, late_body=None, phone=ANA):
    world.clock.advance(seconds=5)
    late = world.twilio.text_in(phone, late_body or body, webhook=False)
    world.text(body, phone)
    world.twilio.flush_receipts()
    world.clock.advance(seconds=8)
    world.twilio.post_webhook(late)


def is_asked_again(world, number):
    return GOING_BACK in world.received()[-1] and f"({number}/4)" in world.received()[-1]


def test_the_webhook_calls_nobody(world, survey_id):
    world.services.twilio = None
    assert "(2/4)" in world.text("2")
    world.services.redis.flushall()
    assert world.text("3") is None


@pytest.mark.parametrize("skew", [0, 8, -8, 600])
@pytest.mark.parametrize("list_lag", [0, 90])
def test_quick_answers_stand_whatever_twilios_clock_and_list_do(world, patient_id, skew, list_lag):
    world.twilio.faults.clock_skew, world.twilio.faults.list_lag = skew, list_lag
    survey_id = world.start(patient_id)
    for reply in "2331":
        world.text(reply, after=2.1)
        world.work()
    assert (world.choices(survey_id), len(world.received())) == ([2, 3, 3, 1], 5)
    assert world.survey(survey_id)["status"] == "completed"
    assert world.rows(AnswerCheck) == []


@pytest.mark.parametrize(
    ("late_text", "skew", "list_lag"), [("2", 0, 0), ("3", 8, 0), ("2", -30, 0), ("2", 0, 900)]
)
def test_a_late_webhook_is_not_the_answer_to_a_question_that_overtook_it(
    world, survey_id, late_text, skew, list_lag
):
    world.twilio.faults.clock_skew, world.twilio.faults.list_lag = skew, list_lag
    answer_twice_with_the_first_webhook_late(world, "2", late_text)
    assert world.choices(survey_id) == [2]
    assert is_asked_again(world, 2)
    for reply in "131":
        world.text(reply)
    assert world.choices(survey_id) == [2, 1, 3, 1]
    assert world.rows(AnswerCheck) == []


def test_answers_after_a_late_one_are_asked_again_too(world, survey_id):
    answer_twice_with_the_first_webhook_late(world, "2")
    world.text("4")
    assert world.choices(survey_id) == [2]
    assert is_asked_again(world, 2)


def test_a_late_last_answer_is_never_scored(world, patient_id):
    world.complete(patient_id, "1111")
    survey_id = world.start(patient_id)
    for reply in "33":
        world.text(reply)
    answer_twice_with_the_first_webhook_late(world, "5")

    survey = world.survey(survey_id)
    assert (survey["status"], survey["scores"], world.alerts()) == ("in_progress", {}, [])
    assert is_asked_again(world, 4)
    world.text("2")
    assert (world.choices(survey_id), len(world.alerts())) == ([3, 3, 5, 2], 1)


def test_a_late_answer_is_set_aside_for_staff_when_it_cannot_be_asked_again(world, survey_id):
    answer_twice_with_the_first_webhook_late(world, "2")
    world.text("STOP")
    assert world.choices(survey_id) == [2]
    [alert] = world.alerts()
    assert alert["kind"] == "needs_help"
    assert 'question 2 "2"' in alert["reason"]
    assert not any(GOING_BACK in text for text in world.received())


def test_a_late_answer_in_a_held_survey_is_asked_again_when_it_resumes(world, survey_id):
    answer_twice_with_the_first_webhook_late(world, "2")
    world.text("leave me alone")
    assert world.choices(survey_id) == [2]
    assert "(2/4)" in world.text("START")


def test_a_late_answer_that_the_patient_has_put_right_is_left_alone(world, survey_id):
    answer_twice_with_the_first_webhook_late(world, "2")
    for reply in ("back", "1", "3"):
        world.text(reply)
    assert world.choices(survey_id) == [2, 1, 3]


def test_an_unreadable_log_delays_an_alert_by_three_seconds(world, patient_id, unreadable_log):
    for replies in ("1111", "5555"):
        world.complete(patient_id, replies)
        assert world.received(NURSE) == []
        world.wait(seconds=3)
    assert len(world.received(NURSE)) == 1


def test_a_score_loses_a_late_answer_that_the_log_dates_only_later(
    world, survey_id, unreadable_log
):
    for reply in "11":
        world.text(reply)
    answer_twice_with_the_first_webhook_late(world, "5")
    world.work()
    world.wait(minutes=30)
    assert world.survey(survey_id)["scores"]

    unreadable_log.undo()
    world.work()
    world.wait(seconds=1)
    assert world.choices(survey_id) == [1, 1, 5]
    assert world.survey(survey_id)["scores"] == {}
    assert [alert["kind"] for alert in world.alerts()] == ["needs_help"]


def test_an_answer_that_the_log_never_dates_stands(world, survey_id, unreadable_log):
    world.text("2")
    world.work()
    assert len(world.rows(AnswerCheck)) == 1
    world.wait(hours=8)
    assert (world.rows(AnswerCheck), world.choices(survey_id)) == ([], [2])


def test_an_answer_repeated_after_a_late_webhook_and_a_lost_reply_counts_once(world, survey_id):
    world.clock.advance(seconds=5)
    late = world.twilio.text_in(ANA, "2", webhook=False)
    world.clock.advance(seconds=9)
    world.twilio.post_webhook(late, lose_reply=True)
    world.text("2")
    assert world.choices(survey_id) == [2]
    assert is_asked_again(world, 2)


def test_a_late_answer_is_not_the_next_persons_consent(world, patient_id, survey_id):
    ben = world.enrol("Ben Ode", ANA, consented=False)
    for reply in "222":
        world.work()
        world.text(reply)
    answer_twice_with_the_first_webhook_late(world, "1")
    world.work()

    assert world.get(f"/patients/{ben}")["consented"] is False
    assert "May we text you" in world.received()[-1]
    world.text("1")
    world.work()
    assert [record.given for record in world.rows(ConsentRecord, patient_id=ben)] == [
        True,
        False,
        True,
    ]


def test_one_call_dates_the_answers_of_many_phones(world, survey_id):
    other = world.start(world.enrol("Ben Ode", BEN))
    world.text("1", BEN)
    answer_twice_with_the_first_webhook_late(world, "2")
    assert (world.choices(survey_id), world.choices(other)) == ([2], [1])


@pytest.mark.parametrize("gets_receipts", [True, False])
@pytest.mark.parametrize("second_text", ["3", "4"])
@pytest.mark.parametrize("after", [5, 40])
def test_a_question_in_twilios_queue_has_not_been_seen(
    world, survey_id, gets_receipts, second_text, after
):
    world.text("2")
    if not gets_receipts:
        world.twilio.drop_receipts()
    world.twilio.flush_receipts()
    world.twilio.hold_queue()
    world.text("3")
    for _ in range(3):
        world.wait(seconds=after)
        world.text(second_text, after=0)
        assert world.choices(survey_id) == [2, 3]

    world.twilio.release_queue()
    world.work()
    assert "(3/4)" in world.received()[-1]
    world.text("1")
    assert world.choices(survey_id) == [2, 3, 1]


def test_an_invitation_in_twilios_queue_has_not_been_seen(world, patient_id):
    world.twilio.hold_queue()
    survey_id = world.start(patient_id)
    world.text("2")
    assert world.choices(survey_id) == []


@pytest.mark.parametrize("second_text", ["2", "3"])
def test_a_text_that_crosses_a_question_leaving_the_queue_is_not_its_answer(
    world, survey_id, second_text
):
    world.twilio.hold_queue()
    world.text("2")
    world.wait(seconds=6)
    world.twilio.release_queue()
    world.text(second_text, after=0.5)
    assert world.choices(survey_id) == [2]
    assert "(2/4)" in world.received()[-1]


def test_an_answer_stands_though_its_questions_receipts_came_late(world, survey_id):
    world.text("2")
    world.clock.advance(seconds=6)
    world.text("3", after=0)
    assert world.choices(survey_id) == [2, 3]


def test_a_queued_question_that_the_list_shows_late_is_still_found_out(world, survey_id):
    world.twilio.faults.list_lag = 90
    world.twilio.hold_queue()
    for reply in "23":
        world.text(reply)
    world.work()
    world.wait(seconds=91)
    assert world.choices(survey_id) == [2]


def test_a_missed_text_does_not_answer_a_queued_question(world, survey_id):
    world.twilio.hold_queue()
    world.text("2")
    world.text("4", webhook=False)
    world.wait(seconds=16)
    assert world.choices(survey_id) == [2]


def test_a_question_is_not_taken_for_its_copy_from_before_we_went_back(world, survey_id):
    answer_twice_with_the_first_webhook_late(world, "2")
    world.work()
    world.twilio.hold_queue()
    for reply in "13":
        world.text(reply)
    assert world.choices(survey_id) == [2, 1]


def test_a_real_yes_after_a_mistaken_one_is_no_answer(world, survey_id, unreadable_log):
    bens = world.start(world.enrol("Ben Ode", ANA, consented=False))
    for reply in "222":
        world.text(reply)
    answer_twice_with_the_first_webhook_late(world, "1")
    world.text("1")
    assert world.choices(bens) == [1]
    unreadable_log.undo()
    assert world.choices(bens) == []
