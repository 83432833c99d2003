"""When a team is told of an alert, and when it is told again."""

from datetime import datetime, timedelta
from statistics import mode
from zoneinfo import ZoneInfo

from sqlalchemy import select

from betweenvisits.clinic.alerts.record import Alert, AlertKind
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.teams.calendar import next_opening
from betweenvisits.clinic.teams.record import Team

LONGEST_URGENT_WAIT = timedelta(minutes=15)
HOUSEKEEPING_WAIT = timedelta(days=1)
HOUSEKEEPING_GAP = timedelta(hours=4)
"""The least time between a team's housekeeping notifications, however many alerts open."""
_PATIENTS_SAMPLED = 50


def time_to_acknowledge(team: Team, alert: Alert) -> timedelta:
    chosen = timedelta(minutes=team.acknowledge_minutes)
    if alert.is_urgent:
        return min(chosen, LONGEST_URGENT_WAIT)
    return HOUSEKEEPING_WAIT if alert.is_housekeeping else chosen


def next_notification_time(tx: Transaction, alert: Alert, moment: datetime) -> datetime:
    """The first time, from `moment` on, at which the team may be told of this alert.

    Housekeeping waits until the team is open or, if it has no weekly hours, for texting hours in
    the patient's zone. For the alerts that a team may choose to leave, see `plan_first_telling`.
    """
    if not (alert.is_housekeeping and alert.team):
        return moment
    moment = next_opening(alert.team, moment)
    if alert.patient and not alert.team.opening_hours:
        return tx.clinic.settings.texting_hours.next_open(moment, alert.patient.zone)
    return moment


def plan_first_telling(tx: Transaction, team: Team, alert: Alert) -> None:
    """Make an alert due now or, if it is about a survey and the team chooses, when it opens.

    A reported death or hospital stay never waits, since it may be an emergency that we misread. Nor
    does a delivery problem, which may be keeping a safety reply from a patient.
    """
    is_about_survey = (
        alert.urgency == AlertKind.DECLINE.urgency and alert.kind != AlertKind.LIFE_EVENT
    )
    due_at = next_opening(team, tx.now) if team.declines_wait and is_about_survey else tx.now
    alert.notify_at, alert.awaits_opening = due_at, due_at > tx.now
    if tx.now <= alert.with_team_since != due_at:
        # It reaches the team only then, so no digest before that counts as having told of it.
        alert.moved_at = due_at


def postponed_reminder(tx: Transaction, team: Team, alert: Alert) -> datetime | None:
    """When to send a reminder instead of now, if the team is closed and chooses to be left alone.

    None is put off for an urgent alert, or for one of which no notification has got through.
    """
    if not team.declines_wait or alert.is_urgent or alert.unnotified_since:
        return None
    opening = next_opening(team, tx.now)
    return opening + time_to_acknowledge(team, alert) if opening > tx.now else None


def is_daytime_for(tx: Transaction, team: Team, patients_zone: str | None) -> bool:
    """Whether the team is open. With no weekly hours, it must also be texting hours in this zone.

    The team's own zone stands in for a patient's. If neither is known, any hour will do.
    """
    is_open = next_opening(team, tx.now) == tx.now
    if team.opening_hours or not is_open:
        return is_open
    zone = patients_zone or likely_zone(tx, team)
    hours = tx.clinic.settings.texting_hours
    return zone is None or hours.next_open(tx.now, ZoneInfo(zone)) == tx.now


def likely_zone(tx: Transaction, team: Team) -> str | None:
    """The team's zone, or else the commonest in a sample of its patients, or of its phones."""
    if team.timezone:
        return team.timezone
    sample = select(Patient.timezone).filter_by(team_id=team.id).limit(_PATIENTS_SAMPLED)
    zones = tx.session.scalars(sample).all() or _zones_of(team.phones)
    return mode(zones) if zones else None


def _zones_of(phones: list[str]) -> list[str]:
    # Its tables are large, and few clinics will ever need them.
    from phonenumbers import parse, timezone

    found = (timezone.time_zones_for_number(parse(phone)) for phone in phones)
    return [zone for zones in found for zone in zones if zone != timezone.UNKNOWN_TIMEZONE]
