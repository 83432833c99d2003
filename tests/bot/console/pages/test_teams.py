from betweenvisits.clinic.teams.record import Team
from tests.bot.console.support import Staff, words
from tests.clinic.alerts.notifications.support import BACKUP, OTHER_NURSE, set_team
from tests.world import NURSE


def test_a_refused_team_keeps_what_was_typed(world, coordinator):
    page = words(coordinator.post("/teams/new", name="Hips", alert_emails="ra@clinic.test"))
    assert "ra@clinic.test A team needs someone to alert." in page
    assert "No mail server is set up" in page
    assert len(world.rows(Team)) == 1


def test_a_test_shows_which_contacts_work(world, coordinator):
    path = f"/teams/{world.team_id}"
    phones = "(202) 555-0199\r\n\r\n202 555 0197"
    coordinator.post(f"{path}/edit", name="Joints", alert_phones=phones, backup_phones=BACKUP)
    world.twilio.faults.undeliverable(NURSE, 30005)
    coordinator.post(f"{path}/test")
    world.work()

    page = coordinator.read(path)
    assert "(202) 555-0197 Working" in page
    assert "(202) 555-0199 Failing This number is not in service" in page
    assert "A contact is failing" in coordinator.read("/teams?q=join")
    assert "No team matches" in coordinator.read("/teams?q=hips")
    assert len(world.received(OTHER_NURSE)) == len(world.received(BACKUP)) == 1


def test_the_secret_survives_an_edit_can_be_replaced_and_is_hidden_from_clinicians(make_world):
    world = make_world(webhook_networks="127.0.0.1")
    coordinator, path = Staff(world, "coordinator"), f"/teams/{world.team_id}"
    secret = set_team(world, alert_webhooks=["https://127.0.0.1/one"]).webhook_secret
    set_team(world, backup_webhooks=["https://127.0.0.1/two"])

    assert secret in coordinator.read(path)
    assert secret not in words(coordinator.post(f"{path}/secret"))
    assert world.rows(Team)[0].webhook_secret in coordinator.read(path)
    clinician = Staff(world, "clinician")
    assert [clinician.get(page).status_code for page in (path, f"{path}/edit")] == [403, 403]


def test_a_coordinator_creates_a_team(world, browse):
    tab = browse(world, "coordinator")
    page = tab.visit("/teams/new")
    page.get_by_label("Name").fill("Hips")
    page.get_by_label("Team's mobile numbers").fill("202-555-0197")
    page.get_by_label("Minutes to acknowledge").fill("30")
    tab.check("team-form")
    page.get_by_role("button", name="Create team").click()
    page.get_by_text("There is no backup").wait_for()
    tab.check("team")
    assert [team.acknowledge_minutes for team in world.rows(Team, name="Hips")] == [30]
