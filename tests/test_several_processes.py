"""The larger set-up: two `web` and two `worker` processes, on PostgreSQL and Redis."""

from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from itertools import cycle
from urllib.parse import urlsplit

import pytest

from betweenvisits.demo.standins.twilio import StandIn
from tests.processes import Api, environment, free_port, is_healthy, loopback_session, run, running
from tests.servers import ON_POSTGRES, wait_until
from tests.world import ACCOUNT_SID, AUTH_TOKEN, NURSE, OUR_NUMBER

pytestmark = pytest.mark.skipif(not ON_POSTGRES, reason="runs in `make test-postgres`")

PHONES = [f"+120255501{number}" for number in range(40, 48)]


def test_each_answer_text_and_alert_happens_once_though_a_worker_is_killed(
    new_database, redis_url, tmp_path
):
    ports, log = [free_port(), free_port()], tmp_path / "log"
    next_port = cycle(ports)

    def through_a_load_balancer(url, form, headers):
        address = urlsplit(url)._replace(netloc=f"127.0.0.1:{next(next_port)}").geturl()
        response = loopback_session().post(address, data=form, headers=headers, timeout=30)
        return response.status_code, response.content

    def take_survey(phone, replies):
        before = len(twilio.received(phone))
        survey = api.post(f"/patients/{patients[phone]}/surveys", instrument="promis-pf-4a")
        for asked, reply in enumerate(replies, start=before):
            wait_until(lambda asked=asked: len(twilio.received(phone)) > asked, 90)
            # Twilio's retry of a webhook may well reach the other process.
            assert twilio.text_in(phone, reply, repeat=2).webhook_status == 200
        return wait_until(lambda: api.get(f"/surveys/{survey['id']}")["scores"], 90)["t"]["value"]

    def everyone_answers(replies):
        with ThreadPoolExecutor(len(PHONES)) as pool:
            scores = set(pool.map(take_survey, PHONES, cycle([replies])))
        twilio.settle()
        return scores

    with ExitStack() as stack:
        twilio = StandIn(ACCOUNT_SID, AUTH_TOKEN, OUR_NUMBER, post=through_a_load_balancer)
        stack.enter_context(twilio)
        # The database is empty, so all four race to migrate it.
        stores = {"BV_DATABASE_URL": stack.enter_context(new_database()), "BV_REDIS_URL": redis_url}
        env = environment(tmp_path / "data", ports[0], twilio.url, **stores)
        twilio.webhook_url = f"{env['BV_PUBLIC_URL']}/twilio/inbound"
        roles = [("worker",), ("worker",), *(("web", "--port", port) for port in ports)]
        worker, *others = [stack.enter_context(running(*role, env=env, log=log)) for role in roles]
        wait_until(lambda: all(map(is_healthy, ports)), 90)

        token = run("token", "create", "tests", env=env).stdout.strip()
        api = Api(ports[1], token)
        team = api.post("/teams", name="Joints", alert_phones=[NURSE])
        fields = {"name": "Ana", "timezone": "UTC", "team_id": team["id"], "consented": True}
        patients = {
            p: api.post("/patients", **fields, external_id=p, phone=p)["id"] for p in PHONES
        }

        assert everyone_answers("2121") == {45.5}
        assert worker.poll() is None
        worker.kill()
        assert everyone_answers("4434") == {33.2}

        alerts = api.get("/alerts")["data"]
        assert sorted(alert["patient_id"] for alert in alerts) == sorted(patients.values())
        assert {len(twilio.received(phone)) for phone in PHONES} == {10}
        told = wait_until(lambda: twilio.received(NURSE))
        assert len(set(told)) == len(told)
        wait_until(lambda: "all its tasks are succeeding" in run("doctor", env=env).stdout)
        assert [process.poll() for process in others] == [None] * 3
    assert "Traceback" not in log.read_text()
