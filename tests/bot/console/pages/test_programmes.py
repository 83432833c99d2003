from sqlalchemy.exc import OperationalError
from sqlalchemy.orm import Session

from betweenvisits.clinic.programmes.tables import Programme, Schedule
from tests.bot.console.support import Staff, words
from tests.clinic.programmes.support import AFTER_SURGERY, go_to, join, make_programme
from tests.world import BEN, NURSE

FORM = {
    "name": "Knees",
    "instruments": "promis-pf-4a",
    "kind": "weekdays",
    "weekdays": ["0", "3"],
    "every": "out of sight",
    "local_time": "09:30",
    "reminder_hours": "4, 24",
}


def test_the_preview_shows_dates_and_segments_and_saves_nothing(world, coordinator):
    shown = words(coordinator.post("/programmes/new", FORM | {"preview": ""}))

    assert "Thu, Jan 7, 2027 Mon, Jan 11, 2027" in shown
    assert "Hello Alex, this is Elm Clinic." in shown
    assert "5 texts, billed as" in shown
    assert world.rows(Programme) == []


def test_a_mistake_is_explained_and_what_was_typed_is_kept(world, coordinator):
    for mistake, explanation in [
        ({"weekdays": ""}, "Choose at least 1."),
        ({"local_time": "03:00"}, "inside texting hours"),
        ({"reminder_hours": "soon"}, "Enter whole numbers"),
        ({"kind": "offsets", "unit": "weeks", "offsets": "2, 9999"}, "within a year before"),
        ({"thresholds.promis-pf-4a.raw.floor": "99"}, "floor cannot be 99"),
    ]:
        response = coordinator.post("/programmes/new", FORM | mistake)
        assert (response.status_code, 'value="Knees"' in response.text) == (422, True)
        assert explanation in words(response)


def test_ticked_patients_are_asked_which_programme(world, coordinator):
    programme_id = make_programme(world)
    ticked = {"patient_ids": [world.enrol(), world.enrol(phone=BEN)]}

    assert "Add 2 patients to a programme" in words(coordinator.post("/programmes/enrol", ticked))
    added = coordinator.post("/programmes/enrol", ticked | {"programme_id": programme_id})

    assert "2 patients added." in words(added)


def test_the_patients_page_shows_and_controls_their_schedule(world, clinician):
    patient_id = world.enrol()
    schedule_id = join(world, make_programme(world), patient_id)
    go_to(world, "01-06 09:00")

    page = clinician.read(f"/patients/{patient_id}")
    assert "Next: Thu, Jan 7, 2027" in page
    assert "Due Jan 6, 2027 Awaiting answers Due Jan 5, 2027 Not sent in time" in page
    for action, status in [("pause", "paused"), ("resume", "active"), ("end", "ended")]:
        response = clinician.post(f"/schedules/{schedule_id}/{action}")
        assert response.request.path == f"/patients/{patient_id}"
        assert world.rows(Schedule)[0].status == status


def test_a_change_that_fails_to_commit_is_not_announced(world, coordinator, monkeypatch):
    programme_id = make_programme(world)
    schedule_id = join(world, programme_id, world.enrol())
    ben = {"patient_ids": world.enrol(phone=BEN), "programme_id": programme_id}
    coordinator.get("/programmes")

    def fail(session):
        raise OperationalError("COMMIT", None, OSError("disk full"))

    with monkeypatch.context() as patch:
        patch.setattr(Session, "commit", fail)
        for path, fields in [
            (f"/schedules/{schedule_id}/pause", {}),
            ("/programmes/new", FORM | {"name": "Another"}),
            (f"/programmes/{programme_id}/edit", FORM),
            (f"/programmes/{programme_id}/add", ben),
            ("/programmes/enrol", ben),
        ]:
            response = coordinator.post(path, fields)
            assert (response.status_code, "flash success" in response.text) == (503, False)


def test_a_clinician_changes_no_programme_and_sees_no_other_teams_patient(world):
    programme_id = make_programme(world)
    schedule_id = join(world, programme_id, world.enrol())
    other_team = world.post("/teams", name="Hearts", alert_phones=[NURSE])["id"]
    outsider = Staff(world, "clinician", teams=[other_team])

    for page in ("", "/add"):
        assert "Ana" not in outsider.read(f"/programmes/{programme_id}{page}")
    assert outsider.post(f"/schedules/{schedule_id}/end").status_code == 404
    for path in ("new", "preview", f"{programme_id}/edit", f"{programme_id}/archive"):
        assert outsider.post(f"/programmes/{path}", FORM).status_code == 403


def test_a_coordinator_makes_edits_and_fills_a_programme(world, browse):
    patient_id = world.enrol()
    world.enrol("<b>Ben</b> Cole", BEN)
    tab = browse(world, "coordinator")
    page = tab.visit("/programmes")
    tab.check("programmes-empty")

    page.get_by_role("link", name="Create the first one").click()
    page.get_by_label("Name", exact=True).fill("Knees")
    page.locator("[value=promis-pf-4a]").check()
    page.get_by_text("Alert thresholds").locator("visible=true").click()
    page.locator("[name='thresholds.promis-pf-4a.t.size']").fill("6")
    page.get_by_label("After a date of the patient's own").check()
    page.locator("#preview").get_by_text("Mar 29, 2027").wait_for()
    tab.check("programmes-form")
    page.get_by_role("button", name="Create programme").click()
    [created] = world.rows(Programme)
    page.get_by_role("link", name="Edit").click()
    page.get_by_role("button", name="Save changes").click()
    page.get_by_role("link", name="Add patients").first.click()
    page.get_by_label("<b>Ben</b> Cole").check()
    page.get_by_label("Date of surgery").fill("2027-01-01")
    tab.check("programmes-add")
    page.get_by_role("button", name="Add to the programme").click()
    page.get_by_text("Fri, Jan 15, 2027").wait_for()
    tab.check("programmes-show")
    page = tab.visit(f"/patients/{patient_id}")
    page.get_by_label("Add to a programme").select_option(created.id)
    page.get_by_label("The date it counts from").fill("2027-01-02")
    page.locator("#schedules").get_by_role("button", name="Add").click()
    page.get_by_text("Sat, Jan 16, 2027").wait_for()

    [edited] = world.rows(Programme)
    assert edited.thresholds == {"promis-pf-4a": {"t": {"size": 6}}}
    assert edited.stored_timing == created.stored_timing
    assert edited.stored_timing["recurrence"].items() >= AFTER_SURGERY.items()
