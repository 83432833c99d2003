import pytest

from betweenvisits.clinic.patients.record import get_patient
from betweenvisits.clinic.surveys.record import Survey
from betweenvisits.scoring.files import packaged_instruments
from tests.bot.api.support import WEEKLY, call, refusal
from tests.bot.console.support import audited

ITEMS = ("PFA11", "PFA21", "PFA23", "PFA53")
WELL, UNWELL = (2, 2, 2, 2), (4, 4, 5, 4)


def body(choices, taken_on="2027-01-04", **fields):
    answers = dict(zip(ITEMS, choices, strict=False))
    usual = {"instrument": "promis-pf-4a", "source": "paper", "answers": answers}
    return usual | {"taken_on": taken_on} | fields


def enter(world, patient_id, *given, **fields):
    return world.post(f"/patients/{patient_id}/results", **body(*given, **fields))


def test_it_scores_as_the_same_answers_by_text_do_and_sends_nothing(world):
    ana = world.enrol()
    texted = world.complete(ana, WELL)
    texts = len(world.received())

    entered = call(world, "POST", f"/patients/{ana}/results", body(WELL, "2026-12-30"))

    assert entered == world.survey(entered["id"])
    assert (entered["scores"], entered["status"]) == (texted["scores"], "completed")
    assert (entered["source"], entered["invited_at"]) == ("paper", None)
    dates = {entered[name] for name in ("created_at", "ended_at", "taken_at")}
    assert dates == {"2026-12-30T17:00:00+00:00"}
    assert len(world.received()) == texts
    assert len(audited(world, "survey.entered")) == 1


@pytest.mark.slow
def test_every_fixed_form_can_be_entered(world):
    ana = world.enrol(consented=False)
    for form in packaged_instruments().values():
        if not form.is_adaptive:
            answers = {item.id: 7.5 if item.number_range else 2 for item in form.items}
            entered = enter(world, ana, (), instrument=form.id, answers=answers)
            assert {each["item"]: each["choice"] for each in entered["answers"]} == answers
            assert (bool(entered["scores"]), entered["partial"]) == (True, False), form.id


def test_a_blank_is_unanswered(world):
    entered = enter(world, world.enrol(), (1, None, 3))
    assert (entered["skipped"], entered["partial"]) == (["PFA21", "PFA53"], True)


@pytest.mark.slow
def test_a_patient_who_cannot_be_texted_is_scored_and_alerts(world):
    stopped, landline = world.enrol(), world.enrol(phone="+12025550155", landline=True)
    world.text("STOP")
    world.work()
    for patient_id in (stopped, landline):
        enter(world, patient_id, WELL, "2026-12-01")
        enter(world, patient_id, UNWELL, source="phone")

    declines = {each["patient_id"] for each in world.alerts() if each["kind"] == "decline"}
    assert (declines, world.received("+12025550155")) == ({stopped, landline}, [])


def test_what_is_wrong_is_refused_by_field(world):
    path = f"/patients/{world.enrol(date_of_birth='1950-03-02')}/results"
    world.clock.advance(hours=12)  # It is the 5th in UTC, and still the 4th in New York.
    for wrong, field in [
        (body(WELL, "2027-01-05"), "taken_on"),
        (body(WELL, "1950-03-02"), "taken_on"),
        (body(WELL, source="text"), "source"),
        (body(WELL, instrument="promis-pf-cat"), "instrument"),
        (body((1, 6)), "answers.PFA21"),
        (body((1.5,)), "answers.PFA11"),
        (body((True,)), "answers"),
        (body((None,)), "answers"),
        (body((), answers={"q1": 1}), "answers.q1"),
        (body((), answers={"PFA11": 1, "pfa11": 2}), "answers.pfa11"),
        (body((), instrument="mdhaq", answers={"pain": 7.3}), "answers.pain"),
    ]:
        assert refusal(world, "POST", path, wrong) == (422, field)
    assert world.rows(Survey) == []


def test_the_same_survey_twice_is_one_unless_the_first_was_voided(world):
    ana = world.enrol()
    first = enter(world, ana, WELL)["id"]
    assert enter(world, ana, WELL)["id"] == first

    world.post(f"/surveys/{first}/void", reason="Wrong patient")
    assert enter(world, ana, WELL)["id"] != first


@pytest.mark.parametrize("days_later", [0, 1])
def test_it_comes_after_a_texted_survey_of_the_same_day(world, days_later):
    ana = world.enrol()
    world.clock.advance(hours=5)
    world.complete(ana, WELL)
    world.clock.advance(days=days_later)

    entered = enter(world, ana, UNWELL)

    assert [each["survey_id"] for each in world.alerts()] == [entered["id"]]


def test_an_earlier_survey_raises_no_alert_of_its_own(world):
    ana = world.enrol()
    enter(world, ana, WELL, "2026-11-01")
    enter(world, ana, WELL)
    enter(world, ana, UNWELL, "2026-12-01")
    assert world.alerts() == []


def test_a_baseline_entered_late_shows_that_the_newest_survey_fell(world):
    ana = world.enrol()
    texted = world.complete(ana, UNWELL)
    enter(world, ana, WELL, "2026-12-01")
    assert [each["survey_id"] for each in world.alerts()] == [texted["id"]]


def test_the_thresholds_are_the_programmes_under_the_patients_own(world):
    ana, ben = world.enrol(), world.enrol("Ben Cole", "+12025550144")
    programme = world.post(
        "/programmes", **WEEKLY, thresholds={"promis-pf-4a": {"t": {"floor": 45}}}
    )
    world.post(f"/programmes/{programme['id']}/schedules", patient_ids=[ana, ben])
    with world.clinic.write() as tx:
        get_patient(tx, ben).thresholds = {"t": {"floor": 25}}

    enter(world, ana, WELL)
    enter(world, ben, WELL)

    assert [each["patient_id"] for each in world.alerts()] == [ana]
