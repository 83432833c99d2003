import pytest
from sqlalchemy import delete

from betweenvisits.clinic.reports.exports.pseudonyms import PseudonymKey
from betweenvisits.errors import Invalid
from tests.clinic.reports.exports.support import chunks, exported, picked, read, rows, store_survey
from tests.world import ANA

REQUEST = {"instrument": "promis-pf-4a", "deidentified": True}


@pytest.mark.parametrize("layout", ["long", "wide"])
def test_it_holds_no_identifier_date_or_free_text(world, layout):
    patient_id = world.enrol()
    # 19:30 in New York: three days on there, but four in UTC.
    world.clock.advance(days=3, hours=9.5)
    survey = world.complete(patient_id, ["2, my daughter Rosa helps", "1", "2", "1"])

    text = exported(world, layout, **REQUEST)
    assert "Rosa" in exported(world)
    for private in ("Ana", "Rosa", "MRN", ANA[-7:], "Joints", "2027-", "New_York", "-05:00"):
        assert private not in text
    for our_id in (patient_id, survey["id"], world.team_id):
        assert our_id[:8] not in text
    assert set(picked(read(text), "created_day", "answered_day")) == {("3", "3")}


def test_pseudonyms_match_across_files_and_servers_and_rest_on_the_key(world, make_world):
    world.complete(world.enrol(), "2121")

    def pseudonyms(world, layout):
        return set(picked(rows(world, layout, **REQUEST), "patient", "survey"))

    first = pseudonyms(world, "long")
    assert pseudonyms(make_world(), "wide") == first
    with world.clinic.write() as tx:
        tx.session.execute(delete(PseudonymKey))
    [(patient, survey)] = pseudonyms(world, "long")
    assert not {patient, survey} & set(*first)


def test_rows_follow_pseudonyms_and_not_dates_or_ids(world):
    patient_ids = [world.enrol(phone=f"+120255501{number}") for number in range(20, 32)]
    for patient_id in patient_ids * 2:
        world.clock.advance(days=1)
        store_survey(world, patient_id, "promis-pf-4a", {}, "expired")

    order = [(row["patient"], int(row["created_day"])) for row in rows(world, "wide", **REQUEST)]
    assert len(order) == 24
    assert order == sorted(order)


def test_one_patient_cannot_be_singled_out(world):
    with pytest.raises(Invalid, match="whose pseudonym"):
        chunks(world, patient=world.enrol(), deidentified=True)
