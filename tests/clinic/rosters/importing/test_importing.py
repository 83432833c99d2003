from datetime import date

import pytest

from betweenvisits.clinic.access import Actor, Role
from betweenvisits.clinic.enrolment.consent import ConsentRecord
from betweenvisits.clinic.enrolment.deaths import Death, record_death
from betweenvisits.clinic.enrolment.enrolling import (
    PatientChanges,
    discharge_patient,
    pause_patient,
    update_patient,
)
from betweenvisits.clinic.lines.instructions import PendingInstruction
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.programmes.schedules import end_schedule
from betweenvisits.clinic.programmes.tables import Schedule
from betweenvisits.clinic.rosters.importing import uploads
from betweenvisits.clinic.rosters.importing.comparing import plan_import
from betweenvisits.clinic.rosters.importing.plan import Defaults
from betweenvisits.clinic.rosters.importing.uploads import RosterUpload
from betweenvisits.clinic.storage.audit_entries import AuditEntry
from betweenvisits.errors import Conflict, Invalid, NotFound
from tests.clinic.programmes.support import (
    AFTER_SURGERY,
    WEEKLY,
    do,
    go_to,
    invitations,
    make_programme,
)
from tests.clinic.rosters.importing.support import CY, DI, ELSEWHERE, load, patient, roster
from tests.world import ANA, BEN, NURSE


def test_new_patients_are_enrolled_as_if_by_hand_and_a_repeat_does_nothing(world):
    make_programme(world, WEEKLY)
    lines = f"007,Ana Ruiz,{ANA},yes", f"008,Ben Cole,{BEN}"

    assert load(world, *lines, programme="knees").summary == "2 new, 0 changed, 0 unchanged"
    assert [each.phone for each in world.rows(PendingInstruction)] == [NURSE, BEN]
    go_to(world, "01-04 10:00", "01-05 09:00")
    assert load(world, *lines, programme="KNÉES").summary == "0 new, 0 changed, 2 unchanged"
    world.work()

    assert len(invitations(world)) == len(world.received()) == 1
    [request] = world.received(BEN)
    assert "health questions every week?" in request
    [consent] = world.rows(ConsentRecord)
    assert (consent.patient_id, consent.method) == (patient(world, "007").id, "staff")
    assert len(world.rows(AuditEntry, action="patient.enrolled", actor="command line")) == 2


@pytest.mark.parametrize("nothing", ["NULL", "N/A", "-"])
def test_an_exports_word_for_nothing_names_no_team_or_programme(nothing):
    [row] = roster(f"1,Ana Ruiz,{ANA},yes,{nothing},{nothing}").rows

    assert (row.team, row.programme) == (None, None)


def test_a_patient_who_needed_no_instruction_is_known_when_they_text(world):
    load(world, f"1,Ana Ruiz,{ANA},yes")

    world.text("I have chest pain")

    assert [alert["patient_id"] for alert in world.alerts()] == [patient(world, "1").id]


def test_a_phone_with_a_conversation_learns_of_its_new_patient(world):
    world.text("hello")
    world.work()

    load(world, f"1,Ana Ruiz,{ANA},yes")
    world.work()

    assert [each.name for each in world.services.conversations.current(ANA).people] == ["Ana Ruiz"]


def test_one_bad_row_stores_nothing(world):
    make_programme(world, AFTER_SURGERY)
    lines = f"1,Ana,{ANA}", f"2,Ben,{BEN},,Hearts", f"3,Cy,{CY},,,Knees", f"4,Di,{DI},,,Hips"

    with pytest.raises(Invalid, match="Row 3: There is no team named 'Hearts'"):
        load(world, *lines)

    assert world.rows(Patient) == []
    problems = do(world, plan_import, roster(*lines), Defaults()).roster.problems
    assert [problem.row for problem in problems] == [3, 4, 5]


def test_changes_are_applied_but_defaults_change_no_known_patient(world):
    world.post("/teams", name="Hearts", alert_phones=[NURSE])
    make_programme(world, AFTER_SURGERY)
    load(world, f"1,Ana Ruiz,{ANA},,Joints,Knees,2027-01-01,Pacific")

    plan = load(world, f"1,Ana Ruiz Cole,{ELSEWHERE},yes,,Knees,2027-02-01", team="Hearts")

    assert plan.changed[0].in_words == [
        "Name: Ana Ruiz to Ana Ruiz Cole",
        f"Phone: {ANA} to {ELSEWHERE}",
        "Consent recorded",
        "Date of surgery: 2027-01-01 to 2027-02-01",
    ]
    ana = patient(world, "1")
    assert (ana.name, ana.phone, ana.consented) == ("Ana Ruiz Cole", ELSEWHERE, True)
    assert (ana.team_id, ana.timezone) == (world.team_id, "America/Los_Angeles")
    assert world.rows(Schedule)[0].next_day == date(2027, 2, 15)


def test_an_import_undoes_no_stop_of_any_kind(world):
    make_programme(world)
    phones = [f"+1202555015{n}" for n in range(5)]
    load(world, *(f"{n},Pat,{phone},yes" for n, phone in enumerate(phones)), programme="Knees")
    world.text("STOP", phones[0])
    world.text("wrong number", phones[1])
    do(world, pause_patient, patient(world, "2").id)
    do(world, discharge_patient, patient(world, "3").id)
    do(world, end_schedule, world.rows(Schedule, patient_id=patient(world, "4").id)[0].id)
    world.work()
    texts_before = [world.received(phone) for phone in phones]
    new_phones = [f"+1202555016{n}" for n in range(5)]
    newcomers = f"5,New,{phones[0]},yes", f"6,New,{phones[1]}"

    moved = (f"{n},Pat,{phone},yes" for n, phone in enumerate(new_phones))
    plan = load(world, *moved, *newcomers, programme="Knees")
    go_to(world, "01-04 11:00", "01-05 09:00")

    assert [remark.row.external_id for remark in plan.remarks] == list("013456")
    assert [world.received(phone) for phone in phones + new_phones] == texts_before + [[]] * 5


def test_a_stale_file_brings_back_neither_a_wrong_number_nor_withdrawn_consent(world):
    load(world, f"1,Ana,{ANA},yes", f"2,Ben,{BEN},yes")
    world.text("wrong number")
    world.text("STOP", BEN)
    world.work()
    do(world, update_patient, patient(world, "1").id, PatientChanges(phone=CY))
    do(world, update_patient, patient(world, "2").id, PatientChanges(phone=DI))

    plan = load(world, f"1,Ana,{ANA},yes", f"2,Ben,{DI},yes")

    assert (plan.unchanged, len(plan.remarks)) == (2, 2)
    assert (patient(world, "1").phone, patient(world, "2").consented) == (CY, False)


def test_an_upload_is_its_owners_alone_and_does_not_linger(world):
    upload_id = do(world, uploads.save_upload, roster(f"1,Ana,{ANA}"), Defaults())
    with pytest.raises(NotFound), world.clinic.read(Actor("bo", Role.ADMIN)) as tx:
        uploads.preview_upload(tx, upload_id)
    summary = do(world, uploads.preview_upload, upload_id).summary
    world.enrol(external_id="1")
    with pytest.raises(Conflict, match="changed since"):
        do(world, uploads.import_upload, upload_id, summary)

    world.wait(minutes=30)

    assert world.rows(RosterUpload) == []


def test_an_import_leaves_the_dead_the_stopped_and_the_held_as_they_are(world):
    load(world, f"1,Ana,{ANA},yes", f"2,Cy,{CY},yes", f"3,Di,{DI},yes")
    world.text("STOP")
    world.text("I'm in the hospital right now", CY)
    do(world, record_death, patient(world, "3").id, Death())
    world.work()
    world.enrol("Ben", external_id="4")
    world.work()
    world.text("START")
    world.work()

    plan = load(world, f"1,Ana,{BEN},yes", f"2,Cy,{BEN},yes", f"3,Di,{BEN},yes")

    assert plan.summary == "0 new, 0 changed, 3 unchanged"
    assert [remark.text.split(".")[0] for remark in plan.remarks] == [
        "The phone is not changed, as they have opted out",
        "Consent is not recorded, as texting was stopped for them",
        "The phone is not changed, as their texts are on hold",
        "Deceased, so left as they are",
    ]
