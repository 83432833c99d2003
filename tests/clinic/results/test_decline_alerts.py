"""A survey that is reopened and ends again keeps its one alert, and the alert stays true."""

import pytest

from betweenvisits.clinic.alerts.notifications.table import Notification
from betweenvisits.clinic.results.scoring import reopen_survey, score_again, score_survey
from betweenvisits.clinic.surveys.record import Survey, SurveyStatus


def correct(world, survey_id, choices):
    with world.clinic.write() as tx:
        survey = tx.session.get_one(Survey, survey_id)
        reopen_survey(tx, survey)
        for answer, choice in zip(survey.answers, choices, strict=True):
            answer.choice = int(choice)
        survey.status, survey.ended_at, survey.score_due_at = SurveyStatus.COMPLETED, tx.now, tx.now
    with world.clinic.write() as tx:
        score_survey(tx, survey_id)
    world.work()


def the_alert(world):
    [alert] = world.alerts()
    return world.get(f"/alerts/{alert['id']}")


def resolve(world):
    path = f"/alerts/{the_alert(world)['id']}/resolve"
    assert world.api("POST", path, json={"outcome": "no_action_needed"}).status_code == 200


@pytest.fixture
def declined(world):
    patient_id = world.enrol()
    world.complete(patient_id, "1111")
    return world.complete(patient_id, "4444")["id"]


def test_a_reopened_survey_loses_its_result_and_keeps_its_alert(world, declined):
    with world.clinic.write() as tx:
        reopen_survey(tx, tx.session.get_one(Survey, declined))
    survey = world.survey(declined)
    assert (survey["status"], survey["ended_at"], survey["scores"]) == ("in_progress", None, {})
    assert world.choices(declined) == [4, 4, 4, 4]
    assert the_alert(world)["status"] == "open"


def test_the_alert_says_what_the_rule_finds_after_each_change(world, declined):
    first = the_alert(world)["reason"]
    with world.clinic.write() as tx:
        score_again(tx, tx.session.get_one(Survey, declined))
        score_survey(tx, declined)
    assert the_alert(world)["history"] == []

    correct(world, declined, "4445")
    alert = the_alert(world)
    assert alert["reason"] != first
    assert first in alert["history"][-1]["text"]
    assert alert["reason"] in alert["history"][-1]["text"]

    correct(world, declined, "1111")
    alert = the_alert(world)
    assert alert["status"] == "open"
    assert "no longer shows a decline" in alert["history"][-1]["text"]
    world.complete(alert["patient_id"], "4444")
    assert len(world.alerts()) == 2


def test_a_resolved_alert_opens_again_only_for_a_worse_decline(world, declined):
    resolve(world)
    told = len(world.rows(Notification))
    correct(world, declined, "4443")
    assert (the_alert(world)["status"], len(world.rows(Notification))) == ("resolved", told)

    correct(world, declined, "4445")
    assert the_alert(world)["status"] == "open"
    assert len(world.rows(Notification)) > told
    resolve(world)
