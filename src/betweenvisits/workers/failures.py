"""Tells an outage, which is waited out, from one bad record, which must not block the rest."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager

import redis
from sqlalchemy import exc

from betweenvisits.clinic.storage.disks import disk_fault
from betweenvisits.workers.twilio.client import TwilioUnavailable

log = logging.getLogger(__name__)

OUTAGES = (
    redis.ConnectionError,
    redis.TimeoutError,
    redis.ReadOnlyError,
    redis.OutOfMemoryError,
    exc.OperationalError,
    exc.InterfaceError,
    exc.TimeoutError,
    TwilioUnavailable,
)


def describe_outage(error: Exception) -> str:
    """The error's type and any disk fault, for the log. Its message may quote a row."""
    kind, fault = f"{type(error).__module__}.{type(error).__name__}", disk_fault(error)
    return f"{kind}. {fault}" if fault else kind


@contextmanager
def isolated(what: str) -> Iterator[None]:
    """Log an exception and go on, unless it is an outage. A record that is still due is retried."""
    try:
        yield
    except OUTAGES:
        raise
    except Exception:
        log.exception("Could not %s", what)
