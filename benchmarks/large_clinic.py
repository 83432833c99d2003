"""Filling SQLite quickly: one patient takes real surveys, and their rows are then copied."""

import sqlite3
from collections.abc import Sequence
from contextlib import closing

from sqlalchemy import Column

from benchmarks import patients
from benchmarks.figures import wait_for
from benchmarks.patients import DOING_BADLY, DOING_WELL
from benchmarks.site import Site
from betweenvisits.clinic.alerts.record import Alert
from betweenvisits.clinic.patients.record import patients_on
from betweenvisits.clinic.storage.tables import Base, UtcDateTime

SURVEYS, TEAMS, TEXTS = 10, 10, 20

_ITS_SURVEYS = "survey_id IN (SELECT id FROM surveys WHERE patient_id = :patient)"
_ROWS = {
    "patients": "id = :patient",
    "lines": "phone = (SELECT phone FROM patients WHERE id = :patient)",
    "schedules": "patient_id = :patient",
    "surveys": "patient_id = :patient",
    "answers": _ITS_SURVEYS,
    "scores": _ITS_SURVEYS,
    "alerts": "patient_id = :patient",
    "messages": f"patient_id = :patient AND alert_id IS NULL LIMIT {TEXTS}",
}
_OWN_ID = "printf('%06d', n) || {column}"
_IN_A_COPY = {
    **dict.fromkeys(("id", "external_id", "patient_id", "survey_id"), _OWN_ID),
    "phone": "iif(phone IS NULL, NULL, '+1303' || (2000000 + n))",
    "search_key": "lower(hex(randomblob(6))) || ' ' || n",
    "team_id": "team",
    # Nothing is left for the workers to chase.
    "notify_at": "NULL",
    "unnotified_since": "NULL",
}


def add_first_patient(site: Site) -> tuple[list[str], str]:
    """The teams' ids, and that of a patient in the first, whose last survey opened an alert."""
    team_ids = [patients.add_team(site, f"Team {n}", range(0 if n else 1)) for n in range(TEAMS)]
    patients.schedule_team(site, team_ids[0], in_days=3)
    phones = [patients.phone_of(0)]
    with site.serving():
        for replies in [DOING_WELL] * (SURVEYS - 1) + [DOING_BADLY]:
            patients.invite(site, phones)
            patients.answer(site, phones, replies)
        wait_for("an alert", lambda: site.count(Alert))
        site.wait_until_recorded()
    with site.clinic.read() as tx:
        return team_ids, patients_on(tx, phones[0])[0].id


def copy_patient(site: Site, patient_id: str, team_ids: Sequence[str], numbers: range) -> None:
    with closing(sqlite3.connect(site.clinic.database.engine.url.database)) as database:
        database.executescript("PRAGMA synchronous = OFF; PRAGMA cache_size = -500000")
        database.execute("CREATE TEMP TABLE copies (n INTEGER PRIMARY KEY, team)")
        copies = [(number, team_ids[number % TEAMS]) for number in numbers]
        database.executemany("INSERT INTO copies VALUES (?, ?)", copies)
        for name, condition in _ROWS.items():
            table = Base.metadata.tables[name]
            columns = [each for each in table.columns if each is not table.autoincrement_column]
            database.execute(
                f"WITH original AS MATERIALIZED (SELECT * FROM {name} WHERE {condition}) "
                f"INSERT INTO {name} ({', '.join(column.name for column in columns)}) "
                f"SELECT {', '.join(map(_in_a_copy, columns))} FROM copies CROSS JOIN original",
                {"patient": patient_id},
            )
            database.commit()
        database.execute("PRAGMA wal_checkpoint(TRUNCATE)")


def _in_a_copy(column: Column) -> str:
    if column.name in _IN_A_COPY:
        return _IN_A_COPY[column.name].format(column=column.name)
    if isinstance(column.type, UtcDateTime):
        # A second earlier for each copy. The microseconds are kept, and so the order.
        whole, fraction = f"substr({column.name}, 1, 19)", f"substr({column.name}, 20)"
        return f"datetime({whole}, -n || ' seconds') || {fraction}"
    return column.name
