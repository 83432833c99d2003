import asyncio
import email.policy
import threading
from contextlib import ExitStack

import pytest
from aiosmtpd.smtp import SMTP, AuthResult

from betweenvisits.clinic.alerts.notifications.table import Notification
from betweenvisits.clinic.alerts.record import AlertKind
from tests.clinic.alerts.notifications.support import BACKUP, contact, raise_alert, set_team
from tests.world import PUBLIC_URL

INBOX = "nurses@clinic.test"

pytestmark = pytest.mark.filterwarnings("ignore:Session.login_data is deprecated")


class Mailbox:
    def __init__(self):
        self.letters, self.refusals = [], []

    async def handle_RCPT(self, server, session, envelope, address, options):
        envelope.rcpt_tos.append(address)
        return self.refusals.pop(0) if self.refusals else "250 OK"

    async def handle_DATA(self, server, session, envelope):
        assert (envelope.rcpt_tos, session.authenticated) == ([INBOX], True)
        self.letters.append(email.message_from_bytes(envelope.content, policy=email.policy.default))
        return "250 OK"


def check_password(server, session, envelope, mechanism, given):
    return AuthResult(success=(given.login, given.password) == (b"bv", b"right"), handled=False)


@pytest.fixture
def mail(make_world, server_tls):
    """A world whose team is told by email alone, and the mailbox of its loopback server."""
    with ExitStack() as stack:

        def start(offers="starttls", name="127.0.0.1", password="right"):
            mailbox, context, loop = Mailbox(), server_tls(name), asyncio.new_event_loop()
            options = {
                "hostname": "mail.test",
                "tls_context": context if offers == "starttls" else None,
                "authenticator": check_password,
                "auth_require_tls": False,
            }
            listening = loop.create_server(
                lambda: SMTP(mailbox, loop=loop, **options),
                "127.0.0.1",
                0,
                ssl=context if offers == "tls" else None,
            )
            # Not on this thread, where Playwright's loop may be running.
            thread = threading.Thread(target=loop.run_forever)
            thread.start()
            server = asyncio.run_coroutine_threadsafe(listening, loop).result()
            for step in (loop.close, server.close, thread.join):
                stack.callback(step)
            stack.callback(loop.call_soon_threadsafe, loop.stop)
            world = make_world(
                smtp_host="127.0.0.1",
                smtp_port=server.sockets[0].getsockname()[1],
                smtp_security=offers or "starttls",
                smtp_from="alerts@clinic.test",
                smtp_username="bv",
                smtp_password=password,
            )
            set_team(world, alert_phones=[], alert_emails=[INBOX])
            return world, mailbox

        yield start


@pytest.mark.parametrize("security", ["starttls", "tls"])
def test_an_email_carries_only_a_link(mail, security):
    world, mailbox = mail(security)
    alert_id = raise_alert(world, world.enrol(), AlertKind.URGENT_TEXT)
    world.wait(minutes=1)

    [letter] = mailbox.letters
    said = "Between Visits: URGENT. An alert needs your review now."
    assert (letter["From"], letter["To"], letter["Subject"]) == ("alerts@clinic.test", INBOX, said)
    assert letter.get_content().strip() == f"{said} {PUBLIC_URL}/alerts/{alert_id}"
    assert world.received(BACKUP) == []


@pytest.mark.parametrize(
    ("fault", "error"),
    [
        ({"offers": None}, "does not offer the encryption"),
        ({"name": "other.test"}, "certificate is not trusted"),
        ({"offers": "tls", "name": "other.test"}, "certificate is not trusted"),
        ({"password": "wrong"}, "user name or password (SMTP 535)"),
    ],
)
def test_an_email_that_cannot_go_safely_does_not_go_and_escalates(mail, fault, error):
    world, mailbox = mail(**fault)
    raise_alert(world)
    world.work()
    assert (mailbox.letters, len(world.received(BACKUP))) == ([], 1)
    assert error in contact(world, INBOX).last_error


@pytest.mark.parametrize(("refusal", "delivery"), [("451 Later", "sent"), ("550 Who?", "failed")])
def test_only_a_passing_refusal_is_retried(mail, refusal, delivery):
    world, mailbox = mail()
    mailbox.refusals.append(refusal)
    raise_alert(world)
    world.work()
    world.wait(seconds=30)
    assert [row.delivery for row in world.rows(Notification, address=INBOX)] == [delivery]
