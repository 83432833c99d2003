import re
import time

import pytest

from betweenvisits.clinic.storage.database import Database
from betweenvisits.flows.store import STREAM
from betweenvisits.workers.health import heartbeat, starting
from betweenvisits.workers.sync.recorder import record_stream
from tests.bot.cli.operating import in_the_present, run
from tests.bot.console.support import add_user
from tests.disks import leave_free
from tests.processes import free_port
from tests.servers import RedisServer
from tests.world import PUBLIC_URL

CHECKS = 9


@pytest.fixture
def well(make_world):
    with RedisServer("--appendonly", "yes", "--appendfsync", "always") as server:
        world = in_the_present(make_world(redis_url=server.url))
        add_user(world)
        run(world, "twilio", "set-webhooks")
        yield world


def failures(world, **changes):
    """What each failed check said. Every check must have had its turn, and every failure a fix."""
    result = run(world, "doctor", **changes)
    found = re.findall(r"^(\w+) +(.{13}) (.*(?:\n +.*)*)", result.stdout, re.MULTILINE)
    assert len({subject for _, subject, _ in found}) == CHECKS
    failed = {}
    for verdict, subject, words in found:
        if verdict == "failed":
            assert "Fix: " in words
            failed[subject.strip()] = failed.get(subject.strip(), "") + words
    assert result.exit_code == bool(failed)
    return failed


def test_a_well_clinic_passes_and_each_wrong_setting_is_named(well, tmp_path, new_database):
    assert failures(well) == {}
    assert "skipped" not in run(well, "doctor").stdout

    with new_database() as behind:
        database = Database(behind)
        database.migrate("0001")
        database.engine.dispose()
        for changes, subject, words in [
            ({"TWILIO_ACCOUNT_SID": None}, "Settings", "TWILIO_ACCOUNT_SID is not set"),
            ({"BV_TEXTING_HOUR": "s3cret"}, "Settings", "nearest setting is BV_TEXTING_HOURS"),
            ({"TWILIO_AUTH_TOKEN": "s3cret"}, "Twilio", "TWILIO_AUTH_TOKEN"),
            ({"TWILIO_FROM_NUMBER": "+12025550111"}, "Webhook", "TWILIO_FROM_NUMBER"),
            ({"BV_PUBLIC_URL": "https://moved.clinic.test"}, "Webhook", "set-webhooks"),
            ({"BV_REDIS_URL": f"unix://{tmp_path}/none"}, "Redis", "cannot reach"),
            ({"BV_REDIS_URL": None}, "Redis", "betweenvisits serve"),
            ({"BV_DATABASE_URL": None}, "Database", "no database"),
            ({"BV_DATABASE_URL": behind}, "Database", "migrations"),
            ({"BV_DATABASE_URL": f"postgresql://me:s3cret@/x?host={tmp_path}"}, "Database", "open"),
        ]:
            failed = failures(well, **changes)
            assert list(failed) == [subject]
            assert words in failed[subject]
            assert "s3cret" not in failed[subject]

    well.twilio.webhook_url = f"{PUBLIC_URL}/twilio/inbound"
    assert "will not retry" in run(well, "doctor").stdout


def test_many_faults_are_all_reported_at_once(make_world, tmp_path):
    with RedisServer("--maxmemory-policy", "allkeys-lru") as server:
        world = make_world(redis_url=server.url)
        world.services.redis.xadd(STREAM, {"turn": b"not a turn", "state": b""})
        record_stream(world.services)
        (tmp_path / "instruments").mkdir()
        (tmp_path / "instruments" / "bad.toml").write_text("title = ")
        world.twilio.webhook_url = "https://old:s3cret@other.clinic.test/sms"

        failed = failures(world)

    assert list(failed) == ["Redis", "Own files", "Webhook", "Workers", "Waiting work", "Admin"]
    assert "noeviction" in failed["Redis"]
    assert "appendonly yes" in failed["Redis"]
    assert "bad.toml" in failed["Own files"]
    assert "s3cret" not in failed["Webhook"]
    assert "Parked turns: 1" in failed["Waiting work"]


def test_a_worker_that_is_starting_is_waited_for(well, monkeypatch):
    well.services.redis.delete("bv:heartbeat")
    assert list(failures(well)) == ["Workers"]

    starting.announce_worker(well.settings)
    with monkeypatch.context() as patch:
        patch.setattr(starting, "WITHIN_SECONDS", 0)
        assert list(failures(well)) == ["Workers"]
    monkeypatch.setattr(time, "sleep", lambda seconds: heartbeat.beat(well.services))
    assert failures(well) == {}


def test_a_full_disk_is_the_one_failure_and_a_filling_one_is_a_warning(world, monkeypatch):
    leave_free(monkeypatch, 100 * 2**20)
    assert "has 100 MB left" in run(world, "doctor", BV_REDIS_URL=None).stdout
    leave_free(monkeypatch, 0)
    run(world, "twilio", "set-webhooks")
    [words] = failures(world, BV_REDIS_URL=None).values()
    assert f"{world.settings.data_dir} is full" in words


@pytest.mark.parametrize("database", ["", "?db=1"])
def test_a_redis_cluster_is_refused_by_name(world, database):
    bus = ("--bind", "127.0.0.1", "--cluster-port", str(free_port()))
    with RedisServer("--cluster-enabled", "yes", *bus) as cluster:
        url = cluster.url + database
        assert "Redis Cluster" in failures(world, BV_REDIS_URL=url)["Redis"]
        assert "Redis Cluster" in run(world, "serve", "--port", "0", BV_REDIS_URL=url).stderr
