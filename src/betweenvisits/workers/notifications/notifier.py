"""Sends care teams' emails and webhooks, and escalates the alerts that nobody has acknowledged."""

import logging
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait

from betweenvisits.clinic.alerts.comebacks import bring_back, due_to_come_back
from betweenvisits.clinic.alerts.notifications import claims, escalation, tracking
from betweenvisits.clinic.alerts.notifications.claims import ClaimedNotification
from betweenvisits.clinic.alerts.notifications.table import Delivery
from betweenvisits.clinic.teams.contacts import Channel
from betweenvisits.workers.failures import isolated
from betweenvisits.workers.notifications.connections import Undelivered
from betweenvisits.workers.notifications.mail import send_email
from betweenvisits.workers.notifications.webhook import post_webhook
from betweenvisits.workers.services import Services

log = logging.getLogger(__name__)

CALLS_AT_ONCE = 32
LOOK_AGAIN_SECONDS = 0.2
BATCH = 100


def send_notifications(services: Services) -> bool:
    """Send the due emails and webhooks in parallel, so that a slow one holds up no other."""
    calls: dict[str, Future[None]] = {}
    has_called = False
    with ThreadPoolExecutor(CALLS_AT_ONCE, "notify") as pool:
        while True:
            for claim in _claim(services, busy=set(calls)):
                calls[claim.notification.address] = pool.submit(_send_and_record, services, claim)
            if not calls:
                return has_called
            has_called = True
            wait(calls.values(), LOOK_AGAIN_SECONDS, FIRST_COMPLETED)
            calls = {address: call for address, call in calls.items() if not call.done()}


def escalate_alerts(services: Services) -> bool:
    """Note what became of texts to teams, and remind the teams that have alerts waiting."""
    with services.clinic.read() as tx:
        texts = tracking.sms_notifications_to_update(tx, BATCH)
        team_ids = escalation.teams_to_remind(tx)
    handled = 0
    for notification_id in texts:
        with isolated(f"follow notification {notification_id}"):
            with services.clinic.write() as tx:
                tracking.follow_text(tx, notification_id)
            handled += 1
    for team_id in team_ids:
        with isolated(f"remind team {team_id}"):
            with services.clinic.write() as tx:
                escalation.remind_team(tx, team_id)
            handled += tx.has_new_work
    return handled > 0


def bring_back_alerts(services: Services) -> bool:
    """Open again the alerts that were left, or whose snooze or retry is due."""
    with services.clinic.read() as tx:
        alert_ids = due_to_come_back(tx, BATCH)
    handled = 0
    for alert_id in alert_ids:
        with isolated(f"bring back alert {alert_id}"):
            with services.clinic.write() as tx:
                bring_back(tx, alert_id)
            handled += 1
    return handled > 0


def _claim(services: Services, busy: set[str]) -> list[ClaimedNotification]:
    with services.clinic.read() as tx:
        if len(busy) == CALLS_AT_ONCE or not claims.has_due(tx, busy):
            return []
    with services.clinic.write() as tx:
        return claims.claim_due(tx, busy, CALLS_AT_ONCE - len(busy))


def _send_and_record(services: Services, claim: ClaimedNotification) -> None:
    try:
        result = _send(services, claim)
        with services.clinic.write() as tx:
            if isinstance(result, Undelivered):
                claims.record_failure(tx, claim, str(result), is_permanent=result.is_permanent)
            else:
                claims.record_success(tx, claim, result)
    except Exception:
        log.exception("Notification %s will go again when its lease ends", claim.notification.id)


def _send(services: Services, claim: ClaimedNotification) -> Delivery | Undelivered:
    notification, settings = claim.notification, services.settings
    try:
        if notification.channel == Channel.EMAIL:
            send_email(notification, settings)
            return Delivery.SENT
        assert claim.webhook_secret is not None
        post_webhook(
            notification, claim.webhook_secret, services.clock(), settings.webhook_networks
        )
        return Delivery.DELIVERED
    except Undelivered as failure:
        log.warning("Notification %s was not delivered: %s", notification.id, failure)
        return failure
    except Exception:
        # Counted as a failure too, so that the team's backup contacts are told.
        log.exception("Could not send notification %s", notification.id)
        return Undelivered("Something went wrong on our side; the server's log has more")
