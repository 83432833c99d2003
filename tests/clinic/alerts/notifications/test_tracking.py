"""An alert that cannot be delivered stays open, and goes to the backup."""

import pytest

from betweenvisits.clinic.alerts.notifications.table import Notification
from betweenvisits.clinic.alerts.record import Alert, AlertKind
from betweenvisits.clinic.delivery.receipts import apply_receipt
from betweenvisits.clinic.texts.messages import Message
from betweenvisits.flows.events import DeliveryReported
from betweenvisits.workers.notifications.notifier import escalate_alerts
from tests.clinic.alerts.notifications.support import (
    BACKUP,
    OTHER_NURSE,
    acknowledge,
    contact,
    raise_alert,
    set_team,
    text_counts,
    unnotified_since,
)
from tests.clinic.teams.support import set_hours
from tests.world import NURSE


@pytest.mark.parametrize(
    ("code", "delivery", "error"),
    [(30006, "failed", "landline"), (30003, "retrying", "off or out of range")],
)
def test_an_undelivered_text_escalates_at_once(world, ana, code, delivery, error):
    world.twilio.faults.undeliverable(NURSE, code)
    alert_id = raise_alert(world, ana)
    world.work()

    [text] = world.received(BACKUP)
    assert text.endswith(alert_id)
    assert [alert.status for alert in world.rows(Alert)] == ["open"]
    assert [row.delivery for row in world.rows(Notification, address=NURSE)] == [delivery]
    assert error in contact(world, NURSE).last_error
    assert (contact(world, NURSE).is_failing, contact(world, BACKUP).is_failing) == (True, False)


def test_a_nurse_who_said_stop_is_not_texted_and_the_backup_is(world, ana):
    world.text("STOP", NURSE)
    raise_alert(world, ana)
    world.work()
    assert text_counts(world) == (0, 1)
    assert "opted out" in contact(world, NURSE).last_error


def test_two_failures_bring_in_the_backup_once(world, ana):
    set_team(world, alert_phones=[NURSE, OTHER_NURSE])
    for phone in (NURSE, OTHER_NURSE):
        world.twilio.faults.undeliverable(phone, 30006)
    raise_alert(world, ana)
    world.wait(minutes=5)
    assert text_counts(world) == (0, 1)


def test_a_moment_of_trouble_at_twilio_escalates_nothing(world, ana):
    world.twilio.faults.reject(20429)
    raise_alert(world, ana)
    world.work()
    world.wait(seconds=5)
    assert text_counts(world) == (1, 0)


def test_lasting_trouble_at_twilio_escalates(world, ana):
    world.twilio.faults.reject(20429, times=50)
    raise_alert(world, ana)
    world.work()
    world.wait(minutes=2)
    assert len(world.rows(Notification, address=BACKUP)) == 1


def test_a_text_whose_fate_twilio_cannot_tell_us_escalates(world, ana):
    world.twilio.faults.server_error(sent=False)
    raise_alert(world, ana)
    world.work()
    world.clock.advance(minutes=2)
    escalate_alerts(world.services)
    assert len(world.rows(Notification, address=BACKUP)) == 1


def test_a_slow_retry_is_dropped_once_the_alert_is_taken(world, ana):
    world.twilio.faults.undeliverable(NURSE, 30003, times=1)
    alert_id = raise_alert(world, ana)
    world.work()
    acknowledge(world, alert_id)
    world.wait(hours=2)
    assert text_counts(world) == (0, 1)


def test_monitoring_sees_an_alert_that_nobody_heard_of_until_the_team_is_mended(world, ana):
    set_team(world, backup_phones=[])
    world.twilio.faults.undeliverable(NURSE, 30006)
    opened_at = world.clock()
    raise_alert(world, ana)
    world.wait(minutes=1)
    raise_alert(world, ana)
    world.wait(minutes=1)
    assert unnotified_since(world) == opened_at

    set_team(world, alert_phones=[OTHER_NURSE], backup_phones=[])
    world.work()
    assert len(world.received(OTHER_NURSE)) == 1
    assert unnotified_since(world) is None


def report(world, status, code=None):
    """A receipt for the nurse's latest text."""
    row = world.rows(Message, phone=NURSE)[-1]
    with world.clinic.write() as tx:
        receipt = DeliveryReported(row.id, 1, status, row.sid, code)
        apply_receipt(tx, tx.session.get(Message, row.position), receipt, tx.now)
    escalate_alerts(world.services)


def test_a_text_that_fails_after_it_was_sent_counts_as_unheard_again(world, ana):
    raise_alert(world, ana)
    world.work(receipts=False)
    world.twilio.drop_receipts()

    report(world, "sent")
    assert unnotified_since(world) is None
    report(world, "failed", 30005)
    assert unnotified_since(world) == world.clock()
    world.work()
    assert (len(world.received(BACKUP)), unnotified_since(world)) == (1, None)


def test_an_alert_that_came_back_unheard_does_not_wait_for_opening(world, ana):
    set_team(world, backup_phones=[])
    set_hours(world, declines_wait=True)
    alert_id = raise_alert(world, ana, AlertKind.LIFE_EVENT)
    world.work()
    world.post(f"/alerts/{alert_id}/snooze", until="2027-01-04T18:00-05:00")
    world.clock.advance(hours=8)
    world.work(receipts=False)
    world.twilio.drop_receipts()
    report(world, "sent")
    world.clock.advance(hours=1)
    escalate_alerts(world.services)

    report(world, "failed", 30005)

    assert unnotified_since(world) is not None
    world.wait(hours=1)
    assert len(world.rows(Notification, occasion="alert.waiting")) == 1
