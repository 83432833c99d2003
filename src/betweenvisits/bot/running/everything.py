"""Runs the whole product on one machine, for `serve` and `demo`."""

import fcntl
import os
import socket
import sys
import time
from collections.abc import Callable
from contextlib import closing
from http.client import HTTPConnection, HTTPException
from pathlib import Path

from betweenvisits.bot.running.supervisor import Child, Supervisor
from betweenvisits.bot.running.valkey import valkey_child
from betweenvisits.clinic.settings.environment import Settings
from betweenvisits.clinic.storage import data_folder, disks
from betweenvisits.clinic.storage.transaction import Clinic
from betweenvisits.errors import Conflict
from betweenvisits.workers import redis_connection
from betweenvisits.workers.health import starting


def run_everything(
    settings: Settings,
    listener: socket.socket,
    on_ready: Callable[[], None],
    *,
    folder: Path | None = None,
) -> None:
    """Run the web server, a worker and any embedded Valkey as child processes, until stopped.

    This process holds the port, so webhooks wait rather than fail while the web server restarts.
    """
    os.umask(0o077)
    children = []
    if settings.redis_url:
        redis_connection.require_reachable(settings)
    else:
        children.append(valkey_child(settings, lock_folder(data_folder.prepare(settings.data_dir))))
    prepare_clinic(settings)

    command = [sys.executable, "-m", "betweenvisits", "--settings-checked"]
    fd = listener.fileno()
    web = Child(
        "web server",
        [*command, "web", "--listening-fd", str(fd)],
        lambda: _is_healthy(listener),
        pass_fds=(fd,),
        folder=folder,
    )
    # On a busy core the worker gets a quarter, so that a webhook does not wait out a whole batch.
    worker = Child(
        "worker",
        [*command, "worker"],
        folder=folder,
        niceness=5,
        before_start=lambda: starting.announce_worker(settings),
    )
    # The demo's stand-in for Twilio lives in the web server, so there the worker comes after it.
    roles = [web, worker] if settings.demo else [worker, web]
    Supervisor([*children, *roles], lambda: disks.full_disk(settings)).run(on_ready)


def prepare_clinic(settings: Settings) -> None:
    """Load the wording and migrate the database, so that a fault shows before anything starts."""
    clinic = Clinic(settings)
    clinic.database.migrate()
    clinic.database.engine.dispose()


def lock_folder(folder: Path) -> int:
    """Lock the data folder, and return the lock's file descriptor.

    Valkey inherits the lock, so two servers can never write one append-only file.
    """
    fd = os.open(folder / "serve.lock", os.O_CREAT | os.O_RDWR, 0o600)
    deadline = time.monotonic() + 3
    while True:
        try:
            fcntl.flock(fd, fcntl.LOCK_EX | fcntl.LOCK_NB)
            return fd
        except BlockingIOError:
            if time.monotonic() > deadline:
                raise Conflict(f"Between Visits is already running on {folder}.") from None
            time.sleep(0.1)


def _is_healthy(listener: socket.socket) -> bool:
    host, port = listener.getsockname()[:2]
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    try:
        with closing(HTTPConnection(host, port, timeout=1)) as connection:
            connection.request("GET", "/healthz")
            return connection.getresponse().status == 200
    except (OSError, HTTPException):
        return False
