"""A process of our own, to be killed and started again."""

import os
import signal
import subprocess
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from chaos.pace import CannotRun, wait_until

START_WITHIN_SECONDS = 180


@dataclass
class Process:
    command: Sequence[str | Path]
    log: Path
    is_ready: Callable[[], bool] = lambda: True
    options: dict[str, Any] = field(default_factory=dict)
    fatal_signal: int = signal.SIGKILL
    _running: subprocess.Popen[bytes] | None = None

    def start(self) -> None:
        with self.log.open("ab") as log:
            self._running = subprocess.Popen(
                self.command,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                cwd=self.log.parent,
                start_new_session=True,
                **self.options,
            )

    def wait_until_ready(self) -> None:
        in_time = wait_until(lambda: self.has_died or self.is_ready(), START_WITHIN_SECONDS)
        if self.has_died or not in_time:
            ending = self.log.read_text(errors="replace")[-2000:]
            raise CannotRun(f"The {self.log.stem} process did not start:\n{ending}")

    @property
    def pid(self) -> int | None:
        return self._running.pid if self._running else None

    @property
    def has_died(self) -> bool:
        """By itself. It is left unreaped, so its id cannot pass to a stranger before `kill`."""
        flags = os.WEXITED | os.WNOHANG | os.WNOWAIT
        return bool(self._running and os.waitid(os.P_PID, self._running.pid, flags))

    def kill(self) -> None:
        """Its whole group, which holds only what it started."""
        if self._running:
            with suppress(ProcessLookupError):
                os.killpg(self._running.pid, self.fatal_signal)
            self._running.wait()
            self._running = None
