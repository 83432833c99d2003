from types import SimpleNamespace

import pytest

from betweenvisits.bot.cli import twilio
from betweenvisits.clock import utc_now
from betweenvisits.workers.incoming.catch_up import expect_missed_texts
from tests.bot.cli.operating import in_the_present, run
from tests.world import ANA, PUBLIC_URL


@pytest.fixture
def working(world, monkeypatch):
    """The workers run while the command waits."""

    def work(seconds):
        world.clock.now = utc_now()
        world.work(receipts=world.gets_receipts)

    world.gets_receipts = True
    monkeypatch.setattr(twilio, "time", SimpleNamespace(sleep=work))
    return in_the_present(world)


def test_set_webhooks_sets_the_address_and_its_retries(world):
    world.twilio.webhook_url = ""
    refused = run(world, "twilio", "set-webhooks", TWILIO_AUTH_TOKEN="wrong")
    assert "TWILIO_AUTH_TOKEN" in refused.stderr

    assert run(world, "twilio", "set-webhooks").exit_code == 0
    assert world.twilio.webhook_url == f"{PUBLIC_URL}/twilio/inbound#rc=3&rp=ct,rt,5xx&rt=4000"
    assert world.twilio.text_in(ANA, "hello").webhook_status == 200


def test_set_webhooks_clears_an_old_fallback_and_says_so(world):
    world.twilio.fallback_url = "https://old:s3cret@other.clinic.test/sms"

    said = run(world, "twilio", "set-webhooks").stdout

    assert "Cleared the fallback URL on other.clinic.test," in said
    assert world.twilio.fallback_url == ""
    assert "Cleared" not in run(world, "twilio", "set-webhooks").stdout


def test_set_webhooks_claims_no_success_while_an_unnamed_service_takes_the_texts(world):
    account = world.twilio._account
    account.service_sid, account.service_defers_to_number = "MG1", False
    world.twilio.webhook_url = "https://other.clinic.test/sms"

    refused = run(world, "twilio", "set-webhooks")

    assert (refused.exit_code, refused.stdout) == (1, "")
    assert "TWILIO_MESSAGING_SERVICE_SID=MG1" in refused.stderr
    assert world.twilio.webhook_url == "https://other.clinic.test/sms"
    assert run(world, "twilio", "set-webhooks", TWILIO_MESSAGING_SERVICE_SID="MG1").exit_code == 0


def test_a_test_text_is_followed_to_its_receipt(working):
    assert "Delivered" in run(working, "twilio", "test-text", "(202) 555-0143").stdout
    assert len(working.received()) == 1

    working.gets_receipts = False
    assert "BV_PUBLIC_URL" in run(working, "twilio", "test-text", ANA, "--wait", "1").stderr

    working.gets_receipts = True
    working.twilio.faults.undeliverable(ANA, 30034)
    assert "10DLC" in run(working, "twilio", "test-text", ANA).stderr


def test_a_look_up_does_not_pass_for_a_test_texts_receipt(working, monkeypatch):
    def work_much_later(seconds):
        working.clock.advance(seconds=20)
        working.work(receipts=False)

    monkeypatch.setattr(twilio.time, "sleep", work_much_later)
    assert "had to ask Twilio" in run(working, "twilio", "test-text", ANA).stderr


@pytest.mark.parametrize("stop_is_in", ["SQL", "Redis", "Twilio's log"])
def test_no_test_text_goes_to_a_number_that_opted_out(working, stop_is_in):
    working.text("please stop texting me", after=0, webhook=stop_is_in != "Twilio's log")
    if stop_is_in == "SQL":
        working.work()
    if stop_is_in == "Twilio's log":
        expect_missed_texts(working.services)
    before = working.received()

    assert "opted out" in run(working, "twilio", "test-text", ANA).stderr
    assert working.received() == before


def test_a_test_text_needs_a_worker_and_a_real_number(world):
    assert "No worker" in run(world, "twilio", "test-text", ANA).stderr
    result = run(in_the_present(world), "twilio", "test-text", "555")
    assert (result.exit_code, world.twilio.messages) == (1, [])
