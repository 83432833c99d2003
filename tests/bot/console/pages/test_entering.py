import io
import re

import pytest

from betweenvisits.clinic.surveys.record import Survey
from tests.bot.console.support import Staff, words
from tests.browser import browse  # noqa: F401

FILE = (
    "MRN,date,PFA11,PFA21,PFA23,PFA53\n"
    "MRN-1,2026-10-05,5,4,4,5\nMRN-1,2026-11-05,4,4,,4\nMRN-77,2026-11-05,3,3,3,3\n"
)
FORM = {"instrument": "promis-pf-4a", "taken_on": "2027-01-04", "source": "phone"}


def test_a_refused_form_keeps_everything_and_a_double_submit_is_one_survey(world):
    path, nurse = f"/patients/{world.enrol()}/enter", Staff(world, "clinician")
    assert "Choose one" in nurse.read(path)

    refused = nurse.post(path, FORM | {"answers.PFA11": "2", "answers.PFA21": "7"})
    assert refused.status_code == 422
    assert re.findall(r'name="answers\.\w+" value="(\w*)"', refused.text) == ["2", "7", "", ""]
    assert ('"phone" selected' in refused.text, "1 to 5" in words(refused)) == (True, True)

    for _ in range(2):
        assert "is saved" in words(nurse.post(path, FORM | {"answers.PFA11": "2"}))
    assert [each.entered_by for each in world.rows(Survey)] == ["clinician"]
    assert "answers.PFA11" in nurse.get(path).text


def test_a_clinician_enters_only_for_their_teams_and_cannot_import(world):
    path, outsider = f"/patients/{world.enrol()}/enter", Staff(world, "clinician", teams=[])
    assert outsider.get(path).status_code == 404
    assert outsider.post(path, FORM | {"answers.PFA11": "2"}).status_code == 404
    assert outsider.get("/history").status_code == 403
    assert outsider.post("/history/1/undo").status_code == 403
    assert world.rows(Survey) == []


def test_only_the_file_that_was_previewed_is_imported(world):
    world.enrol()
    staff = Staff(world, "coordinator")

    def upload(content, **fields):
        file = (io.BytesIO(content.encode()), "past.csv")
        return staff.post("/history", instrument="promis-pf-4a", file=file, **fields)

    assert "name another with “Date column”" in words(upload(FILE.replace("date", "seen")))
    previewed = re.search(r'name="previewed" value="(\w+)"', upload(FILE).text)[1]
    assert "nothing is stored yet" in words(upload(FILE.replace("5,4", "1,4"), previewed=previewed))
    assert world.rows(Survey) == []
    assert "Imported: 2 new, 0 already held, 1 left out." in words(
        upload(FILE, previewed=previewed)
    )


@pytest.mark.slow
def test_importing_and_then_entering_by_keyboard(world, browse):  # noqa: F811
    ana, tab = world.enrol(date_of_birth="1956-03-02"), browse(world, "coordinator")
    page = tab.visit("/history")
    page.on("dialog", lambda dialog: dialog.accept())
    page.get_by_label("Questionnaire").select_option("promis-pf-4a")
    file = {"name": "past.csv", "mimeType": "text/csv", "buffer": FILE.encode()}
    page.get_by_label("File", exact=True).set_input_files(file)
    page.get_by_role("button", name="Preview").click()
    page.get_by_text("Row 4: No patient has the record number").wait_for()
    tab.check("history-preview")
    page.get_by_role("button", name="Import", exact=True).click()
    page.get_by_text("Imported: 2 new").wait_for()
    tab.check("history-imported")

    tab.visit(f"/patients/{ana}/enter?instrument=mdhaq")
    assert page.locator(".chosen").count() == 0
    # An Enter from habit skips nothing, Backspace goes back, and Tab leaves a blank.
    page.keyboard.type("Ph")
    for key in ["Tab", *"7.5", "Enter", *"10", "Enter", "1", "Enter", "3", "Backspace", "2", "Tab"]:
        page.keyboard.press(key)
    page.keyboard.type("4912")
    chosen = ["1 Without any difficulty", "2 With some difficulty", "4 Unable to do"]
    assert page.locator(".chosen").all_inner_texts() == chosen
    assert page.locator("[aria-invalid]:focus").input_value() == "912"
    tab.check("entry")
    page.locator('[id="answers.q5-options"]').get_by_text("With much difficulty").click()
    page.get_by_role("button", name="Save").press("Enter")
    page.get_by_text("The survey is saved.").wait_for()
    assert world.choices(page.url.rpartition("/")[2]) == [7.5, 10, 1, 2, 4, 3]

    tab.visit("/history").get_by_role("button", name="Undo").click()
    page.get_by_text("The import is undone.").wait_for()
    assert [each.source for each in world.rows(Survey)] == ["phone"]
