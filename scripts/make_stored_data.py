"""Save what this version stores, for the tests that every later version must pass against it.

Usage, from the repository's root: python -m scripts.make_stored_data
It replaces tests/stored_data/VERSION. Once a version is released, leave its folder alone.
The patients are synthetic, and the questionnaires are made up.
"""

import json
import re
import shutil
import sqlite3
import sys
import tempfile
import tomllib
from contextlib import closing
from datetime import timedelta
from importlib.metadata import version
from pathlib import Path
from unittest.mock import patch

from sqlalchemy import select

from betweenvisits.clinic.alerts.handling import Note, acknowledge_alert, add_note
from betweenvisits.clinic.enrolment import consent
from betweenvisits.clinic.questionnaires.building.drafts import AboutQuestionnaire, start_draft
from betweenvisits.clinic.reports.cohorts import stored
from betweenvisits.clinic.reports.exports.pseudonyms import clinic_pseudonyms
from betweenvisits.clinic.rosters.importing.comparing import plan_import
from betweenvisits.clinic.rosters.importing.plan import Defaults
from betweenvisits.clinic.rosters.importing.steps import ImportStep, step_rows
from betweenvisits.clinic.rosters.importing.storing import carry_out
from betweenvisits.clinic.rosters.importing.uploads import save_upload
from betweenvisits.clinic.rosters.reading import read_roster
from betweenvisits.clinic.storage.bulk import insert_all
from betweenvisits.clinic.storage.schema import whole_schema
from betweenvisits.clinic.surveys.record import cancel_survey, start_survey
from betweenvisits.clinic.sync.recording.turns import park_turn
from betweenvisits.flows.inputs import Text
from betweenvisits.workers.sync.recorder import record_stream
from tests.bot.console.support import Staff
from tests.bot.survey_page.support import PhoneTab
from tests.clinic.backups.support import back_up, migrated_folder
from tests.clinic.privacy.support import erase
from tests.clinic.programmes.support import WEEKLY, do, join, make_programme
from tests.clinic.teams.support import add_person, set_hours
from tests.scoring.builders import GARDEN, SYMPTOMS
from tests.servers import RedisServer
from tests.world import World

ROLES = ("declined", "half_done", "finished", "stopped", "invited", "asked", "parked", "erased")
ROLES += ("held", "moved", "died", "corrected", "unchecked")
ROLES += ("snoozed", "rechecked", "entered", "kept", "duplicate")
PHONES = {role: f"+120255501{number}" for number, role in enumerate(ROLES, start=10)}
NEW_NUMBER = "+12025550133"
SYMPTOM_PHONES = {
    role: f"+120255501{number}"
    for number, role in enumerate(
        ("cared_for", "caregiver", "spanish", "rerouted", "late"), start=50
    )
}


def main() -> None:
    output = Path(__file__).parents[1] / "tests" / "stored_data" / version("betweenvisits")
    with tempfile.TemporaryDirectory() as scratch, RedisServer() as redis:
        folder = migrated_folder(Path(scratch, "data"))
        (folder / "instruments").mkdir()
        garden = f"{GARDEN.strip()}\nthreshold = {{ size = 2 }}\n"
        (folder / "instruments" / "garden.toml").write_text(garden)
        # Only a scale with a known error is rechecked. With this one, a fall of 2 is borderline.
        (folder / "instruments" / "noisy.toml").write_text(f"{garden}se = 0.5\n")
        with closing(World(data_dir=folder, redis_url=redis.url)) as world:
            facts = live_a_little(world)
            shutil.rmtree(output, ignore_errors=True)
            shutil.copytree(folder / "instruments", output / "instruments")
            save(world, facts, output)
            warn_of_empty_tables(world)
    print(f"Wrote {output}")


def live_a_little(world: World) -> dict:
    patients = {
        role: world.enrol(f"Synthetic {role}", phone, external_id=role, consented=role != "asked")
        for role, phone in PHONES.items()
    }
    started = {}

    def start(role: str, replies: str = "") -> None:
        started[role] = world.start(patients[role], "garden")
        for reply in replies:
            world.text(reply, PHONES[role])
        world.work()

    # In SQL
    start("declined", "11")
    world.wait(days=7)
    start("declined", "33")
    [alert] = world.alerts()
    programme_id = make_programme(world, WEEKLY, instruments=["garden"], local_time="10:00")
    join(world, programme_id, patients["parked"])
    recheck_id = make_programme(
        world, WEEKLY, name="Rechecked", instruments=["noisy"], local_time="10:00", recheck=True
    )
    join(world, recheck_id, patients["rechecked"])
    world.wait(days=1)
    do(world, acknowledge_alert, alert["id"])
    do(world, add_note, alert["id"], Note(note="Left a message."))
    staff_work = do_staff_work(world, patients)
    save_questionnaires_and_settings(world)
    for role in ("half_done", "finished", "stopped", "erased"):
        start(role)
    for role in ("held", "moved", "died"):
        start(role, "1")
    start("corrected", "11")
    world.text("leave me alone", PHONES["held"])
    world.post(f"/patients/{patients['died']}/death")
    roster = world.settings.data_dir / "roster.csv"
    roster.write_text("id,name,phone,timezone\n8,Synthetic import,+12025550132,America/Chicago\n")
    do(world, lambda tx: carry_out(tx, plan_import(tx, read_roster(roster), Defaults())))
    world.work()
    Staff(world, "clinician").get("/")
    do(world, clinic_pseudonyms)
    with patch.object(stored, "MOST_ROWS_COUNTED_AT_ONCE", 0):
        list(stored.count_large_programmes(world.clinic))
    own_patients, own_surveys = begin_own_questionnaire(world)
    start("unchecked")
    world.text("3", PHONES["unchecked"])
    record_stream(world.services)
    roster.write_text("id,name,phone,timezone\n8,Synthetic import,+12025550132,America/Denver\n")
    with world.clinic.write() as tx:
        plan = plan_import(tx, read_roster(roster), Defaults())
        insert_all(tx, ImportStep, step_rows(tx, plan, {}))
    world.text("2", PHONES["parked"])
    [entry] = world.services.store.oldest_turns(1)
    do(world, park_turn, entry, ValueError())
    world.services.store.discard([entry])

    # Still in Redis
    for reply in ("3", "back", "2"):
        world.text(reply, PHONES["half_done"])
    for reply in ("1", "2"):
        world.text(reply, PHONES["finished"])
    world.text("1", PHONES["erased"])
    world.text("yes", PHONES["asked"])
    world.text("chest pain", PHONES["asked"])
    world.text("STOP", PHONES["stopped"])
    world.text("oops I meant 3", PHONES["corrected"])
    go_on_with_own_questionnaire(world)
    world.twilio.flush_receipts()
    later = Text(id="SMdeferred", body="later", written_at=world.clock(), source="deferred")
    world.services.store.defer(PHONES["unchecked"], later)

    # Instructions that no worker has carried out
    started["invited"] = do(world, start_survey, patients["invited"], "garden").id
    do(
        world,
        cancel_survey,
        do(world, start_survey, patients["asked"], "garden").id,
    )
    do(world, consent.record_opt_out, patients["declined"])
    world.api("PATCH", f"/patients/{patients['moved']}", json={"phone": NEW_NUMBER})
    newcomer = {"external_id": "new", "name": "Synthetic newcomer", "phone": "+12025550130"}
    newcomer |= {"timezone": "America/Chicago", "team_id": world.team_id}
    assert world.api("POST", "/patients", json=newcomer, headers={"Idempotency-Key": "1"}).json[
        "id"
    ]
    world.api("PATCH", f"/patients/{own_patients['cared_for']}", json={"language": "es"})
    erase(world, patients["erased"])
    roster.write_text("id,name,phone,timezone\n9,Synthetic listed,+12025550131,America/Chicago\n")
    do(world, save_upload, read_roster(roster), Defaults())

    return {
        "now": world.clock().isoformat(),
        "token": world.token,
        "phones": PHONES | SYMPTOM_PHONES | {"moved": NEW_NUMBER},
        "patients": patients | own_patients,
        "surveys": started | own_surveys,
        "staff_work": staff_work,
    }


def do_staff_work(world: World, patients: dict[str, str]) -> dict[str, str]:
    """Returns the ids of what a later version must be able to carry on with."""

    def enter(role: str, days_ago: int, choice: int, instrument: str = "garden") -> str:
        day = world.clock().date() - timedelta(days=days_ago)
        fields = {"instrument": instrument, "taken_on": str(day), "source": "paper"}
        answers = {"dig": choice, "rake": choice}
        return world.post(f"/patients/{patients[role]}/results", **fields, answers=answers)["id"]

    set_hours(world, holiday_country="US", closed_days=["2027-03-01"])
    add_person(world, shifts=["Mon-Fri 8am-5pm"])

    enter("rechecked", 7, 1, "noisy")
    for reply in "22":
        world.text(reply, PHONES["rechecked"])
    world.text("chest pain", PHONES["snoozed"])
    alert_id = world.alerts()[-1]["id"]
    world.post(f"/alerts/{alert_id}/snooze", until=(world.clock() + timedelta(hours=2)).isoformat())
    assert world.get("/rechecks")["data"]

    world.api("PATCH", f"/patients/{patients['entered']}", json={"date_of_birth": "1950-03-04"})
    past = "patient,date,dig,rake\nentered,2026-11-02,2,2\n"
    assert world.api("POST", "/history/import?instrument=garden", data=past).status_code < 300
    corrected, voided = enter("entered", 3, 1), enter("entered", 2, 1)
    world.post(f"/surveys/{corrected}/correct", reason="Misread.", answers={"rake": 2})
    world.post(f"/surveys/{voided}/void", reason="Someone else answered.")

    merged = enter("duplicate", 1, 1)
    merge = {"duplicate_id": patients["duplicate"], "same_person": True}
    world.post(f"/patients/{patients['kept']}/merge", **merge)
    return {"corrected": corrected, "voided": voided, "merged": merged}


def save_questionnaires_and_settings(world: World) -> None:
    change(world, "PUT", "/instruments/symptoms/definition", definition=tomllib.loads(SYMPTOMS))
    do(world, start_draft, AboutQuestionnaire(title="Drafted", patient_title="day"), "symptoms")
    change(world, "PATCH", "/settings", clinic_phone="202-555-0188", texting_hours="07:00-21:00")
    change(world, "PATCH", "/settings/wording/es", texts={"thanks": "Mil gracias."})
    change(world, "PATCH", "/settings/danger", phrases=["purple toes"])


def begin_own_questionnaire(world: World) -> tuple[dict[str, str], dict[str, str]]:
    """Returns the ids of its patients and surveys, by role."""
    phones = SYMPTOM_PHONES
    patients = {
        role: world.enrol(f"Synthetic {role}", phone, external_id=role, by_link=role == "late")
        for role, phone in phones.items()
        if role != "caregiver"
    }
    caregiver = {"name": "Synthetic Carer", "relationship": "son", "phone": phones["caregiver"]}
    change(world, "PUT", f"/patients/{patients['cared_for']}/caregiver", **caregiver)
    world.work()
    world.text("yes", phones["caregiver"])
    world.work()
    surveys = {role: world.start(patient_id, "symptoms") for role, patient_id in patients.items()}
    for reply in ("1", "8", "1 3", "2"):
        world.text(reply, phones["caregiver"])

    on_paper = {"instrument": "symptoms", "taken_on": str(world.clock().date()), "source": "paper"}
    answers = {"sore": 2, "walks": 1, "more": "Slept baldly"}
    written = world.post(f"/patients/{patients['spanish']}/results", **on_paper, answers=answers)
    surveys["written"] = written["id"]
    mended = {"more": "Slept badly"}
    world.post(f"/surveys/{written['id']}/correct", reason="Misread.", answers=mended)
    world.work()
    return patients, surveys


def go_on_with_own_questionnaire(world: World) -> None:
    """No worker runs, so the events of these texts stay in Redis."""
    phones = SYMPTOM_PHONES
    for reply in ("My knee clicks", "español", "cambiar"):
        world.text(reply, phones["caregiver"])
    for reply in ("español", "cambiar", "1", "10", "2 3", "4", "atrás"):
        world.text(reply, phones["spanish"])
    for reply in ("1", "5", "1", "4", "change 1 to no"):
        world.text(reply, phones["rerouted"])
    tab = PhoneTab(world, re.findall(r"/s/\S+", world.received(phones["late"])[-1])[0])
    tab.choose(2, 3)
    tab.press("skip")
    tab.press(item="more", words="One more thing")


def change(world: World, method: str, path: str, **fields: object) -> None:
    response = world.api(method, path, json=fields)
    assert response.status_code == 200, response.text


def save(world: World, facts: dict, output: Path) -> None:
    redis = world.services.redis
    strings = sorted(key for key in redis.keys("bv:*") if redis.type(key) == b"string")
    in_redis = {
        # Keys that last under an hour are leases, and say nothing that a later version needs.
        "strings": {
            k.decode(): redis.get(k).decode() for k in strings if not 0 <= redis.ttl(k) < 3600
        },
        "streams": {
            stream.decode(): [
                {name.decode(): value.decode() for name, value in fields.items()}
                for _, fields in redis.xrange(stream)
            ]
            for stream in sorted(redis.scan_iter("bv:*", _type="stream"))
        },
    }
    for name, content in (("facts.json", facts), ("redis.json", in_redis)):
        (output / name).write_text(json.dumps(content, indent=1) + "\n")
    with closing(sqlite3.connect(world.settings.data_dir / "clinic.sqlite3")) as database:
        (output / "clinic.sql").write_text("\n".join(database.iterdump()) + "\n")
    back_up(world, output / "backup.zip")


def warn_of_empty_tables(world: World) -> None:
    with world.clinic.read() as tx:
        for table in whole_schema().sorted_tables:
            if tx.session.execute(select(table).limit(1)).first() is None:
                print(f"Nothing here puts a row in {table.name}. Add that.", file=sys.stderr)


if __name__ == "__main__":
    main()
