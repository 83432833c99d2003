"""When a team is told of an alert, and when it is told again."""

from datetime import datetime, timedelta

from betweenvisits.clinic.alert_tables import Alert
from betweenvisits.clinic.teams import Team
from betweenvisits.clinic.transaction import Transaction

LONGEST_URGENT_WAIT = timedelta(minutes=15)
HOUSEKEEPING_WAIT = timedelta(days=1)
HOUSEKEEPING_GAP = timedelta(hours=4)
"""The least time between a team's housekeeping notifications, however many alerts open."""


def time_to_acknowledge(team: Team, alert: Alert) -> timedelta:
    chosen = timedelta(minutes=team.acknowledge_minutes)
    if alert.is_urgent:
        return min(chosen, LONGEST_URGENT_WAIT)
    return HOUSEKEEPING_WAIT if alert.is_housekeeping else chosen


def first_decent_moment(tx: Transaction, alert: Alert, moment: datetime) -> datetime:
    """Housekeeping keeps to texting hours. The patient's zone stands in for the team's."""
    if alert.is_housekeeping and alert.patient:
        return tx.clinic.settings.texting_hours.next_open(moment, alert.patient.zone)
    return moment
