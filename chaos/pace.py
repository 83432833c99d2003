"""Every wait goes through here, so that a signal unwinds each thread through its clean-up."""

import threading
import time
from collections.abc import Callable

stopping = threading.Event()


class Stopped(Exception):
    """The run was told to stop."""


class CannotRun(Exception):
    """The run itself broke, which says nothing about the guarantees."""


def pause(seconds: float) -> None:
    if stopping.wait(seconds):
        raise Stopped


def wait_until(condition: Callable[[], object], seconds: float, every: float = 0.1) -> bool:
    deadline = time.monotonic() + seconds
    while not condition():
        if time.monotonic() > deadline:
            return False
        pause(every)
    return True
