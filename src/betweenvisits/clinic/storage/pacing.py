"""Sharing SQLite's one write lock, in work that takes many transactions."""

import time
from collections.abc import Iterator
from contextlib import contextmanager

LONGEST_PAUSE_SECONDS = 1


@contextmanager
def sleep_afterwards() -> Iterator[None]:
    """Sleep for as long as the block took, so that other writers have the lock half the time."""
    started = time.monotonic()
    yield
    time.sleep(min(time.monotonic() - started, LONGEST_PAUSE_SECONDS))
