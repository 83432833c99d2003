"""Exporting by programme, and the columns that end each row."""

from datetime import date

import pytest

from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.storage.audit_entries import AuditEntry
from betweenvisits.clinic.surveys.record import Survey
from betweenvisits.errors import Invalid
from tests.clinic.programmes.support import go_to, join, make_programme
from tests.clinic.reports.exports.support import exported, picked, read, rows, store_survey
from tests.world import BEN

FORM = "promis-pf-4a"
WELL = dict.fromkeys(("PFA11", "PFA21", "PFA23", "PFA53"), 1)
LAST = ["programme", "source", "recheck", "corrected", "corrected_items"]
WHO = ["answered_by", "caregiver_relationship", "language"]


def test_a_programme_has_what_it_sent_and_its_members_other_surveys(world):
    ana, ben = world.enrol(), world.enrol("Ben Cole", BEN)
    knees = make_programme(world, name='=Knees / "Señora"')
    join(world, knees, ana)
    go_to(world, "01-05 09:00")
    join(world, make_programme(world, name="Frailty"), ana)
    [sent] = world.rows(Survey)
    by_hand = store_survey(world, ana, FORM, WELL)
    outsiders = store_survey(world, ben, FORM, WELL)

    found = picked(rows(world, "wide", instrument=FORM), "survey_id", "programme")
    assert dict(found) == {
        sent.id: '\'=Knees / "Señora"',
        by_hand: '\'=Knees / "Señora"; Frailty',
        outsiders: "",
    }
    found = picked(rows(world, "wide", programme="frailty"), "survey_id", "programme")
    assert found == [(by_hand, "Frailty")]
    download = world.api("GET", f"/exports/wide.csv?programme={knees}")
    assert {row["survey_id"] for row in read(download.text)} == {sent.id, by_hand}
    assert "knees-senora-promis-pf-4a-wide.csv" in download.headers["Content-Disposition"]
    assert f"programme={knees}" in world.rows(AuditEntry)[-1].subject_id
    with pytest.raises(Invalid, match="no programme"):
        rows(world, programme="Hips")


@pytest.mark.parametrize("layout", ["long", "wide"])
def test_rows_end_with_their_marks_and_a_void_survey_has_none(world, layout):
    patient_id = world.enrol()
    void, kept = (store_survey(world, patient_id, FORM, WELL) for _ in range(2))
    with world.clinic.write() as tx:
        tx.session.get_one(Patient, patient_id).date_of_birth = date(1950, 3, 9)
        survey = tx.session.get_one(Survey, kept)
        survey.source, survey.recheck_of = "paper", void
    world.post(f"/surveys/{void}/void", reason="Her son answered")
    world.post(f"/surveys/{kept}/correct", reason="Her son answered", answers={"PFA21": 2})

    found = rows(world, layout, instrument=FORM)
    unanswered = ["not_asked", "not_reached"] if layout == "wide" else []
    last = [*LAST, "date_of_birth", *WHO, "caregiver_name", *unanswered]
    assert list(found[0])[-len(last) :] == last
    marks = set(picked(found, "survey_id", *LAST, "date_of_birth"))
    assert marks == {(kept, "", "paper", "1", "1", "PFA21", "1950-03-09")}
    described = {row["name"] for row in rows(world, layout, instrument=FORM, dictionary=True)}
    assert set(found[0]) <= described

    text = exported(world, layout, instrument=FORM, deidentified=True)
    last = [*LAST, *WHO, *unanswered]
    assert list(read(text)[0])[-len(last) :] == last
    assert "1950-" not in text
    assert "son" not in text
