"""Every instrument by text, from its first question to its scores and its alert."""

import pytest
from click.testing import CliRunner

from betweenvisits.bot.cli.main import main
from betweenvisits.clinic.access import COMMAND_LINE
from betweenvisits.clinic.patients.record import get_patient
from betweenvisits.clinic.results.rescoring import rescore_history
from betweenvisits.clinic.surveys.record import SurveyPlan, start_survey
from betweenvisits.flows.segments import is_gsm7
from betweenvisits.scoring.files import packaged_instruments
from tests.flows.transcripts import CHORES_FILE
from tests.world import ANA

# The items on which the first option, or 0, is the worst answer. Read off the forms.
WORST_FIRST = {
    "rand36": {f"q{n}" for n in [*range(3, 20), 24, 25, 28, 29, 31, 32, 33, 35]},
    "promis-hf-social": {f"q{n}" for n in range(9, 16)},
}


def answer_everything(world, patient_id, instrument_id, *, well):
    instrument = world.clinic.library.get(instrument_id)
    survey_id = world.start(patient_id, instrument_id)
    while survey := world.services.conversations.current(ANA).survey:
        item = instrument.next_item(survey.answers)
        assert item.prompt in world.received()[-1]
        ends = (0, 10) if item.number_range else (1, len(item.options))
        world.text(str(ends[well == (item.id in WORST_FIRST.get(instrument_id, ()))]))
    return world.survey(survey_id)


@pytest.mark.parametrize("instrument_id", packaged_instruments())
@pytest.mark.slow
def test_it_runs_by_text_to_its_scores_and_one_alert(make_world, instrument_id):
    world = make_world(demo=True)
    patient_id = world.enrol()
    before = answer_everything(world, patient_id, instrument_id, well=True)
    assert world.alerts() == []
    after = answer_everything(world, patient_id, instrument_id, well=False)

    scales = [s for s in world.clinic.library.get(instrument_id).scales if s.is_available]
    assert set(after["scores"]) == {scale.id for scale in scales}
    for scale in scales:
        change = after["scores"][scale.id]["value"] - before["scores"][scale.id]["value"]
        assert change * scale.sign < 0
    [alert] = world.alerts()
    assert alert["details"]["worsened"]
    assert all(map(is_gsm7, world.received()))
    is_synthetic = all("synthetic" in score["method"] for score in after["scores"].values())
    assert is_synthetic == ("synthetic" in alert["reason"]) == (instrument_id == "promis-pf-cat")


def test_the_adaptive_test_is_refused_without_a_calibration(world):
    path = f"/patients/{world.enrol()}/surveys"
    response = world.api("POST", path, json={"instrument": "promis-pf-cat"})
    assert response.status_code == 409
    assert "HealthMeasures" in response.json["error"]["message"]
    assert world.get(path)["data"] == []


@pytest.mark.parametrize(
    ("instrument_id", "scales"), [("rand36", {"gh", "hc"}), ("promis-pf-4a", set())]
)
def test_an_expired_survey_is_scored_where_its_rule_allows(world, instrument_id, scales):
    survey_id = world.complete(world.enrol(), "22", instrument_id)["id"]
    world.wait(hours=49)
    survey = world.survey(survey_id)
    assert (survey["status"], survey["partial"], set(survey["scores"])) == ("expired", True, scales)


def test_a_patients_threshold_is_laid_over_the_programmes(world):
    patient_id = world.enrol()

    def take_survey(replies):
        with world.clinic.write() as tx:
            plan = SurveyPlan(thresholds={"t": {"size": 20, "floor": 25}})
            start_survey(tx, patient_id, "promis-pf-4a", plan)
        world.work()
        for reply in replies:
            world.text(reply)
        return len(world.alerts())

    assert [take_survey("2121"), take_survey("2121"), take_survey("4434")] == [0, 0, 0]
    with world.clinic.write() as tx:
        get_patient(tx, patient_id).thresholds = {"t": {"floor": 35}}
    assert take_survey("4444") == 1


def test_a_floor_meant_for_a_longer_form_does_not_alert_on_a_shorter_one(world):
    patient_id = world.enrol()
    with world.clinic.write() as tx:
        get_patient(tx, patient_id).thresholds = {"raw": {"floor": 30}}
    world.complete(patient_id, "1111")
    assert world.alerts() == []
    world.complete(patient_id, "3" * 10, "promis-pf-10a")
    assert len(world.alerts()) == 1


def write_instrument(world, text):
    folder = world.settings.data_dir / "instruments"
    folder.mkdir(exist_ok=True)
    (folder / "chores.toml").write_text(text)


def test_a_survey_keeps_the_version_that_it_began_with(world):
    write_instrument(world, CHORES_FILE)
    patient_id = world.enrol()
    survey_id = world.start(patient_id, "chores")
    swapped = (
        CHORES_FILE.replace("Easily", "X").replace("Never", "Easily").replace('"X"', '"Never"')
    )
    write_instrument(world, swapped)
    world.clinic.instrument_versions.clear()
    for reply in ("easily", "easily", "never"):
        world.text(reply)

    assert world.choices(survey_id) == [1, 1, 3]
    world.start(patient_id, "chores")
    assert "1. Never" in world.received()[-1]
    assert rescore_history(world.clinic, COMMAND_LINE).left == {"chores": 1}
    (world.settings.data_dir / "instruments" / "chores.toml").unlink()
    assert world.survey(survey_id)["scores"]["raw"]["value"] == 7


def test_rescoring_adds_t_scores_and_raises_no_old_alert_then_or_later(world):
    patient_id = world.enrol()
    surveys = [world.complete(patient_id, digit * 8, "promis-pf-8b")["id"] for digit in "24"]
    assert len(world.alerts()) == 1
    made_up_table = "raw,t,se\n" + "".join(f"{raw},{raw + 15},2\n" for raw in range(8, 41))
    table = world.settings.data_dir / "table.csv"
    table.write_text(made_up_table)
    env = {"BV_DATA_DIR": str(table.parent), "BV_DATABASE_URL": world.settings.database_url}
    command = ["calibration", "load", "promis-pf-8b", str(table), "--rescore"]

    assert "Surveys rescored: 2" in CliRunner().invoke(main, command, env=env).output
    assert [world.survey(each)["scores"]["t"]["value"] for each in surveys] == [47, 31]
    assert rescore_history(world.clinic, COMMAND_LINE).changed == {}
    world.complete(patient_id, "4" * 8, "promis-pf-8b")
    assert len(world.alerts()) == 1


def test_a_skip_cannot_hide_a_collapse_and_no_score_is_invented(world):
    patient_id = world.enrol()
    world.complete(patient_id, "1111")
    survey = world.complete(patient_id, [5, 5, 5, "SKIP"])

    [alert] = world.alerts()
    assert (alert["kind"], alert["survey_id"]) == ("decline", survey["id"])
    assert "at best 31.9" in alert["reason"]
    assert "1 of its 4 questions was not answered" in alert["reason"]
    assert (survey["status"], survey["scores"]) == ("completed", {})
    assert survey["unscored"]["t"] == {
        "reason": "Physical function T-score needs all 4 answers.",
        "skipped": ["PFA53"],
        "not_reached": [],
    }
    for series in world.get(f"/patients/{patient_id}/scores")["data"]:
        assert len(series["points"]) == 1

    assert world.complete(patient_id, "5555")["unscored"] == {}
    assert len(world.alerts()) == 1


def test_a_survey_that_expires_part_way_can_alert(world):
    patient_id = world.enrol()
    world.complete(patient_id, "1111")
    survey = world.complete(patient_id, "555")
    assert (survey["unscored"], world.alerts()) == ({}, [])
    world.wait(hours=49)
    assert world.survey(survey["id"])["unscored"]["t"]["not_reached"] == ["PFA53"]
    assert [alert["kind"] for alert in world.alerts()] == ["decline"]
