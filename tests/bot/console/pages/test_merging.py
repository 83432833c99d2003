from tests.clinic.programmes.support import join, make_programme
from tests.world import BEN


def test_a_clinician_cannot_merge(world, clinician):
    kept, duplicate = world.enrol(), world.enrol()
    for path in ("", f"/{duplicate}", f"/{duplicate}/undo"):
        assert clinician.get(f"/patients/{kept}/merge{path}").status_code == 403
    assert clinician.post(f"/patients/{kept}/merge/{duplicate}").status_code == 403


def test_a_coordinator_adds_a_birth_date_merges_and_undoes(world, browse):
    kept = world.enrol("Ana Ruiz")
    duplicate = world.enrol("Ana Ruiz Soto", BEN, date_of_birth="1948-03-05")
    programme = make_programme(world)
    for patient_id in (kept, duplicate):
        join(world, programme, patient_id)
    world.complete(duplicate, "2121", phone=BEN)
    world.post(f"/patients/{duplicate}/pause", until="2027-02-01")
    tab = browse(world, "coordinator")

    page = tab.visit(f"/patients/{kept}/edit")
    page.get_by_label("Date of birth").fill("1948-03-05")
    tab.check("patient-form")
    page.get_by_role("button", name="Save changes").click()
    page.get_by_role("link", name="Merge with another record").click()
    tab.check("merge-choose")
    page.get_by_role("link", name="Compare with MRN-2").click()
    page.get_by_text("The names differ.").wait_for()
    tab.check("merge-preview")
    page.get_by_label("I have checked that this is one person").check()
    page.get_by_role("button", name="Merge the records").click()
    page.get_by_text("The records were merged.").wait_for()

    page = tab.visit(f"/patients/{duplicate}")
    assert page.get_by_role("heading", level=1).inner_text() == "Ana Ruiz"
    tab.check("merged-patient")
    page.get_by_role("link", name="Undo the merge").click()
    tab.check("merge-undo")
    page.get_by_role("button", name="Undo the merge").click()
    page.get_by_text("The merge was undone.").wait_for()
    assert page.get_by_role("heading", level=1).inner_text() == "Ana Ruiz Soto"
