from io import BytesIO

from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.rosters.importing.uploads import RosterUpload
from tests.bot.console.support import words

ROSTER = "MRN;Name;Cell Phone;Notes\n007;Ana Ruiz;202-555-0143;\n008;Ben Cole;202-555-0144;"


def upload(staff, content):
    file = (BytesIO(content.encode("utf-16")), "roster.csv")
    return staff.post("/rosters", {"file": file, "timezone": "Eastern"})


def test_problems_are_listed_by_row_and_nothing_is_held(world, coordinator):
    shown = words(upload(coordinator, ROSTER + "\n009;Cy Dunn;2.12E+09;"))

    assert "1 problem to correct" in shown
    assert "4 Cell Phone:" in shown
    assert world.rows(RosterUpload) == world.rows(Patient) == []


def test_a_file_larger_than_other_requests_is_taken_and_can_be_cancelled(world, coordinator):
    preview = upload(coordinator, ROSTER + "\n;;;" * 40_000)
    assert "2 new" in words(preview)

    coordinator.post(f"{preview.request.path}/cancel")

    assert world.rows(RosterUpload) == world.rows(Patient) == []


def test_the_preview_says_who_is_ruled_out_and_why(world, coordinator):
    world.enrol(external_id="007")

    shown = words(
        upload(coordinator, ROSTER.replace("Notes", "Do Not Text").replace(";\n", ";Y\n"))
    )

    assert "Importing stops the texts of 1 already enrolled." in shown
    assert "Ruled out, as 'Do Not Text' is 'Y'. The import pauses their texts" in shown


def test_a_clinician_cannot_import(clinician):
    assert upload(clinician, ROSTER).status_code == 403


def test_a_coordinator_previews_and_imports_a_roster(world, browse):
    world.enrol("Ana R", external_id="007")
    tab = browse(world, "coordinator")
    page = tab.visit("/rosters")
    tab.check("rosters-upload")

    file = {"name": "roster.csv", "mimeType": "text/csv", "buffer": ROSTER.encode()}
    page.get_by_label("File", exact=True).set_input_files(file)
    page.get_by_label("Time zone for new patients").fill("Central")
    page.get_by_role("button", name="Preview").click()
    page.get_by_text("Name: Ana R to Ana Ruiz").wait_for()
    tab.check("rosters-preview")
    assert len(world.rows(Patient)) == 1
    page.get_by_role("button", name="Import").click()
    page.get_by_text("Imported: 1 new, 1 changed, 0 unchanged.").wait_for()

    assert sorted(each.name for each in world.rows(Patient)) == ["Ana Ruiz", "Ben Cole"]
    assert world.rows(RosterUpload) == []


def test_a_coordinator_settles_held_and_outdated_rows(world, browse):
    world.enrol("Cy Dunn", "+12025550145", external_id="007")
    world.enrol("Ben Cole", "+12025550144", external_id="8")
    di = world.enrol("Di Ode", "+12025550146", external_id="009")
    world.api("PATCH", f"/patients/{di}", json={"phone": "+12025550147"})
    tab = browse(world, "coordinator")
    page = tab.visit("/rosters")

    content = f"{ROSTER}\n009;Di Ode;202-555-0146;".encode()
    file = {"name": "roster.csv", "mimeType": "text/csv", "buffer": content}
    page.get_by_label("File", exact=True).set_input_files(file)
    page.get_by_label("Time zone for new patients").fill("Eastern")
    page.get_by_role("button", name="Preview").click()
    page.get_by_label("Same person: apply it").check()
    page.get_by_label("Use the file's details").check()
    tab.check("rosters-held")
    page.get_by_role("button", name="Import").click()
    page.get_by_text("Imported: 0 new, 2 changed, 0 unchanged, 1 held.").wait_for()

    assert sorted(each.name for each in world.rows(Patient)) == ["Ana Ruiz", "Ben Cole", "Di Ode"]
