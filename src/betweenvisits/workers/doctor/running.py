"""Checks that a worker is running, that no work is late, and that an admin can sign in."""

import time
from collections.abc import Iterator

from betweenvisits.clinic.access import Role
from betweenvisits.clinic.accounts.users import all_users
from betweenvisits.workers.doctor.findings import Finding, failed, ok, skipped
from betweenvisits.workers.health import starting
from betweenvisits.workers.health.status import Health, read_health
from betweenvisits.workers.services import Services


def check_workers(services: Services) -> Iterator[Finding]:
    health = _health_once_started(services)
    if health.workers is None:
        yield skipped("Redis")
    elif health.has_working_worker:
        yield ok("A worker is running, and all its tasks are succeeding.")
    elif tasks := health.workers.failing_tasks:
        yield failed(
            f"These tasks are not succeeding: {', '.join(tasks)}.", "See the worker's log."
        )
    else:
        yield failed("No worker is running.", "Start `betweenvisits serve`, or a `worker`.")


def check_waiting_work(services: Services) -> Iterator[Finding]:
    health = read_health(services)
    for delay in health.delays:
        yield failed(delay, "See System health in the console, and the worker's log.")
    if count := health.waiting.parked_turns:
        yield failed(f"Parked turns: {count}.", "Read and retry them under System health.")
    elif not health.delays:
        yield ok("Nothing is late, and no turn is parked.")


def check_admin(services: Services) -> Iterator[Finding]:
    with services.clinic.read() as tx:
        has_admin = any(user.active and user.role == Role.ADMIN for user in all_users(tx))
    if has_admin:
        yield ok("An admin can sign in.")
    else:
        yield failed("There is no admin account.", "Run `betweenvisits user create USERNAME`.")


def _health_once_started(services: Services) -> Health:
    """Read the health, first waiting for the heartbeat of a worker that is starting.

    The wait has a deadline, since a worker that keeps crashing is always starting.
    """
    deadline = time.monotonic() + starting.WITHIN_SECONDS
    while True:
        health = read_health(services)
        is_silent = health.workers is not None and not health.has_working_worker
        is_starting = is_silent and starting.is_worker_starting(services.redis)
        if not is_starting or time.monotonic() > deadline:
            return health
        time.sleep(0.25)
