"""The main job through `serve`: gunicorn, an RQ worker, embedded Valkey and SQLite."""

import os
import signal
import socket
import stat
import subprocess
import time
from types import SimpleNamespace

import pytest

from betweenvisits.demo.standins.twilio import StandIn
from tests.processes import Api, environment, free_port, is_healthy, run, running
from tests.servers import wait_until
from tests.world import ACCOUNT_SID, ANA, AUTH_TOKEN, NURSE, OUR_NUMBER

pytestmark = pytest.mark.slow


@pytest.fixture
def site(tmp_path):
    port, folder, log = free_port(), tmp_path / "a clinic's data", tmp_path / "log"
    with StandIn(ACCOUNT_SID, AUTH_TOKEN, OUR_NUMBER) as twilio:
        twilio.webhook_url = f"http://127.0.0.1:{port}/twilio/inbound"
        env = environment(folder, port, twilio.url)
        yield SimpleNamespace(
            twilio=twilio,
            port=port,
            env=env,
            folder=folder,
            log=log,
            serve=lambda: running("serve", "--port", port, env=env, log=log, port=port),
        )


def enrol(site):
    api = Api(site.port, run("token", "create", "tests", env=site.env).stdout.strip())
    team = api.post("/teams", name="Joints", alert_phones=[NURSE])
    fields = {"external_id": "1", "name": "Ana Ruiz", "phone": ANA, "timezone": "America/Denver"}
    return api, api.post("/patients", **fields, team_id=team["id"], consented=True)["id"]


def start(site, api, patient_id):
    before = len(site.twilio.received(ANA))
    survey_id = api.post(f"/patients/{patient_id}/surveys", instrument="promis-pf-4a")["id"]
    wait_until(lambda: len(site.twilio.received(ANA)) > before)
    return survey_id


def answer(site, replies):
    for reply in replies:
        assert site.twilio.text_in(ANA, reply).webhook_status == 200
        site.twilio.settle()


def scores(api, survey_id):
    return wait_until(lambda: api.get(f"/surveys/{survey_id}")["scores"])


def children_of(process):
    found = subprocess.run(["pgrep", "-P", str(process.pid)], capture_output=True, text=True)
    return [int(pid) for pid in found.stdout.split()]


def test_a_decline_is_scored_and_alerted_and_the_log_holds_nothing_private(site):
    with site.serve() as process:
        api, patient_id = enrol(site)
        first = start(site, api, patient_id)
        answer(site, ["2", "my knee is swollen", "1", "2", "1"])
        assert scores(api, first)["t"]["value"] == 45.5

        second = start(site, api, patient_id)
        answer(site, "4434")
        assert scores(api, second)["t"]["value"] == 33.2
        [alert] = api.get(f"/alerts?patient_id={patient_id}")["data"]
        [text] = wait_until(lambda: site.twilio.received(NURSE))
        assert text.endswith(f"/alerts/{alert['id']}")

        second_serve = run("serve", "--port", free_port(), env=site.env)
        assert "already running" in second_serve.stderr
        children = children_of(process)

    assert process.returncode == 0
    assert len(children) == 3
    for pid in children:
        with pytest.raises(ProcessLookupError):
            os.kill(pid, 0)
    assert stat.S_IMODE(site.folder.stat().st_mode) == 0o700
    for private in ("Ana", "Ruiz", ANA[2:], NURSE[2:], "knee", "45.5", "Traceback"):
        assert private not in site.log.read_text()


def test_a_survey_outlives_every_child_being_killed_and_an_outage(site):
    with site.serve() as process:
        api, patient_id = enrol(site)
        survey_id = start(site, api, patient_id)
        answer(site, "2")
        killed = children_of(process)
        for pid in killed:
            os.kill(pid, signal.SIGKILL)
        wait_until(lambda: len(set(children_of(process)) - set(killed)) == 3)
        wait_until(lambda: is_healthy(site.port))
        answer(site, "1")

    time.sleep(1)  # Twilio's log is to the second, and this text must come after the question.
    assert site.twilio.text_in(ANA, "2").webhook_status is None

    with site.serve():
        wait_until(lambda: "(4/4)" in site.twilio.received(ANA)[-1])
        answer(site, "1")
        assert scores(api, survey_id)["t"]["value"] == 45.5


def test_a_busy_port_gets_a_clear_message(site):
    with socket.create_server(("127.0.0.1", site.port)):
        result = run("demo", "--port", site.port)
    assert result.returncode == 1
    assert f"Port {site.port} is already in use" in result.stderr
    assert "Traceback" not in result.stderr
