import csv
import random
import sqlite3
from collections import Counter, defaultdict
from contextlib import closing
from datetime import timedelta
from statistics import mean

import pytest
from sqlalchemy import select

from betweenvisits.clinic.results.latest_scores import LatestScore
from betweenvisits.clinic.surveys.record import StoredScore, Survey
from tests.clinic.backups.support import migrated_folder
from tests.clinic.programmes.support import WEEKLY, join, make_programme
from tests.test_stored_data import VERSIONS, as_left_on_disk, each_version, from_its_backup
from tests.world import MONDAY_AT_TEN

FORM, ITEMS = "promis-pf-4a", ("PFA11", "PFA21", "PFA23", "PFA53")


def assert_summary_is_right(world, after=None):
    """Compares it with a calculation of its own. No survey may be a recheck."""
    series = defaultdict(list)
    with world.clinic.read() as tx:
        for survey, score in tx.session.execute(select(Survey, StoredScore).join(StoredScore)):
            order = survey.taken_at, survey.created_at, survey.id
            series[survey.patient_id, score.metric].append((order, score.value))
    expected = {}
    for key, scores in series.items():
        *earlier, ((taken_at, *_), value) = sorted(scores)
        expected[key] = taken_at, value, value - earlier[-1][1] if earlier else None
    rows = world.rows(LatestScore)
    assert {(r.patient_id, r.metric): (r.taken_at, r.value, r.change) for r in rows} == expected, (
        after
    )
    return rows


@each_version
@pytest.mark.parametrize("load", [as_left_on_disk, from_its_backup])
def test_scores_that_a_release_stored_are_summarised(stored, load, make_world, redis_url, tmp_path):
    load(stored, tmp_path / "data", redis_url, MONDAY_AT_TEN)
    rows = assert_summary_is_right(make_world(data_dir=tmp_path / "data", database_url=None))
    assert any(row.change for row in rows)


@pytest.mark.parametrize("which", ["max", "min"], ids=["earlier", "latest"])
def test_an_upgrade_finds_no_change_in_a_score_from_too_few_answers(which, tmp_path):
    with closing(sqlite3.connect(tmp_path / "clinic.sqlite3", isolation_level=None)) as database:
        database.executescript((VERSIONS[0] / "clinic.sql").read_text())
        database.execute(
            f"UPDATE scores SET can_alert = value != (SELECT {which}(value) FROM scores)"
        )
        migrated_folder(tmp_path)
        changes = database.execute("SELECT change, previous_at FROM latest_scores").fetchall()
    assert changes == [(None, None)]


class BusyOffice:
    """Each method does one thing at random, and returns the API's response."""

    def __init__(self, world, programme_id, chance):
        self.world, self.chance = world, chance
        for n in range(5):
            join(world, programme_id, world.enrol(phone=f"+1202555011{n}"))
        self.imports, self.merges = [], []

    def text(self):
        patient = self._patient()
        self.world.complete(patient["id"], self._choices(), phone=patient["phone"])

    def enter(self):
        answers = dict(zip(ITEMS, self._choices(), strict=True))
        path = f"/patients/{self._patient()['id']}/results"
        return self._post(
            path, instrument=FORM, taken_on=self._day(), source="paper", answers=answers
        )

    def bring_in(self):
        rows = [[self._patient()["external_id"], self._day(), *self._choices()] for _ in range(3)]
        text = "\n".join(",".join(map(str, row)) for row in [["patient", "date", *ITEMS], *rows])
        response = self.world.api("POST", f"/history/import?instrument={FORM}", data=text)
        self.imports.append(response.json.get("import_id"))
        return response

    def undo_import(self):
        return self._post(f"/history/imports/{self.imports.pop() if self.imports else 0}/undo")

    def correct(self):
        answers = {"PFA11": self.chance.randint(1, 5)}
        return self._post(f"/surveys/{self._survey()}/correct", reason="Misread", answers=answers)

    def void(self):
        return self._post(f"/surveys/{self._survey()}/void", reason="Wrong patient")

    def unvoid(self):
        return self._post(f"/surveys/{self._survey(voided=True)}/unvoid", reason="It was right")

    def merge(self):
        kept, duplicate = self._patient()["id"], self._patient()["id"]
        self.merges.append((kept, duplicate))
        return self._post(f"/patients/{kept}/merge", duplicate_id=duplicate, same_person=True)

    def undo_merge(self):
        kept, duplicate = self.merges.pop() if self.merges else "00"
        return self._post(f"/patients/{kept}/merge/undo", duplicate_id=duplicate)

    def _post(self, path, **fields):
        return self.world.api("POST", path, json=fields)

    def _patient(self):
        patients = self.world.get("/patients")["data"]
        return self.chance.choice(sorted(patients, key=lambda each: each["external_id"]))

    def _survey(self, voided=False):
        surveys = [each for each in self.world.rows(Survey) if bool(each.voided_at) == voided]
        surveys.sort(key=lambda each: each.created_at)
        return self.chance.choice(surveys).id if surveys else "none"

    def _choices(self):
        return self.chance.choices(range(1, 6), k=4)

    def _day(self):
        return str(MONDAY_AT_TEN.date() - timedelta(self.chance.randrange(1, 90)))


@pytest.mark.slow
def test_the_summary_and_the_figures_stay_right_through_any_mix_of_work(world):
    programme_id, chance, done = make_programme(world, WEEKLY), random.Random(14), Counter()
    office = BusyOffice(world, programme_id, chance)
    jobs = [name for name in vars(BusyOffice) if not name.startswith("_")]
    for job in chance.sample(jobs * 5, k=len(jobs) * 5):
        world.clock.advance(minutes=1)
        response = getattr(office, job)()
        assert response is None or response.status_code < 500, job
        done[job] += response is None or response.status_code < 300
        assert_summary_is_right(world, after=job)
    assert set(+done) == set(jobs)

    export = world.api("GET", f"/exports/wide.csv?programme={programme_id}").text.splitlines()
    by_month = defaultdict(dict)
    for row in sorted(csv.DictReader(export), key=lambda row: row["answered_at"]):
        if row["score_t"]:
            by_month[row["answered_at"][:7]][row["patient_id"]] = float(row["score_t"])
    points = world.get(f"/programmes/{programme_id}/figures?by=month")["scores"]["points"]
    assert {p["starts_on"][:7]: (p["patients"], round(p["mean"], 6)) for p in points} == {
        month: (len(last), round(mean(last.values()), 6)) for month, last in by_month.items()
    }
