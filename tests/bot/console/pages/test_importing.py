from tests.clinic.questionnaires.importing.support import WEEK


def test_a_coordinator_reviews_and_imports_a_form(world, browse):
    tab = browse(world, "coordinator")
    page = tab.visit("/import-questionnaire")

    def press(name):
        with page.expect_navigation():
            page.get_by_role("button", name=name, exact=True).click()

    tab.check("import-upload")
    content = WEEK + b"mood,diary,,notes,How was it?\r\n"
    page.get_by_label("File").set_input_files(
        {"name": "study.csv", "mimeType": "text/csv", "buffer": content}
    )
    press("Continue")
    page.get_by_label("Form").select_option("week")
    press("Review")
    assert page.get_by_text("It is a file upload").is_visible()
    tab.check("import-review")

    page.get_by_label("Strain").select_option("worse")
    page.get_by_label("harming yourself").select_option("off")
    page.get_by_label("Ask caption of everyone").check()
    page.get_by_label("Id", exact=True).fill("rand36")
    press("Import")
    assert page.get_by_text("cannot be changed").is_visible()
    page.get_by_label("Id", exact=True).fill("week")
    press("Review")
    page.get_by_label("Ask caption of everyone").uncheck()
    press("Import")  # That changes what is asked, so it is reviewed again.
    assert world.clinic.library.definition("week") is None
    press("Import")
    saved = world.clinic.library.get("week")
    assert [item.id for item in saved.items] == ["tired", "harm", "naps"]
    assert (saved.scales[0].higher_is, saved.item("harm").alerts) == ("worse", ())
