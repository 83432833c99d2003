"""What ordinary lives bring, from the webhook through to the record and the team's phone."""

import pytest

from betweenvisits.clinic.texts.messages import Message
from tests.world import ANA, BEN, NURSE, OUR_NUMBER

pytestmark = pytest.mark.slow

CY = "+12025550145"


def kinds(world):
    return [(alert["kind"], alert["status"]) for alert in world.alerts()]


def waiting(world):
    world.work()
    return [(text["patient_id"], text["body"]) for text in world.get("/texts/waiting")["data"]]


def staff_text(world, patient_id, body="How many are left?"):
    world.post(f"/patients/{patient_id}/texts", body=body)
    world.work()


def test_a_likely_opt_out_is_shown_to_staff_and_clears_itself_when_the_patient_goes_on(world):
    ana = world.enrol()
    survey_id = world.start(ana)
    world.text("leave me alone")
    assert (world.texting(ana), kinds(world)) == ("paused", [("texts_held", "open")])
    assert waiting(world) == [(ana, "leave me alone")]

    for reply in ("START", "2", "1", "2", "1"):
        world.text(reply)
    assert (world.texting(ana), kinds(world)) == ("active", [("texts_held", "resolved")])
    assert world.survey(survey_id)["status"] == "completed"


def test_danger_after_oops_wrong_number_goes_to_the_patients_own_team(world):
    team_id = world.post("/teams", name="Hearts", alert_phones=[CY])["id"]
    ana = world.enrol(team_id=team_id)
    survey_id = world.start(ana)
    for reply in ("2", "oops wrong number", "I have chest pain"):
        world.text(reply)

    [urgent] = [alert for alert in world.alerts() if alert["kind"] == "urgent_text"]
    assert (urgent["patient_id"], urgent["team_id"]) == (ana, team_id)
    assert any("URGENT" in text for text in world.received(CY))
    assert world.survey(survey_id)["status"] == "in_progress"


@pytest.mark.parametrize("text", ["Mom passed away on Tuesday", "I'm in the hospital right now"])
def test_a_life_event_tells_the_team_at_once_and_nothing_more_is_sent(world, text):
    ana = world.enrol()
    world.start(ana)
    world.text(text)
    [alert] = world.alerts()
    assert (alert["kind"], text in alert["reason"]) == ("life_event", True)
    assert len(world.received(NURSE)) == 1

    sent = world.received()
    world.wait(hours=25)
    refusal = world.api("POST", f"/patients/{ana}/surveys", json={"instrument": "promis-pf-4a"})
    assert (world.received(), refusal.status_code) == (sent, 409)


def test_a_nurses_text_that_waits_for_the_morning_is_held_too(world):
    ana = world.enrol()
    world.wait(hours=12)
    staff_text(world, ana)
    world.text("He died last week")
    world.wait(hours=12)
    assert len(world.received()) == 1


def test_a_nurses_text_is_not_sent_to_a_patient_discharged_meanwhile(world):
    ana = world.enrol()
    world.wait(hours=12)
    staff_text(world, ana)
    world.post(f"/patients/{ana}/discharge")
    world.wait(hours=12)
    assert world.received() == []


def test_urgent_opens_an_alert_that_quotes_what_cannot_wait(world):
    world.enrol()
    assert "reply URGENT" in world.text("my new tablets make me itch")
    world.text("URGENT")
    [alert] = world.alerts()
    assert alert["kind"] == "urgent_text"
    assert "my new tablets make me itch" in alert["reason"]


def test_urgent_quotes_nothing_from_the_numbers_earlier_owner(world):
    ana = world.enrol()
    world.text("my new tablets make me itch")
    world.api("PATCH", f"/patients/{ana}", json={"phone": CY})
    world.enrol("Ben Cole")
    world.work()
    world.text("URGENT")
    [alert] = world.alerts()
    assert "itch" not in alert["reason"]


def test_help_is_followed_by_the_team_being_told(world):
    world.enrol()
    world.text("HELP")
    world.wait(hours=2, minutes=1)
    assert len(world.received(NURSE)) == 1


def test_a_corrected_last_answer_is_scored_again(world):
    survey = world.complete(world.enrol(), "1115")
    world.text("BACK")
    assert world.survey(survey["id"])["status"] == "in_progress"
    world.text("1")
    corrected = world.survey(survey["id"])
    assert (corrected["status"], world.choices(survey["id"])) == ("completed", [1, 1, 1, 1])
    assert corrected["scores"]["t"]["value"] > survey["scores"]["t"]["value"]


def test_stop_does_not_hide_the_decline_before_it(world):
    ana = world.enrol()
    world.complete(ana, "1111")
    survey = world.complete(ana, ["5", "5", "5", "STOP"])
    assert (survey["status"], survey["scores"]) == ("cancelled", {})
    assert len(survey["unscored"]["t"]["not_reached"]) == 1
    assert kinds(world) == [("decline", "open")]


def test_nor_does_a_pause(world):
    ana = world.enrol()
    world.complete(ana, "1111")
    world.complete(ana, "555")
    world.post(f"/patients/{ana}/pause", reason="In hospital")
    assert kinds(world) == [("decline", "open")]


def test_a_safety_text_is_retried_without_the_question_that_has_since_been_answered(world):
    survey_id = world.start(world.enrol())
    world.twilio.faults.undeliverable(ANA, 30003, times=1)
    for reply in ("3 and my chest hurts", "2", "2"):
        world.text(reply)
        world.work()
    world.wait(hours=1)

    assert world.received()[-1].endswith("not watched around the clock.")
    assert world.rows(Message, purpose="safety")[0].body == world.received()[-1]
    assert world.choices(survey_id) == [3, 2]


def test_both_parts_of_a_long_text_wait_for_staff(world):
    ana = world.enrol()
    survey_id = world.start(ana)
    world.text("2, thanks")
    world.work()
    world.text("I cut my water tablets down to ", after=1)
    assert world.choices(survey_id) == []
    assert [body for _, body in waiting(world)] == ["2, thanks", "I cut my water tablets down to "]


def test_a_nurse_who_replies_to_an_alert_goes_on_getting_them(world):
    world.enrol()
    world.text("I have chest pain")
    world.work()
    for reply in ("wrong patient", "On it, calling 911"):
        assert "does not take an alert" in world.text(reply, NURSE)
    assert len(world.alerts()) == 1

    world.text("I can't breathe")
    world.work()
    assert sum("URGENT" in text for text in world.received(NURSE)) == 2


def test_a_reply_to_staff_on_a_shared_phone_is_filed_under_whom_they_wrote_to(world):
    ana, ben = world.enrol(), world.enrol("Ben Ruiz")
    world.complete(ana, "2121")
    staff_text(world, ben)
    for reply in ("let me count them", "3"):
        world.text(reply)
    assert waiting(world) == [(ben, "let me count them"), (ben, "3")]


@pytest.mark.parametrize("meanwhile", [None, "discharge"])
def test_a_newcomers_start_is_not_the_consent_of_the_one_who_stopped(world, meanwhile):
    ana = world.enrol()
    world.work()
    world.text("STOP")
    world.work()
    if meanwhile:
        world.post(f"/patients/{ana}/{meanwhile}")
    ben = world.enrol("Ben Cole")
    world.work()
    world.text("START")
    world.work()
    world.post(f"/patients/{ana}/resume")

    assert (world.texting(ana), world.texting(ben)) == ("opted_out", "active")
    assert [r["given"] for r in world.get(f"/patients/{ana}/consent")["data"]] == [True, False]
    assert [text["body"] for text in world.get(f"/patients/{ana}/texts")["data"]] == ["STOP"]
    assert not any("Ana" in text for text in world.received())

    world.api("PATCH", f"/patients/{ana}", json={"phone": BEN})
    world.start(ana)
    [only_text] = world.received(BEN)
    assert "May we text you" in only_text


def test_staff_can_record_that_the_one_who_stopped_has_agreed_again(world):
    ana, _ = world.enrol(consented=False), world.enrol("Ben Ruiz")
    world.work()
    world.text("no")
    assert world.texting(ana) == "opted_out"
    world.post(f"/patients/{ana}/consent")
    assert world.complete(ana, "2121")["status"] == "completed"


def test_a_survey_goes_on_at_a_corrected_number(world):
    ana = world.enrol()
    survey_id = world.start(ana)
    world.text("2")
    world.api("PATCH", f"/patients/{ana}", json={"phone": BEN})
    world.work()
    [greeting] = world.received(BEN)
    assert "where we left off" in greeting
    for reply in "121":
        world.text(reply, BEN)
    assert world.choices(survey_id) == [2, 1, 2, 1]


def moved_after(world, replies):
    ana = world.enrol()
    world.complete(ana, replies)
    world.api("PATCH", f"/patients/{ana}", json={"phone": BEN})
    world.work()
    return ana


def test_danger_and_a_death_from_an_earlier_number_reach_the_patients_team(world):
    ana = moved_after(world, "2")
    for text in ("I have chest pain", "Mom passed away on Tuesday"):
        world.text(text, after=90)
    assert [alert["patient_id"] for alert in world.alerts()] == [ana, ana]
    assert all("(202) 555-0143" in alert["reason"] for alert in world.alerts())
    world.wait(hours=25)
    assert len(world.received(BEN)) == 1


@pytest.mark.parametrize(("replies", "texting"), [("2", "awaiting_consent"), ("", "active")])
def test_stop_from_an_earlier_number_counts_if_that_number_had_answered(world, replies, texting):
    ana = moved_after(world, replies)
    world.text("STOP")
    assert world.texting(ana) == texting


def test_a_discharged_patients_text_is_on_their_record(world):
    ana = world.enrol()
    world.post(f"/patients/{ana}/discharge")
    world.work()
    world.text("my wound is leaking")
    assert waiting(world) == [(ana, "my wound is leaking")]


def test_answers_from_a_number_that_staff_then_find_wrong_are_not_kept(world):
    ana = world.enrol()
    survey_id = world.start(ana)
    for reply in ("5", "wrong number"):
        world.text(reply)
    world.work()
    world.api("PATCH", f"/patients/{ana}", json={"phone": BEN})
    assert (world.choices(survey_id), world.texting(ana)) == ([], "active")
    assert "(1/4)" in world.received(BEN)[-1]


def test_the_clinics_own_number_cannot_be_a_patients(world):
    refusal = world.api("PATCH", f"/patients/{world.enrol()}", json={"phone": OUR_NUMBER})
    assert refusal.status_code == 422
