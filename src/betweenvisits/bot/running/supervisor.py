"""Keeps child processes running, and stops them in order."""

import ctypes
import logging
import os
import signal
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from betweenvisits.errors import Conflict

log = logging.getLogger(__name__)

START_WITHIN_SECONDS = 120
STOP_WITHIN_SECONDS = 15
RESTART_PAUSE_SECONDS = 1
_PR_SET_PDEATHSIG = 1


@dataclass
class Child:
    name: str
    command: Sequence[str | Path]
    is_ready: Callable[[], bool] = lambda: True
    pass_fds: tuple[int, ...] = ()
    folder: Path | None = None
    niceness: int = 0
    process: subprocess.Popen[bytes] | None = None
    started_at: float = 0
    before_start: Callable[[], None] = lambda: None

    def start(self) -> None:
        self.before_start()
        self.started_at = time.monotonic()
        self.process = subprocess.Popen(
            self.command,
            stdin=subprocess.DEVNULL,
            pass_fds=self.pass_fds,
            cwd=self.folder,
            # Its own group: Ctrl-C reaches only us, so Valkey outlasts those that write to it.
            process_group=0,
            preexec_fn=_stop_with_parent if sys.platform == "linux" else None,
        )
        if self.niceness:
            ours = os.getpriority(os.PRIO_PROCESS, 0)
            os.setpriority(os.PRIO_PROCESS, self.process.pid, ours + self.niceness)

    @property
    def has_exited(self) -> bool:
        return self.process is not None and self.process.poll() is not None

    def stop(self) -> None:
        if self.process:
            self.process.terminate()
            with suppress(subprocess.TimeoutExpired):
                self.process.wait(STOP_WITHIN_SECONDS)
            # Also whatever it started: gunicorn's workers outlive a killed master.
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(self.process.pid, signal.SIGKILL)
            self.process.wait()


class Supervisor:
    """Runs child processes. `known_cause` may explain why one exits, such as a full disk."""

    def __init__(
        self, children: Sequence[Child], known_cause: Callable[[], str | None] = lambda: None
    ) -> None:
        self._children, self._known_cause = children, known_cause
        self._is_stopping = False

    def run(self, on_ready: Callable[[], None]) -> None:
        """Start each child in turn and restart any that dies, until a signal says stop."""
        for number in (signal.SIGTERM, signal.SIGINT, signal.SIGHUP):
            # Under nohup, a hang-up is meant to be ignored.
            if number != signal.SIGHUP or signal.getsignal(number) != signal.SIG_IGN:
                signal.signal(number, self._request_stop)
        try:
            for child in self._children:
                self._start_and_wait(child)
            if not self._is_stopping:
                on_ready()
            while not self._is_stopping:
                self._restart_exited()
                time.sleep(0.1)
        finally:
            for child in reversed(self._children):
                child.stop()

    def _request_stop(self, *signal_details: object) -> None:
        self._is_stopping = True

    def _start_and_wait(self, child: Child) -> None:
        if not self._is_stopping:
            child.start()
        while not (self._is_stopping or child.is_ready()):
            if child.has_exited or time.monotonic() - child.started_at > START_WITHIN_SECONDS:
                cause = self._known_cause() or "Any cause it gave is above."
                raise Conflict(f"The {child.name} did not start. {cause}")
            time.sleep(0.05)

    def _restart_exited(self) -> None:
        for child in self._children:
            if child.has_exited and time.monotonic() - child.started_at > RESTART_PAUSE_SECONDS:
                cause = self._known_cause() or ""
                log.warning("The %s stopped, and is being started again. %s", child.name, cause)
                child.stop()
                child.start()


def _stop_with_parent() -> None:
    """Have Linux stop this child if its parent is killed, so that it frees the port and data."""
    ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, signal.SIGTERM)
