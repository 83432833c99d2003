import csv
from datetime import UTC, datetime

import pytest

from betweenvisits.clinic.access import Actor, Role
from betweenvisits.clinic.reports.exports import records
from betweenvisits.clinic.storage.audit_entries import AuditEntry
from betweenvisits.errors import Invalid
from tests.clinic.reports.exports.support import chunks, picked, read, rows, store_survey
from tests.world import BEN, NURSE

FORM, ONE_ANSWER = "promis-pf-4a", {"PFA11": 1}


def test_long_has_a_row_for_each_answer_skip_and_score(world):
    patient_id = world.enrol()
    world.complete(patient_id, ["2", "1 thanks", "2", "1"])
    world.complete(patient_id, ["skip", "5", "5", "5"])

    found = rows(world)
    assert picked(found[:8], "kind", "variable", "choice", "value", "se", "text") == [
        ("answer", "PFA11", "2", "4", "", "2"),
        ("answer", "PFA21", "1", "5", "", "1 thanks"),
        ("answer", "PFA23", "2", "4", "", "2"),
        ("answer", "PFA53", "1", "5", "", "1"),
        ("score", "raw", "", "18", "", ""),
        ("score", "t", "", "45.5", "2.8", ""),
        ("skip", "PFA11", "", "", "", "skip"),
        ("answer", "PFA21", "5", "1", "", "5"),
    ]
    assert picked(found[5:7], "name", "team", "created_at", "answered_at", "partial") == [
        ("Ana Ruiz", "Joints", "2027-01-04T10:00:00-05:00", "2027-01-04T10:00:20-05:00", "0"),
        ("Ana Ruiz", "Joints", "2027-01-04T10:00:20-05:00", "2027-01-04T10:00:40-05:00", "1"),
    ]


@pytest.mark.parametrize("layout", ["long", "wide"])
def test_cells_that_a_spreadsheet_would_run_stay_text(world, layout):
    team_id = world.post("/teams", name="@Hips", alert_phones=[NURSE])["id"]
    patient_id = world.enrol('=SUM(1,"2")', external_id="+A1", team_id=team_id)
    world.complete(patient_id, ["- 2", "1", "1", "1", "1"])

    first = rows(world, layout, instrument=FORM)[0]
    assert picked([first], "name", "external_id", "team") == [('\'=SUM(1,"2")', "'+A1", "'@Hips")]
    assert not [cell for cell in first.values() if cell.startswith(tuple("=+-@"))]


def test_filters_and_team_scope(world):
    hips = world.post("/teams", name="Hips", alert_phones=[NURSE])["id"]
    ana, ben = world.enrol(), world.enrol("Ben Cole", BEN, team_id=hips)
    first = store_survey(world, ana, FORM, ONE_ANSWER, "expired")
    second = store_survey(world, ben, "mdhaq", {"global": 1}, "cancelled")
    nurse = Actor("nurse", Role.CLINICIAN, frozenset({hips}))

    def surveys(**filters):
        return [row["survey_id"] for row in rows(world, **filters)]

    assert surveys() == [first, second]
    for filters in ({"instrument": FORM}, {"team": "joints"}, {"status": "expired"}):
        assert surveys(**filters) == [first]
    for filters in ({"team": hips}, {"patient": "MRN-2"}, {"patient": ben}, {"actor": nurse}):
        assert surveys(**filters) == [second]
    for hidden in ({"team": world.team_id}, {"patient": "MRN-1"}):
        with pytest.raises(Invalid, match="There is no"):
            chunks(world, actor=nurse, **hidden)


@pytest.mark.parametrize(
    ("zone", "day"), [("Pacific/Honolulu", "2027-01-04"), ("Pacific/Guam", "2027-01-05")]
)
def test_dates_are_the_patients_own(world, zone, day):
    patient_id = world.enrol(timezone=zone)
    for date in (4, 5, 6):
        world.clock.now = datetime(2027, 1, date, 9, 59, tzinfo=UTC)
        store_survey(world, patient_id, FORM, ONE_ANSWER, "expired")

    assert [row["created_at"][:10] for row in rows(world, since=day, until=day)] == [day]


def test_it_is_audited_by_id_before_anything_is_read(world):
    patient_id = world.enrol()
    chunks(world, patient="MRN-1", since="2027-01-01")

    [entry] = world.rows(AuditEntry, action="surveys.exported")
    assert (entry.actor, entry.patient_id) == ("command line", patient_id)
    assert entry.subject_id == f"layout=long&patient={patient_id}&since=2027-01-01"


@pytest.mark.parametrize("layout", ["long", "wide"])
@pytest.mark.parametrize("deidentified", [False, True])
def test_the_dictionary_explains_every_column_and_variable(world, layout, deidentified):
    world.complete(world.enrol(), "2121")
    request = {"instrument": FORM, "deidentified": deidentified}

    found = rows(world, layout, **request)
    names = {*found[0], *(row["variable"] for row in found if layout == "long")}
    described = rows(world, layout, dictionary=True, **request)
    assert {row["name"] for row in described if row["meaning"]} == {*names, FORM}


def test_it_holds_no_connection_between_batches(world, monkeypatch):
    monkeypatch.setattr(records, "BATCH", 2)
    patient_id, stored = world.enrol(), []
    for _ in range(5):
        stored.append(store_survey(world, patient_id, FORM, ONE_ANSWER, "expired"))
        world.clock.advance(days=1)

    pieces = []
    for chunk in chunks(world):
        assert world.clinic.database.engine.pool.checkedout() == 0
        pieces.append(chunk.decode())
    assert [piece.count("\n") for piece in pieces] == [1, 2, 2, 1]
    assert [row["survey_id"] for row in read("".join(pieces))] == stored


def test_a_failure_part_way_leaves_a_file_that_cannot_pass_for_whole(world, monkeypatch):
    world.complete(world.enrol(), "2121")
    stream = chunks(world)
    text = next(stream)
    monkeypatch.setattr(world.clinic.database, "reading", None)

    text += next(stream)
    with pytest.raises(TypeError):
        next(stream)
    assert b"INCOMPLETE" in text
    with pytest.raises(csv.Error):
        read(text.decode())
