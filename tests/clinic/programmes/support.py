from datetime import datetime
from zoneinfo import ZoneInfo

from betweenvisits.clinic.programmes.definitions import (
    ProgrammeDetails,
    create_programme,
    update_programme,
)
from betweenvisits.clinic.programmes.joining import Enrolment, enrol_in_programme
from betweenvisits.clinic.programmes.listing import schedules_of
from betweenvisits.clinic.programmes.tables import Occurrence, Schedule
from betweenvisits.clinic.programmes.timing import Timing
from tests.world import ANA

NEW_YORK = ZoneInfo("America/New_York")
DAILY = {"kind": "days", "every": 1}
WEEKLY = {"kind": "days", "every": 7}
AFTER_SURGERY = {"kind": "offsets", "offsets": [14, 42, 84]}


def details(recurrence=DAILY, **fields):
    timing = {name: fields.pop(name) for name in Timing.model_fields if name in fields}
    timing = {"recurrence": recurrence, "local_time": "09:00"} | timing
    defaults = {"name": "Knees", "instruments": ["promis-pf-4a"], "timing": timing}
    return ProgrammeDetails.checked(defaults | fields)


def make_programme(world, recurrence=DAILY, **fields):
    return do(world, create_programme, details(recurrence, **fields)).id


def edit_programme(world, programme_id, recurrence=DAILY, **fields):
    do(world, update_programme, programme_id, details(recurrence, **fields))


def join(world, programme_id, patient_id, **fields):
    """Returns the schedule's id."""
    do(world, enrol_in_programme, programme_id, Enrolment(patient_ids=[patient_id], **fields))
    [schedule] = world.rows(Schedule, patient_id=patient_id, programme_id=programme_id)
    return schedule.id


def do(world, operation, *arguments):
    with world.clinic.write() as tx:
        return operation(tx, *arguments)


def new_york(moment):
    """Like `01-05 09:00`, in 2027. The world begins on Monday 01-04 at 10:00."""
    return datetime.fromisoformat(f"2027-{moment}").replace(tzinfo=NEW_YORK)


def go_to(world, *moments):
    """The workers are down until each of these moments."""
    for moment in moments:
        world.clock.now = new_york(moment).astimezone(world.clock.now.tzinfo)
        world.work()


def invitations(world, phone=ANA):
    return [text for text in world.received(phone) if ", this is Elm Clinic. We have" in text]


def schedule(world, schedule_id):
    [found] = world.rows(Schedule, id=schedule_id)
    return found


def recorded(world, schedule_id):
    return [each.outcome for each in world.rows(Occurrence, schedule_id=schedule_id)]


def shown(world, patient_id):
    with world.clinic.read() as tx:
        [report] = schedules_of(tx, patient_id)
        return [outcome for _, outcome in reversed(report.recent)]
