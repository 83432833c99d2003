"""What the kept record says after a merge. Nothing is stored."""

from datetime import datetime
from typing import Any

from betweenvisits.clinic.patients.record import Patient, PatientStatus
from betweenvisits.flows.languages import ENGLISH

_NO_PAUSE = {"paused_by_staff": False, "pause_reason": None, "paused_until": None}
_NO_HOLD = {"hold": None, "held_since": None}
_STANDING = (
    *("status", "consented", "stopped_at", "landline", "died_on", "left_with_wrong_number"),
    *_NO_PAUSE,
    *_NO_HOLD,
)


def combined_details(kept: Patient, duplicate: Patient) -> dict[str, Any]:
    """The details in which the duplicate fills the kept record's gaps."""
    return {
        "date_of_birth": kept.date_of_birth or duplicate.date_of_birth,
        "thresholds": duplicate.thresholds | kept.thresholds,
        # Someone chose to keep health questions out of their texts.
        "by_link": kept.by_link or duplicate.by_link,
        "if_untranslated": kept.if_untranslated or duplicate.if_untranslated,
        "language": _language(kept, duplicate),
    }


def _language(kept: Patient, duplicate: Patient) -> str:
    """The kept record's, unless that is only the English with which every record starts."""
    is_default = kept.language == ENGLISH and not kept.language_set_at
    return duplicate.language if is_default else kept.language


def standing_of(patient: Patient) -> dict[str, Any]:
    """The columns that decide whether a patient is texted."""
    return {column: getattr(patient, column) for column in _STANDING}


def combined_standing(kept: Patient, duplicate: Patient, now: datetime) -> dict[str, Any]:
    """The kept record's standing, with any stop, pause, hold or death of the duplicate's.

    A discharge does not carry over, since that is how staff put a duplicate out of the way.
    """
    standing = standing_of(kept) | _consent(kept, duplicate, now)
    is_same_phone = kept.phone == duplicate.phone
    standing["landline"] |= is_same_phone and duplicate.landline
    is_wrong_number = kept.has_wrong_number or (is_same_phone and duplicate.has_wrong_number)
    if PatientStatus.DECEASED in (kept.status, duplicate.status):
        death = {
            "status": PatientStatus.DECEASED,
            "died_on": kept.died_on or duplicate.died_on,
            "left_with_wrong_number": is_wrong_number,
        }
        return standing | _NO_PAUSE | _NO_HOLD | death
    if kept.status == PatientStatus.DISCHARGED:
        return standing
    standing |= _longer_pause(kept, duplicate)
    if duplicate.hold and (not kept.hold or duplicate.hold == "death"):
        standing |= {column: getattr(duplicate, column) for column in _NO_HOLD}
    if is_wrong_number:
        standing["status"] = PatientStatus.WRONG_NUMBER
    elif (
        standing["paused_by_staff"] or standing["hold"] or duplicate.status == PatientStatus.PAUSED
    ):
        standing["status"] = PatientStatus.PAUSED
    return standing


def _consent(kept: Patient, duplicate: Patient, now: datetime) -> dict[str, Any]:
    """A stop follows the person to any phone, but a yes holds only for the phone it was for."""
    if kept.said_stop:
        return {}
    if duplicate.said_stop:
        return {"consented": False, "stopped_at": duplicate.stopped_at or now}
    return {"consented": True} if duplicate.consented and duplicate.phone == kept.phone else {}


def _longer_pause(*records: Patient) -> dict[str, Any]:
    paused = [record for record in records if record.paused_by_staff]
    if not paused:
        return {}
    longer = max(paused, key=lambda record: (not record.paused_until, record.paused_until))
    return {column: getattr(longer, column) for column in _NO_PAUSE}
