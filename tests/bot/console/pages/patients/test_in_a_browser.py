import re

import pytest
from playwright.sync_api import expect

from betweenvisits.clinic.alerts.handling import Resolution, resolve_alert
from betweenvisits.clinic.alerts.opening import open_alert
from betweenvisits.clinic.alerts.record import AlertKind
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.texts.messages import Message
from tests.bot.console.pages.patients.support import waiting, write_in
from tests.browser import PHONE, WIDE
from tests.world import ANA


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


def is_in_view(locator):
    box = locator.bounding_box()
    return box["y"] >= 0 and box["y"] + box["height"] <= locator.page.viewport_size["height"]


def refresh(page):
    """Run the background refresh now, as a phone does on waking."""
    page.evaluate(
        """() => new Promise((done) => {
            document.getElementById("texts").addEventListener("refreshed", () => done());
            document.dispatchEvent(new Event("visibilitychange"));
        })"""
    )


@pytest.mark.slow
def test_a_reply_starts_beside_an_older_text_and_outlasts_a_refresh(world, browse):
    patient_id = world.enrol()
    write_in(world, "Can someone call me about my knee?")
    for _ in range(3):
        world.complete(patient_id, "2222")
    world.start(patient_id)
    tab = browse(world, "clinician")

    for size in (WIDE, PHONE):
        tab.page.set_viewport_size(size)
        page = tab.visit("/texts")
        page.get_by_role("link", name="Read and reply").click()
        box = page.get_by_label("Text the patient")
        expect(box).to_be_focused()
        assert is_in_view(box)
        assert is_in_view(page.locator(".waiting .bubble"))

    box.fill("We will call")
    page.locator(".fold summary").last.click()
    for reply in "2222":
        world.text(reply)
    world.work()
    refresh(page)
    assert page.get_by_text("That was the last question").last.is_visible()
    assert page.locator(".fold details[open]").count() == 1
    assert box.input_value() == "We will call"

    page = tab.visit(f"/patients/{patient_id}/answers/promis-pf-4a")
    newest = page.locator("thead th").last.bounding_box()
    assert newest["x"] + newest["width"] <= PHONE["width"]


@pytest.mark.slow
def test_a_crowded_summary_prints_on_one_sheet_and_is_copied_whole(world, browse):
    patient_id = world.enrol("Maria de los Angeles Fernandez-Wojciechowska " * 2)
    world.complete(patient_id, "2222")
    with world.clinic.write() as tx:
        patient = tx.session.get(Patient, patient_id)
        for number in range(30):
            wide_words = f"MY WOUND {number} " + "WWW MMM " * (number % 4 * 20)
            alert = open_alert(tx, AlertKind.NEEDS_HELP, wide_words, patient=patient)
            if number > 3:
                resolve_alert(tx, alert.id, Resolution(outcome="other", note=wide_words))
            text = {"id": str(number), "body": wide_words, "status": "received", "for_staff": True}
            tx.session.add(Message(phone=ANA, patient=patient, created_at=tx.now, **text))
    tab = browse(world, "clinician")
    page = tab.visit(f"/patients/{patient_id}")
    page.get_by_label("Since this date").fill("2027-01-01")
    page.get_by_role("button", name="Show").click()
    page.get_by_role("heading", name="Since Jan 1, 2027").wait_for()
    note = world.get(f"/patients/{patient_id}/summary?since=2027-01-01")["text"]

    for paper in ("Letter", "A4"):
        assert len(re.findall(rb"/Type /Page\b", page.pdf(format=paper))) == 1
    assert re.search(r"\d+ resolved alerts,\s+\d+ texts", page.locator(".left-off").text_content())

    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.get_by_role("button", name="Copy for note").click()
    page.get_by_text("Copied.").wait_for()
    assert page.evaluate("navigator.clipboard.readText()") == note
    page.evaluate("delete Navigator.prototype.clipboard")
    page.get_by_role("button", name="Copy for note").click()
    expect(page.get_by_label("Copy this text")).to_be_focused()
    assert page.get_by_label("Copy this text").input_value() == note
    tab.check("patient-crowded")
    page.get_by_role("link", name="All surveys").click()
    tab.check("patient-surveys")
