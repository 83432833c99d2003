import json
import threading
import time
from contextlib import ExitStack, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

from betweenvisits.clinic.alerts.notifications import claims
from betweenvisits.clinic.alerts.notifications.table import Notification
from betweenvisits.clinic.alerts.team_changes import send_test
from betweenvisits.workers.notifications import connections
from betweenvisits.workers.notifications.connections import Undelivered
from betweenvisits.workers.notifications.notifier import send_notifications
from betweenvisits.workers.notifications.webhook import post_webhook, signature
from tests.clinic.alerts.notifications.support import (
    BACKUP,
    acknowledge,
    contact,
    raise_alert,
    set_team,
    unnotified_since,
)
from tests.world import PUBLIC_URL


class Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        body = self.rfile.read(int(self.headers["Content-Length"])).decode()
        self.server.posts.append((self.path, self.headers, body))
        with suppress(OSError):
            self.server.answer(self)

    def log_message(self, *arguments):
        pass


def answering(*statuses):
    """Each status in turn, then the last for ever."""

    def answer(request):
        request.send_response(statuses[min(len(request.server.posts), len(statuses)) - 1])
        request.send_header("Location", "/elsewhere")
        request.end_headers()

    return answer


@pytest.fixture
def receiver(server_tls):
    with ExitStack() as stack:

        def start(answer=None, name="127.0.0.1"):
            server = stack.enter_context(ThreadingHTTPServer(("127.0.0.1", 0), Handler))
            server.socket = server_tls(name).wrap_socket(server.socket, server_side=True)
            server.posts, server.answer = [], answer or answering(204)
            server.url = f"https://127.0.0.1:{server.server_port}/hook?key=1"
            threading.Thread(target=server.serve_forever, args=(0.01,)).start()
            stack.callback(server.shutdown)
            return server

        yield start


@pytest.fixture
def world(make_world):
    return make_world(webhook_networks="127.0.0.1")


def use(world, *servers):
    return set_team(world, alert_phones=[], alert_webhooks=[server.url for server in servers])


def test_a_webhook_is_signed_and_says_nothing_of_the_patient(world, receiver):
    server = receiver()
    team = use(world, server)
    alert_id = raise_alert(world, world.enrol())
    world.wait(minutes=1)

    [(path, headers, body)] = server.posts
    link, timestamp = f"{PUBLIC_URL}/alerts/{alert_id}", headers["webhook-timestamp"]
    assert (path, int(timestamp)) == ("/hook?key=1", world.clock().timestamp())
    assert json.loads(body) == {
        "type": "alert.opened",
        "timestamp": "2027-01-04T15:00:00+00:00",
        "text": f"Between Visits: an alert needs your review. {link}",
        "data": {"team_id": team.id, "alert_id": alert_id, "urgent": False, "url": link},
    }
    expected = signature(team.webhook_secret, headers["webhook-id"], timestamp, body)
    assert headers["webhook-signature"] == expected
    assert (world.received(BACKUP), unnotified_since(world)) == ([], None)


def test_the_signature_is_the_one_that_the_standardwebhooks_library_makes():
    signed = signature("whsec_YSBzZWNyZXQgZm9yIHRlc3Rz", "abc", "1799074800", '{"a": 1}')
    assert signed == "v1,i2aEp89ReBZHXY/Vl4rPqOrPpaz12B/nwTRNoy0v2Ws="


def test_a_failure_escalates_at_once_and_is_retried_under_the_same_id(world, receiver):
    server = receiver(answering(503, 429, 200))
    use(world, server)
    raise_alert(world)
    world.work()
    assert len(world.received(BACKUP)) == 1
    for seconds, posts in [(29, 1), (1, 2), (59, 2), (1, 3), (600, 3)]:
        world.wait(seconds=seconds)
        assert len(server.posts) == posts

    assert len({headers["webhook-id"] for _, headers, _ in server.posts}) == 1
    assert len(world.received(BACKUP)) == 1
    assert not contact(world, server.url).is_failing


@pytest.mark.parametrize(("status", "error"), [(307, "redirected"), (404, "HTTP 404")])
def test_a_redirect_or_a_refusal_is_neither_followed_nor_retried(world, receiver, status, error):
    server = receiver(answering(status))
    use(world, server)
    raise_alert(world)
    world.work()
    world.wait(minutes=30)
    assert len(server.posts) == len(world.received(BACKUP)) == 1
    assert error in contact(world, server.url).last_error


def test_a_retry_is_dropped_once_the_alert_is_taken(world, receiver):
    server = receiver(answering(500))
    use(world, server)
    alert_id = raise_alert(world)
    world.work()
    acknowledge(world, alert_id)
    world.wait(minutes=5)
    assert len(server.posts) == 1


def test_a_test_to_a_server_with_the_wrong_certificate_fails_and_escalates_nothing(world, receiver):
    server = receiver(name="other.test")
    raise_alert(world)
    world.work()
    set_team(world, alert_webhooks=[server.url])
    with world.clinic.write() as tx:
        send_test(tx, world.team_id)
    world.work()

    [test] = world.rows(Notification, address=server.url, occasion="test")
    assert (server.posts, test.delivery) == ([], "failed")
    assert "certificate is not trusted" in test.error
    assert ["this is a test" in text for text in world.received(BACKUP)] == [True]


def test_a_name_that_leads_to_loopback_is_refused_unless_allowed(world, receiver):
    server = receiver(name="localhost")
    server.url = server.url.replace("127.0.0.1", "localhost")
    secret = use(world, server).webhook_secret
    raise_alert(world)
    [notification] = world.rows(Notification)
    with pytest.raises(Undelivered, match="private address"):
        post_webhook(notification, secret, world.clock(), allowed=[])
    assert server.posts == []


def test_a_worker_that_died_holding_a_claim_loses_nothing(world, receiver):
    server = receiver()
    use(world, server)
    raise_alert(world)
    with world.clinic.write() as tx:
        [claim] = claims.claim_due(tx, busy=[], limit=5)
    world.wait(seconds=59)
    assert server.posts == []
    world.wait(seconds=1)
    with world.clinic.write() as tx:
        claims.record_failure(tx, claim, "Too late to matter", is_permanent=True)
    assert (len(server.posts), [row.delivery for row in world.rows(Notification)]) == (
        1,
        ["delivered"],
    )


def test_a_slow_endpoint_holds_up_no_other(world, receiver):
    quick_has_both = threading.Event()

    def answer_slowly(request):
        if len(slow.posts) == 1:
            raise_alert(world)
        answering(200 if quick_has_both.wait(5) else 500)(request)

    def answer_quickly(request):
        if len(quick.posts) == 2:
            quick_has_both.set()
        answering(200)(request)

    slow, quick = receiver(answer_slowly), receiver(answer_quickly)
    use(world, slow, quick)
    raise_alert(world)
    send_notifications(world.services)
    assert [row.delivery for row in world.rows(Notification)] == ["delivered"] * 4


def test_a_server_that_trickles_is_cut_off(world, receiver, monkeypatch):
    def trickle(request):
        for _ in range(200):
            request.wfile.write(b"H")
            time.sleep(0.02)

    monkeypatch.setattr(connections, "EXCHANGE_SECONDS", 0.2)
    server = receiver(trickle)
    use(world, server)
    raise_alert(world)
    world.work()
    assert contact(world, server.url).last_error == "The server took too long to answer"
    assert len(world.received(BACKUP)) == 1
