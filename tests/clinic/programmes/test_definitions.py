from datetime import date

import pytest

from betweenvisits.clinic.programmes.definitions import archive_programme
from betweenvisits.errors import Conflict, Invalid
from tests.clinic.programmes.support import (
    AFTER_SURGERY,
    WEEKLY,
    do,
    edit_programme,
    go_to,
    invitations,
    join,
    make_programme,
    new_york,
    schedule,
    shown,
)
from tests.world import BEN


def test_what_could_never_be_sent_is_refused(world):
    make_programme(world, name="Hips")
    for fields, cause in [
        ({"local_time": "20:00"}, "inside texting hours, 09:00-20:00"),
        ({"instruments": ["nothing"]}, "no instrument 'nothing'"),
        ({"instruments": ["promis-pf-cat"]}, "cannot start"),
        ({"window_hours": 4, "reminder_hours": [4]}, "before the 4 hours"),
        ({"thresholds": {"rand36": {}}}, "rand36 is not in this programme"),
        ({"thresholds": {"promis-pf-4a": {"pain": {"size": 1}}}}, "no scale pain"),
        ({"thresholds": {"promis-pf-4a": {"raw": {"floor": 40}}}}, "floor cannot be 40"),
        ({"name": "hips"}, "has this name"),
    ]:
        with pytest.raises((Invalid, Conflict), match=cause):
            make_programme(world, **fields)


def test_moving_the_time_neither_repeats_nor_loses_todays_survey(world):
    programme_id = make_programme(world, WEEKLY, local_time="12:00")
    sent = join(world, programme_id, world.enrol())
    in_the_west = world.enrol("Ben Cole", BEN, timezone="America/Los_Angeles")
    join(world, programme_id, in_the_west)
    go_to(world, "01-04 12:00", "01-04 14:00")

    edit_programme(world, programme_id, WEEKLY, local_time="13:00")
    assert schedule(world, sent).due_at == new_york("01-11 13:00")
    edit_programme(world, programme_id, WEEKLY, local_time="09:00")
    world.work()

    assert (len(invitations(world)), len(invitations(world, BEN))) == (1, 1)


def test_a_new_recurrence_does_not_fall_due_in_the_past(world):
    programme_id = make_programme(world, {"kind": "weekdays", "weekdays": [4]})
    schedule_id = join(world, programme_id, world.enrol())
    go_to(world, "01-06 15:00")

    edit_programme(world, programme_id, {"kind": "weekdays", "weekdays": [1, 2]})

    assert schedule(world, schedule_id).next_day == date(2027, 1, 12)


def test_an_earlier_end_finishes_schedules_and_offsets_need_dates(world):
    programme_id = make_programme(world)
    schedule_id = join(world, programme_id, world.enrol())
    with pytest.raises(Conflict, match="no date of surgery"):
        edit_programme(world, programme_id, AFTER_SURGERY)

    edit_programme(world, programme_id, ends_on="2027-01-04")

    assert schedule(world, schedule_id).status == "finished"


def test_archiving_takes_back_open_surveys_and_sends_no_more(world):
    programme_id, patient_id = make_programme(world, reminder_hours=[2]), world.enrol()
    join(world, programme_id, patient_id)
    go_to(world, "01-05 09:00")

    do(world, archive_programme, programme_id)
    go_to(world, "01-05 09:01", "01-06 09:00")

    assert (len(world.received()), shown(world, patient_id)) == (1, ["cancelled"])
    with pytest.raises(Conflict, match="archived"):
        join(world, programme_id, patient_id)
