import pytest

from betweenvisits.clinic.alerts.answers import AlertedAnswer
from tests.bot.survey_page.support import PhoneTab, send_link
from tests.scoring.builders import SYMPTOMS
from tests.world import BEN, NURSE


@pytest.fixture
def patient_id(world):
    folder = world.settings.data_dir / "instruments"
    folder.mkdir(exist_ok=True)
    (folder / "symptoms.toml").write_text(SYMPTOMS, "utf-8")
    return world.enrol()


def only_alert(world, *replies):
    for reply in replies:
        world.text(reply)
    [alert] = world.alerts()
    return world.get(f"/alerts/{alert['id']}")


def test_an_answer_has_one_alert_that_stays_whatever_becomes_of_it(world, patient_id):
    survey_id = world.start(patient_id, "symptoms")
    alert = only_alert(world, "1", "8")
    assert (alert["kind"], alert["survey_id"]) == ("answer", survey_id)
    assert (alert["headline"], alert["answer_change"]) == ('Answered "8" to "How sore?"', None)

    assert only_alert(world, "back")["answer_change"] == "The answer has since been withdrawn."
    assert only_alert(world, "8") == alert

    world.post(f"/alerts/{alert['id']}/resolve", outcome="no_action_needed")
    alert = only_alert(world, "back", "10")
    assert (alert["kind"], alert["status"]) == ("urgent_answer", "open")
    assert alert["reason"].endswith("The safety reply was given.")
    told = world.received(NURSE)
    assert ["URGENT" in text for text in told] == [False, True]
    assert not any("sore" in text for text in told)

    alert = only_alert(world, "back", "1")
    assert (alert["is_urgent"], alert["status"]) == (True, "open")
    [story] = world.get(f"/patients/{patient_id}/summary")["alerts"]
    assert story["headline"] == (
        'Answered "10" to "How sore?". The answer has since been changed to "1".'
    )

    for answer, kind in (("10", "urgent_answer"), ("8", "answer")):
        world.post(f"/alerts/{alert['id']}/resolve", outcome="no_action_needed")
        alert = only_alert(world, "back", answer)
        assert (alert["kind"], alert["status"]) == (kind, "open")
    assert ["URGENT" in text for text in world.received(NURSE)] == [False, True, True, False]

    world.api("POST", f"/patients/{patient_id}/erase", json={"external_id": "MRN-1"})
    assert (world.alerts(), world.rows(AlertedAnswer)) == ([], [])


def test_an_answer_that_staff_correct_while_merged_alerts_for_its_own_patient(world, patient_id):
    answers = {"sore": 1, "how_sore": 1, "walks": 3, "more": "Slept badly"}
    entry = {"instrument": "symptoms", "taken_on": "2027-01-04", "source": "phone"}
    survey_id = world.post(f"/patients/{patient_id}/results", answers=answers, **entry)["id"]
    assert world.alerts() == []
    kept_id = world.enrol(phone=BEN)
    world.post(f"/patients/{kept_id}/merge", duplicate_id=patient_id)

    changes = {"answers": {"how_sore": 10}, "reason": "Misheard"}
    world.post(f"/surveys/{survey_id}/correct", **changes)
    world.post(f"/alerts/{only_alert(world)['id']}/resolve", outcome="no_action_needed")
    world.post(f"/surveys/{survey_id}/correct", answers={"walks": 4}, reason="Misheard")
    world.post(f"/patients/{kept_id}/merge/undo", duplicate_id=patient_id)
    world.post(f"/surveys/{survey_id}/void", reason="Wrong day")

    alert = only_alert(world)
    assert (alert["patient_id"], alert["status"]) == (patient_id, "resolved")
    assert alert["reason"].endswith("Staff entered this answer. No safety reply was given.")
    assert alert["answer_change"] == "The survey has since been voided."
    assert world.received() == []


def test_words_written_on_the_survey_page_reach_staff(world, patient_id):
    world.api("PATCH", f"/patients/{patient_id}", json={"by_link": True})
    tab = PhoneTab(world, send_link(world, "symptoms", patient_id)[1])
    tab.choose(2, 3)
    tab.press(words="My sling has torn")

    alert = only_alert(world)
    assert (alert["kind"], alert["details"]["answer"]) == ("written_answer", "My sling has torn")
    note = world.get(f"/patients/{patient_id}/summary")["text"]
    assert '- Jan 4, 2027: Anything else? "My sling has torn"' in note
