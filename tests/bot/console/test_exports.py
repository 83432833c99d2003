from tests.bot.console.support import audited, words
from tests.clinic.reports.exports.support import picked, read, store_survey
from tests.world import BEN, NURSE


def test_a_clinician_downloads_only_their_own_teams(world, clinician):
    hips = world.post("/teams", name="Hips", alert_phones=[NURSE])["id"]
    for patient_id in (world.enrol("Zoë Ruiz"), world.enrol("Ben Cole", BEN, team_id=hips)):
        store_survey(world, patient_id, "promis-pf-4a", {"PFA11": 1}, "expired")

    assert "Hips" not in clinician.read("/exports")
    download = clinician.post("/exports", layout="long", instrument="", since="", patient="")
    assert download.text.startswith("\ufeff")
    assert picked(read(download.text), "name") == [("Zoë Ruiz",)]
    dictionary = clinician.post("/exports", layout="long", dictionary="true")
    assert read(dictionary.text)[0]["name"] == "patient_id"
    assert "There is no team" in words(clinician.post("/exports", layout="long", team=hips))
    zipped = clinician.get("/exports/redcap?instrument=mdhaq")
    assert (zipped.mimetype, len(audited(world, "instrument.exported"))) == ("application/zip", 1)


def test_a_coordinator_corrects_the_form_and_downloads(world, browse):
    world.complete(world.enrol(), "2121")
    tab = browse(world, "coordinator")
    page = tab.visit("/exports")
    download = page.get_by_role("button", name="Download data", exact=True)

    page.get_by_label("One row per survey").check()
    page.get_by_label("De-identify").check()
    download.click()
    page.wait_for_selector("text=Choose which")
    tab.check("exports")
    page.get_by_label("Questionnaire", exact=True).select_option("promis-pf-4a")

    with page.expect_download() as started:
        download.click()
    assert started.value.suggested_filename == "promis-pf-4a-wide-deidentified.csv"
    assert picked(read(started.value.path().read_text("utf-8-sig")), "score_t") == [("45.5",)]
