"""Correcting and voiding surveys, through the API, and all that must follow."""

import json
import random

import pytest
from click.testing import CliRunner

from betweenvisits.bot.cli.main import main
from betweenvisits.clinic.privacy.export import export_patient
from betweenvisits.clinic.results.scoring import score_again, score_survey
from betweenvisits.clinic.storage.audit_entries import AuditEntry
from betweenvisits.clinic.surveys.record import Survey
from betweenvisits.clinic.sync.recording.early_answers import set_answers_aside
from betweenvisits.clinic.sync.recording.parked import retry_parked
from betweenvisits.workers.sync.recorder import record_stream
from tests.bot.api.support import call, refusal
from tests.clinic.backups.support import back_up, migrated_folder, restore
from tests.clinic.programmes.support import do, go_to
from tests.clinic.reports.exports.support import random_answers, store_survey
from tests.clinic.results.test_rechecks import Case, answer, pending
from tests.clinic.sync.test_parked_turns import text_that_is_parked
from tests.scoring.builders import packaged

ITEMS = [item.id for item in packaged("promis-pf-4a").items]
WELL, BACKWARDS, FALLEN = "1111", "5555", "4444"
WHY = "She read the scale backwards"


def choices(replies):
    return dict(zip(ITEMS, map(int, replies), strict=True))


def change(world, survey_id, action, **fields):
    return world.post(f"/surveys/{survey_id}/{action}", reason=WHY, **fields)


def take(world, patient_id, *replies):
    """A day apart. Returns the last one's id."""
    for each in replies:
        world.clock.advance(days=1)
        survey_id = store_survey(world, patient_id, "promis-pf-4a", choices(each))
        with world.clinic.write() as tx:
            score_again(tx, tx.session.get_one(Survey, survey_id))
            score_survey(tx, survey_id)
    return survey_id


def alerts(world):
    """By survey id."""
    found = (world.get(f"/alerts/{alert['id']}") for alert in world.get("/alerts")["data"])
    return {alert["survey_id"]: alert for alert in found}


def scores(world, patient_id):
    series = world.get(f"/patients/{patient_id}/scores")["data"]
    return [point["value"] for each in series if each["scale"] == "t" for point in each["points"]]


@pytest.fixture
def patient_id(world):
    return world.enrol()


@pytest.fixture
def backwards(world, patient_id):
    return take(world, patient_id, WELL, WELL, WELL, BACKWARDS)


@pytest.mark.parametrize("is_in_time", [True, False])
@pytest.mark.parametrize(
    "fix", [{"action": "void"}, {"action": "correct", "answers": choices(WELL)}]
)
def test_the_fall_behind_a_backwards_survey_is_found(world, patient_id, backwards, fix, is_in_time):
    if is_in_time:
        change(world, backwards, **fix)
    fallen = take(world, patient_id, FALLEN)
    if not is_in_time:
        assert scores(world, patient_id) == [57, 57, 57, 22.5, 31.9]
        assert alerts(world).keys() == {backwards}
        change(world, backwards, **fix)

    found = alerts(world)
    assert found.keys() == {backwards, fallen}
    assert "31.9" in found[fallen]["reason"]
    assert found[backwards]["status"] == "open"
    assert f"Staff {fix['action']}ed this survey" in found[backwards]["history"][-1]["text"]
    assert 22.5 not in scores(world, patient_id)


@pytest.mark.parametrize(("last", "new_alerts"), [(FALLEN, 1), (WELL, 0)])
@pytest.mark.slow
def test_an_old_void_alerts_once_and_only_if_the_patient_is_still_down(
    world, patient_id, backwards, last, new_alerts
):
    newest = take(world, patient_id, *[FALLEN] * 9, last)
    assert alerts(world).keys() == {backwards}
    change(world, backwards, "void")
    assert alerts(world).keys() == {backwards, *[newest] * new_alerts}


def test_a_later_alert_that_rested_on_the_voided_survey_says_so(world, patient_id):
    too_good = take(world, patient_id, WELL)
    fallen = take(world, patient_id, FALLEN)
    take(world, patient_id, FALLEN)
    change(world, too_good, "void")
    alert = alerts(world)[fallen]
    assert alert["status"] == "open"
    assert "Staff voided the survey of Jan 5, 2027" in alert["history"][-1]["text"]


def test_a_void_keeps_the_answers_and_can_be_undone(world, patient_id):
    before = world.complete(patient_id, "1232")
    path = f"/surveys/{before['id']}"
    void = call(world, "POST", f"{path}/void", {"reason": WHY})
    assert (void["answers"], void["scores"], void["unscored"]) == (before["answers"], {}, {})
    assert (void["taken_at"], void["voided_at"]) == (None, world.clock().isoformat())
    assert void["corrections"][0]["scores_before"]["t"] == before["scores"]["t"]["value"]
    assert refusal(world, "POST", f"{path}/void", {"reason": WHY}) == (409, None)
    assert refusal(world, "POST", f"{path}/correct", {"reason": WHY, "answers": {}})[0] == 409

    world.clock.advance(days=1)
    undone = call(world, "POST", f"{path}/unvoid", {"reason": "The wrong one"})
    assert [each["kind"] for each in undone["corrections"]] == ["voided", "unvoided"]
    assert undone | {"corrections": []} == before
    assert refusal(world, "POST", f"{path}/unvoid", {"reason": WHY}) == (409, None)


def test_a_correction_keeps_the_original_and_its_reason_stays_out_of_the_audit_log(
    world, patient_id
):
    before = world.complete(patient_id, ["five", 1, 1, 1])
    world.clock.advance(days=1)
    body = {"reason": WHY, "answers": {ITEMS[0].lower(): 1, ITEMS[1]: 1}}
    after = call(world, "POST", f"/surveys/{before['id']}/correct", body)

    assert (after["scores"]["t"]["value"], after["taken_at"]) == (57, before["taken_at"])
    first, second, *_ = after["answers"]
    assert first == {"item": ITEMS[0], "choice": 1, "value": 5, "text": None, "corrected": True}
    assert (second["text"], second["corrected"]) == ("1", False)
    [correction] = after["corrections"]
    assert (correction["reason"], correction["at"]) == (WHY, world.clock().isoformat())
    [was] = correction["answers"]
    assert (was["choice_before"], was["text_before"], was["choice"]) == (5, "five", 1)

    [entry] = world.rows(AuditEntry, action="survey.corrected")
    assert (entry.subject_id, entry.actor) == (before["id"], correction["author"])
    held = json.loads(do(world, export_patient, patient_id))["tables"]
    assert held["corrected_answers"][0]["text_before"] == "five"
    assert WHY not in str(held["audit_entries"])


def test_an_answer_can_be_taken_away_and_one_never_reached_can_be_given(world, patient_id):
    survey_id = store_survey(world, patient_id, "promis-pf-4a", {ITEMS[0]: 1}, "expired")
    survey = change(world, survey_id, "correct", answers=dict.fromkeys(ITEMS[::-1], 1))
    assert [answer["item"] for answer in survey["answers"]] == ITEMS
    assert survey["scores"]["t"]["value"] == 57
    survey = change(world, survey_id, "correct", answers={ITEMS[1]: None})
    assert (survey["skipped"], "t" in survey["unscored"]) == ([ITEMS[1]], True)
    standing = [each["is_standing"] for each in survey["corrections"][0]["answers"]]
    assert standing == [False, True, True]


def test_bad_input_is_refused_by_name_and_changes_nothing(world, patient_id):
    survey_id, item = take(world, patient_id, WELL), ITEMS[0]
    path = f"/surveys/{survey_id}"
    for answers, field in [
        ({item: 6}, f"answers.{item}"),
        ({item: 1.5}, f"answers.{item}"),
        ({item: 2, "nope": 2}, "answers.nope"),
        ({item: 2, item.lower(): 3}, f"answers.{item.lower()}"),
        ({item: True}, "answers"),
        ({item: 1}, None),
    ]:
        body = {"reason": WHY, "answers": answers}
        assert refusal(world, "POST", f"{path}/correct", body) == (422, field)
    assert refusal(world, "POST", f"{path}/void", {"reason": " "}) == (422, "reason")
    assert world.get(path)["corrections"] == []

    unanswered = store_survey(world, patient_id, "promis-pf-4a", {}, "expired")
    unfinished = store_survey(world, patient_id, "promis-pf-4a", {item: 1}, "in_progress")
    for other in (unanswered, unfinished):
        assert refusal(world, "POST", f"/surveys/{other}/void", {"reason": WHY}) == (409, None)


@pytest.mark.slow
def test_an_adaptive_test_takes_corrections_only_to_what_it_asked(make_world):
    world = make_world(demo=True)
    instrument = world.clinic.library.get("promis-pf-cat")
    answers = random_answers(instrument, random.Random(0))
    survey_id = store_survey(world, world.enrol(), instrument.id, answers)
    other = next(item.id for item in instrument.items if item.id not in answers)
    body = {"reason": WHY, "answers": {other: 1}}
    assert refusal(world, "POST", f"/surveys/{survey_id}/correct", body)[0] == 422
    survey = change(world, survey_id, "correct", answers=dict.fromkeys(answers, 1))
    assert survey["scores"]["t"]["value"] > survey["corrections"][0]["scores_before"]["t"]


@pytest.mark.slow
def test_a_cancelled_survey_gains_no_score(world, patient_id):
    survey_id = store_survey(world, patient_id, "promis-pf-4a", choices(WELL), "cancelled")
    assert change(world, survey_id, "correct", answers=choices(FALLEN))["scores"] == {}
    change(world, survey_id, "void")
    assert change(world, survey_id, "unvoid")["scores"] == {}


@pytest.mark.parametrize(
    "fix", [{"action": "void"}, {"action": "correct", "answers": choices(WELL)}]
)
@pytest.mark.slow
def test_a_survey_put_right_before_it_is_scored_raises_no_alert(world, patient_id, fix):
    take(world, patient_id, WELL)
    survey_id = world.start(patient_id)
    for reply in BACKWARDS:
        world.text(reply)
    record_stream(world.services)
    assert world.get(f"/surveys/{survey_id}")["status"] == "scoring"
    change(world, survey_id, **fix)
    world.wait(minutes=1)
    assert world.alerts() == []
    assert scores(world, patient_id) == [57] * (1 if fix["action"] == "void" else 2)


def test_the_patients_later_answer_replaces_staffs(world, patient_id):
    survey_id = world.complete(patient_id, BACKWARDS)["id"]
    change(world, survey_id, "correct", answers=choices(WELL))
    world.text("back")
    world.text("2")
    survey = world.survey(survey_id)
    marks = [(each["choice"], each["text"], each["corrected"]) for each in survey["answers"]]
    assert marks == [(1, None, True)] * 3 + [(2, "2", False)]
    assert survey["scores"]["raw"]["value"] == 19


@pytest.mark.slow
def test_a_void_survey_stays_void_when_the_patient_changes_it(world, patient_id):
    survey_id = world.complete(patient_id, BACKWARDS)["id"]
    change(world, survey_id, "void")
    world.text("back")
    world.text("4")
    survey = world.survey(survey_id)
    assert (survey["status"], survey["scores"], survey["taken_at"]) == ("completed", {}, None)
    assert change(world, survey_id, "unvoid")["scores"]["raw"]["value"] == 5


@pytest.mark.slow
def test_an_older_text_that_is_recorded_late_undoes_no_correction(world, patient_id):
    survey_id = world.start(patient_id)
    text_that_is_parked(world, "5")
    for reply in "111":
        world.text(reply)
    world.work()
    change(world, survey_id, "correct", answers={ITEMS[0]: 2})
    assert do(world, retry_parked) == (1, 1)
    assert world.choices(survey_id) == [2, 1, 1, 1]


def test_a_late_answer_check_leaves_what_staff_corrected(world, patient_id):
    survey_id = take(world, patient_id, WELL)
    change(world, survey_id, "correct", answers={ITEMS[2]: 2})
    with world.clinic.write() as tx:
        set_answers_aside(tx, tx.session.get_one(Survey, survey_id), ITEMS[2])
    assert world.choices(survey_id) == [1, 1, 2]


@pytest.mark.slow
def test_corrections_survive_a_restore(make_world, tmp_path):
    world = make_world(data_dir=migrated_folder(tmp_path / "old"), database_url=None)
    survey_id = world.complete(world.enrol(), BACKWARDS)["id"]
    change(world, survey_id, "correct", answers=choices(WELL))
    before = change(world, survey_id, "void")
    restore(world, back_up(world, tmp_path / "backup"), tmp_path / "restored")
    world.catch_up()
    assert world.survey(survey_id) == before


@pytest.mark.slow
def test_a_new_table_reaches_a_corrected_survey_and_one_that_was_void_meanwhile(world, patient_id):
    first = world.clinic.library.get("promis-pf-8b").items[0].id
    ids = [world.complete(patient_id, "2" * 8, "promis-pf-8b")["id"] for _ in range(2)]
    change(world, ids[0], "void")
    table = world.settings.data_dir / "table.csv"
    table.write_text("raw,t,se\n" + "".join(f"{raw},{raw + 15},2\n" for raw in range(8, 41)))
    env = {"BV_DATA_DIR": str(table.parent), "BV_DATABASE_URL": world.settings.database_url}
    command = ["calibration", "load", "promis-pf-8b", str(table), "--rescore"]
    assert "Surveys rescored: 1" in CliRunner().invoke(main, command, env=env).output

    assert scores(world, patient_id) == [47]
    change(world, ids[0], "unvoid")
    change(world, ids[1], "correct", answers={first: 1})
    assert scores(world, patient_id) == [47, 48]


@pytest.mark.slow
def test_correcting_an_old_recheck_revises_the_alert_that_it_confirmed(world):
    case = Case(world)
    go_to(world, "01-06 09:00")
    answer(world, FALLEN)
    take(world, case.patient, "2222")
    [repeat] = world.rows(Survey, recheck_of=case.first)
    change(world, repeat.id, "correct", answers=choices("2222"))
    note = alerts(world)[case.first]["history"][-1]["text"]
    assert note.startswith("Staff corrected the recheck.")


@pytest.mark.slow
def test_voiding_an_old_recheck_raises_no_stale_alert(world):
    case = Case(world)
    go_to(world, "01-06 09:00")
    answer(world, "2222")
    take(world, case.patient, "2222")
    change(world, world.rows(Survey, recheck_of=case.first)[0].id, "void")
    assert alerts(world) == {}


@pytest.mark.slow
@pytest.mark.parametrize(("replies", "alert_count"), [("2222", 0), ("5555", 1)])
def test_a_correction_that_leaves_no_doubt_ends_a_pending_recheck(world, replies, alert_count):
    case = Case(world)
    change(world, case.first, "correct", answers=choices(replies))
    assert (len(alerts(world)), pending(world)) == (alert_count, [])
