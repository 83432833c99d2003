import pytest

from betweenvisits.clinic.access import COMMAND_LINE
from betweenvisits.clinic.enrolment.consent import record_opt_out
from betweenvisits.clinic.enrolment.enrolling import pause_patient
from betweenvisits.clinic.enrolment.pauses import Pause
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.rosters.importing.comparing import plan_import
from betweenvisits.clinic.rosters.importing.plan import Defaults
from betweenvisits.clinic.rosters.importing.storing import carry_out
from betweenvisits.clinic.rosters.reading import read_roster
from betweenvisits.errors import Invalid
from tests.clinic.programmes.support import do
from tests.clinic.rosters.importing.support import patient
from tests.world import ANA, BEN

HEADER = "MRN,Name,Phone,Do Not Text,Date of Death,SMS Consent"


def load(world, *lines):
    roster = read_roster("\n".join([HEADER, *lines]).encode(), default_timezone="Eastern")
    with world.clinic.write(COMMAND_LINE) as tx:
        plan = plan_import(tx, roster, Defaults())
        carry_out(tx, plan)
    world.work()
    return plan


def test_new_patients_are_neither_added_nor_texted(world):
    plan = load(world, f"1,Ana Ruiz,{ANA},Y,,yes", f"2,Ben Cole,{BEN},,2020-03-01")

    assert plan.summary == "0 new, 0 changed, 0 unchanged, 2 ruled out"
    assert plan.remarks[0].text == "Ruled out, as 'Do Not Text' is 'Y'. Not added, and not texted."
    assert world.rows(Patient) == world.received(ANA) == world.received(BEN) == []


@pytest.mark.parametrize("consented", [True, False])
def test_an_enrolled_patient_is_paused_and_no_later_file_resumes_them(world, consented):
    ana = world.enrol(external_id="1", consented=consented)
    if consented:
        world.start(ana)
    before = world.received()

    plan = load(world, f"1,Ana Ruiz,{ANA},Y")
    assert plan.summary.endswith("1 ruled out (texts stop for 1 already enrolled)")
    assert patient(world, "1").pause_reason == "In a roster, 'Do Not Text' is 'Y'"
    assert load(world, f"1,Ana Ruiz,{ANA},Y").stops == []
    load(world, f"1,Ana Ruiz,{ANA},N,,yes")
    world.wait(days=1)

    assert world.texting(ana) == "paused"
    assert world.received() == before


def test_a_pause_loses_its_end_date(world):
    do(world, pause_patient, world.enrol(external_id="1"), Pause(until="2040-01-01"))

    load(world, f"1,Ana Ruiz,{ANA},Y")

    assert patient(world, "1").paused_until is None


def test_a_death_is_recorded_only_against_the_same_id_and_name_and_a_past_day(world):
    world.enrol(external_id="1")
    world.enrol("Ben Cole", BEN, external_id="2")
    with pytest.raises(Invalid, match="in the future"):
        load(world, "1,Ana Ruiz,,,2060-03-01")

    plan = load(world, '1,"RUIZ, ANA",,,2020-03-01', "2,Cy Dunn,,,2020-03-01")

    ana, ben = patient(world, "1"), patient(world, "2")
    assert (ana.status, str(ana.died_on), ben.status) == ("deceased", "2020-03-01", "paused")
    assert "This id belongs to Ben Cole" in plan.remarks[1].text


def test_the_same_person_under_another_id_is_paused_unless_they_have_a_row_too(world):
    ana = world.enrol(external_id="001")

    assert load(world, f"1,Ana Ruiz,{ANA},Y", f"001,Ana Ruiz,{ANA}").stops == []
    load(world, "1,Ana Ruiz,,Y")

    assert world.texting(ana) == "paused"


def test_a_new_row_like_a_ruled_out_one_is_held_and_a_relatives_is_pointed_out(world):
    plan = load(world, f"1,Ana Ruiz,{ANA}", f"2,Ana Ruiz,{ANA},Y", f"3,Ben Ruiz,{ANA}")

    assert "id '2', ruled out on row 3" in plan.held_rows[0].text
    assert plan.remarks[-1].text == "Will be texted on the phone of ruled-out row 3."


def test_a_patients_own_yes_outweighs_a_missing_consent_but_not_a_refusal(world):
    ana = world.enrol(external_id="1", consented=False)
    ben = world.enrol("Ben Cole", BEN, external_id="2")
    world.work()
    world.text("YES")
    world.work()

    load(world, f"1,Ana Ruiz,{ANA},,,no", f"2,Ben Cole,{BEN},,,no")
    assert (world.texting(ana), world.texting(ben)) == ("active", "paused")
    load(world, f"1,Ana Ruiz,{ANA},Y")
    assert world.texting(ana) == "paused"


def test_a_file_lifts_no_opt_out(world):
    ana = world.enrol(external_id="1")
    do(world, record_opt_out, ana)

    load(world, f"1,Ana Ruiz,{ANA},N,,yes")

    assert world.texting(ana) == "opted_out"
