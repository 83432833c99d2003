import pytest

from betweenvisits.clinic.patients.record import Patient
from tests.clinic.programmes.support import make_programme
from tests.world import ANA, BEN


@pytest.mark.slow
def test_a_coordinator_settles_a_missing_language_and_adds_a_caregiver(world, browse):
    programme = make_programme(world)
    ana = world.enrol()
    tab = browse(world, "coordinator")

    page = tab.visit(f"/patients/{ana}/edit")
    page.get_by_label("Language", exact=True).select_option("Spanish")
    page.get_by_role("button", name="Save changes").click()
    page.get_by_label("Send one now").select_option("promis-pf-4a")
    page.get_by_role("button", name="Send by text").click()
    assert "Nothing has been sent" in page.locator("main").inner_text()
    page.get_by_role("link", name="Cancel").click()

    page.get_by_label("Add to a programme").select_option(label="Knees")
    page.get_by_role("button", name="Add", exact=True).click()
    page.get_by_label("Do not text it").check()
    tab.check("join-untranslated")
    page.get_by_role("button", name="Add to the programme").click()
    assert "Patients whom the team asks instead: 1." in page.locator("main").inner_text()
    assert world.rows(Patient)[0].if_untranslated == "ask_team"

    page.get_by_role("link", name="Add a caregiver").click()
    page.get_by_label("Caregiver's name").fill("Rosa Ruiz")
    page.get_by_label("Relationship").fill("daughter")
    page.get_by_label("mobile phone").fill(BEN)
    tab.check("caregiver-form")
    page.get_by_role("button", name="Add caregiver").click()
    world.work()
    world.text("1", BEN)
    world.text("Can someone call me about her pills?", BEN)
    world.work()

    tab.visit(f"/patients/{ana}")
    assert "Rosa Ruiz (daughter) ·" in page.locator("#texts").inner_text()
    page.get_by_role("radio", name="Rosa Ruiz").check()
    page.get_by_label("Your text").fill("We will call at noon.")
    page.get_by_role("button", name="Send text").click()
    world.work()
    assert (world.received(BEN)[-1], world.received(ANA)) == ("We will call at noon.", [])

    joiner = world.enrol("Luz Paz", "+12025550171", language="es")
    world.post(f"/programmes/{programme}/schedules", patient_ids=[joiner])
    tab.visit(f"/programmes/{programme}/edit")
    page.get_by_role("button", name="Save changes").click()
    page.get_by_label("Text it in the language").check()
    page.get_by_role("button", name="Save changes").click()
    assert "Patients texted all the same: 1." in page.locator("main").inner_text()
