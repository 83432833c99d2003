"""Reminding a team that patients' texts are waiting, until staff have handled them.

Unlike an alert, such a reminder cannot be acknowledged or dismissed.
"""

from collections.abc import Sequence
from datetime import timedelta

from sqlalchemy import exists, select

from betweenvisits.clinic.alerts.notifications.queueing import (
    drop,
    fallbacks_for,
    notice_of_texts,
    notify,
    unsent,
)
from betweenvisits.clinic.alerts.notifications.recipients import recipients_of
from betweenvisits.clinic.alerts.notifications.table import (
    ABOUT_TEXTS,
    Notification,
    Occasion,
    text_reminders_since,
)
from betweenvisits.clinic.alerts.notifications.timing import is_daytime_for
from betweenvisits.clinic.alerts.notifications.waiting_texts import (
    Backlog,
    backlogs,
    has_texts_from_before,
)
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.teams.record import Team


def teams_to_remind_of_texts(tx: Transaction) -> set[str]:
    """The ids of the teams that are due a reminder, or whose reminders should now stop."""
    waiting = backlogs(tx)
    told = set(tx.session.scalars(select(Team.id).where(Team.texts_told_at.is_not(None))))
    query = select(Team).where(Team.id.in_({each.team_id for each in waiting}))
    teams = {team.id: team for team in tx.session.scalars(query)} if waiting else {}
    due = {each.team_id for each in waiting if _is_due(tx, teams[each.team_id], each)}
    return due | (told - {each.team_id for each in waiting if each.is_told})


def remind_of_texts(tx: Transaction, team: Team) -> None:
    """Send the team one reminder for all its waiting texts, if one is due.

    The backups are told too once the texts are overdue.
    """
    stop_if_handled(tx, team)
    waiting = backlogs(tx, team.id)
    if not any(_is_due(tx, team, each) for each in waiting):
        return
    _drop_unsent(tx, team)
    recipients = recipients_of(tx, team)
    if _is_overdue(tx, team, waiting):
        notify(tx, recipients.all, notice_of_texts(tx, Occasion.TEXTS_STILL_WAITING))
    else:
        notify(tx, recipients.first, notice_of_texts(tx, Occasion.TEXTS_WAITING))
    team.texts_told_at = tx.now
    team.texts_unnotified_since = team.texts_unnotified_since or tx.now


def stop_if_handled(tx: Transaction, team: Team) -> None:
    """End the team's reminders if all the texts that it was told of are handled. Lock it first."""
    if team.texts_told_at and not has_texts_from_before(tx, team.id, team.texts_told_at):
        team.texts_told_at = team.texts_unnotified_since = None
        _drop_unsent(tx, team)


def escalate_undelivered_texts(tx: Transaction, failed: Notification) -> None:
    """Tell the backups, once and in texting hours, when a reminder of waiting texts has failed."""
    team = failed.team
    backups = fallbacks_for(tx, failed)
    backups_were_told = exists().where(text_reminders_since(failed), Notification.to_backup)
    if not backups or tx.session.scalar(select(backups_were_told)):
        return
    told = [each for each in backlogs(tx, team.id) if each.is_told]
    if any(is_daytime_for(tx, team, each.timezone) for each in told):
        notify(tx, backups, notice_of_texts(tx, Occasion.TEXTS_STILL_WAITING), as_backups=True)


def _is_due(tx: Transaction, team: Team, backlog: Backlog) -> bool:
    due_at = backlog.since + timedelta(minutes=team.text_wait_minutes)
    if backlog.is_told and team.texts_told_at:
        due_at = max(due_at, team.texts_told_at + timedelta(minutes=team.acknowledge_minutes))
    return due_at <= tx.now and is_daytime_for(tx, team, backlog.timezone)


def _is_overdue(tx: Transaction, team: Team, waiting: Sequence[Backlog]) -> bool:
    allowed = timedelta(minutes=team.text_wait_minutes + team.acknowledge_minutes)
    return any(each.is_told and each.since + allowed <= tx.now for each in waiting)


def _drop_unsent(tx: Transaction, team: Team) -> None:
    for notification in unsent(
        tx, Notification.team_id == team.id, Notification.occasion.in_(ABOUT_TEXTS)
    ):
        drop(tx, notification)
