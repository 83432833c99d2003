import threading
from urllib.parse import parse_qsl

import pytest
import requests
from twilio.request_validator import RequestValidator

from betweenvisits.demo.standins.twilio import WebhookFate
from betweenvisits.demo.standins.twilio.webhooks import loopback_host
from betweenvisits.errors import Invalid
from tests.demo.standins.twilio.support import (
    ACCOUNT_SID,
    NUMBER,
    PHONE,
    SERVICE_SID,
    TOKEN,
    canned_server,
    stand_in,
)

INBOUND = "https://clinic.example/twilio/inbound"
REPLY = '<Response><Message action="/twilio/status?id=1">Thanks &amp; next</Message></Response>'


class Clinic:
    """Takes the place of the network and the product. Checks signatures with Twilio's library."""

    def __init__(self):
        self.answers = [(200, REPLY)]
        self.texts = []
        self.receipts = []
        self.on_receipt = lambda: None

    def __call__(self, url, form, headers):
        assert "#" not in url
        assert RequestValidator(TOKEN).validate(url, form, headers["X-Twilio-Signature"])
        if url == "https://clinic.example/twilio/status?id=1":
            self.receipts.append(f"{form['MessageStatus']} {form.get('ErrorCode', '')}".strip())
            self.on_receipt()
            return 204, b""
        self.texts.append(form)
        answer = self.answers[min(len(self.texts), len(self.answers)) - 1]
        if isinstance(answer, type):
            raise answer
        return answer


@pytest.fixture
def clinic():
    return Clinic()


@pytest.fixture
def twilio(clinic, request):
    with stand_in(post=clinic, **getattr(request, "param", {})) as twilio:
        twilio.webhook_url = INBOUND
        yield twilio


in_background = pytest.mark.parametrize("twilio", [{"auto_receipts": True}], indirect=True)


@pytest.mark.parametrize(
    "twiml",
    [
        REPLY,
        REPLY.replace("action", "statusCallback"),
        REPLY.replace("Thanks &amp; next", "<Body>Thanks &amp; next</Body>").encode(),
    ],
)
def test_a_text_is_answered_and_the_answer_gets_receipts(twilio, clinic, twiml):
    clinic.answers = [(200, twiml)]

    assert twilio.text_in(PHONE, "dos ✌").webhook_status == 200

    assert clinic.texts[0].items() >= {"From": PHONE, "To": NUMBER, "Body": "dos ✌"}.items()
    assert [message.body for message in twilio.conversation(PHONE)] == ["dos ✌", "Thanks & next"]
    assert clinic.receipts == []
    assert twilio.flush_receipts() == [204, 204]
    assert clinic.receipts == ["sent", "delivered"]


@pytest.mark.parametrize(
    "answer", [(200, "<Response/>"), (200, "oops"), (500, REPLY), TimeoutError]
)
def test_nothing_is_sent_without_a_message_in_a_good_answer(twilio, clinic, answer):
    clinic.answers = [answer]

    twilio.text_in(PHONE, "1")

    assert twilio.received(PHONE) == []


def test_a_picture_has_a_media_sid_and_fields(twilio, clinic):
    assert twilio.text_in(PHONE, "", media=2).sid.startswith("MM")
    assert clinic.texts[0]["NumMedia"] == "2"
    assert "MediaUrl1" in clinic.texts[0]


def test_an_overlong_text_cannot_be_sent(twilio):
    with pytest.raises(Invalid, match="1600"):
        twilio.text_in(PHONE, "x" * 1601)


@pytest.mark.parametrize(("mishap", "posts"), [({"webhook": False}, 0), ({"lose_reply": True}, 1)])
def test_a_missed_text_is_answered_once_when_posted_again(twilio, clinic, mishap, posts):
    message = twilio.text_in(PHONE, "1", **mishap)
    assert (len(clinic.texts), twilio.messages) == (posts, [message])

    twilio.post_webhook(message)
    twilio.post_webhook(message)

    assert twilio.received(PHONE) == ["Thanks & next"]


def test_a_repeat_is_the_same_webhook(twilio, clinic):
    message = twilio.text_in(PHONE, "1", repeat=2)

    assert clinic.texts == [clinic.texts[0]] * 2
    assert message.webhook_responses == [(200, REPLY)] * 2


def test_stop_blocks_replies_until_start_and_both_reach_the_webhook(twilio, clinic):
    for body in ("stop please", "yes", " Stop ", "HELP", "yes", "info"):
        twilio.text_in(PHONE, body)
    twilio.flush_receipts()

    shown = ["auto" if text.is_auto_reply else text.body[:6] for text in twilio.conversation(PHONE)]
    assert shown == [
        *("stop p", "Thanks", "yes", "Thanks"),
        *(" Stop ", "auto", "HELP"),
        *("yes", "auto", "Thanks", "info", "auto", "Thanks"),
    ]
    assert len(clinic.texts) == 6
    assert clinic.receipts.count("failed 21610") == 2
    assert twilio.received(PHONE) == ["Thanks & next"] * 4


def test_receipts_can_be_reversed_or_lost(twilio, clinic):
    twilio.text_in(PHONE, "1")
    twilio.drop_receipts()
    twilio.text_in(PHONE, "2")
    twilio.flush_receipts(reverse=True)

    assert clinic.receipts == ["delivered", "sent"]


@pytest.mark.parametrize(("times", "failures"), [(2, 2), (None, 3)])
def test_an_unreachable_phone_fails_so_many_times(twilio, clinic, times, failures):
    twilio.faults.undeliverable(PHONE, 30003, times=times)
    for body in "123":
        twilio.text_in(PHONE, body)
    twilio.flush_receipts()

    assert clinic.receipts[: 2 * failures] == ["sent", "undelivered 30003"] * failures
    assert len(twilio.received(PHONE)) == 3 - failures


@in_background
def test_a_text_shows_only_after_its_sent_receipt(twilio, clinic):
    shown_at_each_receipt = []
    clinic.on_receipt = lambda: shown_at_each_receipt.append(len(twilio.received(PHONE)))

    twilio.text_in(PHONE, "1")
    twilio.text_in(PHONE, "2")
    twilio.settle()

    assert clinic.receipts == ["sent", "delivered"] * 2
    assert shown_at_each_receipt == [0, 1, 1, 2]


@in_background
def test_a_hook_drops_repeats_and_reorders_webhooks(twilio, clinic):
    fates = {
        "dropped": WebhookFate(copies=0),
        "late": WebhookFate(delay=0.3, lose_reply=True),
        "twice": WebhookFate(copies=2),
        "sent": WebhookFate(delay=0.3),
        "delivered": WebhookFate(copies=2),
    }
    twilio.faults.decide_webhook = lambda text, status: fates.get(status) or fates[text.body]

    for body in ("dropped", "late", "twice"):
        twilio.text_in(PHONE, body)
    twilio.settle()

    assert [form["Body"] for form in clinic.texts] == ["twice", "twice", "late"]
    assert clinic.receipts == ["delivered", "delivered", "sent"]


@pytest.mark.parametrize(
    ("fragment", "answer", "attempts"),
    [
        ("", (500, ""), 1),
        ("", TimeoutError, 1),
        ("", ConnectionRefusedError, 2),
        ("#rc=3&rp=ct,rt,5xx", (503, ""), 4),
        ("#rc=3&rp=ct,rt,5xx", TimeoutError, 4),
        ("#rc=3&rp=ct,rt,5xx", (403, ""), 1),
        ("#rc=3&rp=all", (200, REPLY), 1),
        ("#rc=9&rp=all", (403, ""), 6),
        ("#rc=3&rp=all&tt=0", (500, ""), 1),
    ],
)
def test_retries_follow_the_overrides(twilio, clinic, fragment, answer, attempts):
    twilio.webhook_url = INBOUND + fragment
    clinic.answers = [answer]

    twilio.text_in(PHONE, "1")

    assert len(clinic.texts) == attempts


def test_over_http_a_slow_webhook_is_retried_signed_and_past_any_proxy(monkeypatch):
    retried = threading.Event()

    def stall():
        retried.wait(10)
        return 200, "<Response/>"

    with (
        canned_server(stall, (200, REPLY)) as server,
        canned_server((502, "")) as proxy,
        stand_in() as twilio,
    ):
        monkeypatch.setenv("http_proxy", proxy.url)
        twilio.webhook_url = f"{server.url}/in?a=b#rc=3&rp=rt&rt=200"
        twilio.text_in(PHONE, "sí + no")
        retried.set()

    request = server.requests[1]
    form = dict(parse_qsl(request.body))
    signature = request.headers["X-Twilio-Signature"]
    assert (request.path, form["Body"]) == ("/in?a=b", "sí + no")
    assert RequestValidator(TOKEN).validate(server.url + request.path, form, signature)
    assert twilio.received(PHONE) == ["Thanks & next"]
    assert proxy.requests == []


@pytest.mark.parametrize(
    ("url", "host"),
    [
        ("http://localhost:8000/in", "127.0.0.1"),
        ("http://127.0.0.1/in", "127.0.0.1"),
        ("http://[::1]:8000/in", "::1"),
        ("https://clinic.example/in", None),
        ("http://localhost.example/in", None),
        ("http://127.0.0.1@clinic.example/in", None),
        ("http://192.0.2.1/in", None),
        ("http://[broken/in", None),
    ],
)
def test_only_loopback_hosts_may_be_dialled(url, host):
    assert loopback_host(url) == host


def test_a_webhook_for_another_machine_opens_no_connection(monkeypatch):
    with stand_in() as twilio, monkeypatch.context() as patch:
        patch.setattr("socket.create_connection", lambda *args: pytest.fail("It connected"))
        twilio.webhook_url = INBOUND

        assert twilio.text_in(PHONE, "1").webhook_responses == [(None, "")]


def test_a_receipt_is_retried_only_if_its_own_address_asks():
    def attempts(action):
        def post(url, form, headers):
            assert RequestValidator(TOKEN).validate(url, form, headers["X-Twilio-Signature"])
            posted.append(url)
            if url == INBOUND:
                return 200, f'<Response><Message action="{action}">Next</Message></Response>'
            return 503, ""

        posted = []
        with stand_in(post=post) as twilio:
            twilio.webhook_url = f"{INBOUND}#rc=5&rp=all"
            twilio.text_in(PHONE, "1")
            twilio.flush_receipts()
        return posted.count("https://clinic.example/status") / len(["sent", "delivered"])

    assert (attempts("/status"), attempts("/status#rc=2&amp;rp=5xx")) == (1, 3)


def test_advanced_opt_out_answers_keywords_and_names_them(twilio, clinic):
    twilio.advanced_opt_out, twilio.help_reaches_webhook = True, False
    clinic.answers = [(200, "<Response/>")]

    for body in ("info", "quit", "start", "yes", "2"):
        twilio.text_in(PHONE, body)

    kinds = [form.get("OptOutType") for form in clinic.texts]
    assert kinds == ["HELP", "STOP", "START", "START", None]
    assert sum(text.is_auto_reply for text in twilio.conversation(PHONE)) == 4


def test_plain_help_may_be_kept_from_the_webhook(twilio, clinic):
    twilio.help_reaches_webhook = False

    twilio.text_in(PHONE, "help")

    assert clinic.texts == []
    assert twilio.conversation(PHONE)[-1].is_auto_reply


@pytest.mark.parametrize(
    ("twilio", "is_handled"),
    [({"number": "55512"}, False), ({"number": "55512", "messaging_service_sid": "MG1"}, True)],
    indirect=["twilio"],
)
def test_a_short_code_has_keywords_only_in_a_messaging_service(twilio, is_handled):
    twilio.text_in(PHONE, "STOP")

    assert [text.is_auto_reply for text in twilio.conversation(PHONE)] == [False, is_handled]


@pytest.mark.parametrize("twilio", [{"messaging_service_sid": SERVICE_SID}], indirect=True)
def test_a_service_with_no_address_neither_delivers_nor_logs(twilio, clinic):
    form = {"InboundRequestUrl": "", "UseInboundWebhookOnNumber": "false"}
    with requests.Session() as session:
        session.trust_env = False
        session.post(f"{twilio.url}/v1/Services/{SERVICE_SID}", form, auth=(ACCOUNT_SID, TOKEN))

    message = twilio.text_in(PHONE, "1")

    assert (clinic.texts, twilio.messages, twilio.conversation(PHONE)) == ([], [], [message])


@pytest.mark.parametrize(
    ("answer", "codes"),
    [((200, REPLY), [None]), ((500, ""), [None, "11200"]), ((200, "oops"), [None, "12100"])],
)
def test_the_fallback_is_called_when_the_webhook_fails(twilio, clinic, answer, codes):
    twilio.fallback_url = "https://clinic.example/fallback"
    clinic.answers = [answer, (200, REPLY)]

    twilio.text_in(PHONE, "1")

    assert [form.get("ErrorCode") for form in clinic.texts] == codes
    assert twilio.received(PHONE) == ["Thanks & next"]
