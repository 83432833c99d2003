"""When a team is told of an alert, and when it is told again."""

from datetime import datetime, timedelta
from statistics import mode
from zoneinfo import ZoneInfo

from sqlalchemy import select

from betweenvisits.clinic.alerts.record import Alert
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.storage.transaction import Transaction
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

    Housekeeping waits for texting hours in the patient's zone. Other alerts never wait.
    """
    if alert.is_housekeeping and alert.patient:
        return tx.clinic.settings.texting_hours.next_open(moment, alert.patient.zone)
    return moment


def is_daytime_for(tx: Transaction, team: Team, patients_zone: str | None) -> bool:
    """Whether it is texting hours in this zone, or else in the team's. True if neither is known."""
    zone = patients_zone or _usual_zone(tx, team)
    hours = tx.clinic.settings.texting_hours
    return zone is None or hours.next_open(tx.now, ZoneInfo(zone)) == tx.now


def _usual_zone(tx: Transaction, team: Team) -> str | None:
    """The commonest zone in a sample of the team's patients or, with none, of its phones."""
    sample = select(Patient.timezone).filter_by(team_id=team.id).limit(_PATIENTS_SAMPLED)
    zones = tx.session.scalars(sample).all() or _zones_of(team.phones)
    return mode(zones) if zones else None


def _zones_of(phones: list[str]) -> list[str]:
    # Its tables are large, and few clinics will ever need them.
    from phonenumbers import parse, timezone

    found = (timezone.time_zones_for_number(parse(phone)) for phone in phones)
    return [zone for zones in found for zone in zones if zone != timezone.UNKNOWN_TIMEZONE]
