"""`serve` behind real Caddy: with the shipped file, and with the plainest one."""

import time
from contextlib import closing
from http.client import HTTPConnection
from itertools import product
from uuid import uuid4

import psutil
import pytest
from twilio.request_validator import RequestValidator

from betweenvisits.demo.standins.twilio import StandIn
from tests.caddy import ONE_LINE, SHIPPED, caddy
from tests.processes import environment, free_port, loopback_session, running
from tests.servers import wait_until
from tests.world import ACCOUNT_SID, ANA, AUTH_TOKEN, OUR_NUMBER, PUBLIC_URL

pytestmark = pytest.mark.slow


@pytest.fixture
def server_port(tmp_path):
    port = free_port()
    with StandIn(ACCOUNT_SID, AUTH_TOKEN, OUR_NUMBER) as twilio:
        env = environment(tmp_path / "data", port, twilio.url, BV_PUBLIC_URL=PUBLIC_URL)
        with running("serve", "--port", port, env=env, log=tmp_path / "log", port=port):
            yield port


@pytest.fixture(params=[SHIPPED, ONE_LINE], ids=["shipped", "one line"])
def address(request, server_port, tmp_path):
    port = free_port()
    with caddy(request.param, tmp_path, port, server_port):
        yield f"http://127.0.0.1:{port}"


def post(url, **options):
    with loopback_session() as session:
        return session.post(url, timeout=30, **options).status_code


def signed_webhook(address):
    form = {"From": ANA, "To": OUR_NUMBER, "MessageSid": f"SM{uuid4().hex}", "Body": "hello"}
    signature = RequestValidator(AUTH_TOKEN).compute_signature(f"{PUBLIC_URL}/twilio/inbound", form)
    return post(f"{address}/twilio/inbound", data=form, headers={"X-Twilio-Signature": signature})


def test_a_refused_upload_gets_its_refusal_and_costs_no_webhook(address):
    refusals = [
        ("/api/v1/patients", 100_000, 401),
        ("/nowhere", 200_000, 404),
        ("/twilio/inbound", 300_000, 413),
        ("/sign-in", 5_000_000, 413),
    ]
    for (path, size, status), is_chunked, _ in product(refusals, (False, True), range(5)):
        body = iter([b"a" * size]) if is_chunked else b"a" * size
        form = {"Content-Type": "application/x-www-form-urlencoded"}
        refusal = post(address + path, data=body, headers=form)
        assert (refusal, signed_webhook(address)) == (status, 200)


def test_an_upload_that_stalls_is_told_that_its_connection_will_close(server_port):
    with closing(HTTPConnection("127.0.0.1", server_port, timeout=30)) as proxy:
        proxy.request("POST", "/twilio/inbound", b"the start", {"Content-Length": "300000"})
        response = proxy.getresponse()
        assert (response.status, response.headers["Connection"]) == (413, "close")


def test_the_server_leaves_an_idle_connection_for_caddy_to_close(address, server_port):
    def connections():
        [proxy] = [child for child in psutil.Process().children() if child.name() == "caddy"]
        found = proxy.net_connections()
        return [each.laddr for each in found if each.raddr and each.raddr.port == server_port]

    assert signed_webhook(address) == 200
    [first] = connections()
    time.sleep(4)
    assert signed_webhook(address) == 200
    assert connections() == [first]


@pytest.mark.parametrize(
    ("caddyfile", "leaks"), [(SHIPPED, False), (ONE_LINE, True)], ids=["shipped", "one line"]
)
def test_only_the_shipped_file_keeps_secrets_out_of_caddys_log(caddyfile, leaks, tmp_path):
    port, nobody = free_port(), free_port()
    with caddy(caddyfile, tmp_path, port, nobody) as log, loopback_session() as session:
        for path, headers in [
            ("/s/secret-link", {}),
            ("/patients?q=Ruiz", {}),
            ("/static/console.css", {"Referer": f"{PUBLIC_URL}/patients?q=Okafor"}),
            ("/api/v1/patients", {"Idempotency-Key": "record-4471"}),
        ]:
            assert session.get(f"http://127.0.0.1:{port}{path}", headers=headers).status_code == 502
        wait_until(lambda: log.read_text().count("connection refused") == 4)

    for private in ("secret-link", "Ruiz", "Okafor", "record-4471"):
        assert (private in log.read_text()) == leaks
