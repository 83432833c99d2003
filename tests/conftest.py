import gc
import os
import shutil
from contextlib import ExitStack, contextmanager

import pytest
from redis import Redis
from sqlalchemy import make_url

from betweenvisits.clinic.storage.database import Database
from tests.servers import ON_POSTGRES, PostgresServer, RedisServer
from tests.world import World


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        # The journeys cover the product in a browser. The others add each page's details.
        if "browse" in item.fixturenames and "journeys" not in item.path.parts:
            item.add_marker("slow")
        if {"new_database", "redis_url"} & set(item.fixturenames):
            item.add_marker("stores")
    # What is loaded by now stays to the end, and the collector would keep walking through it.
    gc.freeze()
    gc.set_threshold(50_000)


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
def new_database(tmp_path_factory):
    """`with new_database(copy_of=None) as url`, on PostgreSQL if TEST_POSTGRES is set."""

    @contextmanager
    def sqlite_file(copy_of=None):
        path = tmp_path_factory.mktemp("database") / "clinic.sqlite3"
        if copy_of:
            shutil.copy(make_url(copy_of).database, path)
        yield f"sqlite:///{path}"
        shutil.rmtree(path.parent)

    with ExitStack() as stack:
        yield stack.enter_context(PostgresServer()).database if ON_POSTGRES else sqlite_file


@pytest.fixture(scope="session")
def migrated_database(new_database):
    with new_database() as url:
        database = Database(url)
        database.migrate()
        database.engine.dispose()
        yield url


@pytest.fixture
def database_url(new_database, migrated_database):
    with new_database(copy_of=migrated_database) as url:
        yield url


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
