import pytest

from tests.bot.console.support import add_user
from tests.journeys.support import fill, follow, press, sees, sign_in
from tests.world import ANA, BEN

ROSTER = f"MRN;First name;Last name;Cell;Consented\n007;Ana;Ruiz;{ANA};yes\n8;Ben;Ode;{BEN};\n"


@pytest.mark.slow
def test_a_coordinator_goes_from_signing_in_to_a_first_survey(world, browse):
    add_user(world, "coordinator")
    tab = browse(world)
    page = tab.visit("/")
    page.on("dialog", lambda question: question.accept())
    sign_in(page, "coordinator")

    follow(page, "Teams")
    follow(page, "Create a team")
    fill(page, "Name", "Hips")
    fill(page, "Team's mobile numbers", "(202) 555-0190")
    tab.check("journey-team")
    press(page, "Create team")
    sees(page, "(202) 555-0190")

    follow(page, "Programmes")
    follow(page, "Create a programme")
    fill(page, "Name", "Hip recovery")
    page.get_by_role("checkbox", name="Short Form 4a").check()
    fill(page, "Days between surveys", "14")
    fill(page, "Time", "15:00")
    preview = page.get_by_role("region", name="Preview")
    sees(preview, "Jan 18")
    sees(preview, "(1/4)")
    tab.check("journey-programme")
    press(page, "Create programme")

    follow(page, "Import a roster")
    upload = {"name": "roster.csv", "mimeType": "text/csv", "buffer": ROSTER.encode("utf-16")}
    page.get_by_label("File", exact=True).set_input_files(upload)
    page.get_by_label("Team for new patients").select_option(label="Hips")
    fill(page, "Time zone for new patients", "Eastern")
    page.get_by_label("Programme").select_option(label="None")
    press(page, "Preview")
    sees(page, "1 to ask for consent by text")
    tab.check("journey-roster")
    world.work()
    assert world.twilio.messages == []
    press(page, "Import")

    page.get_by_label("Tick Ana Ruiz").check()
    tab.check("journey-patients")
    press(page, "Add ticked patients to a programme")
    page.get_by_label("Programme").select_option(label="Hip recovery")
    press(page, "Add to the programme")
    follow(page, "Ana Ruiz")
    press(page, "Send now")
    sees(page, "Hip recovery goes now")
    world.work()

    [question], [consent_request] = world.received(ANA), world.received(BEN)
    assert "(1/4)" in question
    assert "May we text you" in consent_request
    page.reload()
    page.locator("#conversation summary").click()
    sees(page, "Delivered")
    tab.check("journey-patient")
