import pytest
from playwright.sync_api import expect

from tests.bot.console.pages.patients.support import add_instrument
from tests.bot.console.support import add_user
from tests.scoring.builders import SYMPTOMS
from tests.world import BEN


@pytest.mark.slow
def test_a_nurse_sees_the_answer_and_who_gave_it(world, browse):
    add_instrument(world, name="symptoms", edit=lambda _: SYMPTOMS)
    patient_id = world.enrol()
    world.complete(patient_id, ["2", "5", "skip"], "symptoms")
    world.wait(days=7)
    rosa = {"name": "Rosa Ruiz", "relationship": "daughter", "phone": BEN, "consented": True}
    world.api("PUT", f"/patients/{patient_id}/caregiver", json=rosa)
    world.start(patient_id, "symptoms")
    for reply in ("1", "10", "back", "6", "2", "0", "She has <b>stopped</b> going out"):
        world.text(reply, BEN)
    [decline] = (alert for alert in world.alerts() if alert["kind"] == "decline")
    assert decline["headline"].endswith("with different people answering")
    add_user(world, "clinician", username="colleague")
    tab = browse(world, "clinician")

    page = tab.visit("/")
    expect(page.locator("#inbox")).to_contain_text('since been changed to "6"')
    tab.check("inbox-with-answers")
    page.get_by_role("link", name="Ana Ruiz").first.click()
    answer = page.locator("section", has_text="Safety reply").first
    for part in ("How sore?", "Rosa Ruiz (daughter)", "Given", 'since been changed to "6"'):
        expect(answer).to_contain_text(part)
    tab.check("alert-on-an-answer")
    page.get_by_label("Your text").fill("We will call you.")
    page.get_by_role("button", name="Send text").click()
    expect(page.get_by_text("Your text is on its way.")).to_be_visible()
    expect(page.get_by_text("Text to the caregiver from")).to_be_visible()
    world.work()
    assert "We will call you." in world.received(BEN)[-1]

    page.get_by_role("link", name="Patient's page").click()
    expect(page.locator(".legend")).to_contain_text("Answered by Rosa Ruiz (daughter)")
    written = page.locator("#summary li", has_text="Anything else?")
    expect(written).to_contain_text("She has <b>stopped</b> going out")
    tab.check("patient-with-a-caregiver")
