"""A survey's one decline alert: opening it, and keeping it true when an answer is changed."""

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


def report_decline(
    tx: Transaction, survey: Survey, decline: Decline | None, why: str = ANSWER_CHANGED
) -> None:
    """Open a survey's decline alert, or revise the one it has. Only a person closes an alert."""
    alert = tx.session.scalar(select(Alert).filter_by(survey_id=survey.id))
    if alert:
        _revise(tx, alert, decline, why)
    elif decline:
        open_alert(
            tx,
            AlertKind.DECLINE,
            decline.explanation,
            patient=survey.patient,
            survey_id=survey.id,
            details=_details(decline),
        )


def _revise(tx: Transaction, alert: Alert, decline: Decline | None, why: str) -> None:
    lock_teams(tx, alert.team_id)
    tx.session.refresh(alert, with_for_update=True)
    if decline is None:
        if alert.details.get("levels") == {}:
            return
        alert.details = alert.details | {"levels": {}}
        note = f"{why} The survey no longer shows a decline."
    elif decline.explanation == alert.reason and alert.details.get("levels") != {}:
        alert.details = _details(decline)
        return
    else:
        note = f"{why} Now: {decline.explanation} Before: {alert.reason}"
        is_put_away = alert.status == AlertStatus.RESOLVED or alert.snoozed_until
        if is_put_away and _is_worse(decline, alert):
            open_again(tx, alert)
            note += " That is worse than what staff saw, so the alert is open again."
        alert.reason, alert.details = decline.explanation, _details(decline)
    add_to_history(tx, alert, Happening.NOTED, note)


def _details(decline: Decline) -> dict[str, Any]:
    return {
        "scales": list(decline.scales),
        "worsened": [asdict(answer) for answer in decline.worsened],
        "levels": dict(zip(decline.scales, decline.levels, strict=True)),
        "changes": [asdict(change) for change in decline.changes],
    }


def _is_worse(decline: Decline, alert: Alert) -> bool:
    reported = alert.details.get("levels", {})
    return any(
        scale not in reported or level < reported[scale]
        for scale, level in zip(decline.scales, decline.levels, strict=True)
    )
