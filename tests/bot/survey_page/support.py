"""A patient who opens the link that they were texted."""

import html
import re

from tests.world import PUBLIC_URL


def send_link(world, instrument="promis-pf-4a", patient_id=None):
    """Returns the survey's id, and the path in the text that the patient got."""
    survey_id = world.start(patient_id or world.enrol(by_link=True), instrument)
    return survey_id, last_link(world)


def last_link(world):
    return re.search(rf"{PUBLIC_URL}(/s/\S+)", world.received()[-1])[1]


def words(response):
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", response.text)).split())


class PhoneTab:
    """One tab, which presses the buttons of whichever page it last loaded."""

    def __init__(self, world, link):
        self._client = world.app.test_client()
        self._link = link
        self.page = self._client.post(link, follow_redirects=True)

    @property
    def item(self):
        found = re.search(r'name="item" value="(\w+)"', self.page.text)
        return found and found[1]

    def press(self, button="next", **form):
        form = {"item": self.item, "button": button} | form
        self.page = self._client.post(f"{self._link}/question", data=form, follow_redirects=True)
        return words(self.page)

    def choose(self, *choices):
        for choice in choices:
            self.press(choice=choice)
        return words(self.page)
