import pytest

from betweenvisits.clinic.enrolment.consent import ConsentRecord
from betweenvisits.clinic.enrolment.enrolling import discharge_patient
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.errors import Invalid
from tests.clinic.programmes.support import do
from tests.clinic.rosters.importing.support import CY, DI, load, patient
from tests.world import ANA, BEN, OUR_NUMBER


def held(plan):
    return [each.row.external_id for each in plan.held_rows]


def details(world, external_id="1"):
    found = patient(world, external_id)
    return found.name, found.phone, found.consented


def test_another_person_under_a_known_id_is_held_and_never_inherits_consent(world):
    load(world, f"1,Ana Ruiz,{ANA},yes")
    lines = f"1,Ben Cole,{BEN}", f"2,Cy Dunn,{CY},yes"

    plan = load(world, *lines)
    assert plan.summary == "1 new, 0 changed, 0 unchanged, 1 held"
    assert plan.held_rows[0].text.startswith("This id belongs to Ana Ruiz")
    assert held(load(world, *lines)) == ["1"]
    assert details(world) == ("Ana Ruiz", ANA, True)

    load(world, *lines, confirm=["1"])
    world.work()
    assert details(world) == ("Ben Cole", BEN, False)
    assert (world.texting(patient(world, "1").id), len(world.received(BEN))) == (
        "awaiting_consent",
        1,
    )

    assert load(world, f"1,Ana Ruiz,{ANA},yes").summary == "0 new, 0 changed, 1 unchanged"
    assert details(world) == ("Ben Cole", BEN, False)


def test_a_confirmed_row_may_record_consent_of_its_own(world):
    load(world, f"1,Ana Ruiz,{ANA},yes")

    load(world, f"1,Ben Cole,{BEN},yes", confirm=["1"])
    world.work()

    assert (details(world), world.received(BEN)) == (("Ben Cole", BEN, True), [])
    assert [record.given for record in world.rows(ConsentRecord)] == [True, False, True]


def test_how_far_a_name_may_change(world):
    phones = [f"+1202555015{n}" for n in range(5)]
    load(world, *(f"{n},Ana Ruiz,{phone},yes" for n, phone in enumerate(phones)))

    plan = load(
        world,
        f"0,Ana Cole,{phones[0]}",
        f"1,RUIZ Ána,{ANA}",
        f"2,Anna Ruis,{BEN}",
        f"3,Ana Cole,{CY}",
        f"4,Ben Ruiz,{phones[4]}",
    )

    assert held(plan) == ["3", "4"]
    assert [details(world, each) for each in "012"] == [
        ("Ana Cole", phones[0], True),
        ("RUIZ Ána", ANA, True),
        ("Anna Ruis", BEN, False),
    ]


def test_a_discharged_patients_id_on_another_person_is_pointed_out(world):
    do(world, discharge_patient, world.enrol(external_id="1"))

    [remark] = load(world, f"1,Ben Cole,{BEN}").remarks

    assert "This id belongs to Ana Ruiz" in remark.text
    assert details(world)[0] == "Ana Ruiz"


def test_one_id_on_two_rows_stores_nothing(world):
    with pytest.raises(Invalid, match="'1' is also on row 2"):
        load(world, f"1,Ana Ruiz,{ANA}", f"1,Ben Cole,{BEN}")


@pytest.mark.parametrize("is_enrolled", [True, False])
def test_one_person_under_two_ids_is_held_but_a_relative_is_not(world, is_enrolled):
    first = f"A-007,Ana Ruiz,{ANA}", f"012,Di Ode,{DI}"
    if is_enrolled:
        load(world, *first)
    twice = "2,RUIZ ANA,(202) 555-0143", f"a7,Ana Ruiz,{CY}", f"0012.0,D. Ode,{CY}"
    others = f"3,Ben Ruiz,{ANA}", f"4,Ana Ruiz Jr,{ANA}", f"5,Ana Ruiz,{BEN}", f"12,Cy Dunn,{CY}"

    plan = load(world, *(() if is_enrolled else first), *twice, *others)

    assert held(plan) == ["2", "a7", "0012.0"]
    place = "already enrolled" if is_enrolled else "on row 2"
    assert f"Ana Ruiz, id 'A-007', {place}" in plan.held_rows[0].text
    assert len(world.rows(Patient)) == 6
    assert load(world, *twice, confirm=["2"]).summary == "1 new, 0 changed, 0 unchanged, 2 held"
    assert held(load(world, *twice)) == ["a7", "0012.0"]


def test_a_new_row_is_compared_with_a_change_further_down(world):
    load(world, f"1,Ana Ruiz,{ANA}")

    assert held(load(world, f"2,Ana Ruiz,{BEN}", f"1,Ana Ruiz,{BEN}")) == ["2"]


def test_a_repeat_is_found_among_the_many_on_a_wards_phone(world):
    ward = [f"{n},Patient {n},{ANA},yes" for n in range(50)]

    assert held(load(world, *ward, f"x,PATIENT 49,{ANA}")) == ["x"]


def test_confirming_an_id_that_is_not_in_the_file_is_refused(world):
    with pytest.raises(Invalid, match="confirm: no row has the id '2'"):
        load(world, f"1,Ana Ruiz,{ANA}", confirm=["2"])


def test_the_clinics_own_number_is_refused(world):
    load(world, f"1,Ana Ruiz,{ANA}")

    for external_id in "12":
        with pytest.raises(Invalid, match=r"Row 2: .* the clinic's own texts"):
            load(world, f"{external_id},Ana Ruiz,{OUR_NUMBER}")
