"""Routes for schedules, each of which is one patient's place in one programme."""

from datetime import date

from pydantic import Field

from betweenvisits.bot.api.framework.routing import Routes
from betweenvisits.bot.api.framework.views import Listing, Moment, View, listing, page_of
from betweenvisits.bot.api.patients.languages import MissingLanguageView
from betweenvisits.clinic.patients.record import view_patient
from betweenvisits.clinic.programmes import schedules
from betweenvisits.clinic.programmes.definitions import get_programme
from betweenvisits.clinic.programmes.joining import Enrolment, enrol_in_programme
from betweenvisits.clinic.programmes.listing import (
    MemberFilter,
    ScheduleReport,
    list_members,
    schedules_of,
)
from betweenvisits.clinic.programmes.outcomes import reason_not_to_send
from betweenvisits.clinic.programmes.tables import Outcome, Schedule, ScheduleStatus
from betweenvisits.clinic.storage.paging import PageRequest
from betweenvisits.clinic.storage.transaction import Transaction

routes = Routes("Schedules")


class EnrolledView(View):
    added: int
    already_in: int
    discharged: int = Field(description="Left out, because they are discharged or deceased.")
    untranslated: MissingLanguageView | None = Field(
        None,
        exclude_if=lambda untranslated: untranslated is None,
        description="Given only if a questionnaire lacks the language of someone who was added.",
    )


class ScheduleView(View):
    id: str
    patient_id: str
    programme_id: str
    status: ScheduleStatus
    starts_on: date
    anchor_date: date | None
    next_day: date | None
    held_because: Outcome | None = Field(description="Why the next survey would not go just now.")
    set_aside_at: Moment | None = Field(description="Set while a fault keeps it from being sent.")
    unanswered_in_a_row: int


class OccurrenceView(View):
    at: Moment
    outcome: Outcome


class FullScheduleView(ScheduleView):
    next_days: list[date]
    recent: list[OccurrenceView] = Field(description="Newest first.")


@routes.post("/programmes/<programme_id>/schedules")
def add_to_programme(tx: Transaction, programme_id: str, body: Enrolment) -> EnrolledView:
    """Put some patients, or everyone now in a team, in a programme."""
    return EnrolledView.of(enrol_in_programme(tx, programme_id, body))


@routes.get("/programmes/<programme_id>/schedules")
def list_programme_schedules(
    tx: Transaction, programme_id: str, query: MemberFilter
) -> Listing[ScheduleView]:
    """List a programme's schedules of one status, newest first."""
    return listing(list_members(tx, get_programme(tx, programme_id), query), _view)


@routes.get("/patients/<patient_id>/schedules")
def list_patient_schedules(
    tx: Transaction, patient_id: str, query: PageRequest
) -> Listing[FullScheduleView]:
    """List a patient's schedules, running ones first, and how each is going."""
    return listing(page_of(schedules_of(tx, view_patient(tx, patient_id).id), query), _full_view)


@routes.patch("/schedules/<schedule_id>")
def move_anchor_date(
    tx: Transaction, schedule_id: str, body: schedules.NewAnchorDate
) -> ScheduleView:
    """Change the patient's own date, as when surgery is put off."""
    return _view(schedules.move_anchor_date(tx, schedule_id, body))


@routes.post("/schedules/<schedule_id>/pause")
def pause_schedule(tx: Transaction, schedule_id: str) -> ScheduleView:
    """Pause a schedule, and take back any survey of its that is under way."""
    return _view(schedules.pause_schedule(tx, schedule_id))


@routes.post("/schedules/<schedule_id>/resume")
def resume_schedule(tx: Transaction, schedule_id: str) -> ScheduleView:
    """Carry on from the schedule's next day."""
    return _view(schedules.resume_schedule(tx, schedule_id))


@routes.post("/schedules/<schedule_id>/send")
def send_now(tx: Transaction, schedule_id: str) -> ScheduleView:
    """Send today's survey now, or an extra one if none is due today."""
    return _view(schedules.send_now(tx, schedule_id))


@routes.post("/schedules/<schedule_id>/end")
def end_schedule(tx: Transaction, schedule_id: str) -> ScheduleView:
    """Take the patient out of the programme."""
    return _view(schedules.end_schedule(tx, schedule_id))


def _view(schedule: Schedule) -> ScheduleView:
    return ScheduleView.of(schedule, held_because=reason_not_to_send(schedule))


def _full_view(report: ScheduleReport) -> FullScheduleView:
    return FullScheduleView.of(
        report.schedule,
        held_because=report.held_because,
        next_days=report.next_days,
        recent=[OccurrenceView(at=at, outcome=outcome) for at, outcome in report.recent],
    )
