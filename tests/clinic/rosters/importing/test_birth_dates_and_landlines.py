from datetime import date

from betweenvisits.clinic.access import COMMAND_LINE
from betweenvisits.clinic.rosters.importing.comparing import plan_import
from betweenvisits.clinic.rosters.importing.plan import Decisions, Defaults
from betweenvisits.clinic.rosters.importing.storing import carry_out
from betweenvisits.clinic.rosters.reading import read_roster
from betweenvisits.clinic.storage.audit_entries import AuditEntry
from tests.clinic.rosters.importing.support import CY, patient
from tests.world import ANA, BEN

BORN = date(1948, 3, 5)


def load(world, *lines, columns="DOB", confirm=()):
    content = "\n".join([f"MRN,Name,Mobile,{columns}", *lines]).encode()
    roster = read_roster(content, default_timezone="Eastern")
    with world.clinic.write(COMMAND_LINE) as tx:
        plan = plan_import(tx, roster, Defaults(), Decisions(frozenset(confirm)))
        carry_out(tx, plan)
    return plan


def test_a_date_fills_a_gap_and_neither_an_empty_cell_nor_a_stale_file_undoes_staff(world):
    patient_id, row = world.enrol(), f"MRN-1,Ana Ruiz,{ANA},"
    assert load(world, f"{row}{BORN}").changed[0].in_words == [f"Date of birth: none to {BORN}"]
    load(world, row)
    assert patient(world, "MRN-1").date_of_birth == BORN

    for corrected in ("1948-05-03", None):
        world.api("PATCH", f"/patients/{patient_id}", json={"date_of_birth": corrected})
        assert len(load(world, f"{row}{BORN}").outdated) == 1
        assert world.get(f"/patients/{patient_id}")["date_of_birth"] == corrected


def test_dates_are_stored_and_audited_both_in_bulk_and_beside_another_change(world):
    ids = [world.enrol(), world.enrol("Ben Ode", BEN), world.enrol("Cy Fox", CY)]
    rows = [f"MRN-1,Ana Ruiz,{ANA},{BORN}", f"MRN-2,Ben J Ode,{BEN},1950-01-02"]

    plan = load(world, *rows, f"MRN-3,Cy Fox,{CY},")

    assert [each.can_be_stored_in_bulk for each in plan.changed] == [True, False]
    born = [patient(world, f"MRN-{n}").date_of_birth for n in "123"]
    assert born == [BORN, date(1950, 1, 2), None]
    audited = [entry.patient_id for entry in world.rows(AuditEntry, action="patient.changed")]
    assert sorted(audited) == sorted(ids[:2])


def test_another_date_under_a_known_id_is_held_and_takes_no_consent_to_a_new_phone(world):
    world.enrol(date_of_birth=str(BORN))
    row = f"MRN-1,Ana Ruiz,{BEN},1975-06-07"

    assert "born 1948-03-05, and the row has 1975-06-07" in load(world, row).held_rows[0].text
    load(world, row, confirm=["MRN-1"])

    changed = patient(world, "MRN-1")
    assert (changed.date_of_birth, changed.consented) == (date(1975, 6, 7), False)


def test_a_known_name_and_date_under_a_new_id_is_held(world):
    world.enrol(date_of_birth=str(BORN))
    rows = [f'7,"RUIZ, ANA",{BEN},{BORN}', f"8,Cy Ode,{CY},{BORN}", f"9,Cy Ode,2025550150,{BORN}"]

    plan = load(world, *rows)

    assert [held.row.external_id for held in plan.held_rows] == ["7", "9"]
    assert plan.held_rows[0].text.endswith("the name and date of birth match.")
    assert patient(world, "8").date_of_birth == BORN


def test_a_death_with_another_date_of_birth_only_pauses(world):
    world.enrol(date_of_birth=str(BORN))
    load(world, f"MRN-1,Ana Ruiz,{ANA},1920-01-02,yes", columns="DOB,Deceased")
    assert patient(world, "MRN-1").status == "paused"


def test_a_landline_is_marked_by_a_yes_or_by_being_the_only_number(world):
    rows = [f"1,Ana Ruiz,{ANA},yes", f"2,Ben Ode,,{BEN}", f"3,Cy Fox,{CY},2025550150"]

    assert load(world, *rows, columns="Landline").consent_requests == 1
    world.work()

    assert [patient(world, each).landline for each in "123"] == [True, True, False]
    assert [len(world.received(phone)) for phone in (ANA, BEN, CY)] == [0, 0, 1]
    load(world, "3,Cy Fox,,2025550150", columns="Landline")
    assert patient(world, "3").phone == CY
