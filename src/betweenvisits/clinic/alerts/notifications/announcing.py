"""Starting and ending a team's notifications of one alert."""

from sqlalchemy import func, select

from betweenvisits.clinic.accounts.tables import User
from betweenvisits.clinic.alerts.notifications.queueing import drop_unneeded, notice_of, notify
from betweenvisits.clinic.alerts.notifications.recipients import recipients_of
from betweenvisits.clinic.alerts.notifications.table import Notification, Occasion
from betweenvisits.clinic.alerts.notifications.timing import (
    next_notification_time,
    plan_first_telling,
    time_to_acknowledge,
)
from betweenvisits.clinic.alerts.record import Alert, AlertStatus, Happening, add_to_history
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.teams.contacts import unusable_contacts
from betweenvisits.clinic.teams.people import TeamPerson
from betweenvisits.clinic.teams.record import Team


def announce(tx: Transaction, alert: Alert) -> None:
    """Start notifying the team of an alert: at once, when it opens, or with other housekeeping."""
    alert.escalated_at, alert.awaits_opening = None, False
    if alert.team is None:
        # It stays due, so the first team to be created takes it.
        alert.notify_at = alert.unnotified_since = tx.now
    elif alert.is_housekeeping:
        # `remind_team` will tell of it, together with any others.
        alert.notify_at, alert.unnotified_since = next_notification_time(tx, alert, tx.now), None
    else:
        alert.unnotified_since = None
        plan_first_telling(tx, alert.team, alert)
        if not alert.awaits_opening:
            start_time_to_acknowledge(tx, alert.team, alert)
            notify(tx, recipients_of(tx, alert.team).first, notice_of(tx, [alert], Occasion.OPENED))


def start_time_to_acknowledge(tx: Transaction, team: Team, alert: Alert) -> None:
    """Note that the team is being told of an alert for the first time."""
    alert.notify_at = tx.now + time_to_acknowledge(team, alert)
    alert.unnotified_since = tx.now


def tell_person(tx: Transaction, alert: Alert, user: User) -> bool:
    """Tell a colleague, on duty or not, that an alert was handed to them.

    Returns whether any team lists them with a phone or an email address that can be reached.
    """
    listed = tx.session.scalars(select(TeamPerson).filter_by(user_id=user.id)).all()
    for person in sorted(listed, key=lambda each: (each.team_id != alert.team_id, each.id)):
        team = tx.session.get_one(Team, person.team_id)
        theirs = [contact for contact in team.contacts if contact.address in person.addresses]
        unusable = unusable_contacts(tx, theirs)
        if usable := [contact for contact in theirs if contact.address not in unusable]:
            notify(tx, usable, notice_of(tx, [alert], Occasion.HANDED_OVER), person.name)
            return True
    return False


def hand_over(tx: Transaction, alert: Alert, team: Team) -> None:
    """Move an alert to another team and, unless it is resolved, notify that team afresh.

    Even a resolved alert moves, since its team decides who may see it.
    """
    alert.start_spell(tx.now)
    old_team_id, alert.team = alert.team_id, team
    if alert.status != AlertStatus.RESOLVED:
        add_to_history(tx, alert, Happening.MOVED, team.name)
        # Whoever had it may no longer see it, so the new team must acknowledge it again.
        alert.set_open(tx.now)
        _drop_unneeded_notifications(tx, alert, old_team_id)
        announce(tx, alert)


def stop_notifying(tx: Transaction, alert: Alert) -> None:
    """End the reminders of an alert that is no longer open, and drop its unsent notifications."""
    alert.notify_at = alert.unnotified_since = None
    alert.awaits_opening = False
    _drop_unneeded_notifications(tx, alert, alert.team_id)


def _drop_unneeded_notifications(tx: Transaction, alert: Alert, team_id: str | None) -> None:
    # Written with OR, this would have SQLite read every digest that the team was ever sent.
    its_own_or_a_digest = func.coalesce(Notification.alert_id, alert.id) == alert.id
    drop_unneeded(tx, Notification.team_id == team_id, its_own_or_a_digest)
