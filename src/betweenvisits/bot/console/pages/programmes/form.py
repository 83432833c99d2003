"""Converts between a programme's details and the flat inputs of its form."""

import re
from typing import Any

from flask import request

from betweenvisits.bot.console.forms import Form, Model
from betweenvisits.clinic.programmes.definitions import ProgrammeDetails
from betweenvisits.clinic.programmes.recurrence import (
    EveryFewDays,
    Monthly,
    Offsets,
    Recurrence,
    Weekdays,
)
from betweenvisits.clinic.programmes.tables import Programme
from betweenvisits.clinic.programmes.timing import Timing
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.thresholds import thresholds_from_fields, thresholds_to_fields
from betweenvisits.errors import Invalid

_SUGGESTED = {
    "kind": "days",
    "every": 7,
    "day": 1,
    "offsets": "2, 6, 12",
    "unit": "weeks",
    "event": "surgery",
    "local_time": "10:00",
    "reminder_hours": "24",
    "severe_first_score": True,
}
_DAYS_IN = {"days": 1, "weeks": 7}


def programme_form(details: ProgrammeDetails | None = None) -> Form[ProgrammeDetails]:
    return Form(ProgrammeDetails, _SUGGESTED | (_as_inputs(details) if details else {}))


def read_programme(tx: Transaction, form: Form[ProgrammeDetails], **known: str) -> ProgrammeDetails:
    ticked = form.values("instruments")
    thresholds = {
        each.id: thresholds_from_fields(request.form, each.scales, f"thresholds.{each.id}")
        for each in tx.clinic.library.all()
        if each.id in ticked
    }
    return form.details(
        timing=_read_nested(form, Timing, recurrence=_recurrence(form)),
        reminder_hours=_numbers(form, "reminder_hours"),
        by_link=form.value("by_link") == "true",
        recheck=form.value("recheck") == "true",
        severe_first_score=form.value("severe_first_score") == "true",
        thresholds=thresholds,
        **known,
    )


def saved_thresholds(programme: Programme | None) -> dict[str, str]:
    inputs: dict[str, str] = {}
    for instrument_id, stored in programme.thresholds.items() if programme else ():
        inputs |= thresholds_to_fields(stored, f"thresholds.{instrument_id}")
    return inputs


def _recurrence(form: Form[ProgrammeDetails]) -> Recurrence:
    """Read the recurrence from the chosen kind's inputs alone, since the others are hidden."""
    match form.value("kind"):
        case "days":
            return _read_nested(form, EveryFewDays)
        case "weekdays":
            return _read_nested(form, Weekdays)
        case "monthly":
            return _read_nested(form, Monthly)
        case "offsets" if size := _DAYS_IN.get(form.value("unit")):
            return _read_nested(
                form, Offsets, offsets=[n * size for n in _numbers(form, "offsets")]
            )
    raise Invalid("Choose one of the options.", field="kind")


def _read_nested(form: Form[ProgrammeDetails], model: type[Model], **known: Any) -> Model:
    part = Form(model)
    part.errors = form.errors
    return part.details(**known)


def _numbers(form: Form[ProgrammeDetails], name: str) -> list[int]:
    words = [word for word in re.split(r"[\s,;]+", form.value(name)) if word not in ("", "and")]
    if not all(re.fullmatch(r"[-+]?[0-9]{1,5}", word) for word in words):
        raise Invalid("Enter whole numbers, with commas between them.", field=name)
    return [int(word) for word in words]


def _as_inputs(details: ProgrammeDetails) -> dict[str, Any]:
    timing, recurrence = details.timing, details.timing.recurrence
    inputs = details.model_dump(exclude={"timing", "thresholds"})
    inputs |= timing.model_dump(exclude={"recurrence"}) | recurrence.model_dump()
    inputs["local_time"] = f"{timing.local_time:%H:%M}"
    inputs["reminder_hours"] = ", ".join(map(str, details.reminder_hours))
    if isinstance(recurrence, Offsets):
        inputs["unit"] = unit = "weeks" if recurrence.is_in_weeks else "days"
        inputs["offsets"] = ", ".join(str(days // _DAYS_IN[unit]) for days in recurrence.offsets)
    return inputs
