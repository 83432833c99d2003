import pytest

from betweenvisits.clinic.alerts.notifications.table import Notification, notifications_about
from betweenvisits.clinic.alerts.record import Alert, AlertKind
from tests.clinic.alerts.notifications.support import (
    BACKUP,
    acknowledge,
    raise_alert,
    text_counts,
    unnotified_since,
)
from tests.clinic.teams.support import go_to, in_january, set_hours
from tests.world import NURSE


@pytest.fixture
def evening(world, ana):
    set_hours(world, declines_wait=True)
    go_to(world, 4, 19)


def told_of(world, alert_id):
    with world.clinic.read() as tx:
        about = notifications_about(tx.session.get(Alert, alert_id))
        return [each.occasion for each in tx.session.query(Notification).where(about)]


def test_declines_wait_and_are_told_together_at_opening(world, ana, evening):
    raise_alert(world, ana), raise_alert(world, ana)
    go_to(world, 5, 7, 59)
    assert [alert["status"] for alert in world.alerts()] == ["open", "open"]
    assert text_counts(world) == (0, 0)
    assert unnotified_since(world) is None

    go_to(world, 5, 8)
    assert "2 alerts are waiting" in world.received(NURSE)[0]
    go_to(world, 5, 8, 59)
    assert text_counts(world) == (1, 0)
    go_to(world, 5, 9)
    assert text_counts(world) == (2, 1)


def test_declines_wait_only_if_the_team_chooses(world, ana, evening):
    set_hours(world, declines_wait=False)
    raise_alert(world, ana)
    world.work()
    go_to(world, 4, 20)
    assert text_counts(world) == (2, 1)


def test_urgent_alerts_never_wait_and_their_reminders_leave_out_what_does(world, ana, evening):
    decline = raise_alert(world, ana)
    for _ in range(2):
        raise_alert(world, ana, AlertKind.URGENT_TEXT)
    world.work()
    world.wait(minutes=15)
    assert text_counts(world) == (3, 1)
    assert "URGENT. 2 alerts" in world.received(BACKUP)[0]
    assert told_of(world, decline) == []

    go_to(world, 5, 8)
    assert "URGENT. 3 alerts" in world.received(NURSE)[-1]
    assert len(told_of(world, decline)) == 2
    assert world.rows(Alert, id=decline)[0].escalated_at is None


@pytest.mark.parametrize("kind", [AlertKind.LIFE_EVENT, AlertKind.DELIVERY_PROBLEM])
def test_others_are_told_at_once_and_reminded_after_opening(world, ana, evening, kind):
    raise_alert(world, ana, kind)
    world.work()
    go_to(world, 4, 20)
    go_to(world, 5, 8, 59)
    assert text_counts(world) == (1, 0)
    go_to(world, 5, 9)
    assert text_counts(world) == (2, 1)


def test_reminders_go_on_while_nobody_has_heard(world, ana, evening):
    for phone in (NURSE, BACKUP):
        world.twilio.faults.undeliverable(phone, 30005)
    alert = raise_alert(world, ana, AlertKind.LIFE_EVENT)
    world.work()
    go_to(world, 4, 20)
    assert len(told_of(world, alert)) == 4


def test_one_taken_before_opening_is_never_told(world, ana, evening):
    acknowledge(world, raise_alert(world, ana))
    go_to(world, 5, 8)
    assert text_counts(world) == (0, 0)


def test_changing_the_hours_replans_what_waits(world, ana, evening):
    alert = raise_alert(world, ana)
    raise_alert(world, ana), raise_alert(world, ana, AlertKind.NEEDS_HELP)
    set_hours(world, closed_days=["2027-01-05"])
    world.work()
    assert {each.notify_at for each in world.rows(Alert)} == {in_january(6, 8)}

    set_hours(world, opening_hours=["Mon 8am-10pm"])
    world.work()
    assert text_counts(world) == (2, 0)
    assert told_of(world, alert) == ["alert.opened"]


def test_an_opening_missed_in_downtime_waits_for_the_next(world, ana, evening):
    raise_alert(world, ana)
    go_to(world, 5, 23)
    assert text_counts(world) == (0, 0)
    go_to(world, 6, 8)
    assert text_counts(world) == (1, 0)


def test_housekeeping_and_waiting_texts_keep_to_opening_hours(world, ana):
    set_hours(world, holiday_country="US")
    go_to(world, 16, 10)
    raise_alert(world, ana, AlertKind.NEEDS_HELP)
    world.text("Can I move my appointment?")
    go_to(world, 18, 10)  # Martin Luther King Jr. Day
    assert text_counts(world) == (0, 0)
    go_to(world, 19, 8)
    assert text_counts(world) == (2, 0)
