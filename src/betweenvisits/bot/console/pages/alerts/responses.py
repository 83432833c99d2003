"""What each button on an alert's page does. They share one form, so nothing typed is lost."""

from collections.abc import Callable
from typing import Any, NamedTuple

from flask import request
from pydantic import BaseModel

from betweenvisits import times
from betweenvisits.bot.console.pages.alerts.snoozing import SnoozeChoice
from betweenvisits.clinic.alerts import handling
from betweenvisits.clinic.alerts.colleagues import HandOver, hand_to_colleague, take_over
from betweenvisits.clinic.alerts.handling import Note, Reopening, Resolution, Snooze
from betweenvisits.clinic.alerts.opening import get_alert
from betweenvisits.clinic.patients.record import get_patient
from betweenvisits.clinic.staff_texting.alert_texts import text_back
from betweenvisits.clinic.staff_texting.staff_texts import StaffText, staff_text_waits_until
from betweenvisits.clinic.storage.transaction import Transaction


class Flash(NamedTuple):
    message: str
    tone: str = "success"


class Response(NamedTuple):
    model: type[BaseModel]
    act: Callable[[Transaction, str, Any], Flash]


def keep_typed_note(tx: Transaction, alert_id: str) -> None:
    """Save the note, for a button whose own operation takes none."""
    if note := request.form.get("note", "").strip():
        handling.add_note(tx, alert_id, Note.checked({"note": note}))


def _note(tx: Transaction, alert_id: str, details: Note) -> Flash:
    handling.add_note(tx, alert_id, details)
    return Flash("Note added.")


def _resolve(tx: Transaction, alert_id: str, details: Resolution) -> Flash:
    alert = handling.resolve_alert(tx, alert_id, details)
    if alert.comes_back_at is None:
        return Flash("Alert resolved.")
    when = times.moment(alert.comes_back_at, alert.zone)
    return Flash(f"Not resolved. It comes back for another try on {when}.", "info")


def _snooze(tx: Transaction, alert_id: str, choice: SnoozeChoice) -> Flash:
    alert = get_alert(tx, alert_id)
    until = choice.ends_at(alert, tx.now)
    handling.snooze_alert(tx, alert_id, Snooze.checked({"until": until, "note": choice.note}))
    return Flash(f"Snoozed until {times.moment(until, alert.zone)}.")


def _wake(tx: Transaction, alert_id: str, _: Reopening) -> Flash:
    keep_typed_note(tx, alert_id)
    handling.wake_alert(tx, alert_id)
    return Flash("It is open again.")


def _reopen(tx: Transaction, alert_id: str, details: Reopening) -> Flash:
    handling.reopen_alert(tx, alert_id, details)
    return Flash("It is open again, and its team will be told.")


def _hand_over(tx: Transaction, alert_id: str, details: HandOver) -> Flash:
    handed = hand_to_colleague(tx, alert_id, details)
    said = f"Handed to {handed.colleague.name}"
    if handed.was_told:
        return Flash(f"{said}, who is being told. The team is reminded until someone takes it.")
    why = "no team lists a working phone or email address for them"
    return Flash(f"{said}, but they were not told: {why}. Please tell them yourself.", "warning")


def _take_over(tx: Transaction, alert_id: str, _: Reopening) -> Flash:
    keep_typed_note(tx, alert_id)
    take_over(tx, alert_id)
    return Flash("This alert is yours.")


def _text(tx: Transaction, alert_id: str, text: StaffText) -> Flash:
    patient = get_patient(tx, text_back(tx, alert_id, text).patient_id or "")
    keep_typed_note(tx, alert_id)
    if waits_until := staff_text_waits_until(tx, patient, text.to):
        return Flash(f"Your text will go on {times.moment(waits_until, patient.zone)}.")
    return Flash("Your text is on its way.")


RESPONSES = {
    "note": Response(Note, _note),
    "resolve": Response(Resolution, _resolve),
    "snooze": Response(SnoozeChoice, _snooze),
    "wake": Response(Reopening, _wake),
    "reopen": Response(Reopening, _reopen),
    "hand_over": Response(HandOver, _hand_over),
    "take_over": Response(Reopening, _take_over),
    "text": Response(StaffText, _text),
}
