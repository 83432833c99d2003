from betweenvisits.clinic.patients.record import Patient
from tests.bot.console.support import words


def test_only_an_admin_exports_or_erases(world, admin, coordinator):
    page = f"/patients/{world.enrol()}"
    assert "Erase patient" not in coordinator.read(page)
    assert coordinator.get(f"{page}/data.json").status_code == 403
    assert coordinator.get(f"{page}/erase").status_code == 403
    assert coordinator.post(f"{page}/erase", record_number="MRN-1").status_code == 403

    download = admin.get(f"{page}/data.json")
    assert download.json["tables"]["patients"][0]["name"] == "Ana Ruiz"
    assert download.cache_control.no_store
    assert "Ana" not in download.headers["Content-Disposition"]


def test_erasing_warns_of_alerts_and_takes_the_record_number(world, admin, browse):
    path = f"/patients/{world.enrol()}"
    world.work()
    world.text("chest pain")
    world.work()
    assert "not the patient's record" in words(admin.post(f"{path}/erase", record_number="MRN-2"))

    tab = browse(world, "admin")
    page = tab.visit(path)
    page.get_by_role("link", name="Erase patient").click()
    page.get_by_text("1 unresolved alert").wait_for()
    tab.check("privacy-erase")
    page.get_by_label("type their record number").fill("MRN-1")
    page.get_by_role("button", name="Erase for good").click()
    page.get_by_text("The patient has been erased.").wait_for()

    assert world.rows(Patient) == []
    assert admin.get(f"{path}/erase").status_code == 404
