from datetime import date

import pytest

from betweenvisits.clinic.access import Actor, Role
from betweenvisits.clinic.enrolment.enrolling import (
    PatientChanges,
    discharge_patient,
    update_patient,
)
from betweenvisits.clinic.programmes import schedules
from betweenvisits.clinic.programmes.joining import Enrolled, Enrolment, enrol_in_programme
from betweenvisits.clinic.programmes.listing import schedules_of
from betweenvisits.clinic.programmes.schedules import NewAnchorDate, send_now
from betweenvisits.errors import Conflict, Invalid, NotFound
from tests.clinic.programmes.support import (
    AFTER_SURGERY,
    WEEKLY,
    do,
    go_to,
    invitations,
    join,
    make_programme,
    new_york,
    schedule,
    shown,
)
from tests.world import BEN, NURSE


def test_a_team_is_enrolled_once_and_without_its_discharged(world):
    programme_id, other_team = (
        make_programme(world),
        world.post("/teams", name="Hearts", alert_phones=[NURSE]),
    )
    join(world, programme_id, world.enrol())
    world.enrol("Ben Cole", BEN)
    world.enrol("Cy Dunn", "+12025550145", team_id=other_team["id"])
    do(world, discharge_patient, world.enrol("Di Eve", "+12025550146"))
    team = Enrolment(team_id=world.team_id)

    assert do(world, enrol_in_programme, programme_id, team) == Enrolled(1, 1, 1)
    assert do(world, enrol_in_programme, programme_id, team) == Enrolled(0, 2, 1)


def test_surveys_count_from_the_patients_own_date_and_follow_it(world):
    programme_id, patient_id = make_programme(world, AFTER_SURGERY), world.enrol()
    with pytest.raises(Invalid, match="date of surgery"):
        join(world, programme_id, patient_id)
    with pytest.raises(Invalid, match="no dates left"):
        join(world, programme_id, patient_id, anchor_date="2026-01-01")

    schedule_id = join(world, programme_id, patient_id, anchor_date="2026-12-01")
    assert schedule(world, schedule_id).next_day == date(2027, 1, 12)
    do(world, schedules.move_anchor_date, schedule_id, NewAnchorDate(anchor_date="2027-02-01"))
    assert schedule(world, schedule_id).next_day == date(2027, 2, 15)


def test_days_that_pass_while_paused_are_recorded_and_not_made_up(world):
    patient_id = world.enrol()
    schedule_id = join(world, make_programme(world), patient_id)

    do(world, schedules.pause_schedule, schedule_id)
    go_to(world, "01-05 09:00", "01-06 09:00")
    do(world, schedules.resume_schedule, schedule_id)
    go_to(world, "01-06 10:00", "01-07 09:00")

    assert shown(world, patient_id) == ["paused", "paused", "open"]
    assert len(world.received()) == 1


def test_send_now_brings_todays_survey_forward_and_ignores_a_double_click(world):
    schedule_id = join(world, make_programme(world, local_time="17:00"), world.enrol())

    do(world, send_now, schedule_id)
    with pytest.raises(Conflict, match="last few minutes"):
        do(world, send_now, schedule_id)
    go_to(world, "01-04 10:00", "01-04 17:00")

    assert len(invitations(world)) == 1
    assert schedule(world, schedule_id).due_at == new_york("01-05 17:00")


def test_an_extra_survey_leaves_the_dates_alone_and_is_no_miss(world):
    patient_id = world.enrol()
    schedule_id = join(world, make_programme(world, WEEKLY, misses_to_alert=1), patient_id)
    go_to(world, "01-05 09:00", "01-05 11:00")

    do(world, send_now, schedule_id)
    go_to(world, "01-05 11:00", "01-05 11:05")

    assert (shown(world, patient_id), world.alerts()) == (["replaced", "open"], [])
    assert schedule(world, schedule_id).next_day == date(2027, 1, 12)


def test_send_now_is_refused_after_stop(world):
    schedule_id = join(world, make_programme(world), world.enrol())
    world.text("STOP")
    world.work()

    with pytest.raises(Conflict, match="opted out"):
        do(world, send_now, schedule_id)


def test_rejoining_does_not_repeat_a_day(world):
    programme_id, patient_id = make_programme(world), world.enrol()
    schedule_id = join(world, programme_id, patient_id, starts_on="2027-01-04")
    world.work()

    do(world, schedules.end_schedule, schedule_id)
    join(world, programme_id, patient_id, starts_on="2027-01-04")
    world.work()

    assert len(invitations(world)) == 1
    assert schedule(world, schedule_id).next_day == date(2027, 1, 5)


def test_a_change_of_zone_is_followed(world):
    patient_id = world.enrol(timezone="America/Los_Angeles")
    schedule_id = join(world, make_programme(world, local_time="12:00"), patient_id)
    assert schedule(world, schedule_id).due_at == new_york("01-04 15:00")

    do(world, update_patient, patient_id, PatientChanges(timezone="America/Chicago"))

    assert schedule(world, schedule_id).due_at == new_york("01-04 13:00")


def test_a_clinician_reaches_no_other_teams_schedule(world):
    programme_id, patient_id = make_programme(world), world.enrol()
    schedule_id = join(world, programme_id, patient_id)

    for operation, *arguments in [
        (schedules_of, patient_id),
        (schedules.pause_schedule, schedule_id),
        (send_now, schedule_id),
        (enrol_in_programme, programme_id, Enrolment(patient_ids=[patient_id])),
        (enrol_in_programme, programme_id, Enrolment(team_id=world.team_id)),
    ]:
        with pytest.raises(NotFound), world.clinic.write(Actor("bo", Role.CLINICIAN)) as tx:
            operation(tx, *arguments)
