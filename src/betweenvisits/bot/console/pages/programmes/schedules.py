"""The schedules on a patient's page, and their buttons."""

from collections.abc import Sequence

from flask import url_for
from flask.typing import ResponseReturnValue

from betweenvisits.bot.console.forms import Form
from betweenvisits.bot.console.pages.programmes.routing import blueprint
from betweenvisits.bot.console.redirects import done
from betweenvisits.bot.console.requests import reading, writing
from betweenvisits.clinic.programmes import schedules
from betweenvisits.clinic.programmes.definitions import programmes_in_use
from betweenvisits.clinic.programmes.listing import ScheduleReport, schedules_of
from betweenvisits.clinic.programmes.tables import Programme

_ACTIONS = {
    "pause": (schedules.pause_schedule, "{} is paused for this patient."),
    "resume": (schedules.resume_schedule, "{} carries on from its next date."),
    "send": (schedules.send_now, "{} goes now, or as soon as texting hours begin."),
    "end": (schedules.end_schedule, "{} has ended for this patient."),
}


@blueprint.app_template_global()
def patient_schedules(patient_id: str) -> tuple[list[ScheduleReport], Sequence[Programme]]:
    """The patient's schedules, and the programmes that they could join."""
    with reading() as tx:
        reports = schedules_of(tx, patient_id)
        joined = {each.schedule.programme for each in reports if each.schedule.is_running}
        return reports, [each for each in programmes_in_use(tx) if each not in joined]


@blueprint.post(f"/schedules/<schedule_id>/<any({', '.join(_ACTIONS)}):action>")
def act(schedule_id: str, action: str) -> ResponseReturnValue:
    operation, words = _ACTIONS[action]
    with writing() as tx:
        schedule = operation(tx, schedule_id)
        message = words.format(schedule.programme.name)
    return done(message, _page_of(schedule.patient_id))


@blueprint.post("/schedules/<schedule_id>/date")
def move_date(schedule_id: str) -> ResponseReturnValue:
    details = Form(schedules.NewAnchorDate).details()
    with writing() as tx:
        schedule = schedules.move_anchor_date(tx, schedule_id, details)
    return done("The surveys to come follow the new date.", _page_of(schedule.patient_id))


def _page_of(patient_id: str) -> str:
    return url_for("patients.show", patient_id=patient_id)
