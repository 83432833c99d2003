"""Where an alert stands, in the words that the inbox, its page and the visit summary share."""

from betweenvisits.clinic.accounts.names import Names
from betweenvisits.clinic.alerts.handling import AlertOutcome
from betweenvisits.clinic.alerts.record import Alert, Comeback
from betweenvisits.times import day, moment


def standing(alert: Alert, names: Names) -> str:
    """Its outcome or, until it has one, who has it and what comes next."""
    if alert.resolved_at:
        outcome = AlertOutcome(alert.outcome).label if alert.outcome else "Resolved"
        return f"{outcome} ({names[alert.resolved_by]}, {day(alert.resolved_at, alert.zone)})"
    who = names[alert.assigned_to]
    count = {1: "once", 2: "twice"}.get(alert.failed_attempts, f"{alert.failed_attempts} times")
    tries = f"Not reached {count}"
    if alert.snoozed_until:
        why = f"{tries}. Next try on" if alert.comeback == Comeback.RETRY else "Snoozed until"
        return f"{why} {moment(alert.snoozed_until, alert.zone)} ({who})"
    if alert.acknowledged_by:
        return f"With {names[alert.acknowledged_by]}" + (
            f". {tries}" if alert.failed_attempts else ""
        )
    if alert.handed_to:
        return f"Handed to {who}, who has not taken it yet"
    match alert.comeback:
        case Comeback.RETRY:
            return f"{tries}. It is time to try again"
        case Comeback.SNOOZE:
            return "Back from a snooze"
        case Comeback.LEFT:
            return f"Back, since {who} took it and it was left"
    return "Nobody has taken it yet"
