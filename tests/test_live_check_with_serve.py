"""`twilio check-live` as a real process, beside a real `serve`."""

import signal
import subprocess
import threading
import time
from types import SimpleNamespace

import pytest

from betweenvisits.demo.standins.twilio import StandIn
from tests.bot.cli.live_checking import Tester, findings, troubles
from tests.processes import COMMAND, Api, environment, free_port, run, running
from tests.servers import wait_until
from tests.world import ACCOUNT_SID, AUTH_TOKEN, BEN, NURSE, OUR_NUMBER

pytestmark = pytest.mark.slow


@pytest.fixture
def site(tmp_path):
    port = free_port()
    with StandIn(ACCOUNT_SID, AUTH_TOKEN, OUR_NUMBER) as twilio:
        env = environment(tmp_path / "data", port, twilio.url)
        with running("serve", "--port", port, env=env, log=tmp_path / "log", port=port):
            assert run("twilio", "set-webhooks", env=env).returncode == 0
            api = Api(port, run("token", "create", "tests", env=env).stdout.strip())
            api.post("/teams", name="Joints", alert_phones=[NURSE])
            wait_until(lambda: "A worker is running" in run("doctor", env=env).stdout, 90)
            yield SimpleNamespace(twilio=twilio, env=env, api=api)


def follow_check(site, interrupt_when=lambda: False):
    """Returns all that the command printed."""
    tester, output, heard = Tester(site.twilio), bytearray(), 0
    command = [*COMMAND, "twilio", "check-live", BEN]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "bufsize": 0}
    with subprocess.Popen(command, env=site.env, **pipes) as check:
        chunks = iter(lambda: check.stdout.read(4096), b"")
        reader = threading.Thread(target=lambda: [output.extend(chunk) for chunk in chunks])
        reader.start()
        check.stdin.write(b"y\n")
        while check.poll() is None and not interrupt_when():
            time.sleep(0.1)
            site.twilio.settle()
            news = output[heard:].decode()
            heard += len(news.encode())
            tester.hear(news)
            if "How many" in news:
                check.stdin.write(b"%d\n" % tester.count_replies())
            tester.act()
        check.send_signal(signal.SIGINT)
        reader.join()
    return output.decode()


def test_a_check_that_is_interrupted_and_one_that_finishes_both_leave_nothing(site):
    interrupted = follow_check(site, lambda: len(site.twilio.received(BEN)) >= 3)
    assert "The check is over" in interrupted
    assert site.api.get("/patients")["data"] == []
    site.twilio.faults.reply_loop_limit = 30

    printed = follow_check(site)

    found = findings(printed)
    assert found["Survey"] == ["ok: All 35 answers were stored as you gave them."]
    assert list(troubles(found)) == ["Reply guard"]
    assert all(site.api.get(path)["data"] == [] for path in ("/patients", "/alerts"))
    assert site.api.get("/texts/waiting")["data"] == []
    assert site.twilio.received(NURSE) == []
