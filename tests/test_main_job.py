"""A patient answers by text, a worker scores it, the care team is alerted."""

from betweenvisits.clinic.texts.messages import Message
from tests.world import ANA, NURSE, PUBLIC_URL


def test_a_survey_is_stored_and_scored(world):
    survey = world.complete(world.enrol(), "2121")

    assert survey["status"] == "completed"
    assert [(a["item"], a["choice"], a["value"]) for a in survey["answers"]] == [
        ("PFA11", 2, 4),
        ("PFA21", 1, 5),
        ("PFA23", 2, 4),
        ("PFA53", 1, 5),
    ]
    assert survey["scores"]["raw"]["value"] == 18
    assert (survey["scores"]["t"]["value"], survey["scores"]["t"]["se"]) == (45.5, 2.8)
    assert world.alerts() == []


def test_each_text_holds_one_question_and_is_delivered(world):
    world.complete(world.enrol(), "2121")

    *questions, thanks = world.received()
    assert [f"({n}/4)" in text for n, text in enumerate(questions, start=1)] == [True] * 4
    assert questions[0].startswith("Hello Ana, this is Elm Clinic.")
    assert "Thank you" in thanks
    statuses = [message.status for message in world.rows(Message, phone=ANA)]
    assert statuses == ["delivered", "received"] * 4 + ["delivered"]


def test_a_large_decline_opens_one_alert_and_texts_the_team_only_a_link(world):
    patient_id = world.enrol()
    world.complete(patient_id, "2121")
    assert world.complete(patient_id, "4434")["scores"]["t"]["value"] == 33.2
    world.wait(minutes=5)

    [alert] = world.alerts()
    assert (alert["kind"], alert["status"], alert["patient_id"]) == ("decline", "open", patient_id)
    assert "45.5" in alert["reason"]
    assert "33.2" in alert["reason"]
    assert world.received(NURSE) == [
        f"Between Visits: an alert needs your review. {PUBLIC_URL}/alerts/{alert['id']}"
    ]


def test_a_patient_who_stays_low_is_not_alerted_on_again(world):
    patient_id = world.enrol()
    for replies in ("2121", "4434", "4434", "4443"):
        world.complete(patient_id, replies)
        world.clock.advance(days=7)

    assert [alert["kind"] for alert in world.alerts()] == ["decline"]
