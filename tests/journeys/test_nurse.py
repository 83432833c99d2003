import pytest

from tests.bot.console.support import PASSWORD, add_user
from tests.browser import PHONE
from tests.journeys.support import fill, follow, press, sees, tab_to
from tests.world import ANA, NURSE, PUBLIC_URL


@pytest.mark.slow
def test_a_nurse_goes_from_the_teams_text_to_a_resolved_alert(world, browse):
    add_user(world, "clinician", username="nurse")
    patient_id = world.enrol()
    world.complete(patient_id, "2121")
    world.complete(patient_id, "4434")
    [text] = world.received(NURSE)
    tab = browse(world)
    page = tab.visit(text.partition(PUBLIC_URL)[2])
    keyboard = page.keyboard

    # With the keyboard alone.
    tab.check("journey-sign-in")
    assert "Ana" not in page.content()
    keyboard.type("nurse")
    keyboard.press("Tab")
    keyboard.type(PASSWORD)
    keyboard.press("Enter")
    sees(page, "fell from 45.5")
    sees(page, "Answers that worsened most")
    tab.check("journey-alert")
    tab_to(page, page.get_by_role("button", name="Acknowledge"))
    keyboard.press("Enter")
    sees(page, "This alert is yours")
    tab_to(page, page.get_by_label("Note"))
    keyboard.type("No answer on the phone.")
    tab_to(page, page.get_by_role("button", name="Add note only"))
    keyboard.press("Enter")
    sees(page, "Note from Test Nurse")

    # And on a phone.
    page.set_viewport_size(PHONE)
    follow(page, "Patient's page")
    fill(page, "Text the patient", "Can you come in tomorrow?")
    press(page, "Send text")
    sees(page, "Your text is on its way")
    world.work()
    assert world.received(ANA)[-1] == "Can you come in tomorrow?"

    press(page, "Menu")
    follow(page, "Inbox")
    follow(page, "Acknowledged")
    tab.check("journey-inbox")
    follow(page, "Ana Ruiz")
    page.get_by_label("Outcome").select_option(label="Visit arranged")
    press(page, "Resolve")
    sees(page, "Resolved by Test Nurse")
    sees(page, "No answer on the phone.")

    world.wait(hours=3)
    assert [alert["status"] for alert in world.alerts()] == ["resolved"]
    assert world.received(NURSE) == [text]
