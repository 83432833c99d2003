from datetime import date

from sqlalchemy import delete

from betweenvisits.clinic.access import COMMAND_LINE
from betweenvisits.clinic.enrolment.enrolling import PatientChanges, update_patient
from betweenvisits.clinic.programmes.schedules import NewAnchorDate, move_anchor_date
from betweenvisits.clinic.programmes.tables import Schedule
from betweenvisits.clinic.rosters.importing.history import RosterHistory
from tests.clinic.programmes.support import AFTER_SURGERY, make_programme
from tests.clinic.rosters.importing.support import CY, DI, load, patient
from tests.world import ANA, BEN, NURSE

UNCHANGED = "0 new, 0 changed, 1 unchanged"


def edit(world, **changes):
    patient_id = patient(world, "1").id
    with world.clinic.write(COMMAND_LINE) as tx:
        update_patient(tx, patient_id, PatientChanges(**changes))


def put_off_surgery(world):
    [schedule] = world.rows(Schedule)
    with world.clinic.write(COMMAND_LINE) as tx:
        move_anchor_date(tx, schedule.id, NewAnchorDate(anchor_date=date(2027, 3, 1)))


def test_an_unchanged_row_undoes_no_edit_until_someone_says_so(world):
    hearts = world.post("/teams", name="Hearts", alert_phones=[NURSE])["id"]
    make_programme(world, AFTER_SURGERY)
    row = f"1,Roberta Ruiz,{ANA},yes,Joints,Knees,2027-02-01,Eastern"
    load(world, row)
    edit(world, name="Bobbie Cole", phone=CY, timezone="Pacific", team_id=hearts)
    put_off_surgery(world)
    survey_id = world.start(patient(world, "1").id)
    world.work()
    status = world.survey(survey_id)["status"]

    plan = load(world, row)
    world.work()

    assert (plan.summary, world.survey(survey_id)["status"]) == (UNCHANGED, status)
    [remark] = plan.remarks
    for kept in ("Bobbie Cole", CY, "America/Los_Angeles", "Hearts", "2027-03-01"):
        assert f"stays {kept}. The file has" in remark.text
    assert load(world, row).seen == {}

    load(world, row, confirm=["1"], overwrite=["1"])
    assert (patient(world, "1").phone, patient(world, "1").team_id) == (ANA, world.team_id)
    assert world.rows(Schedule)[0].anchor_date == date(2027, 2, 1)


def test_a_changed_row_applies_field_by_field(world):
    load(world, f"1,Ana Ruiz,{ANA},yes,,,,Eastern")
    edit(world, name="Ana Cole", timezone="Pacific")

    load(world, f"1,Ana Ruiz,{BEN},,,,,Eastern")

    ana = patient(world, "1")
    assert (ana.name, ana.timezone) == ("Ana Cole", "America/Los_Angeles")
    assert (ana.phone, ana.consented) == (BEN, True)


def test_an_older_file_does_not_undo_a_newer_one(world):
    world.enrol(external_id="1")
    load(world, f"1,Ana Ruiz,{BEN}")
    load(world, f"1,Ana Ruiz,{CY}")

    for earlier in (ANA, BEN):
        assert load(world, f"1,Ana Ruiz,{earlier}").summary == UNCHANGED


def test_without_a_history_the_texts_show_which_numbers_are_old(world):
    world.start(world.enrol(external_id="1"))
    world.work()
    world.wait(minutes=1)
    edit(world, phone=CY)

    assert load(world, f"1,Ana Ruiz,{ANA}").summary == UNCHANGED
    forget_history(world)
    load(world, f"1,Ana Ruiz,{DI}")
    assert patient(world, "1").phone == DI


def test_with_neither_history_nor_texts_an_edited_record_is_left(world):
    make_programme(world, AFTER_SURGERY)
    row = f"1,Ana Ruiz,{ANA},yes,,Knees,2027-02-01"
    load(world, row)
    forget_history(world)
    edit(world, phone=CY)
    put_off_surgery(world)

    plan = load(world, row)

    assert (plan.summary, plan.remarks[0].text.count("the record was edited")) == (UNCHANGED, 2)
    assert load(world, row).summary == UNCHANGED
    load(world, row.replace(ANA, DI))
    assert patient(world, "1").phone == DI


def forget_history(world):
    """As for a patient who was imported before histories were kept."""
    with world.clinic.write() as tx:
        tx.session.execute(delete(RosterHistory))
