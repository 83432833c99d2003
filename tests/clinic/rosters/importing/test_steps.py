"""An import beside other writers. On PostgreSQL it is one transaction, so none of this applies."""

import sqlite3
from contextlib import closing
from datetime import date

import pytest

from betweenvisits.clinic.access import COMMAND_LINE
from betweenvisits.clinic.enrolment.consent import ConsentRecord
from betweenvisits.clinic.enrolment.enrolling import (
    PatientChanges,
    discharge_patient,
    update_patient,
)
from betweenvisits.clinic.lines.instructions import PendingInstruction
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.privacy.erasure import erase_patient
from betweenvisits.clinic.programmes.definitions import archive_programme
from betweenvisits.clinic.programmes.tables import Schedule
from betweenvisits.clinic.rosters.importing import importer as importing
from betweenvisits.clinic.rosters.importing import steps
from betweenvisits.clinic.rosters.importing.comparing import plan_import
from betweenvisits.clinic.rosters.importing.plan import Decisions, Defaults
from betweenvisits.clinic.rosters.importing.steps import ImportStep
from betweenvisits.clinic.rosters.reading import read_roster
from betweenvisits.clinic.storage import pacing
from betweenvisits.clinic.storage.audit_entries import AuditEntry
from betweenvisits.errors import Conflict, Invalid
from tests.clinic.programmes.support import AFTER_SURGERY, make_programme
from tests.clinic.rosters.importing.support import CY, DI, ELSEWHERE, load, patient, roster
from tests.servers import ON_POSTGRES
from tests.world import ANA, BEN, NURSE

pytestmark = pytest.mark.skipif(ON_POSTGRES, reason="Only SQLite imports in steps")


class Crash(Exception):
    pass


def crash(*arguments):
    raise Crash


@pytest.fixture(autouse=True)
def _as_if_large(monkeypatch):
    monkeypatch.setattr(importing, "STEPS_AT_ONCE", 0)
    monkeypatch.setattr(steps, "ROWS_IN_BULK", 1)
    monkeypatch.setattr(steps, "ROWS_ONE_BY_ONE", 1)
    monkeypatch.setattr(pacing, "LONGEST_PAUSE_SECONDS", 0)


def run(world, *lines, meanwhile=(), confirm=(), programme=None, **hooks):
    """The next of `meanwhile` happens each time that a plan has been made."""
    events, decisions = list(meanwhile), Decisions(confirm=frozenset(confirm))

    def make_plan(tx):
        plan = plan_import(tx, roster(*lines), Defaults(programme=programme), decisions)
        if events:
            events.pop(0)()
        return plan

    return importing.run_import(world.clinic, COMMAND_LINE, make_plan, **hooks)


def crash_after_one_step(world, *lines, **options):
    with pytest.raises(Crash):
        run(world, *lines, on_progress=crash, **options)
    assert world.rows(ImportStep)
    world.clock.advance(seconds=5)


def as_staff(world, operation, *arguments):
    with world.clinic.write(COMMAND_LINE) as tx:
        operation(tx, *arguments)


def test_the_write_lock_is_free_while_planning_and_between_steps(world):
    patients_seen = []

    def write(*arguments):
        with closing(sqlite3.connect(world.clinic.database.engine.url.database, timeout=0)) as db:
            db.execute("BEGIN IMMEDIATE")
            patients_seen.append(db.execute("SELECT count(*) FROM patients").fetchone()[0])

    run(world, f"1,Ana,{ANA}", f"2,Ben,{BEN}", meanwhile=[write], on_progress=write)

    assert patients_seen == [0, 2, 2, 2]


def test_a_crash_before_the_commit_leaves_nothing_and_texts_nobody(world, monkeypatch):
    monkeypatch.setattr(importing, "STEPS_AT_ONCE", 5)
    monkeypatch.setattr(steps, "save_histories", crash)

    with pytest.raises(Crash):
        run(world, f"1,Ana,{ANA}", f"2,Ben,{BEN},yes")
    world.work()

    assert world.rows(Patient) == world.rows(ConsentRecord) == world.rows(ImportStep) == []
    assert world.received(ANA) == []


@pytest.mark.parametrize("finish", [lambda world: world.work(), lambda w: run(w, f"9,Di,{DI},yes")])
def test_a_worker_or_the_next_import_finishes_what_a_crash_left(world, finish):
    make_programme(world, AFTER_SURGERY)
    load(world, f"1,Ana Ruiz,{ANA},yes,,Knees,2027-01-01")
    moved = f"1,Zoe Park,{ANA},yes,,,2027-02-01"
    new = f"2,Ben,{BEN},,,,2027-01-01", f"3,Cy,{CY},yes,,,2027-01-01"

    crash_after_one_step(world, moved, *new, programme="Knees", confirm=["1"])
    assert [len(world.rows(each)) for each in (Patient, Schedule, ConsentRecord)] == [3, 3, 2]
    finish(world)
    assert world.rows(ImportStep) == []
    world.work()

    ana = patient(world, "1")
    assert ana.name == "Zoe Park"
    assert world.rows(Schedule, patient_id=ana.id)[0].anchor_date == date(2027, 2, 1)
    assert len(world.received(BEN)) == 1
    audited = world.rows(AuditEntry, patient_id=patient(world, "2").id, actor="command line")
    assert [each.action for each in audited] == ["patient.enrolled", "schedule.started"]


@pytest.mark.parametrize(
    ("external_id", "phone", "summary"),
    [
        ("1", BEN, "0 new, 1 changed, 0 unchanged"),
        ("other", ANA, "0 new, 0 changed, 0 unchanged, 1 held"),
    ],
)
def test_a_patient_enrolled_meanwhile_is_not_enrolled_twice(world, external_id, phone, summary):
    def enrol():
        world.enrol("Ana Ruiz", phone, external_id=external_id)

    assert run(world, f"1,Ana Ruiz,{ANA}", meanwhile=[enrol]).summary == summary
    assert len(world.rows(Patient)) == 1


def test_of_two_imports_at_once_the_later_is_compared_with_the_earlier(world):
    def other_import():
        run(world, f"001,Ana Ruiz,{ANA}")

    plan = run(world, f"1,Ana Ruiz,{ANA}", f"2,Ben,{BEN}", meanwhile=[other_import])

    assert plan.summary == "1 new, 0 changed, 0 unchanged, 1 held"


def test_it_gives_up_if_the_records_keep_changing(world):
    enrolments = [lambda phone=phone: world.enrol("Zoe", phone) for phone in (ANA, BEN, CY)]

    with pytest.raises(Conflict, match="Nothing was imported"):
        run(world, f"1,Ana,{ANA}", f"2,Ben,{BEN}", f"3,Cy,{CY}", meanwhile=enrolments)

    assert [each.name for each in world.rows(Patient)] == ["Zoe"] * 3


def test_a_stop_or_a_wrong_number_meanwhile_is_obeyed(world):
    load(world, f"1,Ana,{ANA}", f"2,Cy,{CY},yes")
    world.work()

    def reply():
        world.text("STOP", ANA)
        world.text("STOP", BEN)
        world.text("wrong number", CY)
        world.work()
        before.extend(world.received(phone) for phone in (ANA, BEN, CY))

    before = []
    run(world, f"1,Ana,{ELSEWHERE},yes", f"3,Ben,{BEN}", f"4,Di,{CY}", meanwhile=[reply])
    world.work()

    assert [world.received(phone) for phone in (ANA, BEN, CY, ELSEWHERE)] == [*before, []]
    assert (patient(world, "1").phone, patient(world, "1").consented) == (ANA, False)
    assert patient(world, "4").status == "wrong_number"


def test_nobody_joins_a_programme_that_was_archived_meanwhile(world):
    programme_id = make_programme(world)

    def archive():
        as_staff(world, archive_programme, programme_id)

    with pytest.raises(Invalid, match="no programme"):
        run(world, f"1,Ana,{ANA}", programme="Knees", meanwhile=[archive])

    assert world.rows(Patient) == []


def test_a_step_respects_what_staff_did_since_the_commit(world):
    hearts = world.post("/teams", name="Hearts", alert_phones=[NURSE])["id"]
    programme_id = make_programme(world)
    load(world, f"1,Ana,{ANA},yes,Joints", f"2,Ben,{BEN},yes,Joints", f"3,Cy,{CY},yes,Joints")
    moved = f"1,Ana,{ANA},,Hearts", f"2,Ben,{BEN},,Hearts", f"3,Cy,{CY},,Hearts"
    crash_after_one_step(world, *moved, f"4,Di,{DI},,Joints", programme="Knees")

    as_staff(world, update_patient, patient(world, "1").id, PatientChanges(external_id="one"))
    as_staff(world, discharge_patient, patient(world, "2").id)
    as_staff(world, erase_patient, patient(world, "3").id, "3")
    as_staff(world, archive_programme, programme_id)
    assert world.api("PATCH", f"/teams/{hearts}", json={"name": "Cardiac"}).status_code == 200
    assert not any(CY in step.work for step in world.rows(ImportStep))
    world.work()

    teams = {each.external_id: each.team_id for each in world.rows(Patient)}
    assert teams == {"one": hearts, "2": world.team_id, "4": world.team_id}
    assert world.rows(ImportStep) == []


def test_a_newcomer_edited_or_discharged_before_their_step_stays_so(world, monkeypatch):
    lines = f"1,Ana Ruiz,{ANA},yes", f"2,Ben,{BEN}"
    with monkeypatch.context() as patch:
        patch.setattr(steps, "finish_enrolling", crash)
        crash_after_one_step(world, *lines)
    assert world.rows(PendingInstruction, phone=BEN) == []

    as_staff(world, update_patient, patient(world, "1").id, PatientChanges(phone=CY))
    as_staff(world, discharge_patient, patient(world, "2").id)
    world.work()

    assert run(world, *lines).summary == "0 new, 0 changed, 2 unchanged"
    assert world.received(BEN) == []


def test_those_ruled_out_are_stopped_first_unless_they_have_left(world):
    load(world, f"1,Ana,{ANA},yes", f"2,Ben,{BEN},yes")
    rows = f"3,Cy,{CY},no", f"1,Ana,{ANA},yes", f"2,Ben,{BEN},yes"
    file = "\n".join(["MRN,Name,Phone,Do Not Text", *rows]).encode()

    def make_plan(tx):
        return plan_import(tx, read_roster(file, default_timezone="Eastern"), Defaults())

    with pytest.raises(Crash):
        importing.run_import(world.clinic, COMMAND_LINE, make_plan, on_progress=crash)
    assert [patient(world, each).status for each in "12"] == ["paused", "active"]
    as_staff(world, discharge_patient, patient(world, "2").id)
    world.wait(seconds=5)

    assert (patient(world, "2").status, world.rows(ImportStep)) == ("discharged", [])


def test_what_a_step_would_refuse_is_refused_before_the_commit(world, monkeypatch):
    world.post("/teams", name="Hearts", alert_phones=[NURSE])
    load(world, f"1,Ana,{ANA},yes,Joints")
    world.text("I have chest pain")
    world.work()
    settings = world.settings.model_copy(update={"public_url": None})
    monkeypatch.setattr(world.clinic, "settings", settings)

    with pytest.raises(Invalid, match="BV_PUBLIC_URL"):
        run(world, f"1,Ana,{ANA},,Hearts", f"2,Ben,{BEN},,Joints")

    assert len(world.rows(Patient)) == 1
