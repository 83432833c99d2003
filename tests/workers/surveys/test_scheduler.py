from concurrent.futures import ThreadPoolExecutor

import pytest
from sqlalchemy import event, update

from betweenvisits.clinic.enrolment.enrolling import discharge_patient, pause_patient
from betweenvisits.clinic.lines.record import line_for
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.programmes import due
from betweenvisits.clinic.programmes.sending import Sending
from betweenvisits.clinic.programmes.tables import Programme
from betweenvisits.clinic.surveys.record import Survey
from betweenvisits.workers.surveys import scheduler
from betweenvisits.workers.surveys.scheduler import start_due_surveys
from tests.clinic.programmes.support import (
    NEW_YORK,
    WEEKLY,
    do,
    go_to,
    invitations,
    join,
    make_programme,
    new_york,
    recorded,
    schedule,
    shown,
)
from tests.world import ANA, BEN

CY = "+12025550145"


def overwrite(world, table, row_id, **columns):
    with world.clinic.write() as tx:
        tx.session.execute(update(table).filter_by(id=row_id).values(**columns))


def test_a_programme_invites_reminds_and_is_answered(world):
    patient_id = world.enrol()
    join(world, make_programme(world, WEEKLY, reminder_hours=[3]), patient_id)

    go_to(world, "01-05 08:59")
    assert world.received() == []
    go_to(world, "01-05 09:00", "01-05 12:00")
    assert "reminder" in world.received()[1]
    for reply in "2121":
        world.text(reply)
    go_to(world, "01-05 13:00")
    assert shown(world, patient_id) == ["answered"]
    go_to(world, "01-12 09:00")

    assert shown(world, patient_id) == ["answered", "open"]
    assert len(invitations(world)) == 2


def test_each_instrument_gets_its_own_thresholds_and_newer_surveys_replace_older(world):
    thresholds = {"promis-pf-4a": {"raw": {"size": 3}}, "promis-pf-6b": {"raw": {"size": 5}}}
    programme_id = make_programme(world, instruments=list(thresholds), thresholds=thresholds)
    join(world, programme_id, world.enrol())

    go_to(world, "01-05 09:00", "01-06 09:00")

    assert {each.instrument_id: each.thresholds for each in world.rows(Survey)} == thresholds
    assert [s.instrument_id for s in world.rows(Survey, status="in_progress")] == ["promis-pf-4a"]
    assert len(world.rows(Survey, status="expired")) == len(world.received()) == 2


def test_a_programme_by_link_texts_no_question(world):
    join(world, make_programme(world, by_link=True), world.enrol())

    go_to(world, "01-05 09:00")

    [text] = world.received()
    assert "https://surveys.clinic.test/s/" in text


@pytest.mark.parametrize("eve", ["03-13", "11-06"])
def test_nine_oclock_stays_nine_when_the_clocks_change(world, eve):
    go_to(world, f"{eve} 08:00")
    join(world, make_programme(world), world.enrol())

    for _ in range(72):
        start_due_surveys(world.services)
        world.clock.advance(hours=1)

    times = [f"{each.created_at.astimezone(NEW_YORK):%H:%M}" for each in world.rows(Survey)]
    assert times == ["09:00"] * 3


def test_a_failure_after_queueing_the_last_survey_still_sends_one_text(world, monkeypatch):
    schedule_id = join(world, make_programme(world, lasts_days=1), world.enrol())
    with monkeypatch.context() as broken:
        broken.setattr(Sending, "_record", lambda *arguments: 1 / 0)
        go_to(world, "01-05 09:00", "01-05 09:20")

    for _ in range(10):
        world.wait(minutes=5)

    assert len(world.received()) == 1
    assert schedule(world, schedule_id).status == "finished"


def test_several_workers_send_each_occurrence_once(world, monkeypatch):
    monkeypatch.setattr(scheduler, "BATCH", 3)
    programme_id = make_programme(world)
    patients = [world.enrol(phone=f"+120255501{n}") for n in range(10, 22)]
    for patient_id in patients:
        join(world, programme_id, patient_id)
    world.clock.now = new_york("01-05 09:00")

    with ThreadPoolExecutor(4) as workers:
        list(workers.map(start_due_surveys, [world.services] * 16))
    while start_due_surveys(world.services):
        pass

    assert sorted(survey.patient_id for survey in world.rows(Survey)) == sorted(patients)
    assert world.get("/alerts")["data"] == []


def test_a_restart_at_night_after_three_days_down_sends_no_burst(world):
    schedule_id = join(world, make_programme(world, misses_to_alert=1), world.enrol())

    go_to(world, "01-08 02:00")
    assert (world.rows(Survey), recorded(world, schedule_id)) == ([], ["missed"] * 3)
    go_to(world, "01-08 09:00")

    assert (len(world.received()), world.alerts()) == (1, [])


@pytest.mark.parametrize(("night", "outcome"), [("01-06", "open"), ("01-07", "missed")])
def test_a_late_survey_waits_for_morning_and_goes_only_within_its_window(world, night, outcome):
    schedule_id = join(world, make_programme(world, WEEKLY, window_hours=48), world.enrol())

    go_to(world, f"{night} 02:00")
    assert world.rows(Survey) == []
    go_to(world, f"{night} 09:00")

    assert recorded(world, schedule_id) == [outcome]


def test_a_survey_queued_just_before_discharge_is_dropped(world):
    patient_id = world.enrol()
    schedule_id = join(world, make_programme(world), patient_id)
    world.clock.now = new_york("01-05 09:00")
    start_due_surveys(world.services)

    do(world, discharge_patient, patient_id)
    go_to(world, "01-05 09:00", "01-06 09:00")

    assert (world.received(), shown(world, patient_id)) == ([], ["discharged"])
    assert schedule(world, schedule_id).status == "ended"


def test_those_who_cannot_be_texted_are_recorded_as_such(world):
    programme_id = make_programme(world, misses_to_alert=1)
    reasons = ["paused", "opted_out", "wrong_number", "unreachable", "awaiting_consent"]
    phones = {reason: f"+1202555015{n}" for n, reason in enumerate(reasons)}
    patients = {
        reason: world.enrol(phone=phone, consented=reason != "awaiting_consent")
        for reason, phone in phones.items()
    }
    schedules = {reason: join(world, programme_id, patients[reason]) for reason in reasons}
    do(world, pause_patient, patients["paused"])
    world.work()
    world.text("STOP", phones["opted_out"])
    world.text("wrong number", phones["wrong_number"])
    with world.clinic.write() as tx:
        line_for(tx, phones["unreachable"]).unreachable_code = 30006

    go_to(world, "01-04 11:00", "01-05 09:00", "01-08 09:00")

    assert {r: recorded(world, schedules[r]) for r in reasons} == {r: [r] * 4 for r in reasons}
    assert world.rows(Survey) == []
    assert "missed_surveys" not in [alert["kind"] for alert in world.alerts()]


def test_the_team_is_told_once_as_soon_as_enough_go_unanswered(world):
    join(world, make_programme(world, WEEKLY, window_hours=4, misses_to_alert=2), world.enrol())

    go_to(world, "01-05 09:00", "01-05 13:00", "01-12 09:00", "01-12 13:00")
    assert world.alerts() == []
    world.wait(minutes=1)
    [alert] = world.alerts()
    assert (alert["kind"], alert["reason"]) == (
        "missed_surveys",
        "No answer to 2 surveys in a row in Knees.",
    )
    go_to(world, "01-19 09:00", "01-19 13:00", "01-19 13:01")

    assert len(world.alerts()) == 1


def test_any_answer_starts_the_count_again(world):
    schedule_id = join(world, make_programme(world, misses_to_alert=2), world.enrol())
    go_to(world, "01-05 09:00", "01-06 09:00")
    world.text("2")

    go_to(world, "01-07 09:00", "01-08 09:00", "01-08 09:02")
    assert recorded(world, schedule_id) == ["unanswered", "partly_answered", "unanswered", "open"]
    assert world.alerts() == []
    go_to(world, "01-09 09:00", "01-09 09:02")

    assert [alert["kind"] for alert in world.alerts()] == ["missed_surveys"]


def test_one_broken_patient_blocks_nobody_and_is_sent_to_once_mended(world):
    programme_id = make_programme(world)
    patients = [world.enrol(phone=phone) for phone in (ANA, BEN, CY)]
    schedules = [join(world, programme_id, patient_id) for patient_id in patients]
    overwrite(world, Patient, patients[1], timezone="Nowhere/Else")

    go_to(world, "01-05 09:00", "01-05 09:20")
    assert [len(world.received(phone)) for phone in (ANA, BEN, CY)] == [1, 0, 1]
    [alert] = world.alerts()
    assert "Knees could not be sent" in alert["reason"]
    overwrite(world, Patient, patients[1], timezone="America/New_York")
    world.wait(minutes=15)

    assert (len(world.received(BEN)), schedule(world, schedules[1]).set_aside_at) == (1, None)


def test_a_missing_instrument_blocks_no_other(world):
    none_left, one_left = make_programme(world), make_programme(world, name="Hips")
    held = join(world, none_left, world.enrol())
    join(world, one_left, world.enrol(phone=BEN))
    overwrite(world, Programme, none_left, instrument_ids=["gone"])
    overwrite(world, Programme, one_left, instrument_ids=["gone", "promis-pf-4a"])

    go_to(world, "01-05 09:00", "01-05 09:20")
    assert (len(world.received()), len(world.received(BEN)), len(world.alerts())) == (0, 1, 2)
    go_to(world, "01-05 21:00")

    assert recorded(world, held) == ["failed"]


def test_an_idle_tick_opens_no_write_transaction(world):
    join(world, make_programme(world), world.enrol())
    go_to(world, "01-05 09:00")
    writes = []
    event.listen(
        world.clinic.database.engine,
        "begin",
        lambda connection: writes.append(connection.get_execution_options().get("writes")),
    )

    assert not start_due_surveys(world.services)
    assert set(writes) == {None}


def test_a_fault_in_following_up_is_forgotten_once_it_passes(world, monkeypatch):
    schedule_id = join(world, make_programme(world, WEEKLY), world.enrol())
    go_to(world, "01-05 09:00")
    with monkeypatch.context() as broken:
        broken.setattr(due, "settle_occurrences", lambda *_: 1 / 0)
        go_to(world, "01-07 09:05")
    assert schedule(world, schedule_id).set_aside_at

    world.wait(minutes=15)

    assert schedule(world, schedule_id).set_aside_at is None
    assert recorded(world, schedule_id) == ["unanswered"]
