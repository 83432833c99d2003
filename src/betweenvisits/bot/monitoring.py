"""For a load balancer or a monitor: readiness, and Prometheus metrics."""

from collections.abc import Callable, Iterator

from flask import Blueprint, Response, jsonify
from prometheus_client import CONTENT_TYPE_LATEST, CollectorRegistry, Gauge, generate_latest
from redis import RedisError
from sqlalchemy.exc import SQLAlchemyError

from betweenvisits.bot.api.framework.requests import authenticate, forbid_caching
from betweenvisits.bot.context import services
from betweenvisits.clinic.storage.disks import full_disk
from betweenvisits.workers.health.status import Health, read_health

blueprint = Blueprint("monitoring", __name__)
blueprint.after_request(forbid_caching)


@blueprint.get("/readyz")
def readyz() -> tuple[Response, int]:
    """The readiness check: whether Redis and the database answer, and the disk has room.

    Stalled workers do not count, since taking this process away would only lose webhooks too.
    """
    running = services()
    stores = {
        "redis": _is_reachable(running.redis.ping),
        "database": _is_reachable(running.clinic.database.ping),
    }
    if full_disk(running.settings):
        return jsonify(status="unavailable", **stores, disk="full"), 503
    is_ready = all(stores.values())
    return jsonify(status="ok" if is_ready else "unavailable", **stores), 200 if is_ready else 503


@blueprint.get("/metrics")
def metrics() -> Response:
    """Prometheus metrics, read from the stores each time, so that all web processes agree."""
    authenticate()
    registry = CollectorRegistry()
    for name, value, meaning in _gauges(read_health(services())):
        Gauge(name, meaning, namespace="betweenvisits", registry=registry).set(value)
    return Response(generate_latest(registry), content_type=CONTENT_TYPE_LATEST)


def _is_reachable(ping: Callable[[], object]) -> bool:
    try:
        ping()
    except (RedisError, SQLAlchemyError):
        return False
    return True


def _gauges(health: Health) -> Iterator[tuple[str, float, str]]:
    waiting, workers = health.waiting, health.workers
    yield "stalled", health.is_stalled, "1 while the console shows its banner"
    yield "redis_up", workers is not None, "1 if Redis answers"
    yield "unscored_surveys", waiting.unscored_surveys, "Ended surveys that await their scores"
    yield "parked_turns", waiting.parked_turns, "Turns that could not be recorded"
    yield "unfinished_erasures", waiting.unfinished_erasures, "Erasures not yet done in Redis"
    if health.free_bytes is not None:
        yield "disk_free_bytes", health.free_bytes, "Room left for the embedded stores"
    ages = [
        ("oldest_unsent_text", waiting.unsent_text_since, "a due text has waited to go"),
        ("oldest_unnotified_alert", waiting.unnotified_alert_since, "an alert has reached nobody"),
    ]
    if workers:
        yield "backlog_turns", workers.backlog, "Turns in Redis that are not yet in SQL"
        yield "caught_up", workers.is_caught_up, "1 if Twilio's log has been read lately"
        ages.append(("worker_heartbeat", workers.silent_since, "no worker has been wholly well"))
    for name, since, meaning in ages:
        yield f"{name}_age_seconds", health.age(since).total_seconds(), f"For how long {meaning}"
