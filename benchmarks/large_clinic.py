"""Filling SQLite quickly: one patient takes real surveys, and their rows are copied and varied."""

import random
import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import closing
from datetime import date, timedelta
from typing import Any

from sqlalchemy import Column

from benchmarks import patients
from benchmarks.figures import wait_for
from benchmarks.patients import DOING_BADLY, DOING_WELL
from benchmarks.site import Site
from betweenvisits.clinic.alerts.record import Alert
from betweenvisits.clinic.patients.record import patients_on, search_key
from betweenvisits.clinic.results.latest_scores import refresh_latest_scores
from betweenvisits.clinic.storage.schema import whole_schema
from betweenvisits.clinic.storage.tables import UtcDateTime

SURVEYS, TEAMS, TEXTS = 10, 10, 20
# The last team is outside the programme, and has scores that cannot be compared with the others'.
OTHER_FORM = "promis-pf-10a"
AWAITING_CONSENT, ANSWERED, ALERTING, UNRESOLVED = 0.05, 0.8, 0.06, 0.15
_SYLLABLES = ("an", "ber", "cor", "da", "el", "fin", "gar", "hu", "is", "jo", "ka", "lo", "mi")

_EACH_PATIENT = "copies CROSS JOIN original"
_EACH_SURVEY = "sendings JOIN original ON original.{} = sendings.survey"
# For each table, the rows to copy and what to make a copy for.
_COPYING = {
    "patients": ("id = :patient", _EACH_PATIENT),
    "lines": ("phone = (SELECT phone FROM patients WHERE id = :patient)", _EACH_PATIENT),
    "schedules": ("patient_id = :patient", f"{_EACH_PATIENT} WHERE is_member"),
    "surveys": ("patient_id = :patient", _EACH_SURVEY.format("id")),
    "answers": ("survey_id IN its_surveys", _EACH_SURVEY.format("survey_id") + " WHERE answered"),
    "scores": ("survey_id IN its_surveys", _EACH_SURVEY.format("survey_id") + " WHERE answered"),
    "alerts": ("patient_id = :patient", "sendings CROSS JOIN original WHERE alert NOT NULL"),
    "messages": (f"patient_id = :patient AND alert_id IS NULL LIMIT {TEXTS}", _EACH_PATIENT),
}
_IN_A_COPY = {
    **{name: f"key || {name}" for name in ("id", "patient_id", "survey_id")},
    "external_id": "'MRN-' || n",
    "phone": "iif(phone IS NULL, NULL, '+1303' || (2000000 + n))",
    "team_id": "team",
    "patients.name": "full_name",
    "patients.search_key": "search_key(full_name, 'MRN-' || n, '+1303' || (2000000 + n))",
    "patients.date_of_birth": "born",
    "patients.consented": "agreed",
    "schedules.starts_on": "date('now', -age || ' seconds')",
    "surveys.series": "iif(is_member, key || :schedule || '/' || instrument_id, NULL)",
    "surveys.status": "iif(answered, status, 'expired')",
    "surveys.scoring_digest": "iif(answered, scoring_digest, NULL)",
    "surveys.taken_at": "iif(answered, datetime(taken_at, -age || ' seconds') || '.000000', NULL)",
    "scores.value": "round(iif(scale = 't', level, level / 3), 1)",
    "alerts.id": "key || survey",
    "alerts.survey_id": "key || survey",
    "alerts.status": "alert",
    "alerts.resolved_at": "iif(alert = 'resolved', datetime(created_at, -age || ' seconds'), NULL)",
    "messages.survey_id": "NULL",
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
        patients.invite(site, phones, OTHER_FORM)
        patients.answer(site, phones, "1" * 10)
        for replies in [DOING_WELL] * (SURVEYS - 1) + [DOING_BADLY]:
            patients.invite(site, phones)
            patients.answer(site, phones, replies)
        wait_for("an alert", lambda: site.count(Alert))
        site.wait_until_recorded()
    with site.clinic.read() as tx:
        return team_ids, patients_on(tx, phones[0])[0].id


def copy_patient(site: Site, patient_id: str, team_ids: Sequence[str], numbers: range) -> None:
    """Each copy has its own name, birth date, start in the past year, scores and alerts."""
    chance = random.Random(numbers.start)
    with closing(sqlite3.connect(site.clinic.database.engine.url.database)) as database:
        database.executescript("PRAGMA synchronous = OFF; PRAGMA cache_size = -1000000")
        database.create_function("search_key", 3, search_key)
        its = "FROM {} WHERE patient_id = ? ORDER BY created_at"
        [[schedule]] = database.execute(f"SELECT id {its.format('schedules')}", [patient_id])
        surveys = database.execute(f"SELECT id {its.format('surveys')}", [patient_id])
        other, *weekly = [survey_id for (survey_id,) in surveys]

        copies = [_a_patient(chance, number, team_ids) for number in numbers]
        sendings = [
            sending
            for copy in copies
            if copy["agreed"]
            for sending in _sendings(chance, copy, weekly if copy["is_member"] else [other])
        ]
        _make_table(database, "copies", copies)
        # Oldest first, so that one patient's rows lie as far apart as in a real clinic.
        _make_table(database, "sendings", sorted(sendings, key=lambda each: -each["age"]))
        _make_table(database, "its_surveys", [{"id": each} for each in (other, *weekly)])
        for name, (rows, source) in _COPYING.items():
            table = whole_schema().tables[name]
            columns = [each for each in table.columns if each is not table.autoincrement_column]
            database.execute(
                f"WITH original AS MATERIALIZED (SELECT * FROM {name} WHERE {rows}) "
                f"INSERT INTO {name} ({', '.join(column.name for column in columns)}) "
                f"SELECT {', '.join(map(_in_a_copy, columns))} FROM {source}",
                {"patient": patient_id, "schedule": schedule},
            )
            database.commit()
        with site.clinic.write() as tx:
            refresh_latest_scores(tx, [copy["key"] + patient_id for copy in copies])
        database.execute("PRAGMA wal_checkpoint(TRUNCATE)")


def _a_patient(chance: random.Random, number: int, team_ids: Sequence[str]) -> dict[str, Any]:
    surname = "".join(chance.choices(_SYLLABLES, k=4)).title()
    return {
        "n": number,
        "key": chance.randbytes(6).hex(),
        "team": team_ids[number % TEAMS],
        "is_member": number % TEAMS != TEAMS - 1,
        "full_name": f"{surname}, Synthetic Patient",
        "born": str(date(1935, 1, 1) + timedelta(days=chance.randrange(60 * 365))),
        "agreed": chance.random() > AWAITING_CONSENT,
        "age": chance.randrange(365 * 86_400),
    }


def _sendings(
    chance: random.Random, copy: dict[str, Any], surveys: Sequence[str]
) -> Iterator[dict[str, Any]]:
    """A survey each week from the patient's start, up to today."""
    level, slope = chance.gauss(40, 6), chance.gauss(0.3, 0.6)
    ages = range(copy["age"], 0, -7 * 86_400)
    for week, (survey, age) in enumerate(zip(surveys, ages, strict=False)):
        answered, alert = chance.random() < ANSWERED, None
        if answered and week and chance.random() < ALERTING:
            is_unresolved = chance.random() < UNRESOLVED
            alert = chance.choice(("open", "acknowledged")) if is_unresolved else "resolved"
        yield {
            **{name: copy[name] for name in ("n", "key", "team", "is_member")},
            "survey": survey,
            "age": age,
            "answered": answered,
            "level": min(max(chance.gauss(level + slope * week, 2.5), 23), 57),
            "alert": alert,
        }


def _make_table(database: sqlite3.Connection, name: str, rows: Sequence[dict[str, Any]]) -> None:
    database.execute(f"CREATE TEMP TABLE {name} ({', '.join(rows[0])})")
    values = ", ".join(f":{column}" for column in rows[0])
    database.executemany(f"INSERT INTO {name} VALUES ({values})", rows)


def _in_a_copy(column: Column) -> str:
    if special := _IN_A_COPY.get(str(column)) or _IN_A_COPY.get(column.name):
        return special
    if isinstance(column.type, UtcDateTime) and str(column) != "schedules.due_at":
        # The microseconds are kept, and so the order.
        whole, fraction = f"substr({column.name}, 1, 19)", f"substr({column.name}, 20)"
        return f"datetime({whole}, -age || ' seconds') || {fraction}"
    return column.name
