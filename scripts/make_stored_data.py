"""Save what this version stores, for the tests that every later version must pass against it.

Usage, from the repository's root: python -m scripts.make_stored_data
It replaces tests/stored_data/VERSION. Once a version is released, leave its folder alone.
The patients are synthetic, and the only questionnaire is a made-up one.
"""

import json
import shutil
import sqlite3
import sys
import tempfile
from contextlib import closing
from importlib.metadata import version
from pathlib import Path

from sqlalchemy import select

from betweenvisits.clinic.alerts.handling import Note, acknowledge_alert, add_note
from betweenvisits.clinic.enrolment import consent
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
from tests.clinic.backups.support import back_up, migrated_folder
from tests.clinic.privacy.support import erase
from tests.clinic.programmes.support import WEEKLY, do, join, make_programme
from tests.scoring.builders import GARDEN
from tests.servers import RedisServer
from tests.world import World

ROLES = ("declined", "half_done", "finished", "stopped", "invited", "asked", "parked", "erased")
ROLES += ("held", "moved", "died", "corrected", "unchecked")
PHONES = {role: f"+120255501{number}" for number, role in enumerate(ROLES, start=10)}
NEW_NUMBER = "+12025550133"


def main() -> None:
    output = Path(__file__).parents[1] / "tests" / "stored_data" / version("betweenvisits")
    with tempfile.TemporaryDirectory() as scratch, RedisServer() as redis:
        folder = migrated_folder(Path(scratch, "data"))
        (folder / "instruments").mkdir()
        (folder / "instruments" / "garden.toml").write_text(
            f"{GARDEN.strip()}\nthreshold = {{ size = 2 }}\n"
        )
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
    do(world, acknowledge_alert, alert["id"])
    do(world, add_note, alert["id"], Note(note="Left a message."))
    programme_id = make_programme(world, WEEKLY, instruments=["garden"], local_time="10:00")
    join(world, programme_id, patients["parked"])
    world.wait(days=1)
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
    erase(world, patients["erased"])
    roster.write_text("id,name,phone,timezone\n9,Synthetic listed,+12025550131,America/Chicago\n")
    do(world, save_upload, read_roster(roster), Defaults())

    return {
        "now": world.clock().isoformat(),
        "token": world.token,
        "phones": PHONES | {"moved": NEW_NUMBER},
        "patients": patients,
        "surveys": started,
    }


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
