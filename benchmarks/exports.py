"""Time and peak memory of exports, from synthetic surveys of ten answers, ten to a patient.

On PostgreSQL: python -m benchmarks.exports URL_OF_AN_EMPTY_DATABASE
"""

import random
import sys
from collections.abc import Iterator
from datetime import timedelta

from sqlalchemy import insert, text

from benchmarks.commands import run_command
from benchmarks.figures import Figure, require
from benchmarks.site import Site
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.storage.tables import new_id
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.instrument_versions import keep_version
from betweenvisits.clinic.surveys.record import Answer, StoredScore, Survey
from betweenvisits.clinic.teams.record import Team

FORM = "promis-pf-10a"
SIZES = (10_000, 100_000)
EXPORTS = (["long"], ["wide"], ["wide", "--deidentified"])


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


def measure(**settings: str) -> Iterator[Figure]:
    with Site(**settings) as site:
        clinic, generator, stored = site.clinic, random.Random(0), 0
        require(not site.count(Team), "That database is in use. Give an empty one.")
        with clinic.write() as tx:
            keep_version(tx, clinic.library.get(FORM))
            tx.session.add(team := Team(name="Synthetic", created_at=tx.now))
        for size in SIZES:
            with clinic.write() as tx:
                for _ in range(stored, size, 10):
                    add_patient(tx, team.id, generator)
                if not clinic.database.is_sqlite:
                    tx.session.execute(text("ANALYZE"))  # As autovacuum soon would.
            stored = size
            runs = [run_command(site, "export", *words, "--instrument", FORM) for words in EXPORTS]
            require(all(run.lines > size for run in runs), "An export is short of rows.")
            name = f"Three exports of {size:,} surveys"
            yield Figure(f"{name}, the slowest", max(run.seconds for run in runs), "s")
            yield Figure(f"{name}, peak memory", max(run.peak_mb for run in runs), "MB")


if __name__ == "__main__":
    for figure in measure(BV_DATABASE_URL=sys.argv[1]):
        print(figure)
