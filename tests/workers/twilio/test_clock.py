from datetime import timedelta
from email.utils import format_datetime

import pytest

from betweenvisits.workers.twilio.clock import ClockDifference
from tests.demo.standins.twilio.support import MovableClock


@pytest.fixture
def clocks():
    return ClockDifference(MovableClock())


def call(clocks, ahead_by, seconds=0.0):
    """Returns the estimate, in seconds, after a call whose response is stamped as it leaves."""
    asked_at = clocks.clock()
    clocks.clock.advance(seconds=seconds)
    stamped = clocks.clock() - timedelta(seconds=ahead_by)
    clocks.observe(asked_at, format_datetime(stamped, usegmt=True))
    return clocks.estimate().total_seconds()


def test_clocks_that_agree_differ_by_exactly_nothing(clocks):
    assert {call(clocks, 0, seconds) for seconds in (0.9, 0.37, 2.5, 0, 0.01)} == {0}


@pytest.mark.parametrize("ahead_by", [8, -8, 0.6, -3600.25])
def test_one_call_is_right_to_a_second_and_more_calls_do_better(clocks, ahead_by):
    assert call(clocks, ahead_by, seconds=2.3) == pytest.approx(ahead_by, abs=1)
    estimates = [call(clocks, ahead_by, seconds=0.13) for _ in range(20)]
    assert estimates[-1] == pytest.approx(ahead_by, abs=0.1)


def test_a_clock_that_is_set_is_measured_afresh(clocks):
    assert [call(clocks, ahead_by) for ahead_by in (8, 1, 0, -1)] == [8, 1, 0, -1]


@pytest.mark.parametrize("header", ["", "yesterday", "Mon, 32 Mar 2026 15:00:00 GMT"])
def test_an_unreadable_date_says_nothing(clocks, header):
    clocks.observe(clocks.clock(), header)
    assert (clocks.estimate(), clocks.correction()) == (None, timedelta(0))


def test_a_difference_of_days_is_reported_but_not_corrected_for(clocks):
    call(clocks, timedelta(days=9).total_seconds())
    assert (clocks.estimate(), clocks.correction()) == (timedelta(days=9), timedelta(0))
