"""A wide export, fed to `betweenvisits score`, gives the stored scores."""

import random

import pytest

from betweenvisits.clinic.surveys.record import StoredScore
from betweenvisits.scoring.files import packaged_instruments
from tests.bot.cli.scoring_commands import Terminal
from tests.clinic.reports.exports.support import (
    exported,
    picked,
    random_answers,
    rows,
    store_survey,
)
from tests.scoring.builders import GARDEN, answering, made_up_calibration, packaged


@pytest.fixture
def world(make_world, tmp_path):
    return make_world(data_dir=tmp_path / "data")


@pytest.fixture
def rescored(world, tmp_path):
    def rescore(instrument_id):
        terminal = Terminal(tmp_path)
        file = terminal.file(exported(world, "wide", instrument=instrument_id))
        return terminal.rows("score", instrument_id, file)

    return rescore


@pytest.fixture
def define_garden(tmp_path):
    return lambda text: Terminal(tmp_path).file(text, "data/instruments/garden.toml")


def calibrate(world):
    items = {item.id for each in packaged_instruments().values() for item in each.items}
    bank = [item for item in sorted(items) if item.startswith("PF") and "r" not in item]
    world.clinic.library.install("promis-pf-cat", made_up_calibration(bank))


@pytest.mark.slow
@pytest.mark.parametrize("is_calibrated", [False, True])
def test_every_instrument_with_skips_and_unfinished_surveys(world, rescored, is_calibrated):
    if is_calibrated:
        calibrate(world)
    patient_id, generator = world.enrol(), random.Random(0)
    instruments = [each for each in world.clinic.library.all() if each.is_askable]
    assert len(instruments) == 9 + is_calibrated

    for instrument in instruments:
        for skip_rate, stop_after in [(0, None)] * 3 + [(0.2, None), (0.6, None), (0, 3), (0, 0)]:
            answers = random_answers(instrument, generator, skip_rate, stop_after)
            status = "completed" if stop_after is None else "expired"
            store_survey(world, patient_id, instrument.id, answers, status)
        found = rescored(instrument.id)

        assert picked(found, "same_scoring") == [("1",)] * 7
        assert any(row[instrument.scales[0].id] for row in found)
        for row in found:
            stored = {s.scale: s for s in world.rows(StoredScore, survey_id=row["survey_id"])}
            for name in (scale.id for scale in instrument.scales):
                assert row[name] == row[f"score_{name}"]
                assert row.get(f"{name}_se") == row.get(f"se_{name}")
                expected = pytest.approx(stored[name].value, abs=1e-4) if name in stored else None
                assert (float(row[name]) if row[name] else None) == expected


def test_a_label_stands_in_only_where_the_value_cannot_be_scored(world, rescored):
    form, patient_id = packaged("promis-pf-20a"), world.enrol()
    store_survey(world, patient_id, form.id, answering(form, 5))
    assert picked(rows(world, "wide", instrument=form.id), "PFB19") == [("1",)]

    calibrate(world)
    world.clock.advance(days=1)
    store_survey(world, patient_id, form.id, answering(form, 4))
    worst, next_worst = (form.item("PFB19").label_of(choice) for choice in (5, 4))
    assert picked(rows(world, "wide", instrument=form.id), "PFB19") == [(worst,), (next_worst,)]
    assert [(r["same_scoring"], r["t"] == r["score_t"]) for r in rescored(form.id)] == [
        ("0", False),
        ("1", True),
    ]


def test_each_survey_keeps_the_version_that_it_was_asked(world, define_garden, rescored):
    patient_id = world.enrol()
    renamed = GARDEN.replace("rake", "mow")
    for text, answers in [
        (GARDEN, {"dig": 1, "rake": 2}),
        (renamed, {"dig": 3, "mow": None}),
        (renamed.replace("digging", "spadework"), {"dig": 1, "mow": 1}),
    ]:
        path = define_garden(text)
        store_survey(world, patient_id, "garden", answers)
        world.clock.advance(days=1)

    columns = ("dig", "mow", "rake", "skipped", "score_total")
    expected = [("2", "", "1", "", "3"), ("0", "", "", "mow", ""), ("2", "2", "", "", "4")]
    assert picked(rows(world, "wide", instrument="garden"), *columns) == expected
    found = rescored("garden")
    assert picked(found, "same_scoring", "total") == [("0", ""), ("1", ""), ("1", "4")]
    described = rows(world, "wide", instrument="garden", dictionary=True)
    wording = {row["version"]: row["meaning"] for row in described if row["name"] == "dig"}
    assert ["spadework" in wording[row["version"]] for row in found] == [False, False, True]

    path.unlink()
    assert picked(rows(world, "wide", instrument="garden"), *columns) == expected


def test_items_named_like_other_columns_stay_apart(world, define_garden, rescored):
    define_garden(GARDEN.replace('"dig"', '"Status"').replace('"rake"', '"score_total"'))
    store_survey(world, world.enrol(), "garden", {"Status": 1, "score_total": 2})

    found = rescored("garden")
    assert picked(found, "_status", "_score_total", "total") == [("completed", "3", "3")]
