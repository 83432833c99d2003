import os
import shutil
from contextlib import ExitStack

import pytest
from redis import Redis

from betweenvisits.clinic.database import Database
from tests.servers import RedisServer
from tests.world import World


@pytest.fixture(autouse=True)
def _no_outside_settings(monkeypatch, tmp_path_factory):
    """A developer's own account and data must never reach a test, by environment or by .env."""
    for name in list(os.environ):
        if name.upper().startswith(("BV_", "TWILIO_")):
            monkeypatch.delenv(name)
    monkeypatch.chdir(tmp_path_factory.getbasetemp())


@pytest.fixture(scope="session")
def redis_server():
    with RedisServer() as server:
        yield server


@pytest.fixture
def redis_url(redis_server):
    with Redis.from_url(redis_server.url) as redis:
        redis.flushall()
    return redis_server.url


@pytest.fixture(scope="session")
def migrated_sqlite(tmp_path_factory):
    path = tmp_path_factory.mktemp("template") / "clinic.sqlite3"
    database = Database(f"sqlite:///{path}")
    database.migrate()
    database.engine.dispose()
    return path


@pytest.fixture
def database_url(migrated_sqlite, tmp_path):
    return f"sqlite:///{shutil.copy(migrated_sqlite, tmp_path)}"


@pytest.fixture
def make_world(redis_url, database_url, tmp_path):
    """For a test that needs its own settings, or files in the data folder first."""
    with ExitStack() as stack:

        def make(**settings):
            storage = {"data_dir": tmp_path, "redis_url": redis_url, "database_url": database_url}
            world = World(**storage | settings)
            stack.callback(world.close)
            return world

        yield make


@pytest.fixture
def world(make_world):
    return make_world()
