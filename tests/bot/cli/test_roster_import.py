from unittest.mock import Mock

import pytest
from click.testing import CliRunner
from sqlalchemy.exc import OperationalError

from betweenvisits.bot.cli.roster_import import import_patients
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.rosters.importing import importer as importing
from betweenvisits.clinic.rosters.importing import steps
from tests.servers import ON_POSTGRES

ROSTER = "MRN,Name,Cell Phone\n007,Ana Ruiz,(202) 555-0143\n"


@pytest.fixture
def run(world, tmp_path):
    def run_import(content, *options):
        (tmp_path / "roster.csv").write_text(content)
        storage = {"BV_DATA_DIR": str(tmp_path), "BV_DATABASE_URL": world.settings.database_url}
        arguments = [str(tmp_path / "roster.csv"), "--timezone", "Eastern", *options]
        return CliRunner(env=storage).invoke(import_patients, arguments)

    return run_import


def test_a_dry_run_stores_nothing_and_a_repeat_changes_nothing(run):
    new = "1 new, 0 changed, 0 unchanged.\nTo be asked for consent by text: 1.\n"

    assert run(ROSTER, "--dry-run").output == f"Would import: {new}"
    assert run(ROSTER).output == f"Imported: {new}"
    assert run(ROSTER).output == "Imported: 0 new, 0 changed, 1 unchanged.\n"


def test_a_bad_row_is_named_and_nothing_is_stored(world, run):
    result = run(ROSTER + "008,Ben Cole,2.12E+09\n")

    assert (result.exit_code, result.stdout, world.rows(Patient)) == (1, "", [])
    assert result.stderr.startswith("Row 3, Cell Phone:")


def test_a_held_row_says_how_to_confirm_it_and_an_old_one_how_to_use_it(world, run):
    run(ROSTER)
    ben = "MRN,Name,Cell Phone\n007,Ben Cole,202-555-0144\n"

    held = run(ben)
    assert held.stdout == "Imported: 0 new, 0 changed, 0 unchanged, 1 held.\n"
    assert held.stderr.startswith("Row 2 (Ben Cole) is held. This id belongs to Ana Ruiz")
    assert held.stderr.endswith("Same person: apply it with --confirm 007\n")
    assert "1 changed" in run(ben, "--confirm", "007").stdout

    assert run(ROSTER).stderr.endswith("To use the file's: --overwrite 007\n")
    run(ROSTER, "--confirm", "007", "--overwrite", "007")
    assert [each.name for each in world.rows(Patient)] == ["Ana Ruiz"]


def test_the_clinics_number_is_refused_before_any_worker_has_run(run, monkeypatch):
    monkeypatch.setenv("TWILIO_FROM_NUMBER", "+12025550143")

    assert "the clinic's own texts" in run(ROSTER).stderr


@pytest.mark.skipif(ON_POSTGRES, reason="Only SQLite imports in steps")
@pytest.mark.parametrize(
    "fault", [KeyboardInterrupt(), OperationalError("", None, Exception("database is locked"))]
)
def test_an_import_cut_short_after_its_commit_says_that_it_stands(world, run, monkeypatch, fault):
    monkeypatch.setattr(importing, "STEPS_AT_ONCE", 0)
    monkeypatch.setattr(steps, "finish_enrolling", Mock(side_effect=fault))

    result = run(ROSTER)

    assert (result.exit_code, len(world.rows(Patient))) == (1, 1)
    assert "The import is committed" in result.output + str(result.exception)
