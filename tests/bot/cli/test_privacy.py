import json

from betweenvisits.clinic.patients.record import Patient
from tests.bot.cli.operating import run


def test_a_patient_is_exported_and_erased_by_record_number(world):
    world.enrol("Ana Ruíz")
    exported = json.loads(run(world, "patients", "export", "MRN-1").stdout)
    assert exported["tables"]["patients"][0]["name"] == "Ana Ruíz"

    declined = run(world, "patients", "erase", "MRN-1", input="n\n")
    assert "Erase Ana Ruíz?" in declined.stdout
    assert len(world.rows(Patient)) == 1
    assert run(world, "patients", "erase", "MRN-1", "--yes").exit_code == 0
    assert "No patient has this" in run(world, "patients", "export", "MRN-1").stderr
