import pytest

from betweenvisits.clinic.alerts.record import Alert, AlertEvent, AlertKind
from betweenvisits.clinic.teams.record import Team
from betweenvisits.workers.notifications.notifier import escalate_alerts
from tests.clinic.alerts.notifications.support import (
    BACKUP,
    OTHER_NURSE,
    acknowledge,
    raise_alert,
    set_team,
    text_counts,
    unnotified_since,
)
from tests.world import NURSE, PUBLIC_URL


@pytest.mark.parametrize(
    ("kind", "chosen", "minutes"),
    [(AlertKind.DECLINE, 60, 60), (AlertKind.URGENT_TEXT, 60, 15), (AlertKind.URGENT_TEXT, 5, 5)],
)
def test_the_backup_is_told_on_time_and_all_are_reminded_until_someone_takes_it(
    world, ana, kind, chosen, minutes
):
    set_team(world, acknowledge_minutes=chosen)
    alert_id = raise_alert(world, ana, kind)
    world.wait(minutes=minutes, seconds=-1)
    assert text_counts(world) == (1, 0)
    world.wait(seconds=1)
    assert text_counts(world) == (2, 1)
    world.wait(minutes=minutes)
    assert text_counts(world) == (3, 2)

    acknowledge(world, alert_id)
    world.wait(minutes=minutes if kind == AlertKind.URGENT_TEXT else 23 * 60)
    assert text_counts(world) == (3, 2)
    for text in world.received(BACKUP):
        assert text.endswith(f"waiting for someone to take it. {PUBLIC_URL}/alerts/{alert_id}")
        assert ("URGENT" in text) == (kind == AlertKind.URGENT_TEXT)
    assert [event.happening for event in world.rows(AlertEvent)] == ["escalated", "acknowledged"]


def test_reminders_missed_in_downtime_go_once(world, ana):
    raise_alert(world, ana)
    world.work()
    world.wait(days=3)
    assert text_counts(world) == (2, 1)


def test_reminders_do_not_pile_up_while_texts_cannot_leave(world, ana):
    raise_alert(world, ana)
    world.work()
    for _ in range(4):
        world.clock.advance(hours=1)
        escalate_alerts(world.services)
    world.work()
    assert text_counts(world) == (2, 1)


def test_many_waiting_alerts_share_one_reminder(world, ana):
    for _ in range(6):
        raise_alert(world, ana)
        world.wait(minutes=10)
    for _ in range(5):
        world.wait(minutes=10)

    assert text_counts(world) == (6 + 1, 1)
    assert world.received(BACKUP) == [
        f"Between Visits: 6 alerts are waiting for someone to take them. {PUBLIC_URL}/"
    ]


def test_a_text_still_queued_when_its_alert_is_acknowledged_is_dropped(world, ana):
    acknowledge(world, raise_alert(world, ana))
    world.work()
    assert text_counts(world) == (0, 0)


@pytest.mark.parametrize(("taken", "reminders"), [(1, 1), (2, 0)])
def test_a_queued_digest_is_dropped_only_when_all_its_alerts_are_taken(
    world, ana, taken, reminders
):
    alert_ids = [raise_alert(world, ana), raise_alert(world, ana)]
    world.work()
    world.clock.advance(hours=1)
    escalate_alerts(world.services)
    for alert_id in alert_ids[:taken]:
        acknowledge(world, alert_id)
    world.work()
    assert text_counts(world) == (2 + reminders, reminders)


def test_a_shorter_time_applies_to_alerts_already_waiting(world, ana):
    raise_alert(world, ana)
    world.work()
    set_team(world, acknowledge_minutes=10)
    world.wait(minutes=10)
    assert text_counts(world) == (2, 1)


def test_an_alert_from_before_any_team_reaches_the_first_one(world):
    with world.clinic.write() as tx:
        tx.session.delete(tx.session.get(Team, world.team_id))
    world.text("I have chest pain", OTHER_NURSE)
    world.wait(hours=2)
    assert unnotified_since(world) is not None

    team_id = world.post("/teams", name="First", alert_phones=[NURSE])["id"]
    world.work()
    [alert] = world.rows(Alert)
    [text] = world.received(NURSE)
    assert alert.team_id == team_id
    assert text.endswith(f"needs your review now. {PUBLIC_URL}/alerts/{alert.id}")
    assert unnotified_since(world) is None


def test_housekeeping_waits_for_the_morning_and_is_repeated_daily(world, ana):
    world.clock.advance(hours=12)  # 22:00
    raise_alert(world, ana, AlertKind.UNREACHABLE)
    raise_alert(world, ana, AlertKind.MISSED_SURVEYS)
    world.wait(hours=10, minutes=59)
    assert (text_counts(world), unnotified_since(world)) == ((0, 0), None)
    world.wait(minutes=1)
    assert text_counts(world) == (1, 0)
    world.wait(hours=23, minutes=59)
    assert text_counts(world) == (1, 0)
    world.wait(minutes=1)
    assert text_counts(world) == (2, 1)


def test_housekeeping_that_trickles_in_is_told_every_four_hours_at_most(world, ana):
    for _ in range(4):
        raise_alert(world, ana, AlertKind.UNREACHABLE)
        world.work()
        world.clock.advance(hours=1)
    assert text_counts(world) == (1, 0)
    world.work()
    assert text_counts(world) == (2, 0)
    assert "4 alerts" in world.received(NURSE)[-1]


def test_housekeeping_that_came_due_in_downtime_does_not_go_at_night(world, ana):
    raise_alert(world, ana, AlertKind.MISSED_SURVEYS)
    world.wait(hours=16)  # 02:00
    assert text_counts(world) == (0, 0)
    world.wait(hours=7)
    assert text_counts(world) == (1, 0)


def test_a_decline_is_told_at_night_and_housekeeping_does_not_ride_along(world, ana):
    world.clock.advance(hours=14)
    raise_alert(world, ana, AlertKind.UNREACHABLE)
    alert_id = raise_alert(world, ana)
    world.wait(hours=1)
    assert [text.endswith(alert_id) for text in world.received(NURSE)] == [True, True]
