from betweenvisits.clinic.surveys.record import Survey


def test_a_coordinator_builds_tries_and_publishes_a_questionnaire(world, browse):
    tab = browse(world, "coordinator")
    page = tab.visit("/new-questionnaire")

    def press(name):
        with page.expect_navigation():
            page.get_by_role("button", name=name, exact=True).click()

    def follow(name):
        with page.expect_navigation():
            page.get_by_role("link", name=name, exact=True).click()

    page.get_by_label("Title").fill("Wound check")
    page.get_by_label("What texts call it").fill("recovery")
    press("Write the first question")
    page.get_by_label("Question", exact=True).fill("Is the wound sore?")
    press("Use Yes and No")
    press("Add advice")
    page.get_by_role("checkbox", name="No", exact=True).check()
    page.get_by_label("Tell the patient").fill("Keep it dry.")
    press("Save and add another")

    page.get_by_label("Question", exact=True).fill("How sore is it today?")
    page.get_by_label("A number").check()
    page.get_by_text("Reply with a number from 0 to 10").wait_for()
    press("Add a condition")
    page.get_by_role("checkbox", name="Yes").check()
    press("Add an alert")
    page.get_by_role("spinbutton", name="Number", exact=True).fill("11")
    page.get_by_label("Urgent").check()
    press("Save question")
    assert page.get_by_text("No answer can meet this").is_visible()
    tab.check("builder-question")
    page.get_by_role("spinbutton", name="Number", exact=True).fill("8")
    with page.expect_navigation():
        page.keyboard.press("Enter")

    follow("Add a total")
    page.get_by_label("A higher score is worse").check()
    tab.check("builder-total")
    press("Save total")
    press("Add a translation")
    spanish = ["¿Le duele la herida?", "Sí", "No", "Manténgala seca.", "¿Cuánto le duele hoy?"]
    for box, text in zip(page.get_by_role("textbox").all()[1:], spanish, strict=True):
        box.fill(text)
    page.get_by_text("Letters such as").wait_for()
    tab.check("builder-translation")
    press("Save translation")
    tab.check("builder-outline")

    follow("Try it")
    for reply in ("yes", "9"):
        page.get_by_label("Your reply").fill(reply)
        press("Reply")
    assert "would get an urgent alert" in page.inner_text("main")
    assert "Total: 10 (0 to 11, higher is worse)" in page.inner_text("main")
    tab.check("builder-try")
    assert world.rows(Survey) == []
    assert "wound-check" not in world.clinic.library.sources()

    follow("The draft")
    follow("Review and publish")
    press("Publish")
    tab.check("builder-published")
    assert world.get("/instruments/wound-check")["questions"][1]["rules"] == [
        "Asked only if question 1 is “Yes”",
        "Urgent alert if question 2 is 8 or more",
    ]
    assert world.clinic.library.get("wound-check").languages == ("en", "es")
