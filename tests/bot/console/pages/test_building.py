import html
import re
import tomllib

from betweenvisits.clinic.questionnaires.saving import save_questionnaire
from betweenvisits.clinic.surveys.record import Survey
from betweenvisits.scoring.scores import scorer_for
from tests.bot.console.support import Staff, words
from tests.scoring.builders import SYMPTOMS, parsed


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


def submit(staff, path, page=None, **typed):
    """Post the first form on `page`, or on the page at `path`, with these inputs changed."""
    return staff.post(path, inputs_on(page or staff.get(path)) | typed)


def inputs_on(page):
    found, form = {}, page.text.partition("<main")[2].partition("</form>")[0]
    for tag in re.findall(r"<input[^>]*>", form):
        given = dict(re.findall(r'(\w+)="([^"]*)"', tag))
        if " checked" in tag or given.get("type") not in ("radio", "checkbox"):
            found[given["name"]] = html.unescape(given.get("value", ""))
    for name, text in re.findall(r'<textarea[^>]* name="([^"]+)"[^>]*>([^<]*)', form):
        found[name] = html.unescape(text)
    return found


def test_two_editors_lose_nothing_and_patients_get_only_what_is_published(world, coordinator):
    with world.clinic.write() as tx:
        first = save_questionnaire(tx, parsed(SYMPTOMS, "symptoms"))
    other, draft = Staff(world, "coordinator", username="other"), "/instruments/symptoms/edit"
    walks = f"{draft}/question/walks"
    opened_first = coordinator.get(walks)
    submit(other, walks, text="Days walked?")
    submit(other, f"{draft}/details", title="Aches")

    refused = submit(coordinator, walks, opened_first, text="Days <out>?")
    assert "Someone else changed this question" in words(refused)
    assert "Days <out>?" in words(submit(coordinator, walks, refused))
    assert world.clinic.library.get("symptoms") == first

    reviewed = coordinator.get(f"{draft}/publish")
    assert "no longer be sent in Spanish" in words(reviewed)
    other.post(f"{walks}/move", to="1")
    assert "nothing was published" in words(submit(coordinator, f"{draft}/publish", reviewed))
    submit(coordinator, f"{draft}/publish")
    now = world.clinic.library.get("symptoms")
    assert (now.title, now.items[0].text, now.languages) == ("Aches", "Days <out>?", ("en",))

    spanish = coordinator.get(f"{draft}/language/es")
    (to_check,) = (name for name in inputs_on(spanish) if name.endswith("is_still_right"))
    submit(coordinator, f"{draft}/language/es", spanish, **{to_check: "true"})
    submit(coordinator, f"{draft}/publish")
    assert world.clinic.library.get("symptoms").languages == ("en", "es")


def test_the_api_saves_one_and_the_console_asks_for_its_direction(world, coordinator, clinician):
    path = "/instruments/symptoms/definition"
    document = tomllib.loads(SYMPTOMS.replace('"worse"', '"unknown"'))
    saved = world.api("PUT", path, json={"definition": document}).json
    assert world.api("PUT", path, json={"definition": document}).status_code == 409
    assert "¿Está dolorido?" in world.get("/instruments/symptoms?language=es")["texts"][0]["body"]
    metrics = scorer_for(world.clinic.library.get("symptoms")).metrics

    assert "Which way is “Soreness” worse?" in clinician.read("/instruments/symptoms")
    assert clinician.get("/instruments/symptoms/edit").status_code == 403
    tried = clinician.post("/instruments/symptoms/try", earlier=["no", "3"], reply="skip")
    for expected in ("Not asked: questions 2, 3", "Keep it up.", "Soreness: 0"):
        assert expected in words(tried)
    coordinator.get("/instruments/symptoms")
    coordinator.post("/instruments/symptoms/direction/total", higher_is="worse")
    assert scorer_for(world.clinic.library.get("symptoms")).metrics == metrics

    stale = {"definition": saved["definition"], "replacing": saved["version"]}
    assert world.api("PUT", path, json=stale).status_code == 409
    now = world.get(path)
    now["definition"]["items"][1]["number_range"]["high"] = 20
    world.api("PUT", path, json={"definition": now["definition"], "replacing": now["version"]})
    scale = world.get("/instruments/symptoms")["scales"][0]
    assert (scale["high"], scale["higher_is"]) == (21, "worse")
    assert world.post("/instruments/symptoms/retire")["is_retired"]
    assert "Bring it back" in coordinator.read("/instruments/symptoms")
