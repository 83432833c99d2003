"""Reminding a team of the alerts that nobody has acknowledged, and escalating to its backups."""

from collections.abc import Sequence

from sqlalchemy import select
from sqlalchemy.orm import selectinload

from betweenvisits.clinic.alerts.notifications.announcing import (
    hand_over,
    start_time_to_acknowledge,
)
from betweenvisits.clinic.alerts.notifications.queueing import (
    drop,
    fallbacks_for,
    notice_of,
    notify,
    unsent,
)
from betweenvisits.clinic.alerts.notifications.recipients import recipients_of
from betweenvisits.clinic.alerts.notifications.table import (
    Notification,
    Occasion,
    open_alerts_behind,
    open_alerts_of,
)
from betweenvisits.clinic.alerts.notifications.text_reminders import (
    remind_of_texts,
    teams_to_remind_of_texts,
)
from betweenvisits.clinic.alerts.notifications.timing import (
    HOUSEKEEPING_GAP,
    HOUSEKEEPING_WAIT,
    next_notification_time,
    plan_first_telling,
    postponed_reminder,
    time_to_acknowledge,
)
from betweenvisits.clinic.alerts.record import Alert, Happening, add_to_history
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.teams.record import Team, lock_teams, oldest_team

TOO_LONG = "The team had not acknowledged its alerts in time."
UNDELIVERED = "A notification could not be delivered."


def teams_to_remind(tx: Transaction) -> set[str]:
    team_ids = set(tx.session.scalars(select(Alert.team_id).where(Alert.notify_at <= tx.now)))
    if None in team_ids and (oldest := oldest_team(tx)):
        team_ids.add(oldest.id)
    return {team_id for team_id in team_ids if team_id} | teams_to_remind_of_texts(tx)


def remind_team(tx: Transaction, team_id: str) -> None:
    """Send a team whatever is due about its alerts, its housekeeping and its waiting texts.

    Each of the three is one notification to a contact, however many are due or overdue.
    """
    lock_teams(tx, team_id)
    team = tx.session.get_one(Team, team_id)
    if team is oldest_team(tx):
        teamless = select(Alert).where(Alert.team_id.is_(None), Alert.notify_at.is_not(None))
        for alert in tx.session.scalars(teamless.with_for_update()).all():
            hand_over(tx, alert, team)
    if alerts := _open_alerts_if_any_is_due(tx, team, housekeeping=False):
        _notify_of_clinical_alerts(tx, team, alerts)
    if alerts := _open_alerts_if_any_is_due(tx, team, housekeeping=True):
        _notify_of_housekeeping(tx, team, alerts)
    remind_of_texts(tx, team)


def escalate_undelivered(tx: Transaction, notification: Notification) -> None:
    """Tell the team's backups when a notification to a primary contact has failed.

    One failure is enough: that contact may be the only person on duty.
    """
    backups = fallbacks_for(tx, notification)
    if notification.to_backup or not backups:
        return
    alerts = tx.session.scalars(select(Alert).where(open_alerts_behind(notification))).all()
    if all(alert.escalated_at for alert in alerts):
        return
    if any(next_notification_time(tx, alert, tx.now) == tx.now for alert in alerts):
        _mark_escalated(tx, alerts, UNDELIVERED)
        notify(tx, backups, notice_of(tx, alerts, Occasion.WAITING), as_backups=True)


def _open_alerts_if_any_is_due(
    tx: Transaction, team: Team, *, housekeeping: bool
) -> Sequence[Alert]:
    waiting = select(Alert).where(open_alerts_of(team.id, housekeeping=housekeeping))
    if not tx.session.scalar(select(waiting.where(Alert.notify_at <= tx.now).exists())):
        return []
    return tx.session.scalars(waiting.options(selectinload(Alert.patient))).all()


def _notify_of_clinical_alerts(tx: Transaction, team: Team, alerts: Sequence[Alert]) -> None:
    """Send one notification, if any alert is overdue or has ended its wait for opening."""
    released: list[Alert] = []
    is_overdue = False
    for alert in (each for each in alerts if each.notify_at and each.notify_at <= tx.now):
        if alert.awaits_opening:
            plan_first_telling(tx, team, alert)  # After downtime, the team may be closed again.
            if not alert.awaits_opening:
                released.append(alert)
        elif later := postponed_reminder(tx, team, alert):
            alert.notify_at = later
        else:
            is_overdue = True

    covered = [alert for alert in alerts if not alert.awaits_opening]
    if is_overdue:
        _notify_of_alerts(tx, team, covered, Occasion.WAITING, not_late=released)
    elif released:
        notify(tx, recipients_of(tx, team).first, notice_of(tx, covered, Occasion.OPENED))
    for alert in released:
        start_time_to_acknowledge(tx, team, alert)


def _notify_of_housekeeping(tx: Transaction, team: Team, alerts: Sequence[Alert]) -> None:
    """Send one notification of all these alerts, or postpone them if it is too soon or night."""
    last_told = team.housekeeping_told_at
    earliest = max(tx.now, last_told + HOUSEKEEPING_GAP) if last_told else tx.now
    due = [alert for alert in alerts if alert.notify_at and alert.notify_at <= tx.now]
    for alert in due:
        alert.notify_at = next_notification_time(tx, alert, earliest)
    if all(alert.notify_at != tx.now for alert in due):
        return

    told = [alert for alert in alerts if last_told and alert.with_team_since <= last_told]
    for alert in set(alerts) - set(told):
        alert.unnotified_since = tx.now
    is_overdue = any(alert.with_team_since + HOUSEKEEPING_WAIT <= tx.now for alert in told)
    _notify_of_alerts(tx, team, alerts, Occasion.WAITING if is_overdue else Occasion.OPENED)
    team.housekeeping_told_at = tx.now


def _notify_of_alerts(
    tx: Transaction,
    team: Team,
    alerts: Sequence[Alert],
    occasion: Occasion,
    not_late: Sequence[Alert] = (),
) -> None:
    recipients = recipients_of(tx, team)
    contacts = recipients.first
    if occasion == Occasion.WAITING:
        contacts = recipients.all
        if recipients.backups:
            _mark_escalated(tx, [alert for alert in alerts if alert not in not_late], TOO_LONG)
        _drop_older_reminders(tx, team, housekeeping=alerts[0].is_housekeeping)
    notify(tx, contacts, notice_of(tx, alerts, occasion))
    for alert in alerts:
        alert.notify_at = tx.now + time_to_acknowledge(team, alert)


def _drop_older_reminders(tx: Transaction, team: Team, *, housekeeping: bool) -> None:
    """Drop the unsent reminders, which would otherwise pile up in an outage and arrive together."""
    for reminder in unsent(
        tx,
        Notification.team_id == team.id,
        Notification.occasion == Occasion.WAITING,
        Notification.is_housekeeping == housekeeping,
    ):
        drop(tx, reminder)


def _mark_escalated(tx: Transaction, alerts: Sequence[Alert], cause: str) -> None:
    for alert in alerts:
        if alert.escalated_at is None:
            alert.escalated_at = tx.now
            add_to_history(tx, alert, Happening.ESCALATED, cause)
