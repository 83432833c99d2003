import pytest
from click.testing import CliRunner

from betweenvisits.bot.cli.roster_import import import_patients
from betweenvisits.clinic.patients import Patient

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
