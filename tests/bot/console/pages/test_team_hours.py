import pytest

from betweenvisits.clinic.teams.people import TeamPerson
from tests.bot.console.support import Staff
from tests.clinic.alerts.notifications.support import set_team
from tests.clinic.teams.support import SAM, add_person
from tests.world import NURSE


def test_only_a_coordinator_changes_hours_or_people(world, coordinator):
    path = f"/teams/{world.team_id}"
    remove = f"{path}/people/{add_person(world)['id']}/remove"
    clinician = Staff(world, "clinician")
    for page in (f"{path}/hours", f"{path}/people/new", remove):
        assert clinician.post(page).status_code == 403
    coordinator.post(remove)
    assert world.rows(TeamPerson) == []


@pytest.mark.slow
def test_a_coordinator_sets_hours_and_a_rota(world, browse):
    set_team(world)
    add_person(world, "Sam Ito", SAM, shifts=["Sat, Sun all day"], days_away=["2027-02-06"])
    tab = browse(world, "coordinator")
    page = tab.visit(f"/teams/{world.team_id}")
    page.get_by_role("link", name="Edit hours").click()
    page.get_by_label("Opening hours").fill("Mon-Thu 8am-12pm, 1pm-5pm\nFri 9-5")
    page.get_by_label("Public holidays of").select_option("US")
    page.get_by_label("Wait for opening").check()
    page.get_by_role("button", name="Save").click()
    page.get_by_text("'9-5' could be morning or evening").wait_for()
    page.get_by_label("Opening hours").press("Control+End")
    page.keyboard.press("Backspace")
    page.keyboard.press("Backspace")
    page.keyboard.type("am-5pm")
    page.get_by_role("button", name="Save").click()
    page.get_by_text("Washington's Birthday").wait_for()

    page.get_by_role("link", name="Edit hours").click()
    page.get_by_text("Stay open on some holidays").click()
    page.get_by_label("Washington's Birthday").check()
    tab.check("team-hours")
    page.get_by_role("button", name="Save").click()

    page.get_by_role("link", name="Say whose it is").first.click()
    page.get_by_label("Name").fill("Dana Cole")
    page.get_by_label("Console user").select_option("coordinator")
    page.get_by_label("Shifts").fill("Mon-Wed 8am-5pm")
    tab.check("team-person")
    page.get_by_role("button", name="Add person").click()
    page.get_by_text("On duty now").wait_for()
    page.get_by_text("Open on Washington's Birthday").wait_for()
    tab.check("team-with-rota")
    tab.visit("/teams").get_by_text("Dana Cole is on duty").wait_for()
    tab.check("teams")
    assert world.rows(TeamPerson, name="Dana Cole")[0].phone == NURSE
    assert world.get(f"/teams/{world.team_id}/hours")["declines_wait"]
