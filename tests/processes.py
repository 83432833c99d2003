"""The installed command as real processes, for end-to-end tests."""

import os
import signal
import socket
import subprocess
import sys
from contextlib import contextmanager, suppress

import requests

from tests.servers import wait_until
from tests.world import ACCOUNT_SID, AUTH_TOKEN, OUR_NUMBER

COMMAND = [sys.executable, "-m", "betweenvisits"]


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def loopback_session():
    session = requests.Session()
    session.trust_env = False
    return session


def environment(folder, port, twilio_url, **more):
    return os.environ | {
        "TWILIO_ACCOUNT_SID": ACCOUNT_SID,
        "TWILIO_AUTH_TOKEN": AUTH_TOKEN,
        "TWILIO_FROM_NUMBER": OUR_NUMBER,
        "BV_TWILIO_API_URL": twilio_url,
        "BV_PUBLIC_URL": f"http://127.0.0.1:{port}",
        "BV_DATA_DIR": str(folder),
        "BV_TEXTING_HOURS": "00:00-24:00",
        "BV_MIN_REPLY_SECONDS": "0",
        "BV_SEND_RATE": "100",
        **more,
    }


def run(*arguments, env=None):
    command = [*COMMAND, *map(str, arguments)]
    return subprocess.run(command, env=env, capture_output=True, text=True, timeout=60)


@contextmanager
def running(*arguments, env, log, port=None):
    """Waits for /healthz if a port is given. Output is added to the file `log`."""
    with log.open("a") as output:
        process = subprocess.Popen(
            [*COMMAND, *map(str, arguments)], env=env, stdout=output, stderr=subprocess.STDOUT
        )
    try:
        if port:
            wait_until(lambda: process.poll() is not None or is_healthy(port), 60)
            assert process.poll() is None, log.read_text()
        yield process
    finally:
        process.send_signal(signal.SIGTERM)
        with suppress(subprocess.TimeoutExpired):
            process.wait(40)
        process.kill()


def is_healthy(port):
    try:
        return loopback_session().get(f"http://127.0.0.1:{port}/healthz", timeout=2).ok
    except requests.RequestException:
        return False


class Api:
    def __init__(self, port, token):
        self._url, self._session = f"http://127.0.0.1:{port}/api/v1", loopback_session()
        self._session.headers.update({"Authorization": f"Bearer {token}", "Connection": "close"})

    def get(self, path):
        response = self._session.get(self._url + path, timeout=30)
        assert response.ok, response.text
        return response.json()

    def post(self, path, **fields):
        response = self._session.post(self._url + path, json=fields, timeout=30)
        assert response.ok, response.text
        return response.json()
