"""A survey follows its patient to a new number, once."""

import re
from urllib.parse import urlsplit

import pytest

from betweenvisits.clinic.programmes import schedules
from betweenvisits.clinic.surveys.record import Survey
from tests.clinic.programmes.support import (
    WEEKLY,
    do,
    go_to,
    invitations,
    join,
    make_programme,
    shown,
)
from tests.world import ANA, BEN

THIRD = "+12025550145"


def move(world, patient_id, *phones):
    """With no worker in between."""
    for phone in phones:
        response = world.api("PATCH", f"/patients/{patient_id}", json={"phone": phone})
        assert response.status_code == 200, response.text


def answer(world, replies, phone):
    world.work()
    for reply in replies:
        world.text(reply, phone)


def statuses(world):
    world.work()
    return sorted(survey.status for survey in world.rows(Survey))


def report_wrong(world, phone=ANA):
    answer(world, ["wrong number"], phone)
    world.wait(minutes=1)


@pytest.mark.slow
@pytest.mark.parametrize("phones", [(BEN, THIRD), (BEN, ANA)], ids=["twice", "there and back"])
def test_a_survey_goes_on_at_the_last_of_several_numbers(world, phones):
    patient_id = world.enrol()
    survey_id = world.start(patient_id)
    answer(world, "21", ANA)

    move(world, patient_id, *phones)
    answer(world, "34", phones[-1])

    assert (world.choices(survey_id), statuses(world)) == ([2, 1, 3, 4], ["completed"])
    assert world.received(BEN) == []


@pytest.mark.slow
def test_a_queue_of_surveys_keeps_its_order_behind_another_patient_on_the_new_phone(world):
    patient_id, other_id = world.enrol(), world.enrol("Ben Ruiz", BEN)
    surveys = [world.start(other_id), world.start(patient_id), world.start(patient_id)]

    move(world, patient_id, BEN)
    answer(world, "111122223333", BEN)

    assert [world.choices(each) for each in surveys] == [[1] * 4, [2] * 4, [3] * 4]


@pytest.mark.slow
@pytest.mark.parametrize("how", ["cancel", "pause", "discharge", "pause schedule", "end schedule"])
def test_a_survey_stopped_on_its_way_does_not_arrive(world, how):
    patient_id = world.enrol()
    schedule_id = join(world, make_programme(world), patient_id, starts_on="2027-01-04")
    world.work()

    move(world, patient_id, BEN)
    if how == "cancel":
        world.api("POST", f"/surveys/{world.rows(Survey)[0].id}/cancel")
    elif "schedule" in how:
        do(world, getattr(schedules, how.replace(" ", "_")), schedule_id)
    else:
        world.post(f"/patients/{patient_id}/{how}")
        world.post(f"/patients/{patient_id}/resume")

    assert (statuses(world), world.received(BEN)) == (["cancelled"], [])


@pytest.mark.slow
def test_an_opted_out_number_gets_nothing(world):
    patient_id = world.enrol()
    world.start(patient_id)
    world.text("STOP", BEN)

    move(world, patient_id, BEN)

    assert (statuses(world), invitations(world, BEN)) == (["cancelled"], [])


@pytest.mark.slow
def test_a_survey_whose_time_ran_out_while_the_workers_were_down_is_not_revived(world):
    patient_id = world.enrol()
    world.start(patient_id)
    world.clock.advance(days=3)

    move(world, patient_id, BEN)

    assert (statuses(world), world.received(BEN)) == (["expired"], [])


@pytest.mark.slow
def test_the_old_link_dies(world):
    def opens(phone):
        link = re.search(r"https://\S+/s/\w+", world.received(phone)[-1])[0]
        return "<form" in world.app.test_client().get(urlsplit(link).path).text

    patient_id = world.enrol(by_link=True)
    world.start(patient_id)
    move(world, patient_id, BEN)
    world.work()

    assert (opens(ANA), opens(BEN)) == (False, True)


@pytest.mark.slow
def test_consent_is_asked_first_when_a_stranger_may_have_given_it(world):
    patient_id = world.enrol(consented=False)
    survey_id = world.start(patient_id)
    answer(world, ["yes", "5", "wrong number"], ANA)
    world.work()

    move(world, patient_id, BEN)
    answer(world, ["yes", *"2121"], BEN)

    assert "May we text you" in world.received(BEN)[0]
    assert world.choices(survey_id) == [2, 1, 2, 1]


@pytest.mark.parametrize("fault", ["wrong", "unreachable"])
def test_a_survey_lost_to_a_bad_number_is_sent_afresh_once(world, fault):
    patient_id = world.enrol()
    if fault == "unreachable":
        world.twilio.faults.undeliverable(ANA, 30006)
    world.start(patient_id)
    if fault == "wrong":
        report_wrong(world)
    assert statuses(world) == ["cancelled"]

    move(world, patient_id, THIRD, BEN)
    answer(world, "2121", BEN)
    move(world, patient_id, ANA, THIRD)

    assert statuses(world) == ["cancelled", "completed"]
    assert (len(invitations(world, BEN)), world.received(THIRD)) == (1, [])


@pytest.mark.slow
def test_a_scheduled_survey_sent_afresh_keeps_its_occurrence_through_two_wrong_numbers(world):
    patient_id = world.enrol()
    join(world, make_programme(world, WEEKLY), patient_id, starts_on="2027-01-04")
    for wrong, next_try in ((ANA, THIRD), (THIRD, BEN)):
        report_wrong(world, wrong)
        move(world, patient_id, next_try)
    answer(world, "2121", BEN)

    assert statuses(world) == ["cancelled", "cancelled", "completed"]
    assert shown(world, patient_id) == ["answered"]


@pytest.mark.slow
@pytest.mark.parametrize("why", ["too late", "paused", "left", "next one is due", "said stop"])
def test_it_is_not_sent_afresh_when(world, why):
    patient_id = world.enrol()
    programme_id = make_programme(world, window_hours=2 if why == "too late" else 48)
    schedule_id = join(world, programme_id, patient_id, starts_on="2027-01-04")
    if why == "said stop":
        answer(world, ["STOP", "START"], ANA)
    report_wrong(world)
    if why == "paused":
        world.post(f"/patients/{patient_id}/pause")
    if why == "left":
        do(world, schedules.end_schedule, schedule_id)
    go_to(world, "01-04 23:00" if why == "next one is due" else "01-04 13:00")

    move(world, patient_id, BEN)

    assert statuses(world) == ["cancelled"]
