from tests.bot.survey_page.support import send_link
from tests.browser import PHONE
from tests.scoring.builders import packaged

# What is left for the page on a small phone, between the browser's bars.
SMALL_PHONE = {"width": 360, "height": 560}
POINTER_EVENTS_AS_THE_PAGE_APPEARS = """button => {
    const fresh = button.form.cloneNode(true);
    document.body.append(fresh);
    const { pointerEvents } = getComputedStyle(fresh.querySelector("[value=skip]"));
    fresh.remove();
    return pointerEvents;
}"""


def test_a_patient_answers_on_a_phone(world, browse):
    survey_id, link = send_link(world, "mdhaq")
    tab = browse(world)
    page = tab.visit(link)
    page.set_viewport_size(PHONE)

    def press(name):
        page.get_by_role("button", name=name).click()

    tab.check("survey-welcome")
    press("Start")
    page.get_by_label("6.5").check()
    tab.check("survey-number")
    page.set_viewport_size(SMALL_PHONE)
    next_button = page.get_by_role("button", name="Next").bounding_box()
    assert (
        page.evaluate("scrollY") + next_button["y"] + next_button["height"] <= SMALL_PHONE["height"]
    )
    assert (
        min(
            min(each.bounding_box()[side] for side in ("width", "height"))
            for each in page.locator("label").all()
        )
        >= 44
    )
    press("Next")
    press("Skip")
    page.wait_for_selector("text=Question 3 of 15")
    skip = page.get_by_role("button", name="Skip")
    assert min(each.bounding_box()["height"] for each in (skip, *page.locator("label").all())) > 48

    assert skip.evaluate(POINTER_EVENTS_AS_THE_PAGE_APPEARS) == "none"

    press("Next")
    page.get_by_label(packaged("mdhaq").item("q1").options[1].label).check()
    tab.check("survey-options")
    press("Next")
    page.wait_for_selector("text=Question 4 of 15")
    assert (world.choices(survey_id), world.survey(survey_id)["skipped"]) == ([6.5, 2], ["pain"])
    assert page.locator("script").count() == len(page.context.cookies()) == 0

    tab.visit("/s/unknown")
    tab.check("survey-closed")
