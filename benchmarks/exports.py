"""Time and peak memory of exports: python benchmarks/exports.py [URL of an empty database]

Fills the database with synthetic surveys of ten answers, ten to a patient. Linux only.
"""

import os
import random
import subprocess
import sys
from datetime import timedelta
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter

from sqlalchemy import insert, select, text

from betweenvisits.bot.cli.clinic import open_clinic
from betweenvisits.clinic.instrument_versions import keep_version
from betweenvisits.clinic.patients import Patient
from betweenvisits.clinic.surveys import Answer, StoredScore, Survey
from betweenvisits.clinic.tables import new_id
from betweenvisits.clinic.teams import Team
from betweenvisits.clinic.transaction import Transaction

FORM = "promis-pf-10a"
SIZES = (10_000, 100_000)
EXPORTS = (["long"], ["wide"], ["wide", "--deidentified"])
# The kernel's own figure for a child would include this process's memory.
MEASURED_COMMAND = """
from betweenvisits.bot.cli.main import main
main(standalone_mode=False)
print(next(line.split()[1] for line in open("/proc/self/status") if "VmHWM" in line))
"""


def add_patient(tx: Transaction, team_id: str, generator: random.Random) -> None:
    form, connection, patient_id = tx.clinic.library.get(FORM), tx.session.connection(), new_id()
    patient = {"id": patient_id, "external_id": patient_id, "name": "Synthetic Patient"}
    patient |= {"phone": "+12025550100", "timezone": "America/New_York", "team_id": team_id}
    connection.execute(insert(Patient), patient | {"consented": True, "created_at": tx.now})
    surveys, answers, scores = [], [], []
    for week in range(10):
        survey_id, at = new_id(), tx.now + timedelta(weeks=week)
        surveys.append(
            {"id": survey_id, "patient_id": patient_id, "instrument_id": FORM, "created_at": at}
            | {"instrument_digest": form.digest, "status": "completed", "taken_at": at}
        )
        answers += [
            {"survey_id": survey_id, "item": item.id, "position": position, "given_at": at}
            | {"choice": (choice := generator.randint(1, 5)), "text": str(choice)}
            for position, item in enumerate(form.items, start=1)
        ]
        scores.append(
            {"survey_id": survey_id, "scale": "raw", "value": generator.randint(10, 50)}
            | {"method": "sum", "metric": "synthetic", "can_alert": True}
        )
    for table, rows in ((Survey, surveys), (Answer, answers), (StoredScore, scores)):
        connection.execute(insert(table), rows)


def measure(words: list[str], file: Path) -> str:
    command = ["export", *words, "--instrument", FORM, "--output", str(file)]
    start = perf_counter()
    peak = int(subprocess.check_output([sys.executable, "-c", MEASURED_COMMAND, *command]))
    seconds = perf_counter() - start
    with file.open() as lines:
        rows = sum(1 for _ in lines) - 1
    return f"{rows:,} rows in {seconds:.1f} s, peak {peak / 1024:.0f} MiB"


def main(folder: Path) -> None:
    os.environ["BV_DATA_DIR"] = str(folder)
    os.environ["BV_DATABASE_URL"] = "".join(sys.argv[1:2]) or f"sqlite:///{folder}/clinic.sqlite3"
    clinic, generator, stored = open_clinic(), random.Random(0), 0
    with clinic.write() as tx:
        if tx.session.scalar(select(Team.id).limit(1)):
            sys.exit("That database is in use. Give an empty one.")
        keep_version(tx, clinic.library.get(FORM))
        tx.session.add(team := Team(name="Synthetic", created_at=tx.now))
    for size in SIZES:
        with clinic.write() as tx:
            for _ in range(stored, size, 10):
                add_patient(tx, team.id, generator)
            if not clinic.database.is_sqlite:
                tx.session.execute(text("ANALYZE"))  # As autovacuum soon would.
        stored = size
        for words in EXPORTS:
            print(f"{size:,} surveys, {' '.join(words)}: {measure(words, folder / 'export.csv')}")


if __name__ == "__main__":
    with TemporaryDirectory() as temporary:
        main(Path(temporary))
