"""Editing a team and its hours, and testing that its contacts can be reached."""

from collections.abc import Sequence
from datetime import timedelta

from sqlalchemy import select

from betweenvisits.clinic.access import Role
from betweenvisits.clinic.alerts.notifications.queueing import Notice, drop_unneeded, notify
from betweenvisits.clinic.alerts.notifications.table import Notification, Occasion, open_alerts_of
from betweenvisits.clinic.alerts.notifications.timing import plan_first_telling, time_to_acknowledge
from betweenvisits.clinic.alerts.record import Alert
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.teams.hours import TeamHours, apply_hours
from betweenvisits.clinic.teams.record import (
    NewTeam,
    Team,
    apply_details,
    get_team,
    lock_to_edit,
    new_webhook_secret,
)

TEST_IS_RECENT_FOR = timedelta(hours=1)


def update_team(tx: Transaction, team_id: str, details: NewTeam) -> Team:
    """Replace a team's name, times and contacts, and reschedule its notifications to match."""
    team = team_to_change(tx, team_id)
    apply_details(tx, team, details)
    replan_notifications(tx, team)
    tx.audit("team.updated", team.id)
    return team


def update_hours(tx: Transaction, team_id: str, hours: TeamHours) -> Team:
    """Replace a team's hours and holidays, and reschedule whatever waits for it to open."""
    team = team_to_change(tx, team_id)
    apply_hours(team, hours, tx.now)
    replan_notifications(tx, team)
    last_told = team.housekeeping_told_at
    for alert in tx.session.scalars(
        select(Alert).where(open_alerts_of(team.id, housekeeping=True))
    ):
        # Each is made due as if the team were open. `remind_team` puts it off again if need be.
        due_at = tx.now
        if last_told and alert.with_team_since <= last_told:
            due_at = last_told + time_to_acknowledge(team, alert)
        alert.notify_at = min(alert.notify_at or due_at, due_at)
    tx.audit("team.hours_changed", team.id)
    return team


def replan_notifications(tx: Transaction, team: Team) -> None:
    """Bring a team's notifications into line with its changed contacts, times or hours."""
    drop_unneeded(tx, Notification.team_id == team.id)
    for alert in tx.session.scalars(
        select(Alert).where(open_alerts_of(team.id, housekeeping=False))
    ):
        if alert.awaits_opening:
            plan_first_telling(tx, team, alert)
            alert.awaits_opening = True  # Even if it is due now, so that one digest tells of all.
            continue
        soonest = tx.now + time_to_acknowledge(team, alert)
        # If nobody has heard of an alert, the corrected contacts should not wait for a reminder.
        is_unheard = alert.unnotified_since is not None
        alert.notify_at = tx.now if is_unheard else min(alert.notify_at or soonest, soonest)
    if team.texts_unnotified_since:
        # Likewise for waiting texts, of which the team is now told afresh.
        team.texts_told_at = team.texts_unnotified_since = None


def replace_webhook_secret(tx: Transaction, team_id: str) -> Team:
    team = team_to_change(tx, team_id)
    team.webhook_secret = new_webhook_secret()
    tx.audit("team.secret_replaced", team.id)
    return team


def send_test(tx: Transaction, team_id: str) -> Team:
    """Send a test notification to every contact of the team, backups too."""
    team = team_to_change(tx, team_id)
    link = f"{tx.clinic.settings.public_url}/"
    notify(
        tx, team.contacts, Notice(Occasion.TEST, tx.clinic.wording("team_test", link=link), link)
    )
    tx.audit("team.tested", team.id)
    return team


def recent_test(tx: Transaction, team: Team) -> Sequence[Notification]:
    """The notifications of the team's last test, if that was within the hour."""
    tests = tx.session.scalars(
        select(Notification)
        .where(
            Notification.alert_id.is_(None),
            Notification.team_id == team.id,
            Notification.created_at > tx.now - TEST_IS_RECENT_FOR,
            Notification.occasion == Occasion.TEST,
        )
        .order_by(Notification.created_at.desc())
    ).all()
    return [test for test in tests if test.created_at == tests[0].created_at]


def team_to_change(tx: Transaction, team_id: str) -> Team:
    tx.actor.require(Role.COORDINATOR)
    lock_to_edit(tx, team_id)
    return get_team(tx, team_id)
