"""Opening alerts, finding and listing them, and moving them to a patient's new team."""

from typing import Any

from sqlalchemy import select

from betweenvisits.clinic.alerts.notifications.announcing import announce, hand_over
from betweenvisits.clinic.alerts.notifications.timing import time_to_acknowledge
from betweenvisits.clinic.alerts.quoted_texts import attach_quoted_texts
from betweenvisits.clinic.alerts.record import Alert, AlertKind, AlertStatus
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.storage.bulk import in_batches
from betweenvisits.clinic.storage.paging import Page, PageRequest, fetch_page
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.teams.contacts import is_team_phone
from betweenvisits.clinic.teams.record import Team, lock_teams, oldest_team
from betweenvisits.errors import Invalid, NotFound


class AlertFilter(PageRequest):
    patient_id: str | None = None
    status: AlertStatus | None = None
    kind: AlertKind | None = None


def open_alert(
    tx: Transaction, kind: AlertKind, reason: str, *, patient: Patient | None = None, **columns: Any
) -> Alert:
    """Open an alert, and queue or schedule its notifications in the same transaction."""
    alert = Alert(
        kind=kind,
        urgency=kind.urgency,
        reason=reason,
        patient=patient,
        team=patient.team if patient else oldest_team(tx),
        created_at=tx.now,
        **columns,
    )
    tx.session.add(alert)
    tx.session.flush()
    attach_quoted_texts(tx, alert)
    announce(tx, alert)
    return alert


def open_alert_once(
    tx: Transaction,
    kind: AlertKind,
    reason: str,
    *,
    patient: Patient | None = None,
    phone: str | None = None,
) -> None:
    """Open an alert, unless an identical one is still open and unacknowledged."""
    if patient and patient.is_tester:
        # A live check alerts only on danger. That is filed under the number, so that it remains
        # when the tester's record is erased.
        if kind != AlertKind.URGENT_TEXT or is_team_phone(tx, patient.phone):
            return
        phone = patient.phone
        patient = None
    same = select(Alert).where(
        Alert.status == AlertStatus.OPEN,
        Alert.urgency == kind.urgency,
        Alert.patient_id == (patient.id if patient else None),
        Alert.phone == phone,
        Alert.reason == reason,
    )
    if kind == AlertKind.URGENT_TEXT:
        # Danger that is mentioned again after staff took it up is news.
        same = same.where(Alert.first_acknowledged_at.is_(None))
    if alert := tx.session.scalar(same.limit(1)):
        attach_quoted_texts(tx, alert)
    else:
        open_alert(tx, kind, reason, patient=patient, phone=phone)


def open_again(tx: Transaction, alert: Alert) -> None:
    """Open an acknowledged or resolved alert again, and tell its team as of a new one.

    The caller locks the team first, and says why in the history.
    """
    alert.set_open(tx.now)
    announce(tx, alert)


def open_again_quietly(tx: Transaction, alert: Alert) -> None:
    """As `open_again`, when a person knows of it. The team hears only if nobody takes it."""
    alert.set_open(tx.now)
    alert.notify_at = tx.now + time_to_acknowledge(alert.team, alert) if alert.team else tx.now


def move_alerts_to_team(tx: Transaction, patient: Patient) -> None:
    """Move a patient's alerts to their new team, which is told of the unresolved ones.

    Call this after changing the patient's team.
    """
    tx.session.flush()
    left_behind = select(Alert).where(
        Alert.patient_id == patient.id, Alert.team_id != patient.team_id
    )
    old_teams = tx.session.scalars(left_behind.with_only_columns(Alert.team_id))
    lock_teams(tx, patient.team_id, *old_teams)
    check_alerts_can_move(tx, [patient.id])
    team = tx.session.get_one(Team, patient.team_id)
    for alert in tx.session.scalars(left_behind.execution_options(populate_existing=True)).all():
        hand_over(tx, alert, team)


def check_alerts_can_move(tx: Transaction, patient_ids: list[str]) -> None:
    """Raise `Invalid` if these patients have unresolved alerts and BV_PUBLIC_URL is not set."""
    if tx.clinic.settings.public_url:
        return
    unresolved = select(Alert.id).where(Alert.status != AlertStatus.RESOLVED).limit(1)
    for some in in_batches(patient_ids):
        if tx.session.scalar(unresolved.where(Alert.patient_id.in_(some))):
            raise Invalid("Set BV_PUBLIC_URL first. A patient's new team is sent links to alerts.")


def get_alert(tx: Transaction, alert_id: str) -> Alert:
    alert = tx.session.scalar(
        select(Alert).where(Alert.id == alert_id, tx.actor.sees(Alert.team_id))
    )
    if alert is None:
        raise NotFound("There is no such alert.")
    return alert


def lock_alert(tx: Transaction, alert_id: str) -> Alert:
    """Get an alert to change, so that people and workers who act at once do so in turn."""
    alert = get_alert(tx, alert_id)
    lock_teams(tx, alert.team_id)
    tx.session.refresh(alert, with_for_update=True)
    return alert


def list_alerts(tx: Transaction, wanted: AlertFilter) -> Page[Alert]:
    """A page of the alerts that match the filter, newest first."""
    conditions = wanted.model_dump(include={"patient_id", "status", "kind"}, exclude_none=True)
    query = select(Alert).filter_by(**conditions).where(tx.actor.sees(Alert.team_id))
    page = fetch_page(tx.session, query.order_by(Alert.created_at.desc(), Alert.id), wanted)
    tx.audit(
        "alerts.listed",
        patient_id=page.items[0].patient_id if wanted.patient_id and page.items else None,
    )
    return page
