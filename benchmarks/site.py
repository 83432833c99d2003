"""A clinic in a temporary folder, with a real `serve` and a stand-in for Twilio on loopback."""

import os
import re
import socket
import subprocess
import sys
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Self
from unittest.mock import patch

import psutil
import requests
from sqlalchemy import func, select

from benchmarks.figures import require, wait_for
from betweenvisits.clinic.accounts.users import NewUser, create_user
from betweenvisits.clinic.settings.environment import Settings
from betweenvisits.demo.standins.twilio import StandIn
from betweenvisits.workers.services import Services

COMMAND = (sys.executable, "-m", "betweenvisits")
ACCOUNT_SID, AUTH_TOKEN, OUR_NUMBER = "AC" + "1" * 32, "token-for-benchmarks", "+12025550100"
TWILIO_SECONDS = 0.2
PASSWORD = "synthetic staff only"


class Site:
    def __init__(self, **settings: str) -> None:
        self._closing = ExitStack()
        self.folder = Path(self._closing.enter_context(TemporaryDirectory(prefix="bench-")))
        self.twilio = self._closing.enter_context(StandIn(ACCOUNT_SID, AUTH_TOKEN, OUR_NUMBER))
        with socket.create_server(("127.0.0.1", 0)) as probe:
            self.port = probe.getsockname()[1]
        self.url = f"http://127.0.0.1:{self.port}"
        self.twilio.webhook_url = f"{self.url}/twilio/inbound"
        # Nothing is inherited, so a real clinic's settings cannot get in.
        self.environment = {
            "TWILIO_ACCOUNT_SID": ACCOUNT_SID,
            "TWILIO_AUTH_TOKEN": AUTH_TOKEN,
            "TWILIO_FROM_NUMBER": OUR_NUMBER,
            "BV_TWILIO_API_URL": self.twilio.url,
            "BV_PUBLIC_URL": self.url,
            "BV_DATA_DIR": str(self.folder),
            "BV_TEXTING_HOURS": "00:00-24:00",
            "BV_SEND_RATE": "100",
            **settings,
        }
        with patch.dict(os.environ, self.environment, clear=True):
            self.services = Services(Settings(_env_file=None))
        self._closing.callback(self.services.close)
        self.clinic = self.services.clinic
        self.clinic.database.migrate()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self._closing.close()

    @contextmanager
    def serving(self, command: Sequence[str] = (*COMMAND, "serve")) -> Iterator[psutil.Process]:
        log = self.folder / "serve.log"
        with log.open("w") as output:
            process = subprocess.Popen(
                [*command, "--port", str(self.port)],
                env=self.environment,
                cwd=self.folder,
                stdout=output,
                stderr=subprocess.STDOUT,
            )
        try:
            wait_for("the server", lambda: process.poll() is not None or self._is_healthy())
            require(process.poll() is None, f"The server did not start: {log.read_text()}")
            yield psutil.Process(process.pid)
        finally:
            process.terminate()
            process.wait()

    def count(self, table: type, *conditions: Any) -> int:
        with self.clinic.read() as tx:
            query = select(func.count()).select_from(table).where(*conditions)
            return tx.session.scalars(query).one()

    def wait_until_recorded(self) -> None:
        self.twilio.settle(timeout=120)
        wait_for("turns to be recorded", lambda: not self.services.store.backlog())

    def add_user(self, role: str, team_ids: Sequence[str] = ()) -> None:
        """Named after the role."""
        user = NewUser(username=role, name=f"Synthetic {role}", role=role, team_ids=team_ids)
        with self.clinic.write() as tx:
            create_user(tx, user, PASSWORD, is_temporary=False)

    def sign_in(self, username: str, password: str = PASSWORD) -> tuple[requests.Session, str]:
        """The browser, and the page that it ends on."""
        browser, url = new_browser(), f"{self.url}/sign-in"
        form = {"username": username, "password": password}
        form["csrf_token"] = csrf_token(browser.get(url, timeout=30).text)
        return browser, browser.post(url, form, timeout=30).text

    def _is_healthy(self) -> bool:
        try:
            return new_browser().get(f"{self.url}/healthz", timeout=5).ok
        except requests.RequestException:
            return False


def new_browser() -> requests.Session:
    browser = requests.Session()
    browser.trust_env = False
    browser.headers["Connection"] = "close"
    return browser


def csrf_token(page: str) -> str:
    return re.findall(r'name="csrf_token" value="([^"]+)"', page)[0]
