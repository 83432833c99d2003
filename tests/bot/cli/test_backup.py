import json
import os
import shlex
from pathlib import Path
from zipfile import ZipFile

import pytest
from click.testing import CliRunner
from redis import Redis

from betweenvisits.bot.cli.main import main
from betweenvisits.bot.running.everything import lock_folder
from betweenvisits.bot.running.valkey import valkey_child
from betweenvisits.clinic.settings.environment import StorageSettings
from betweenvisits.clinic.storage.transaction import Clinic
from betweenvisits.clinic.texts.messages import Message
from tests.clinic.backups.support import migrated_folder
from tests.servers import wait_until
from tests.world import PUBLIC_URL

MANIFEST = "between-visits-backup.json"


def run(*words, data_dir, **more):
    runner = CliRunner(env={"BV_DATA_DIR": str(data_dir), **more}, catch_exceptions=False)
    return runner.invoke(main, list(map(str, words)))


@pytest.fixture(scope="module")
def members(tmp_path_factory, redis_server):
    """What a sound backup holds, by name."""
    folder = tmp_path_factory.mktemp("sound")
    run("token", "create", "tests", data_dir=folder / "data")
    with Redis.from_url(redis_server.url) as redis:
        redis.flushall()
    run("backup", folder / "b.zip", data_dir=folder / "data", BV_REDIS_URL=redis_server.url)
    with ZipFile(folder / "b.zip") as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def zipped(path, members):
    with ZipFile(path, "w") as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return path


def with_manifest(members, **changes):
    return members | {MANIFEST: json.dumps(json.loads(members[MANIFEST]) | changes)}


def refusal(file, tmp_path):
    before = set(tmp_path.rglob("*"))
    result = run("restore", file, data_dir=tmp_path / "deep" / "new")
    assert result.exit_code == 1
    assert [path for path in set(tmp_path.rglob("*")) - before if path.is_file()] == []
    return result.stderr


def test_a_stopped_clinic_is_saved_with_what_only_valkey_held(make_world, tmp_path):
    settings = StorageSettings(data_dir=migrated_folder(tmp_path / "old"), _env_file=None)
    lock = lock_folder(settings.data_dir)
    valkey = valkey_child(settings, lock)
    valkey.start()
    try:
        wait_until(valkey.is_ready)
        world = make_world(data_dir=settings.data_dir, database_url=None, redis_url=None)
        world.api("PATCH", "/settings", json={"clinic_phone": "2025550123"})
        (settings.data_dir / "wording.es.toml").write_text('call_us = "Llame: {phone}"')
        world.text("only in Valkey")
    finally:
        valkey.stop()
        os.close(lock)

    file, new = tmp_path / "b.zip", tmp_path / "new"
    assert run("backup", file, data_dir=settings.data_dir).exit_code == 0
    assert not valkey.is_ready()
    assert "Set BV_PUBLIC_URL" in run("restore", file, data_dir=new).stderr
    assert "Restored" in run("restore", file, data_dir=new, BV_PUBLIC_URL=PUBLIC_URL).stdout

    assert {path.name for path in new.iterdir()} == {"clinic.sqlite3", "wording.es.toml"}
    with Clinic(StorageSettings(data_dir=new, _env_file=None)).read() as tx:
        assert tx.clinic.wording.in_language("es").call_us() == "Llame: (202) 555-0123"
        assert tx.session.get(Message, 1).body == "only in Valkey"


@pytest.mark.parametrize(
    "name",
    ["../out", "../../out", "instruments/../../../out", "instruments/..", "valkey/x", "{tmp}/out"],
)
def test_a_name_that_no_backup_has_is_refused(members, tmp_path, name):
    name = name.format(tmp=tmp_path)
    listed = with_manifest(members, files=["clinic.sqlite3", "turns.jsonl", name])
    for changed in (members, listed):
        file = zipped(tmp_path / "b.zip", changed | {name: "x"})
        assert "not a Between Visits backup" in refusal(file, tmp_path)


@pytest.mark.parametrize(
    "changes",
    [
        {MANIFEST: None},
        {MANIFEST: "{"},
        {"clinic.sqlite3": None},
        {"clinic.sqlite3": ""},
        {"clinic.sqlite3": "not a database" * 100},
        {"turns.jsonl": "[1, 2, 3]"},
    ],
)
def test_a_missing_or_foreign_part_is_refused(members, tmp_path, changes):
    kept = {name: content for name, content in (members | changes).items() if content is not None}
    assert "damaged" in refusal(zipped(tmp_path / "b.zip", kept), tmp_path)


def test_damage_is_refused(members, tmp_path):
    file = zipped(tmp_path / "b.zip", members)
    sound, middle = file.read_bytes(), file.stat().st_size // 2
    flipped = sound[:middle] + bytes([sound[middle] ^ 1]) + sound[middle + 1 :]
    for content in (b"", sound[:middle], flipped):
        file.write_bytes(content)
        assert "damaged" in refusal(file, tmp_path)


def test_a_newer_format_is_named(members, tmp_path):
    file = zipped(tmp_path / "b.zip", with_manifest(members, format=2))
    assert "newer Between Visits" in refusal(file, tmp_path)


def test_nothing_is_ever_overwritten(members, tmp_path, redis_url):
    file, data = zipped(tmp_path / "b.zip", members), tmp_path / "data"
    assert run("restore", file, data_dir=data).exit_code == 0
    assert "is not empty" in run("restore", file, data_dir=data).stderr
    assert "already exists" in run("backup", file, data_dir=data, BV_REDIS_URL=redis_url).stderr


def test_what_cannot_be_saved_is_explained(members, tmp_path, redis_url):
    file, data = tmp_path / "none" / "b.zip", tmp_path / "data"
    assert "no database" in run("backup", file, data_dir=data).stderr
    assert not data.exists()
    elsewhere = {"BV_DATABASE_URL": f"postgresql:///clinic?host={tmp_path}"}
    assert "its own tools" in run("backup", file, data_dir=data, **elsewhere).stderr
    run("restore", zipped(tmp_path / "b.zip", members), data_dir=data)
    assert "Cannot write" in run("backup", file, data_dir=data, BV_REDIS_URL=redis_url).stderr


def test_the_timers_command_keeps_the_newest_and_touches_nothing_else(members, tmp_path, redis_url):
    unit = (Path(__file__).parents[3] / "deploy" / "betweenvisits-backup.service").read_text()
    [command] = [line for line in unit.splitlines() if line.startswith("ExecStart=")]
    folder, data = tmp_path / "backups", tmp_path / "data"
    _, *words = shlex.split(command.replace("/var/lib/betweenvisits-backups", str(folder)))
    assert "needs a folder" in run(*words, data_dir=data).stderr

    folder.mkdir()
    # From a clock that ran ahead, so the new backup does not sort last.
    series = [folder / f"clinic-2999-01-{day:02}T033000Z.zip" for day in range(1, 16)]
    by_hand, abandoned = folder / "clinic-2020-01-01.zip", folder / ".backup-12345678"
    for path in (*series, by_hand):
        path.touch()
    abandoned.mkdir()
    os.utime(abandoned, (0, 0))
    assert run(*words, data_dir=data, BV_REDIS_URL=redis_url).exit_code == 1
    assert all(path.exists() for path in series)

    run("restore", zipped(tmp_path / "b.zip", members), data_dir=data)
    assert run(*words, data_dir=data, BV_REDIS_URL=redis_url).exit_code == 0
    [new] = set(folder.iterdir()) - {*series, by_hand}
    assert set(folder.iterdir()) == {new, by_hand, *series[2:]}
    assert run("restore", new, data_dir=tmp_path / "again").exit_code == 0
