"""Data stored by each earlier version must still open, and carry on where it stopped.

If one of these fails, change the code or add a migration. The data is never the thing to fix.
"""

import json
import shutil
import sqlite3
from contextlib import closing
from datetime import datetime
from pathlib import Path
from types import SimpleNamespace

import pytest
from redis import Redis

from betweenvisits.clinic.backups.restoring import restore_backup
from betweenvisits.clinic.lines.instructions import PendingInstruction
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.programmes.tables import Occurrence, Schedule
from betweenvisits.clinic.questionnaires.building.drafts import drafts_in_progress
from betweenvisits.clinic.settings.environment import StorageSettings
from betweenvisits.clinic.sync.erasures import Erasure
from betweenvisits.clinic.sync.recording.parked import retry_parked
from betweenvisits.clinic.sync.recording.turns import ParkedTurn
from betweenvisits.clinic.texts.messages import Message
from betweenvisits.scoring.files import packaged_instruments
from tests.clinic.backups.support import migrated_folder
from tests.clinic.programmes.support import do

VERSIONS = sorted(path.parent for path in Path(__file__).parent.glob("stored_data/*/facts.json"))
each_version = pytest.mark.parametrize("stored", VERSIONS, ids=lambda path: path.name)


def as_left_on_disk(stored, folder, redis_url, now):
    shutil.copytree(stored / "instruments", folder / "instruments")
    with closing(sqlite3.connect(folder / "clinic.sqlite3")) as database:
        database.executescript((stored / "clinic.sql").read_text())
    migrated_folder(folder)
    in_redis = json.loads((stored / "redis.json").read_text())
    with Redis.from_url(redis_url) as redis:
        redis.mset(in_redis["strings"])
        for stream, entries in in_redis["streams"].items():
            for fields in entries:
                redis.xadd(stream, fields)


def from_its_backup(stored, folder, redis_url, now):
    settings = StorageSettings(data_dir=folder, _env_file=None)
    restore_backup(settings, stored / "backup.zip", lambda: now)


@each_version
@pytest.mark.parametrize("load", [as_left_on_disk, from_its_backup])
def test_the_clinic_carries_on(stored, load, make_world, redis_url, tmp_path):
    facts = SimpleNamespace(**json.loads((stored / "facts.json").read_text()))
    now = datetime.fromisoformat(facts.now)
    load(stored, tmp_path / "data", redis_url, now)
    world = make_world(data_dir=tmp_path / "data", database_url=None)
    world.clock.now, world.token = now, facts.token
    world.work()
    world.wait(seconds=30)

    def total(role):
        return world.survey(facts.surveys[role])["scores"]["total"]["value"]

    assert (total("declined"), total("finished")) == (0, 3)
    world.text("3", facts.phones["half_done"])
    assert (world.choices(facts.surveys["half_done"]), total("half_done")) == ([2, 3], 1)
    alerts = [
        (alert["kind"], alert["status"])
        for alert in world.alerts()
        if alert["kind"] in ("decline", "urgent_text") and not alert["snoozed_until"]
    ]
    assert alerts == [("decline", "acknowledged"), ("urgent_text", "open")]
    if "held" in facts.patients:
        later_features_carry_on(world, facts)
        staff_work_carries_on(world, facts)
        own_questionnaire_carries_on(world, facts)
        # A backup leaves a deferred text to Twilio's log.
        assert bool(world.rows(Message, id="SMdeferred")) == (load is as_left_on_disk)

    texting = [world.texting(facts.patients[role]) for role in ("stopped", "declined", "asked")]
    assert texting == ["opted_out", "opted_out", "active"]
    [invitation] = world.received(facts.phones["invited"])
    assert "How was digging?" in invitation
    assert world.api("GET", f"/patients/{facts.patients['erased']}").status_code == 404
    assert do(world, retry_parked) == (1, 1)
    assert [world.rows(table) for table in (PendingInstruction, ParkedTurn, Erasure)] == [[]] * 3

    world.wait(days=7)
    [weekly] = world.rows(Schedule, patient_id=facts.patients["parked"])
    assert len(world.rows(Occurrence, schedule_id=weekly.id)) == 2
    assert world.received(facts.phones["stopped"]) == []
    if "held" in facts.patients:
        deadlines_have_passed(world, facts)


def later_features_carry_on(world, facts):
    """What versions from 0.2.0 store."""
    assert world.text("HELP", facts.phones["died"]) is None
    world.text("START", facts.phones["held"])
    world.work()
    assert "left off" in world.received(facts.phones["held"])[-1]
    for role in ("held", "moved"):
        world.text("2", facts.phones[role])
    choices = [world.choices(facts.surveys[role]) for role in ("held", "moved", "corrected")]
    assert choices == [[1, 2], [1, 2], [1, 3]]
    assert world.choices(facts.surveys["unchecked"]) == [3]
    assert [patient.timezone for patient in world.rows(Patient, external_id="8")] == [
        "America/Denver"
    ]


def staff_work_carries_on(world, facts):
    ids, entered = facts.staff_work, f"/patients/{facts.patients['entered']}"
    assert world.get(entered)["date_of_birth"] == "1950-03-04"
    assert len(world.get("/rechecks")["data"]) == 1
    team = f"/teams/{world.get(entered)['team_id']}"
    assert world.get(f"{team}/hours")["closed_days"] == ["2027-03-01"]
    assert [person["name"] for person in world.get(f"{team}/people")["data"]] == ["Dana Cole"]

    corrected = world.get(f"/surveys/{ids['corrected']}")
    assert [answer["corrected"] for answer in corrected["answers"]] == [False, True]
    assert (corrected["source"], corrected["scores"]["total"]["value"]) == ("paper", 3)
    assert world.get(f"/surveys/{ids['voided']}")["voided_at"]
    world.post(f"/surveys/{ids['voided']}/unvoid", reason="It was her after all.")
    assert world.get(f"/surveys/{ids['voided']}")["scores"]["total"]["value"] == 4

    [past] = world.get("/history/imports")["data"]
    assert len(world.get(f"{entered}/surveys")["data"]) == 3
    world.post(f"/history/imports/{past['id']}/undo")
    assert len(world.get(f"{entered}/surveys")["data"]) == 2

    kept, duplicate = facts.patients["kept"], facts.patients["duplicate"]
    assert world.get(f"/surveys/{ids['merged']}")["patient_id"] == kept
    world.post(f"/patients/{kept}/merge/undo", duplicate_id=duplicate)
    assert world.get(f"/surveys/{ids['merged']}")["patient_id"] == duplicate


def own_questionnaire_carries_on(world, facts):
    patients, phones = facts.patients, facts.phones
    world.text("3", phones["spanish"])
    # The phone showed this question as the fourth, before a correction ruled out two others.
    world.text("change question 4 to 6", phones["rerouted"])
    world.text("purple toes", phones["cared_for"])
    world.work()
    world.text("Nada nuevo esta semana", phones["spanish"])
    alerts = {(each["patient_id"], each["kind"]): each["reason"] for each in world.alerts()}

    def choices(role):
        return [each["choice"] for each in world.get(f"/surveys/{facts.surveys[role]}")["answers"]]

    assert choices("cared_for") == [1, 8, [1, 3], 2, "My knee clicks"]
    assert choices("spanish") == [1, 10, [2, 3], 3, "Nada nuevo esta semana"]
    assert (choices("rerouted"), choices("written")) == ([2, 6], [2, 1, "Slept badly"])
    assert "Synthetic Carer" in alerts[patients["cared_for"], "answer"]
    assert "The safety reply was given" in alerts[patients["spanish"], "urgent_answer"]
    assert "One more thing" in alerts[patients["late"], "needs_help"]
    assert world.received(phones["spanish"])[-1].startswith("Mil gracias.")
    assert "llame al 911 ahora" in world.received(phones["cared_for"])[-1]
    cared_for = world.get(f"/patients/{patients['cared_for']}")
    assert cared_for["caregiver"]["language"] == "es"
    assert world.get("/settings")["texting_hours"] == "07:00-21:00"
    assert do(world, drafts_in_progress) == {"drafted": "Drafted"}


def deadlines_have_passed(world, facts):
    alerts = {alert["patient_id"]: alert for alert in world.alerts()}
    snoozed, rechecked = (alerts[facts.patients[role]] for role in ("snoozed", "rechecked"))
    assert (snoozed["status"], snoozed["snoozed_until"]) == ("open", None)
    assert (rechecked["kind"], world.get("/rechecks")["data"]) == ("decline", [])


def test_stored_data_exists_and_holds_no_licensed_wording():
    assert VERSIONS
    held = "".join(
        (stored / name).read_text() for stored in VERSIONS for name in ("clinic.sql", "redis.json")
    )
    items = [item for each in packaged_instruments().values() for item in each.items]
    assert [item.id for item in items if len(item.text) > 20 and item.text in held] == []
