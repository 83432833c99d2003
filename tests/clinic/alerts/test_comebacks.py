from datetime import timedelta

import pytest

from betweenvisits.clinic.alerts.comebacks import bring_back
from betweenvisits.clinic.alerts.record import AlertKind
from betweenvisits.clinic.storage.audit_entries import AuditEntry
from tests.bot.console.support import add_user
from tests.clinic.alerts.notifications.support import OTHER_NURSE, raise_alert
from tests.world import ANA, NURSE

CHEST_PAIN = "I have chest pain"


def urgent_alert(world):
    world.enrol()
    world.text(CHEST_PAIN)
    return f"/alerts/{world.alerts()[0]['id']}"


def decline_alert(world):
    alert_id = raise_alert(world, world.enrol())
    world.work()
    return f"/alerts/{alert_id}"


def later(world, **duration):
    return (world.clock() + timedelta(**duration)).isoformat()


def status_after(world, path, **duration):
    world.wait(**duration)
    return world.get(path)["status"]


def steps(world, path):
    return [event["happening"] for event in world.get(path)["history"]]


def refusal(world, path, **fields):
    response = world.api("POST", path, json=fields)
    return response.status_code, response.json["error"]["message"]


@pytest.mark.parametrize(("open_one", "minutes"), [(urgent_alert, 60), (decline_alert, 24 * 60)])
def test_an_alert_that_is_left_comes_back_and_a_note_restarts_the_wait(world, open_one, minutes):
    path = open_one(world)
    world.post(f"{path}/acknowledge")
    world.wait(minutes=minutes - 1)
    world.post(f"{path}/notes", note="Asked the surgeon.")

    assert status_after(world, path, minutes=minutes - 1) == "acknowledged"
    assert len(world.received(NURSE)) == 1
    assert status_after(world, path, minutes=1) == "open"
    assert len(world.received(NURSE)) == 2
    assert steps(world, path) == ["acknowledged", "noted", "came_back"]


def test_a_worker_leaves_an_alert_that_was_resolved_after_it_looked(world):
    path = decline_alert(world)
    world.post(f"{path}/acknowledge")
    world.clock.advance(days=2)
    alert = world.post(f"{path}/resolve", outcome="visit_arranged")
    with world.clinic.write() as tx:
        bring_back(tx, alert["id"])
    assert world.get(path)["status"] == "resolved"


def test_could_not_reach_sets_a_retry_until_staff_say_why_they_stop(world):
    path = urgent_alert(world)
    for attempt in (1, 2):
        alert = world.post(f"{path}/resolve", outcome="could_not_reach")
        assert (alert["failed_attempts"], alert["outcome"]) == (attempt, None)
        assert alert["snoozed_until"] == later(world, minutes=15)
        assert status_after(world, path, minutes=15) == "open"
    assert len(world.received(NURSE)) == 3
    assert len(world.get("/texts/waiting")["data"]) == 1

    assert "say what was tried" in refusal(world, f"{path}/resolve", outcome="never_reached")[1]
    world.post(f"{path}/resolve", outcome="never_reached", note="Her son took her to hospital.")
    assert status_after(world, path, hours=2) == "resolved"


def test_a_retry_that_can_wait_is_not_set_for_the_patients_night(world):
    path = decline_alert(world)
    world.clock.advance(hours=10)
    alert = world.post(f"{path}/resolve", outcome="could_not_reach")
    assert alert["snoozed_until"] == "2027-01-05T14:00:00+00:00"


def test_a_snooze_is_quiet_until_its_time_whatever_notes_are_added(world):
    path, until = decline_alert(world), later(world, days=3)
    for _ in range(2):
        world.post(f"{path}/snooze", until=until)
    assert world.post(f"{path}/notes", note="Away until Thursday.")["snoozed_until"] == until
    assert world.get("/inbox")["data"] == []

    assert status_after(world, path, days=2) == "acknowledged"
    assert len(world.received(NURSE)) == 1
    assert status_after(world, path, days=1) == "open"
    assert len(world.received(NURSE)) == 2
    assert steps(world, path) == ["snoozed", "noted", "came_back"]


def test_a_snooze_is_bounded_and_never_hides_new_danger(world):
    path = urgent_alert(world)
    for until, cause in [
        (later(world, hours=4, seconds=1), "an urgent alert can be snoozed for at most 4 hours"),
        ("9999-12-31T23:59:59-12:00", "at most 4 hours"),
        ("0001-01-01T00:00:00+12:00", "in the future"),
        ("2027-01-04T16:00", "timezone"),
    ]:
        assert cause in refusal(world, f"{path}/snooze", until=until)[1]

    world.post(f"{path}/snooze", until=later(world, hours=4))
    world.text(CHEST_PAIN, after=600)
    assert [alert["status"] for alert in world.alerts()] == ["acknowledged", "open"]
    assert len(world.received(NURSE)) == 2


def test_a_woken_alert_is_open_and_the_team_hears_only_if_it_is_not_taken(world):
    path = decline_alert(world)
    world.post(f"{path}/snooze", until=later(world, days=3))
    alert = world.post(f"{path}/wake")
    world.work()
    assert (alert["status"], alert["snoozed_until"]) == ("open", None)
    assert len(world.received(NURSE)) == 1
    world.wait(hours=1)
    assert len(world.received(NURSE)) == 2


def test_a_snooze_does_not_follow_an_alert_to_a_new_team(world):
    path = decline_alert(world)
    alert = world.post(f"{path}/snooze", until=later(world, days=3))
    team_id = world.post("/teams", name="Hips", alert_phones=[OTHER_NURSE])["id"]
    world.api("PATCH", f"/patients/{alert['patient_id']}", json={"team_id": team_id})
    alert = world.get(path)
    assert (alert["status"], alert["comes_back_at"], alert["assigned_to"]) == ("open", None, None)


def test_reopening_tells_the_team_and_keeps_each_outcome_and_audits_each_step(world):
    path = decline_alert(world)
    assert refusal(world, f"{path}/reopen")[0] == 409
    world.post(f"{path}/resolve", outcome="no_action_needed")
    assert refusal(world, f"{path}/snooze", until=later(world, hours=1))[0] == 409
    assert world.api("POST", f"{path}/reopen").json["outcome"] is None
    world.work()
    alert = world.post(f"{path}/resolve", outcome="visit_arranged")

    assert len(world.received(NURSE)) == 2
    outcomes = [event["outcome"] for event in alert["history"]]
    assert outcomes == ["no_action_needed", None, "visit_arranged"]
    audited = [entry.action for entry in world.rows(AuditEntry, subject_id=alert["id"])]
    assert audited == ["alert.resolved", "alert.reopened", "alert.resolved"]


def test_a_handed_alert_is_open_until_taken_and_goes_only_to_one_who_can_see_it(world):
    path = urgent_alert(world)
    add_user(world, "clinician", username="omar")
    add_user(world, "clinician", teams=[], username="outsider")
    world.post(f"{path}/acknowledge")

    assert [user["username"] for user in world.get(f"{path}/colleagues")["data"]] == ["omar"]
    assert "can see this alert" in refusal(world, f"{path}/hand-over", to="outsider")[1]
    alert = world.post(f"{path}/hand-over", to="omar")
    assert (alert["status"], alert["assigned_to"], alert["was_told"]) == ("open", "omar", False)
    assert "already been handed" in refusal(world, f"{path}/hand-over", to="omar")[1]
    world.wait(minutes=15)
    assert len(world.received(NURSE)) == 2

    world.text(CHEST_PAIN)
    assert len(world.alerts()) == 2


def test_texting_back_takes_the_alert_and_obeys_a_stop(world):
    path = urgent_alert(world)
    world.post(f"{path}/texts", body="Calling you now.")
    world.work()
    assert world.received(ANA)[-1].endswith("Calling you now.")
    assert (world.get(path)["status"], steps(world, path)) == ("acknowledged", ["texted"])
    shown = [(text["is_urgent"], text["author"]) for text in world.get(f"{path}/texts")["data"]]
    assert shown == [(True, None), (False, None), (False, world.get(path)["acknowledged_by"])]

    world.text("STOP")
    world.work()
    assert "opted out" in refusal(world, f"{path}/texts", body="Are you there?")[1]
    nobodys = raise_alert(world, None, AlertKind.DELIVERY_PROBLEM)
    assert "nobody to text" in refusal(world, f"/alerts/{nobodys}/texts", body="Hello")[1]
