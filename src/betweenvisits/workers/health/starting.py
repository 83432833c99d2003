"""A flag in Redis that a worker is starting, so that `doctor` waits for its first heartbeat."""

from contextlib import suppress

from redis import Redis, RedisError

from betweenvisits.clinic.settings.environment import StorageSettings
from betweenvisits.workers import redis_connection

# To load, and to see each task succeed once, on a slow machine.
WITHIN_SECONDS = 45
_STARTING = "bv:worker-starting"


def announce_worker(settings: StorageSettings) -> None:
    with suppress(RedisError), redis_connection.connect(settings) as redis:
        redis.set(_STARTING, b"", ex=WITHIN_SECONDS)


def is_worker_starting(redis: Redis) -> bool:
    return bool(redis.exists(_STARTING))
