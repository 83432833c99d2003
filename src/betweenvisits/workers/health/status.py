"""The system's health: whether background work is getting done.

Staff must be told if it is not, since a lack of alerts looks like healthy patients.
"""

from dataclasses import dataclass
from datetime import datetime, timedelta

from redis import RedisError

from betweenvisits.clinic.reports.waiting_work import WaitingWork, waiting_work
from betweenvisits.clinic.storage.disks import FULL_BELOW_BYTES, free_bytes_for_data
from betweenvisits.workers.health import heartbeat
from betweenvisits.workers.incoming.catch_up import is_caught_up
from betweenvisits.workers.services import Services

SILENT_FOR = timedelta(minutes=1)
LATE_AFTER = timedelta(minutes=5)
# A large roster, or a large programme at three segments a second, is slow with nothing wrong.
BULK_LATE_AFTER = timedelta(hours=1)


@dataclass(frozen=True)
class Workers:
    """The state of the workers, as read from Redis."""

    last_beat: datetime | None
    silent_since: datetime
    failing_tasks: list[str]
    backlog: int
    is_caught_up: bool


@dataclass(frozen=True)
class Health:
    at: datetime
    waiting: WaitingWork
    workers: Workers | None
    """None while Redis cannot be reached."""
    free_bytes: int | None = None
    """On the embedded stores' disk. None if neither is in use."""

    def age(self, since: datetime | None) -> timedelta:
        return max(self.at - (since or self.at), timedelta(0))

    @property
    def has_working_worker(self) -> bool:
        last_beat = self.workers.last_beat if self.workers else None
        return last_beat is not None and self.age(last_beat) <= SILENT_FOR

    @property
    def is_disk_full(self) -> bool:
        return self.free_bytes is not None and self.free_bytes < FULL_BELOW_BYTES

    @property
    def is_stalled(self) -> bool:
        return bool(self.stoppage or self.delays)

    @property
    def stoppage(self) -> str | None:
        """What has stopped altogether, if anything, in words for any member of staff."""
        if self.is_disk_full:
            return "The server's disk is full, so new answers and alerts cannot be saved."
        if self.workers is None:
            return "Patients' texts cannot be taken in, and none are going out."
        if self.age(self.workers.silent_since) > SILENT_FOR:
            return "Background work has stopped, so new answers and alerts may not appear."
        return None

    @property
    def delays(self) -> list[str]:
        """What is running late, in words for any member of staff."""
        waiting = self.waiting
        late = {
            "An alert has not reached its care team.": (waiting.unnotified_alert_since, LATE_AFTER),
            "Texts are not going out.": (waiting.alert_or_reply_since, LATE_AFTER),
            "Finished surveys are not being scored.": (waiting.unscored_since, LATE_AFTER),
            "Invitations are going out late.": (waiting.invitation_since, BULK_LATE_AFTER),
            "New surveys are starting late.": (waiting.instruction_since, BULK_LATE_AFTER),
        }
        found = [words for words, (since, limit) in late.items() if self.age(since) > limit]
        is_behind = self.has_working_worker and self.workers and not self.workers.is_caught_up
        if is_behind and self.age(waiting.texts_fetched_until) > LATE_AFTER:
            found.append("We cannot check Twilio for missed texts, so surveys are on hold.")
        if waiting.parked_turns:
            found.append("Something from a patient's conversation could not be saved.")
        return found


def read_health(services: Services, *, ask_redis: bool = True) -> Health:
    workers = _read_workers(services) if ask_redis else None
    with services.clinic.read() as tx:
        return Health(tx.now, waiting_work(tx), workers, free_bytes_for_data(services.settings))


def _read_workers(services: Services) -> Workers | None:
    try:
        last_beat = heartbeat.last_beat(services)
        return Workers(
            last_beat=last_beat,
            silent_since=last_beat or heartbeat.first_beat_awaited_since(services),
            failing_tasks=heartbeat.failing_tasks(services),
            backlog=services.store.backlog(),
            is_caught_up=is_caught_up(services),
        )
    except RedisError:
        return None
