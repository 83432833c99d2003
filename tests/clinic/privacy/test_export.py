import json

import pytest

from betweenvisits.clinic.access import COMMAND_LINE, Actor, Role
from betweenvisits.clinic.privacy.export import export_patient
from betweenvisits.clinic.storage.audit_entries import AuditEntry
from betweenvisits.errors import Forbidden
from tests.clinic.programmes.support import join, make_programme
from tests.world import BEN, NURSE


def exported(world, patient_id, actor=COMMAND_LINE):
    world.work()
    with world.clinic.read(actor) as tx:
        return export_patient(tx, patient_id)


def test_it_holds_all_of_one_patient_and_nothing_of_anyone_else(world):
    world.text("before I was enrolled")
    patient_id = world.enrol("Ana Ruíz")
    world.complete(world.enrol("Ben Ode", BEN), "1111", phone=BEN)
    world.complete(patient_id, "2121")
    world.text("chest pain")
    join(world, make_programme(world), patient_id)
    world.wait(days=1)

    text = exported(world, patient_id)

    tables = json.loads(text)["tables"]
    assert {"alerts", "audit_entries", "consent_records", "occurrences", "scores"} < set(tables)
    assert [patient["name"] for patient in tables["patients"]] == ["Ana Ruíz"]
    assert sorted(answer["choice"] for answer in tables["answers"]) == [1, 1, 2, 2]
    written = [message["body"] for message in tables["messages"] if message["reading"]]
    assert written == ["before I was enrolled", "2", "1", "2", "1", "chest pain"]
    assert [other for other in ("Ben", BEN, NURSE) if other in text] == []
    assert len(world.rows(AuditEntry, action="patient.exported", patient_id=patient_id)) == 1


def test_it_gives_away_no_survey_link_and_no_unclaimed_text_of_a_shared_phone(world):
    world.text("could be either of us")
    patient_id = world.enrol(by_link=True)
    world.enrol("Ben Ruiz")
    world.start(patient_id)
    secret = world.received()[-1].split("/s/")[1].split()[0]

    text = exported(world, patient_id)

    assert "/s/[hidden]" in text
    assert secret not in text
    assert "either of us" not in text


def test_it_takes_an_admin(world):
    with pytest.raises(Forbidden):
        exported(world, world.enrol(), Actor("co", Role.COORDINATOR))
