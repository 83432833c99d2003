import io

from betweenvisits.clinic.patients.record import Patient
from tests.bot.api.support import WEEKLY, call, listed, refusal
from tests.world import ANA, BEN

AFTER_SURGERY = {"recurrence": {"kind": "offsets", "offsets": [7, 14]}, "local_time": "11:00"}
ROSTER = f"mrn,name,phone\nMRN-1,Ana Ruiz Vega,{ANA}\nMRN-2,Ben Ode,{BEN}\n"
OPTIONS = "?team=Joints&timezone=America/New_York"


def test_a_preview_shows_what_is_then_sent(world):
    preview = call(world, "POST", "/programmes/preview?timezone=America/New_York", WEEKLY)
    assert preview["days"][:2] == ["2027-01-04", "2027-01-11"]
    assert listed(world, "/programmes", "id") == []
    texts = call(world, "GET", "/instruments/promis-pf-4a")["texts"]
    assert preview["texts"] == {"promis-pf-4a": texts}

    world.enrol("Alex")
    path = f"/programmes/{call(world, 'POST', '/programmes', WEEKLY)['id']}"
    assert call(world, "POST", f"{path}/schedules", {"team_id": world.team_id})["added"] == 1
    world.wait(hours=1)
    assert world.received() == [texts[0]["body"]]


def test_a_programme_is_changed_and_archived(world):
    path = f"/programmes/{call(world, 'POST', '/programmes', WEEKLY)['id']}"
    assert refusal(world, "POST", "/programmes", WEEKLY) == (409, "name")
    changes = {"reminder_hours": [12], "thresholds": {"promis-pf-4a": {"t": {"size": 4}}}}
    changed = call(world, "PUT", path, WEEKLY | changes)
    assert changed["thresholds"]["promis-pf-4a"]["t"]["size"] == 4
    assert call(world, "GET", path) == changed
    settings = changed.keys() - {"id", "problems", "created_at", "archived_at"}
    assert call(world, "PUT", path, {name: changed[name] for name in settings}) == changed
    for is_on in (True, False):
        newer = {"recheck": is_on, "severe_first_score": is_on}
        call(world, "PUT", path, WEEKLY | changes | newer)
        assert call(world, "PUT", path, WEEKLY | changes) == changed | newer
    call(world, "POST", f"{path}/archive")
    assert listed(world, "/programmes?archived=true", "reminder_hours") == [[12]]


def test_a_schedule_is_moved_paused_sent_and_ended(world):
    patient_id = world.enrol()
    programme_id = call(world, "POST", "/programmes", WEEKLY | {"timing": AFTER_SURGERY})["id"]
    members, who = f"/programmes/{programme_id}/schedules", {"patient_ids": [patient_id]}
    assert refusal(world, "POST", members, who) == (422, "anchor_date")
    call(world, "POST", members, who | {"anchor_date": "2027-01-04"})
    path = f"/schedules/{listed(world, members, 'id')[0]}"

    assert call(world, "PATCH", path, {"anchor_date": "2027-02-01"})["next_day"] == "2027-02-08"
    assert call(world, "POST", f"{path}/pause")["held_because"] == "paused"
    assert call(world, "POST", f"{path}/resume")["held_because"] is None
    call(world, "POST", f"{path}/send")
    world.work()
    (shown,) = call(world, "GET", f"/patients/{patient_id}/schedules")["data"]
    assert shown["next_days"] == ["2027-02-08", "2027-02-15"]
    assert ([each["outcome"] for each in shown["recent"]], len(world.received())) == (["open"], 1)
    ended = call(world, "POST", f"{path}/end")
    assert (ended["status"], ended["next_day"]) == ("ended", None)


def test_a_roster_is_checked_and_then_imported(world):
    world.enrol()
    checked = call(world, "POST", f"/rosters/check{OPTIONS}", data=ROSTER)
    assert checked["changes"] == [
        {"row": 2, "external_id": "MRN-1", "text": "Name: Ana Ruiz to Ana Ruiz Vega"}
    ]
    assert listed(world, "/patients", "name") == ["Ana Ruiz"]

    counts = call(world, "POST", f"/rosters/import{OPTIONS}", data=ROSTER)
    assert counts == {"new": 1, "changed": 1, "unchanged": 0, "consent_requests": 1}
    assert counts.items() < checked.items()
    assert listed(world, "/patients", "name") == ["Ana Ruiz Vega", "Ben Ode"]


def test_a_roster_with_a_problem_stores_nothing(world):
    roster = f"{ROSTER}MRN-3,Cy,555\n" + f"{' ' * 999}\n" * 300  # Larger than other bodies may be.
    (problem,) = call(world, "POST", f"/rosters/check{OPTIONS}", data=roster)["problems"]
    assert (problem["row"], problem["column"]) == (4, "phone")
    for data in (roster, b"", {"file": (io.BytesIO(ROSTER.encode()), "roster.csv")}):
        assert refusal(world, "POST", f"/rosters/import{OPTIONS}", data=data) == (422, "file")
    assert world.rows(Patient) == []


def test_every_instrument_is_shown(world):
    askable = {i["id"]: i["is_askable"] for i in call(world, "GET", "/instruments")["data"]}
    assert (askable["mdhaq"], askable["promis-pf-cat"]) == (True, False)
    for instrument in world.clinic.library.all():
        shown = world.get(f"/instruments/{instrument.id}")
        assert [item["id"] for item in shown["items"]] == [item.id for item in instrument.items]
    assert refusal(world, "GET", "/instruments/none") == (404, None)
