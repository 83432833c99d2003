"""A survey's one alert: opening it, and keeping it true when an answer is changed."""

from dataclasses import asdict
from typing import Any

from sqlalchemy import select

from betweenvisits.clinic.alerts.opening import open_again, open_alert
from betweenvisits.clinic.alerts.record import (
    Alert,
    AlertKind,
    AlertStatus,
    Happening,
    add_to_history,
)
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.record import Survey
from betweenvisits.clinic.teams.record import lock_teams
from betweenvisits.scoring.decline import Decline

ANSWER_CHANGED = "The patient changed an answer."

# By the recheck's outcome. A confirmed decline's own explanation says so.
_ABOUT_RECHECK: dict[str | None, str] = {
    "unanswered": " It was borderline, and the recheck went unanswered or was not finished.",
    "not_sent": " It was borderline, and no recheck could be sent.",
    "not_awaited": " It was borderline, and staff chose not to wait for the recheck.",
}


def alert_of(tx: Transaction, survey: Survey) -> Alert | None:
    return tx.session.scalar(select(Alert).filter_by(survey_id=survey.id))


def report_decline(
    tx: Transaction,
    survey: Survey,
    decline: Decline | None,
    why: str = ANSWER_CHANGED,
    recheck_outcome: str | None = None,
) -> None:
    """Open a survey's alert, or revise the one it has. Only a person closes an alert."""
    survey.alerted_scales = list(decline.scales) if decline else []
    if alert := alert_of(tx, survey):
        _revise(tx, alert, decline, why, recheck_outcome)
    elif decline:
        kind, reason, details = _content(decline, recheck_outcome)
        open_alert(tx, kind, reason, patient=survey.patient, survey_id=survey.id, details=details)


def _revise(
    tx: Transaction, alert: Alert, decline: Decline | None, why: str, recheck_outcome: str | None
) -> None:
    lock_teams(tx, alert.team_id)
    tx.session.refresh(alert, with_for_update=True)
    still_held = alert.details.get("levels") != {}
    if decline is None:
        alert.details = alert.details | {"levels": {}, "recheck": recheck_outcome}
        if still_held:
            shown = "a decline" if alert.kind == AlertKind.DECLINE else "a severe first score"
            note = f"{why} The survey no longer shows {shown}."
            add_to_history(tx, alert, Happening.NOTED, note)
        return
    kind, reason, details = _content(decline, recheck_outcome)
    if reason != alert.reason or not still_held:
        note = f"{why} Now: {reason} Before: {alert.reason}"
        is_put_away = alert.status == AlertStatus.RESOLVED or alert.snoozed_until
        if is_put_away and _is_worse(decline, alert):
            open_again(tx, alert)
            note += " That is worse than what staff saw, so the alert is open again."
        add_to_history(tx, alert, Happening.NOTED, note)
    alert.kind, alert.reason, alert.details = kind, reason, details


def _content(
    decline: Decline, recheck_outcome: str | None
) -> tuple[AlertKind, str, dict[str, Any]]:
    """An alert's kind, reason and details."""
    kind = AlertKind.SEVERE_FIRST_SCORE if decline.is_severe_first_score else AlertKind.DECLINE
    details = {
        "scales": list(decline.scales),
        "worsened": [asdict(answer) for answer in decline.worsened],
        "levels": dict(zip(decline.scales, decline.levels, strict=True)),
        "changes": [asdict(change) for change in decline.changes],
        "recheck": recheck_outcome,
    }
    return kind, decline.explanation + _ABOUT_RECHECK.get(recheck_outcome, ""), details


def _is_worse(decline: Decline, alert: Alert) -> bool:
    reported = alert.details.get("levels", {})
    return any(
        scale not in reported or level < reported[scale]
        for scale, level in zip(decline.scales, decline.levels, strict=True)
    )
