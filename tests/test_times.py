from datetime import UTC, datetime, timedelta

import pytest

from betweenvisits.times import day, moment, relative

NOW = datetime(2027, 7, 5, 4, 5, tzinfo=UTC)


def test_a_time_is_shown_in_the_zone_asked_for():
    assert moment(NOW, "America/New_York") == "Jul 5, 2027, 12:05 AM EDT"
    assert moment(NOW) == "Jul 5, 2027, 4:05 AM UTC"
    assert day(NOW, "America/Chicago") == "Jul 4, 2027"


@pytest.mark.parametrize(
    ("minutes", "said"),
    [
        (0.9, "just now"),
        (1, "1 minute ago"),
        (199, "3 hours ago"),
        (47 * 60, "47 hours ago"),
        (48 * 60, "2 days ago"),
        (100 * 24 * 60, "3 months ago"),
        (-60, "in 1 hour"),
    ],
)
def test_how_long_ago(minutes, said):
    assert relative(NOW - timedelta(minutes=minutes), NOW) == said
