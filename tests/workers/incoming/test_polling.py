"""Reading Twilio's list for missed texts, when the list lags and the clocks differ."""

from datetime import UTC, datetime

import pytest

from betweenvisits.clinic.texts.messages import Message
from betweenvisits.workers.incoming.catch_up import (
    catch_up,
    catch_up_when_due,
    expect_missed_texts,
    is_caught_up,
)
from tests.world import ANA, BEN

pytestmark = pytest.mark.slow

SUICIDAL = "I want to kill myself"
SIX_HOURS = 6 * 3600


@pytest.fixture
def world(make_world):
    world = make_world()
    world.enrol()
    world.work()
    return world


def miss(world, body, listed_after):
    """A text whose webhook is lost, and which alone is late to the list."""
    world.twilio.faults.decide_list_lag = lambda text: listed_after if text.body == body else 0
    world.text(body, webhook=False)


def poll_for(world, seconds):
    for _ in range(seconds // 15):
        world.clock.advance(seconds=15)
        catch_up_when_due(world.services)
    world.work()


def received(world, phone=ANA):
    return [text.body for text in world.rows(Message, status="received", phone=phone)]


@pytest.mark.parametrize(
    ("lag", "skew", "is_uniform"),
    [(90, 0, True), (SIX_HOURS, 0, True), (SIX_HOURS, -600, False), (900, 600, False)],
)
def test_a_suicidal_text_is_acted_on_within_two_minutes_of_being_listed(
    world, lag, skew, is_uniform
):
    world.clock.now = datetime(2027, 1, 4, 23, 59, tzinfo=UTC)
    world.twilio.faults.clock_skew = skew
    world.twilio.faults.list_lag = lag if is_uniform else 0
    miss(world, SUICIDAL, listed_after=lag)
    for _ in range(12):
        world.text("thanks", BEN, after=0)
    world.wait(seconds=lag - 1)  # A sweep just misses it.
    assert received(world) == []

    poll_for(world, 105)

    assert [alert["kind"] for alert in world.alerts()] == ["urgent_text"]
    assert ["988" in text for text in world.received()] == [True]


@pytest.mark.parametrize("trouble", ["restart", "wipe", "unreadable log"])
def test_a_text_that_was_listed_late_during_an_outage_is_found_after_it(world, trouble):
    miss(world, "my knee hurts", listed_after=SIX_HOURS)
    world.wait(seconds=SIX_HOURS - 1)
    world.clock.advance(days=2)
    if trouble == "restart":
        expect_missed_texts(world.services)
    elif trouble == "wipe":
        world.services.redis.flushall()
    else:
        world.twilio.faults.list_is_down = True
        world.work()
        world.twilio.faults.list_is_down = False
    poll_for(world, 15)

    assert received(world) == ["my knee hurts"]


def test_a_late_text_that_redis_then_loses_is_found_again(world):
    miss(world, "my knee hurts", listed_after=SIX_HOURS)
    world.wait(seconds=SIX_HOURS - 1)
    world.clock.advance(minutes=10)
    catch_up(world.services)
    world.services.redis.flushall()
    world.work()

    assert received(world) == ["my knee hurts"]


@pytest.mark.parametrize("skew", [-600, 600])
def test_texts_from_before_the_first_start_are_not_ours(make_world, skew):
    world = make_world()
    world.twilio.faults.clock_skew = skew
    world.text("for the number's last owner", webhook=False)
    world.wait(seconds=5)
    world.text("for us", webhook=False)
    poll_for(world, 120)

    assert received(world) == ["for us"]


def test_a_new_text_is_found_by_a_poll_once_its_webhook_is_overdue(world):
    world.text("my knee hurts", webhook=False)
    world.wait(seconds=10)
    assert received(world) == []
    world.wait(seconds=15)
    assert received(world) == ["my knee hurts"]


def test_polling_goes_on_after_the_clock_is_set_back(world):
    world.wait(hours=-1)
    world.text("my knee hurts", webhook=False)
    poll_for(world, 30)
    assert received(world) == ["my knee hurts"]


def test_a_poll_with_nothing_new_is_one_small_call_and_no_write(world, monkeypatch):
    for _ in range(20):
        world.text("thanks", BEN, after=0)
    world.wait(minutes=5)
    calls, size = world.twilio.list_calls, world.twilio.list_bytes
    monkeypatch.setattr(world.clinic, "write", None)

    for _ in range(15):
        world.clock.advance(seconds=1)
        catch_up_when_due(world.services)

    assert world.twilio.list_calls - calls == 1
    assert world.twilio.list_bytes - size < 5000


def test_a_restart_during_a_poll_still_waits_for_a_sweep(world):
    world.text("thanks")
    world.twilio.faults.decide_list_lag = lambda text: expect_missed_texts(world.services) or 0
    catch_up(world.services)
    assert not is_caught_up(world.services)
