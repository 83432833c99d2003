from tests.bot.console.pages.patients.support import waiting, write_in


def test_a_nurse_reads_a_waiting_text_looks_at_the_answers_and_replies(world, browse):
    patient_id = world.enrol()
    world.complete(patient_id, "2121")
    world.complete(patient_id, ["4", "4", "3", "number 4"])
    write_in(world, "Can someone call me about my knee?")
    tab = browse(world, "clinician")

    page = tab.visit("/texts")
    page.get_by_role("link", name="Read and reply").click()
    tab.check("patient")
    original = page.locator(".original", has_text="number 4")
    assert not original.is_visible()
    page.get_by_label("Show what the patient typed").check()
    assert original.is_visible()
    page.get_by_label("Text the patient").fill("We will call you today.")
    page.get_by_role("button", name="Send text").click()
    page.get_by_text("Your text is on its way.").wait_for()
    world.work()

    assert world.received()[-1] == "We will call you today."
    assert waiting(world) == []
