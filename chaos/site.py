"""One installation: `web`, two `worker`s, both stores, and the stand-in for Twilio."""

import os
import socket
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from pathlib import Path

import requests
from redis import Redis

from betweenvisits.demo.standins.twilio import StandIn
from chaos.pace import CannotRun
from chaos.process import Process
from chaos.stores import postgres_in, valkey_in

ACCOUNT_SID = "AC" + "c" * 32
AUTH_TOKEN = "auth-token-for-chaos"
OUR_NUMBER = "+12015550100"
COMMAND = (sys.executable, "-m", "betweenvisits")
STORES = ("database", "redis")
WORKERS = ("worker-1", "worker-2")
EVERYTHING = (*STORES, *WORKERS, "web")


class Site:
    def __init__(self, folder: Path, port: int, twilio: StandIn, send_rate: float | None) -> None:
        self.folder, self.twilio, self.url = folder, twilio, f"http://127.0.0.1:{port}"
        twilio.webhook_url = f"{self.url}/twilio/inbound"
        database, self.database_url = postgres_in(folder)
        redis, self.redis_url = valkey_in(folder)
        # Nobody's real account or data may reach the run.
        inherited = {
            name: value
            for name, value in os.environ.items()
            if not name.upper().startswith(("BV_", "TWILIO_"))
        }
        self._environment = inherited | {
            "TWILIO_ACCOUNT_SID": ACCOUNT_SID,
            "TWILIO_AUTH_TOKEN": AUTH_TOKEN,
            "TWILIO_FROM_NUMBER": OUR_NUMBER,
            "BV_TWILIO_API_URL": twilio.url,
            "BV_PUBLIC_URL": self.url,
            "BV_DATA_DIR": str(folder / "data"),
            "BV_DATABASE_URL": self.database_url,
            "BV_REDIS_URL": self.redis_url,
            "BV_TEXTING_HOURS": "00:00-24:00",
        }
        if send_rate:
            self._environment["BV_SEND_RATE"] = str(send_rate)
        options = {"env": self._environment}
        web = [*COMMAND, "web", "--port", str(port)]
        self.processes = {
            "database": database,
            "redis": redis,
            "web": Process(web, folder / "web.log", self._is_serving, options),
        }
        for name in WORKERS:
            log, is_ready = folder / f"{name}.log", partial(self._is_working, name)
            self.processes[name] = Process([*COMMAND, "worker"], log, is_ready, options)
        self._found_dead: list[str] = []

    @property
    def crashed(self) -> list[str]:
        """Processes that have died without being killed."""
        return self._found_dead + [name for name, each in self.processes.items() if each.has_died]

    def start(self, *names: str) -> None:
        """Stores first, since the others refuse to start without them."""
        for are_stores in (True, False):
            together = [self.processes[name] for name in names if (name in STORES) == are_stores]
            for process in together:
                process.start()
            for process in together:
                process.wait_until_ready()

    def kill(self, *names: str) -> None:
        self._found_dead += [name for name in names if self.processes[name].has_died]
        for name in names:
            self.processes[name].kill()

    def create_token(self) -> str:
        result = subprocess.run(
            [*COMMAND, "token", "create", "chaos"],
            env=self._environment,
            cwd=self.folder,
            capture_output=True,
            text=True,
            start_new_session=True,
        )
        if result.returncode:
            raise CannotRun(f"No API token could be made:\n{result.stderr}")
        return result.stdout.strip()

    def logs(self) -> dict[str, str]:
        """The product's own."""
        return {
            name: self.processes[name].log.read_text(errors="replace") for name in ("web", *WORKERS)
        }

    def request(self, method: str, path: str, token: str = "", **body: object) -> requests.Response:
        with requests.Session() as session:
            session.trust_env = False
            headers = {"Authorization": f"Bearer {token}"}
            return session.request(
                method, self.url + path, json=body or None, headers=headers, timeout=60
            )

    def _is_working(self, name: str) -> bool:
        with Redis.from_url(self.redis_url) as redis:
            pids = [redis.hget(key, "pid") for key in redis.smembers("rq:workers")]
        return str(self.processes[name].pid).encode() in pids

    def _is_serving(self) -> bool:
        try:
            return self.request("GET", "/healthz").ok
        except requests.RequestException:
            return False


@contextmanager
def temporary_site(send_rate: float | None) -> Iterator[Site]:
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="bv-chaos-")))
        # Bound but not listening: while `web` is dead, no other program is handed its port.
        reserved = stack.enter_context(socket.socket())
        reserved.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        reserved.bind(("127.0.0.1", 0))
        twilio = stack.enter_context(StandIn(ACCOUNT_SID, AUTH_TOKEN, OUR_NUMBER))
        site = Site(folder, reserved.getsockname()[1], twilio, send_rate)
        stack.callback(site.kill, *reversed(EVERYTHING))
        yield site
