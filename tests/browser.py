"""Real Chromium, on a world's app served on loopback."""

import os
import shutil
import threading
from contextlib import ExitStack, contextmanager
from functools import cache
from pathlib import Path

import pytest
from werkzeug.serving import WSGIRequestHandler, make_server

from tests.bot.console.support import add_user, new_session

WIDE, PHONE = {"width": 1280, "height": 800}, {"width": 390, "height": 800}
_PROGRAMS = ("chromium", "chromium-browser", "google-chrome", "chrome")


@cache
def _chromium(config):
    """One for the whole run, however many folders import the fixture."""
    program = next(filter(None, map(shutil.which, _PROGRAMS)), None)
    if program is None:
        give_up = pytest.fail if os.environ.get("CI") == "true" else pytest.skip
        give_up("Chromium is not on PATH")
    from playwright.sync_api import sync_playwright

    playwright = sync_playwright().start()
    config.add_cleanup(playwright.stop)
    return playwright.chromium.launch(
        executable_path=program, args=["--disable-gpu", "--disable-quic"]
    )


@pytest.fixture
def browse(pytestconfig):
    """`browse(world, "admin")` opens a signed-in tab, and `browse(world)` a signed-out one.

    A script error or a breach of the content security policy in any tab fails the test.
    """
    chromium = _chromium(pytestconfig)
    with ExitStack() as stack:

        def open_tab(world, role=None, teams=None, username=None):
            url = stack.enter_context(_served(world.app))
            context = chromium.new_context(
                base_url=url, viewport=WIDE, timezone_id="America/New_York", locale="en-US"
            )
            tab = Tab(world, context.new_page(), role and add_user(world, role, teams, username))
            stack.callback(tab.close)
            return tab

        yield open_tab


class Tab:
    def __init__(self, world, page, user_id):
        self.page = page
        self._world, self._user_id, self._signed_in_at = world, user_id, None
        self._faults = []
        page.set_default_timeout(15_000)
        page.on("pageerror", lambda error: self._faults.append(str(error)))
        page.on("console", self._note_breach)

    def visit(self, path):
        """Returns Playwright's page. Signs in again if the clock has moved."""
        if self._user_id and self._signed_in_at != self._world.clock():
            self._signed_in_at = self._world.clock()
            name, value, _ = new_session(self._world, self._user_id)
            # Chromium takes loopback for a secure origin.
            cookie = {"name": name, "value": value, "domain": "127.0.0.1", "path": "/"}
            self.page.context.add_cookies([cookie | {"secure": name.startswith("__Host-")}])
        self.page.goto(path)
        return self.page

    def check(self, name):
        """No serious axe-core finding, and no sideways scrolling on a phone.

        With SCREENSHOTS set to a folder, also saves the page there at both widths.
        """
        from axe_playwright_python.sync_playwright import Axe

        self.page.wait_for_load_state()
        findings = [
            (finding["id"], [node["html"] for node in finding["nodes"]])
            for finding in Axe().run(self.page).response["violations"]
            if finding["impact"] in ("serious", "critical")
        ]
        if folder := os.environ.get("SCREENSHOTS"):
            self.screenshot(Path(folder, f"{name}.png"))
            self.screenshot(Path(folder, f"{name}-phone.png"), PHONE)
        assert not findings, f"{name}: {findings}"
        with self._sized(PHONE):
            width = self.page.evaluate("document.documentElement.scrollWidth")
        assert width <= PHONE["width"], f"{name} is {width} pixels wide on a phone"

    def screenshot(self, path, size=WIDE):
        with self._sized(size):
            self.page.screenshot(path=path, full_page=True, caret="initial")

    def close(self):
        self.page.context.close()
        assert not self._faults, self._faults

    @contextmanager
    def _sized(self, size):
        before = self.page.viewport_size
        self.page.set_viewport_size(size)
        yield
        self.page.set_viewport_size(before)

    def _note_breach(self, message):
        if "Content Security Policy" in message.text:
            self._faults.append(message.text)


class _Quiet(WSGIRequestHandler):
    def log(self, *arguments):
        pass


@contextmanager
def _served(app):
    server = make_server("127.0.0.1", 0, app, threaded=True, request_handler=_Quiet)
    thread = threading.Thread(target=server.serve_forever, kwargs={"poll_interval": 0.02})
    thread.start()
    try:
        yield f"http://127.0.0.1:{server.port}"
    finally:
        server.shutdown()
        thread.join()
