import errno
import logging

import pytest
from psycopg.errors import DiskFull
from redis import ResponseError
from sqlalchemy.exc import OperationalError

from betweenvisits.clinic.storage.disks import disk_fault
from betweenvisits.workers.failures import describe_outage
from betweenvisits.workers.health.status import read_health
from betweenvisits.workers.logs import SafeFormatter
from tests.disks import leave_free


def wrapped(cause):
    error = OperationalError("", None, cause)
    error.__cause__ = cause
    return error


@pytest.mark.parametrize(
    "error",
    [
        wrapped(DiskFull("Ana")),
        ResponseError("MISCONF Errors writing to the AOF file: No space left on device"),
        ResponseError(
            "Command # 1 (SET Ana) of pipeline caused error: MISCONF Errors writing to the AOF file"
        ),
        OSError(errno.EDQUOT, "Ana"),
    ],
)
def test_the_log_names_a_full_disk_and_quotes_nothing(error):
    record = logging.makeLogRecord({"exc_info": (type(error), error, None)})
    for logged in (SafeFormatter().format(record), describe_outage(error)):
        assert "is full" in logged
        assert "Ana" not in logged


def test_other_errors_are_not_blamed_on_the_disk():
    assert disk_fault(wrapped(ConnectionResetError(errno.ECONNRESET, ""))) is None
    assert disk_fault(ValueError("MISCONF")) is None


def test_health_and_a_refused_webhook_name_the_disk_that_stopped_valkey(
    make_world, monkeypatch, caplog
):
    world = make_world(redis_url=None)
    leave_free(monkeypatch, 4096)
    client, token = world.app.test_client(), {"Authorization": f"Bearer {world.token}"}

    assert "disk is full" in read_health(world.services).stoppage
    assert client.get("/readyz").json["disk"] == "full"
    assert "betweenvisits_disk_free_bytes 4096" in client.get("/metrics", headers=token).text
    refused = client.get("/healthz")
    assert (refused.status_code, "disk is full" in refused.text) == (503, True)
    assert f"{world.settings.data_dir} is full" in caplog.text
