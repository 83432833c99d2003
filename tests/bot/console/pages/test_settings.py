import pytest

from tests.bot.console.support import Staff, words


def test_only_admins_see_the_settings_and_neither_overwrites_the_other(make_world):
    world = make_world(clinic_name=None)
    admin, other, nurse = Staff(world), Staff(world, username="dana"), Staff(world, "coordinator")
    assert 'texts read "this is your clinic". Ask your administrator' in nurse.read("/patients")
    assert nurse.get("/settings").status_code == 403
    assert nurse.post("/settings", clinic_name="Oak").status_code == 403

    other.post("/settings", clinic_name="Ash Clinic", revision=0)
    refused = admin.post("/settings", clinic_name="Oak Clinic", revision=0)
    assert "dana changed this to “Ash Clinic”" in words(refused)
    assert 'value="Oak Clinic"' in refused.text
    saved = admin.post("/settings", clinic_name="Oak Clinic", revision=0, overwrite="true")
    assert "this is Oak Clinic" in words(saved)
    assert "this is your clinic" not in nurse.read("/patients")


@pytest.mark.slow
def test_an_admin_sets_the_clinic_up_in_a_browser(make_world, browse, tmp_path):
    from playwright.sync_api import expect

    (tmp_path / "wording.toml").write_text('back = "Again."\ndanger_limits.oxygen_below = 88')
    world = make_world(clinic_name=None, texting_hours="08:00-20:00")
    tab = browse(world, "admin")
    page = tab.visit("/patients")
    main = page.locator("main")

    def press(name):
        page.get_by_role("button", name=name, exact=True).click()

    page.get_by_role("link", name="Set its name").click()
    page.get_by_label("Clinic's name").fill("Oak Clinic")
    page.get_by_label("Call-back number").fill("2025550123 x4")
    press("Save")
    expect(main).to_contain_text("You can call us at (202) 555-0123 ext. 4.")
    expect(main).to_contain_text("Fixed by BV_TEXTING_HOURS")
    tab.check("settings")

    tab.visit("/settings/wording/en/safety")
    page.get_by_label("Text in English").fill("Call {nurse}.")
    press("Preview")
    expect(main).to_contain_text("This cannot use {nurse}")
    page.get_by_label("Text in English").fill("Call {phone} now.")
    press("Save")
    expect(main).to_contain_text("no longer says to call 911")
    tab.check("settings-text")
    page.get_by_label("I understand").check()
    press("Save")
    expect(main).to_contain_text("The Spanish has not changed")
    expect(main).to_contain_text("no translator has reviewed it")
    assert world.clinic.wording("safety") == "Call (202) 555-0123 ext. 4 now."
    tab.visit("/settings/wording/en?show=changed")
    expect(main).to_contain_text("Fixed by wording.toml")
    tab.check("settings-wording")
    page.get_by_role("link", name="The safety reply").click()
    page.once("dialog", lambda dialog: dialog.accept())
    press("Reset to default")
    expect(main).to_contain_text("Saved.")
    assert "911" in world.clinic.wording("safety")

    page.get_by_role("link", name="Danger list").click()
    page.get_by_label("Your own phrases").fill("purple toe")
    page.get_by_label("Clot").last.uncheck()
    page.get_by_text("built-in phrases").click()
    page.get_by_label("SOS").uncheck()
    page.get_by_label("Try a sentence").fill("I have a purple toe")
    page.keyboard.press("Enter")
    expect(main).to_contain_text("This would alert.")
    tab.check("settings-danger")
    press("Save")
    page.get_by_label("I understand").check()
    press("Save")
    expect(main).to_contain_text("Saved.")
    saved = world.clinic.live_settings.in_force.saved.entries
    assert (saved["phrases"], saved["signs.clot"], len(saved)) == (["purple toe"], False, 5)
    assert saved["phrases_off"] == ["SOS"]
