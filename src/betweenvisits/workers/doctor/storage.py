"""Checks the database, Redis, and the clinic's instrument and wording files."""

import os
from collections.abc import Iterator

from redis import Redis, ResponseError

from betweenvisits.clinic.backups.saving import sqlite_file
from betweenvisits.clinic.instruments.library import InstrumentLibrary
from betweenvisits.clinic.settings.environment import StorageSettings
from betweenvisits.clinic.settings.wording_file import load_wording
from betweenvisits.clinic.storage import data_folder, disks
from betweenvisits.clinic.storage.database import Database
from betweenvisits.clinic.storage.offline_library import library_at
from betweenvisits.errors import Invalid
from betweenvisits.workers import redis_connection
from betweenvisits.workers.doctor.findings import Finding, failed, ok, skipped, warning

OLDEST_REDIS = 7
NEARLY_FULL_BYTES = 500 * disks.MEGABYTE
_START = "Start `betweenvisits serve` with these same settings, from this same folder."


def check_database(settings: StorageSettings) -> Iterator[Finding]:
    if finding := _disk_problem(settings):
        yield finding
        if finding.verdict == "failed":
            return
    url = settings.database_url or data_folder.sqlite_url(settings.data_dir)
    try:
        kind = f"SQLite at {sqlite_file(settings)}" if url.startswith("sqlite") else "PostgreSQL"
    except Invalid as refusal:
        yield failed(refusal.message, f"If this is a new clinic: {_START}")
        return
    try:
        database = Database(url)
        to_run = database.migrations_to_run()
        database.engine.dispose()
    except Invalid as refusal:
        yield failed(
            refusal.message, "Check that it is running, and that this version is the latest."
        )
        return
    if to_run:
        yield failed(f"{kind} lacks {to_run} of its migrations.", "Restart, which runs them.")
    else:
        yield ok(f"{kind}, with every migration.")


def check_redis(settings: StorageSettings) -> Iterator[Finding]:
    try:
        redis_connection.require_reachable(settings)
    except redis_connection.IsCluster as refusal:
        yield failed(
            refusal.message, "Point BV_REDIS_URL at one, or unset it to use the embedded server."
        )
        return
    except Invalid as refusal:
        if disks.disk_fault(refusal):
            yield failed(refusal.message, disks.FREE_SOME_SPACE)
        elif settings.redis_url:
            yield failed(refusal.message, "Check that it is running, and its address and password.")
        elif disks.full_disk(settings):
            yield skipped("room on the disk")
        elif _is_data_folder_forbidden(settings):
            yield skipped("access to the data folder")
        else:
            yield failed("The embedded server is not running.", _START)
        return
    with redis_connection.connect(settings) as redis:
        problems = list(_redis_problems(redis))
    yield from problems or [ok("Every write reaches the disk, and nothing is evicted.")]


def check_own_files(settings: StorageSettings, with_saved: bool = False) -> Iterator[Finding]:
    if _is_data_folder_forbidden(settings):
        yield failed(
            f"This user may not open {settings.data_dir}.", "Run this as the clinic's user."
        )
        return
    folder = settings.data_dir
    library = library_at(folder, settings.database_url) if with_saved else InstrumentLibrary(folder)
    problems = library.problems()
    try:
        load_wording(settings)
    except Invalid as refusal:
        problems.append(refusal.message)
    for problem in problems:
        yield failed(problem, "Correct or remove this file.")
    if not problems:
        yield ok(f"{len(library.all())} instruments, and no file refused.")


def _is_data_folder_forbidden(settings: StorageSettings) -> bool:
    return os.access(settings.data_dir, os.F_OK) and not os.access(settings.data_dir, os.X_OK)


def _disk_problem(settings: StorageSettings) -> Finding | None:
    room = disks.free_bytes_for_data(settings)
    if room is None:
        return None
    try:
        data_folder.require_writable(settings.data_dir, "clinic.sqlite3*", "valkey/**/*")
    except Invalid as refusal:
        return failed(refusal.message, "Let the clinic's user write to it.")
    if full := disks.full_disk(settings):
        return failed(full, f"{disks.FREE_SOME_SPACE} A running clinic then carries on by itself.")
    if room < NEARLY_FULL_BYTES:
        left = f"{room // disks.MEGABYTE} MB"
        return warning(
            f"The disk that holds {settings.data_dir} has {left} left.", disks.FREE_SOME_SPACE
        )
    return None


def _redis_problems(redis: Redis) -> Iterator[Finding]:
    info = redis.info()
    if int(str(info["redis_version"]).split(".")[0]) < OLDEST_REDIS:
        yield failed(f"Redis {info['redis_version']} is too old.", "Use Redis 7 or later.")
    if info.get("maxmemory_policy") != "noeviction":
        yield failed("Redis may evict answers.", "Set `maxmemory-policy noeviction` in redis.conf.")
    if not info.get("aof_enabled"):
        yield failed(
            "Redis keeps no append-only file, so a restart loses answers.",
            "Set `appendonly yes` and `appendfsync always` in redis.conf.",
        )
        return
    if info.get("aof_last_write_status") != "ok":
        yield failed("Redis cannot write to its disk, which may be full.", disks.FREE_SOME_SPACE)
    try:
        sync = redis.config_get("appendfsync").get("appendfsync")
    except ResponseError:
        sync = "hidden from us"
    if sync != "always":
        yield warning(
            f"appendfsync is {sync}, so a power cut may lose the last answers until they are "
            "fetched again from Twilio.",
            "Set `appendfsync always` in redis.conf.",
        )
