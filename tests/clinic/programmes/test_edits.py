"""No edit sends a survey twice, or drops one without a record."""

from collections import Counter
from datetime import date

import pytest

from betweenvisits.clinic.enrolment.enrolling import PatientChanges, update_patient
from betweenvisits.clinic.programmes import schedules
from betweenvisits.clinic.programmes.definitions import archive_programme
from betweenvisits.clinic.programmes.schedules import NewAnchorDate, move_anchor_date
from betweenvisits.clinic.programmes.tables import Occurrence
from betweenvisits.clinic.surveys.record import UNFINISHED, Survey
from betweenvisits.errors import Conflict
from betweenvisits.workers.surveys.scheduler import start_due_surveys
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
from tests.world import ANA, BEN, NURSE

TUESDAYS = {"kind": "weekdays", "weekdays": [1]}
TUESDAY = date(2027, 1, 5)


def workers_down_until(world, moment):
    world.clock.now = new_york(moment).astimezone(world.clock.now.tzinfo)


def answer(world):
    for reply in "2121":
        world.text(reply)
    world.work()


class Scene:
    """A patient whose survey goes on Tuesdays at ten, and what can be done to them."""

    def __init__(self, world):
        self.world, self.patient_id = world, world.enrol()
        self.programme_id = make_programme(world, TUESDAYS, local_time="10:00")
        self.schedule_id = join(world, self.programme_id, self.patient_id)
        world.work()

    def reach(self, moment):
        world = self.world
        if moment == "queued overnight":
            go_to(world, "01-04 23:00")
            self.on_schedule(schedules.send_now)
        else:
            workers_down_until(world, "01-05 23:00" if moment == "overdue" else "01-05 10:00")
        if moment == "not yet applied":
            start_due_surveys(world.services)
        elif moment != "workers down":
            world.work()
        if moment == "answered":
            answer(world)

    def change(self, **changes):
        do(self.world, update_patient, self.patient_id, PatientChanges(**changes))

    def on_patient(self, *actions):
        for action in actions:
            self.world.post(f"/patients/{self.patient_id}/{action}")

    def on_schedule(self, *operations):
        for operation in operations:
            do(self.world, operation, self.schedule_id)

    def edit(self, recurrence=TUESDAYS, local_time="10:00", **fields):
        edit_programme(self.world, self.programme_id, recurrence, local_time=local_time, **fields)

    def rejoin(self):
        self.on_schedule(schedules.end_schedule)
        join(self.world, self.programme_id, self.patient_id)

    def move_team(self):
        self.change(team_id=self.world.post("/teams", name="Hearts", alert_phones=[NURSE])["id"])


KEEP_THE_SURVEY = {
    "number": lambda s: s.change(phone=BEN),
    "east": lambda s: s.change(timezone="Asia/Tokyo"),
    "west": lambda s: s.change(timezone="Pacific/Honolulu"),
    "team": Scene.move_team,
    "link": lambda s: s.change(by_link=True),
    "later": lambda s: s.edit(local_time="17:00"),
    "earlier": lambda s: s.edit(local_time="09:00"),
    "instruments": lambda s: s.edit(instruments=["promis-pf-6b"]),
}
MAY_CANCEL_IT = {
    "pause": lambda s: s.on_patient("pause", "resume"),
    "discharge": lambda s: s.on_patient("discharge", "resume"),
    "pause schedule": lambda s: s.on_schedule(schedules.pause_schedule, schedules.resume_schedule),
    "rejoin": Scene.rejoin,
    "other days": lambda s: s.edit({"kind": "weekdays", "weekdays": [0]}),
    "archive": lambda s: do(s.world, archive_programme, s.programme_id),
}
MOMENTS = ["workers down", "overdue", "not yet applied", "queued overnight", "open", "answered"]


@pytest.mark.slow
@pytest.mark.parametrize("moment", MOMENTS)
@pytest.mark.parametrize("edit", KEEP_THE_SURVEY | MAY_CANCEL_IT)
def test_the_day_has_one_record_and_at_most_one_invitation(world, edit, moment):
    scene = Scene(world)
    scene.reach(moment)

    (KEEP_THE_SURVEY | MAY_CANCEL_IT)[edit](scene)
    for hours in (0, 4, 4, 4, 4, 4, 4, 12, 12, 24, 24):
        world.wait(hours=hours)

    [occurrence] = world.rows(Occurrence)
    surveys = world.rows(Survey)
    assert (occurrence.day, occurrence.survey_ids) == (TUESDAY, [each.id for each in surveys])
    assert not any(survey.status in UNFINISHED for survey in surveys)
    greetings = Counter(
        phone for phone in (ANA, BEN) for text in world.received(phone) if "is Elm Clinic" in text
    )
    assert max(greetings.values(), default=0) <= 1
    if edit in KEEP_THE_SURVEY:
        assert greetings
        assert shown(world, scene.patient_id) == [
            "answered" if moment == "answered" else "unanswered"
        ]


@pytest.mark.slow
@pytest.mark.parametrize("edit", ["rejoin", "other days", "archive", "discharge"])
def test_a_day_that_the_scheduler_had_not_reached_is_recorded(world, edit):
    scene = Scene(world)
    workers_down_until(world, "01-12 10:30")

    MAY_CANCEL_IT[edit](scene)
    world.work()

    expected = ["discharged"] * 2 if edit == "discharge" else ["missed", "cancelled"]
    assert (shown(world, scene.patient_id), world.received()) == (expected, [])


@pytest.mark.slow
def test_an_invitation_that_waits_for_morning_follows_a_change_of_zone(world):
    scene = Scene(world)
    scene.reach("queued overnight")

    scene.change(timezone="Asia/Tokyo")
    world.work()

    assert len(invitations(world)) == 1


def test_rejoining_just_after_answering_keeps_the_rhythm(world):
    programme_id, patient_id = make_programme(world, WEEKLY), world.enrol()
    schedule_id = join(world, programme_id, patient_id)
    go_to(world, "01-05 09:00")
    answer(world)

    do(world, schedules.end_schedule, schedule_id)
    join(world, programme_id, patient_id)

    assert schedule(world, schedule_id).next_day == date(2027, 1, 12)


@pytest.mark.slow
def test_a_questionnaire_that_was_edited_out_does_not_hold_up_the_next_day(world):
    programme_id = make_programme(world, window_hours=100)
    join(world, programme_id, world.enrol())
    go_to(world, "01-05 09:00")

    edit_programme(world, programme_id, instruments=["promis-pf-6b"])
    go_to(world, "01-06 09:00")

    assert {each.instrument_id: each.status for each in world.rows(Survey)} == {
        "promis-pf-4a": "cancelled",
        "promis-pf-6b": "in_progress",
    }


@pytest.mark.slow
@pytest.mark.parametrize(
    ("dates", "next_day"),
    [
        (["2026-12-23"], date(2027, 2, 3)),
        (["2026-12-25", "2026-12-23"], date(2027, 2, 3)),
        (["2026-12-25", "2026-12-21"], date(2027, 2, 1)),
        (["2027-02-01"], date(2027, 2, 15)),
    ],
)
def test_a_corrected_date_repeats_no_survey_and_a_new_one_starts_again(world, dates, next_day):
    programme_id = make_programme(world, AFTER_SURGERY)
    schedule_id = join(world, programme_id, world.enrol(), anchor_date="2026-12-21")
    world.work()
    answer(world)

    for day in dates:
        do(world, move_anchor_date, schedule_id, NewAnchorDate(anchor_date=day))

    assert schedule(world, schedule_id).next_day == next_day


@pytest.mark.slow
@pytest.mark.parametrize(
    ("day", "outcome"), [("2026-12-24", "open"), ("2026-12-22", "missed"), ("2026-12-10", "missed")]
)
def test_a_survey_that_an_earlier_date_puts_in_the_past_goes_late_or_is_recorded(
    world, day, outcome
):
    programme_id, patient_id = make_programme(world, AFTER_SURGERY), world.enrol()
    schedule_id = join(world, programme_id, patient_id, anchor_date="2026-12-28")
    go_to(world, "01-08 10:00")

    do(world, move_anchor_date, schedule_id, NewAnchorDate(anchor_date=day))
    world.work()

    assert shown(world, patient_id) == [outcome]


@pytest.mark.slow
def test_a_finished_schedule_is_not_restarted_after_a_death(world):
    programme_id = make_programme(world, {"kind": "offsets", "offsets": [0]}, misses_to_alert=1)
    patient_id = world.enrol()
    schedule_id = join(world, programme_id, patient_id, anchor_date="2027-01-04")
    world.work()
    world.post(f"/patients/{patient_id}/death")

    with pytest.raises(Conflict, match="has died"):
        do(world, move_anchor_date, schedule_id, NewAnchorDate(anchor_date="2027-03-01"))
