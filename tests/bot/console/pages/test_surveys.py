"""A survey's own page, and putting it right there."""

import pytest

from tests.bot.console.support import Staff, audited, words


def test_the_page_shows_the_score_and_what_was_typed_to_the_patients_team_alone(world, clinician):
    survey = world.complete(world.enrol(), ["1", "two", "skip", "1"])
    page = clinician.read(f"/surveys/{survey['id']}")
    for shown in ("Jan 4, 2027", "By text", "Typed two", "Skipped Typed skip", "a score needs"):
        assert shown in page
    assert ("clinician", "survey.viewed") in audited(world)
    outsider = Staff(world, "clinician", teams=[], username="other")
    assert outsider.get(f"/surveys/{survey['id']}").status_code == 404
    for action in ("correct", "void", "unvoid"):
        path = f"/surveys/{survey['id']}/{action}"
        assert outsider.post(path, {"answers.PFA11": "2"}, reason="No").status_code == 404


def test_a_stale_form_undoes_nothing_that_a_colleague_corrected(world, clinician):
    survey_id = world.complete(world.enrol(), "5555")["id"]
    world.post(f"/surveys/{survey_id}/correct", reason="Backwards", answers={"PFA11": 1})
    form = {"shown.PFA11": "5", "answers.PFA11": "5", "shown.PFA21": "5", "answers.PFA21": ""}

    refused = clinician.post(f"/surveys/{survey_id}/correct", form, reason=" ")
    assert (refused.status_code, "This is needed" in words(refused)) == (422, True)
    page = words(clinician.post(f"/surveys/{survey_id}/correct", form, reason="<b>Not sure"))
    assert "Question 2: from Unable to do (typed 5 ) to No answer" in page
    assert "<b>Not sure" in page
    assert world.choices(survey_id) == [1, 5, 5]


@pytest.mark.slow
def test_a_nurse_corrects_a_survey_voids_it_and_undoes_that(world, browse):
    patient_id = world.enrol()
    world.complete(patient_id, "1111")
    world.clock.advance(days=7)
    survey_id = world.complete(patient_id, ["5", "five", "5!", "5"])["id"]
    tab = browse(world, "clinician")
    page = tab.visit(f"/surveys/{survey_id}")

    page.get_by_role("link", name="Correct answers").click()
    page.get_by_label("Reason").fill("She said by phone that she read the scale backwards.")
    page.get_by_role("button", name="Save the correction").click()
    page.wait_for_selector("text=No answer differs")
    page.locator("select").first.focus()
    for _ in range(4):
        page.keyboard.type("1")
        page.keyboard.press("Tab")
    tab.check("survey-correct")
    page.get_by_role("button", name="Save the correction").click()
    page.wait_for_selector("text=(originally 22.5)")
    tab.check("survey-corrected")
    assert world.choices(survey_id) == [1, 1, 1, 1]
    alert_link = page.get_by_role("link", name="Not yet resolved")
    assert alert_link.get_attribute("href") == f"/alerts/{world.alerts()[0]['id']}"

    page.get_by_role("link", name="Void survey").click()
    page.get_by_label("Reason").fill("Her son answered it.")
    tab.check("survey-void")
    page.get_by_role("button", name="Void the survey").click()
    page.get_by_role("link", name="Undo the void").click()
    page.get_by_label("Reason").fill("That was last week's.")
    page.get_by_role("button", name="Undo the void").click()
    page.wait_for_selector("text=Void undone")
    assert world.survey(survey_id)["scores"]["t"]["value"] == 57
