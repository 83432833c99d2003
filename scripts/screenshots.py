"""Remake the pictures in docs/images from a fresh demo. Needs the test extra, and Chromium.

.venv/bin/python -m scripts.screenshots
"""

import shutil
from pathlib import Path

from playwright.sync_api import Page, sync_playwright

from betweenvisits.scoring.files import packaged_instruments
from tests.journeys.running_demo import running_demo
from tests.journeys.support import answer_by_text, follow, press, sees

IMAGES = Path(__file__).parent.parent / "docs" / "images"
SAMPLE = IMAGES.parent / "sample-questionnaire.toml"

TEXT_IN_VIEW = """() => [...document.querySelectorAll("p, th, td")].filter((element) => {
    const { top, bottom } = element.getBoundingClientRect();
    const frame = element.closest("[role=log]")?.getBoundingClientRect();
    const isInside = bottom > (frame?.top ?? 0) && top < (frame?.bottom ?? innerHeight);
    return isInside && element.checkVisibility();
}).map((element) => element.textContent).join(" ")"""


def save(page: Page, name: str, height: int) -> None:
    page.set_viewport_size({"width": 1200, "height": height})
    page.wait_for_load_state()
    in_view = page.evaluate(TEXT_IN_VIEW)
    for instrument in packaged_instruments().values():
        if any(item.text in in_view for item in instrument.items):
            raise SystemExit(f"{name} would show the wording of {instrument.id}.")
    page.screenshot(path=IMAGES / name, caret="initial")


def main() -> None:
    with running_demo() as demo, sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = chromium.new_page(viewport={"width": 1200, "height": 800}, locale="en-US")
        page.goto(demo.address)
        press(page, "Nurse")
        sees(page, "most urgent first")
        save(page, "inbox.png", 940)

        follow(page, "Priya Raman")
        follow(page, "Patient's page")
        sees(page, "Open alerts")
        save(page, "patient.png", 940)

        # Our own questionnaire, since the others' wording belongs in their files alone.
        [data_folder] = demo.scratch.glob("bv-demo-*")
        (data_folder / "instruments").mkdir(exist_ok=True)
        shutil.copy(SAMPLE, data_folder / "instruments")
        page.goto(f"{demo.address}/demo")
        page.get_by_label("Send another survey").select_option(SAMPLE.stem)
        for replies, result in (("2121", "Everyday ease"), ("4434", "an alert needs your review")):
            press(page, "Send by text")
            sees(page.get_by_role("log").get_by_role("listitem").last, "getting ready")
            answer_by_text(page, replies, out_of=4)
            sees(page, result)
        save(page, "phone.png", 830)


if __name__ == "__main__":
    main()
