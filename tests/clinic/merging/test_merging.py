import pytest
from sqlalchemy import UniqueConstraint, select

from betweenvisits.clinic.access import Actor, Role
from betweenvisits.clinic.alerts.record import Alert
from betweenvisits.clinic.merging.merging import Merge, merge_patients
from betweenvisits.clinic.merging.moving import keys_to
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.programmes.tables import Occurrence, Schedule
from betweenvisits.clinic.reports.audit_log import AuditFilter, search_audit_log
from betweenvisits.clinic.results.latest_scores import LatestScore
from betweenvisits.clinic.storage.schema import whole_schema
from betweenvisits.clinic.sync.recording.turns import ParkedTurn
from betweenvisits.clinic.texts.messages import Message
from betweenvisits.errors import Forbidden
from tests.clinic.privacy.support import erase, places_holding
from tests.clinic.programmes.support import do, go_to, invitations, join, make_programme
from tests.clinic.rosters.importing.support import load
from tests.world import ANA, BEN

WELL, POORLY = "1111", "5555"


def merge(world, kept, duplicate, **fields):
    return world.post(f"/patients/{kept}/merge", duplicate_id=duplicate, **fields)


def undo(world, kept, duplicate):
    return world.post(f"/patients/{kept}/merge/undo", duplicate_id=duplicate)


def survey_ids(world, patient_id):
    return {each["id"] for each in world.get(f"/patients/{patient_id}/surveys")["data"]}


def stored(world, *tables):
    with world.clinic.read() as tx:
        chosen = (whole_schema().tables[name] for name in tables)
        return [tx.session.execute(select(t).order_by(*t.primary_key)).all() for t in chosen]


def test_every_table_is_handled():
    """A table with one row for each patient needs its own rule in `moving.move_rows`."""
    can_collide = set()
    for column in keys_to("patients"):
        table = column.table
        unique = [each for each in table.constraints if isinstance(each, UniqueConstraint)]
        unique += [table.primary_key, *(index for index in table.indexes if index.unique)]
        if any(column.name in each.columns for each in unique):
            can_collide.add(table.name)
    assert can_collide == {
        "caregivers",
        "earlier_phones",
        "latest_scores",
        "roster_history",
        "schedules",
    }
    assert {column.table.name for column in keys_to("schedules")} == {"occurrences"}
    assert {
        table.name
        for table in whole_schema().sorted_tables
        for column in table.c
        if column.name.endswith(("patient_id", "schedule_id")) and not column.foreign_keys
    } == {"audit_entries", "erasures"}


def test_the_joined_history_raises_no_old_alert_and_is_the_reference_for_the_next_survey(world):
    kept, duplicate = world.enrol(), world.enrol(phone=BEN, date_of_birth="1948-03-05")
    earlier = world.complete(duplicate, WELL, phone=BEN)
    world.wait(days=1)

    merge(world, kept, duplicate)

    assert world.alerts() == []
    assert survey_ids(world, kept) == {earlier["id"]}
    assert {each.patient_id for each in world.rows(LatestScore)} == {kept}
    shown = world.get(f"/patients/{duplicate}")
    assert (shown["id"], shown["phone"], shown["date_of_birth"]) == (kept, ANA, "1948-03-05")
    assert [each["id"] for each in world.get("/patients?external_id=MRN-2")["data"]] == [kept]
    world.complete(kept, POORLY)
    assert [(each["kind"], each["patient_id"]) for each in world.alerts()] == [("decline", kept)]


@pytest.mark.slow
def test_undoing_puts_back_every_row(world):
    hips = world.post("/teams", name="Hips", alert_phones=["+12025550198"])["id"]
    kept = world.enrol()
    duplicate = world.enrol(phone=BEN, team_id=hips, date_of_birth="1948-03-05", by_link=False)
    programme = make_programme(world)
    for patient_id in (kept, duplicate):
        join(world, programme, patient_id)
    world.complete(duplicate, WELL, phone=BEN)
    go_to(world, "01-05 09:00")
    for phone in (ANA, BEN):
        for reply in POORLY:
            world.text(reply, phone)
    world.post(f"/patients/{duplicate}/pause", reason="Away", until="2027-02-01")
    world.work()
    tables = ("patients", "surveys", "answers", "scores", "latest_scores", "consent_records")
    tables += ("schedules", "occurrences")
    before, texts = stored(world, *tables), world.rows(Message, patient_id=duplicate)

    merge(world, kept, duplicate)
    assert [(a.patient_id, a.team_id) for a in world.rows(Alert)] == [(kept, world.team_id)]
    assert world.get(f"/patients/{kept}")["paused_until"] == "2027-02-01"
    world.work()
    assert undo(world, kept, duplicate)["id"] == duplicate
    world.work()

    assert stored(world, *tables) == before
    assert [m.id for m in world.rows(Message, patient_id=duplicate)] == [m.id for m in texts]
    assert [(a.patient_id, a.team_id) for a in world.rows(Alert)] == [(duplicate, hips)]
    assert world.complete(kept, WELL)["status"] == "completed"


@pytest.mark.slow
def test_two_schedules_become_one_that_keeps_both_pasts_and_asks_once(world):
    kept, duplicate, programme = world.enrol(), world.enrol(phone=BEN), make_programme(world)
    schedule_id = join(world, programme, kept)
    join(world, programme, duplicate)
    go_to(world, "01-05 09:00")

    merge(world, kept, duplicate)
    go_to(world, "01-05 10:00", "01-06 09:00")

    assert [each.id for each in world.rows(Schedule)] == [schedule_id]
    assert len(world.rows(Occurrence, schedule_id=schedule_id)) == 3
    assert (len(invitations(world, ANA)), len(invitations(world, BEN))) == (2, 1)


@pytest.mark.slow
def test_the_duplicates_schedule_goes_on_if_the_kept_one_was_ended(world):
    kept, duplicate, programme = world.enrol(), world.enrol(phone=BEN), make_programme(world)
    world.post(f"/schedules/{join(world, programme, kept)}/end")
    join(world, programme, duplicate)

    merge(world, kept, duplicate)
    go_to(world, "01-05 09:00")

    assert (len(invitations(world, ANA)), len(invitations(world, BEN))) == (1, 0)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("stop", "is_recorded", "texting"),
    [
        ("STOP", True, "opted_out"),
        ("STOP", False, "opted_out"),
        ("She passed away last week", True, "paused"),
        ("She passed away last week", False, "paused"),
        ("/pause", True, "paused"),
        ("/death", True, "paused"),
    ],
)
def test_what_stopped_the_duplicates_texts_stops_the_kept_ones(world, stop, is_recorded, texting):
    kept, duplicate = world.enrol(), world.enrol(phone=BEN)
    join(world, make_programme(world), kept)
    world.work()
    if stop.startswith("/"):
        world.post(f"/patients/{duplicate}{stop}")
    else:
        world.text(stop, BEN)
    if is_recorded:
        world.work()

    merge(world, kept, duplicate)
    world.work()
    go_to(world, "01-05 09:00")

    assert (world.texting(kept), world.received(ANA), world.rows(ParkedTurn)) == (texting, [], [])
    if is_recorded:
        undo(world, kept, duplicate)
        go_to(world, "01-06 09:00")
        assert (world.texting(kept), world.texting(duplicate)) == ("active", texting)
        assert len(invitations(world, ANA)) == 1


@pytest.mark.slow
@pytest.mark.parametrize("is_before", [True, False])
def test_a_stop_from_the_duplicates_phone_ends_the_kept_ones_texts(world, is_before):
    kept, duplicate = world.enrol(), world.enrol(phone=BEN)
    survey_id = world.start(kept)
    if is_before:
        world.text("STOP", BEN)
    merge(world, kept, duplicate)
    world.work()
    if not is_before:
        world.text("STOP", BEN)
        world.work()
    world.wait(hours=25)

    assert (world.texting(kept), world.survey(survey_id)["status"]) == ("opted_out", "cancelled")
    assert len(world.received(ANA)) == 1


@pytest.mark.slow
def test_a_decline_that_two_records_hid_alerts_once(world):
    kept, duplicate = world.enrol(), world.enrol(phone=BEN)
    world.complete(duplicate, WELL, phone=BEN)
    world.complete(kept, POORLY)
    newest = world.complete(kept, POORLY)

    merge(world, kept, duplicate)
    world.complete(kept, POORLY)

    assert [each["survey_id"] for each in world.alerts()] == [newest["id"]]


@pytest.mark.slow
def test_merging_the_records_of_someone_who_has_died_raises_no_alert(world):
    kept, duplicate = world.enrol(), world.enrol(phone=BEN)
    world.complete(duplicate, WELL, phone=BEN)
    world.complete(kept, POORLY)
    world.post(f"/patients/{duplicate}/death")

    merge(world, kept, duplicate)

    assert world.alerts() == []


@pytest.mark.slow
def test_a_decline_that_a_wrong_merge_hid_alerts_on_undoing(world):
    kept, duplicate = world.enrol(), world.enrol(phone=BEN)
    world.complete(kept, WELL)
    world.complete(duplicate, POORLY, phone=BEN)
    merge(world, kept, duplicate)
    hidden = world.complete(kept, "4444")

    undo(world, kept, duplicate)

    assert [each.survey_id for each in world.rows(Alert, patient_id=kept)] == [hidden["id"]]


def test_a_stop_on_the_kept_record_outweighs_the_duplicates_yes_on_its_way(world):
    kept, duplicate = world.enrol(), world.enrol(phone=BEN, consented=False)
    world.post(f"/patients/{kept}/opt-out")
    world.work()
    world.text("YES", BEN)

    merge(world, kept, duplicate)

    assert (world.texting(kept), world.rows(ParkedTurn)) == ("opted_out", [])


def test_a_survey_under_way_goes_on_on_the_same_phone(world):
    kept, duplicate = world.enrol(), world.enrol()
    survey_id = world.start(duplicate)
    world.text("1")

    merge(world, kept, duplicate)
    world.text("2")
    world.work()
    world.text("3")
    world.text("4")

    assert world.choices(survey_id) == [1, 2, 3, 4]
    assert (world.survey(survey_id)["patient_id"], world.rows(ParkedTurn)) == (kept, [])


def test_on_another_phone_it_ends_and_keeps_its_answers(world):
    kept, duplicate = world.enrol(), world.enrol(phone=BEN)
    survey_id = world.start(duplicate)
    world.text("2", BEN)

    merge(world, kept, duplicate)

    assert (world.choices(survey_id), world.survey(survey_id)["status"]) == ([2], "cancelled")
    assert (world.received(ANA), world.rows(ParkedTurn)) == ([], [])


@pytest.mark.slow
def test_danger_from_the_old_phone_reaches_the_kept_record_and_goes_back_on_undoing(world):
    kept, duplicate = world.enrol(), world.enrol(phone=BEN)
    world.complete(duplicate, WELL, phone=BEN)
    merge(world, kept, duplicate)
    world.work()

    world.text("I have chest pain", BEN)
    assert [each["patient_id"] for each in world.alerts()] == [kept]
    assert world.rows(Message, body="I have chest pain")[0].is_urgent
    undo(world, kept, duplicate)
    assert [each["patient_id"] for each in world.alerts()] == [duplicate]
    assert world.rows(Message, patient_id=kept) == []


@pytest.mark.slow
def test_a_stop_made_while_merged_holds_for_both_after_undoing(world):
    kept, duplicate = world.enrol(), world.enrol(phone=BEN)
    merge(world, kept, duplicate)
    world.post(f"/patients/{duplicate}/opt-out")

    undo(world, kept, duplicate)

    assert (world.texting(kept), world.texting(duplicate)) == ("opted_out", "paused")


@pytest.mark.slow
def test_merges_are_undone_latest_first(world):
    first, second, third = (world.enrol() for _ in range(3))
    merge(world, second, first)
    merge(world, third, second)
    assert world.get(f"/patients/{first}")["id"] == third

    refused = world.api("POST", f"/patients/{third}/merge/undo", json={"duplicate_id": first})
    assert "Undo the later merge of MRN-2 first." in refused.text
    undo(world, third, second)
    assert world.get(f"/patients/{first}")["id"] == second
    undo(world, second, first)
    assert len(world.rows(Patient)) == 3


def test_a_merge_needs_a_coordinator_two_records_and_a_word_on_any_doubt(world):
    kept = world.enrol(date_of_birth="1948-03-05")
    other = world.enrol("Ben Ode", BEN, date_of_birth="1948-05-03")

    def refusal(path, **body):
        return world.api("POST", path, json=body).json["error"]["message"]

    nurse = Actor("nurse", Role.CLINICIAN, frozenset([world.team_id]))
    with pytest.raises(Forbidden), world.clinic.write(nurse) as tx:
        merge_patients(tx, kept, Merge(duplicate_id=other, same_person=True))
    doubts = world.get(f"/patients/{kept}/merge?duplicate_id={other}")["doubts"]
    assert doubts == ["The names differ.", "The dates of birth differ."]
    assert "Confirm that this is one" in refusal(f"/patients/{kept}/merge", duplicate_id=other)
    assert "two different records" in refusal(f"/patients/{kept}/merge", duplicate_id=kept)
    assert merge(world, kept, other, same_person=True) == merge(world, kept, other)
    assert "already been merged" in refusal(f"/patients/{other}/merge", duplicate_id=kept)
    taken = world.api("PATCH", f"/patients/{kept}", json={"external_id": "MRN-2"})
    assert "merged into MRN-1" in taken.text


@pytest.mark.slow
def test_the_audit_log_and_the_export_cover_both_records(world):
    kept, duplicate = world.enrol(), world.enrol(phone=BEN, date_of_birth="1948-03-05")
    merge(world, kept, duplicate)

    for typed in ("MRN-1", "MRN-2", duplicate):
        found = do(world, search_audit_log, AuditFilter(q=typed, action="patient.enrolled"))
        assert [found.names[each.patient_id] for each in found.page.items] == ["MRN-2", "MRN-1"]
    tables = world.get(f"/patients/{kept}/export")["tables"]
    assert {each["patient_id"] for each in tables["audit_entries"]} == {kept, duplicate}
    assert tables["patients"][0]["date_of_birth"] == "1948-03-05"
    assert tables["merged_records"][0]["external_id"] == "MRN-2"


def test_erasing_erases_both_even_before_the_workers_hear_of_the_merge(world):
    kept, duplicate = world.enrol(), world.enrol("Ana Quixote", BEN)
    world.start(duplicate)
    world.text("my zither broke", BEN)
    merge(world, kept, duplicate, same_person=True)

    erase(world, duplicate)
    world.work()

    assert places_holding(world, "Quixote", "zither", "MRN-", BEN, ANA) == set()
    assert places_holding(world, kept, duplicate) == {"audit_entries"}


def test_a_roster_row_with_the_old_number_is_about_the_kept_record(world):
    old, new = f"7,Ana Soto,{BEN},yes", f"8,Ana Ruiz,{ANA},yes"
    load(world, old, new)
    duplicate, kept = (world.rows(Patient, external_id=each)[0].id for each in "78")
    merge(world, kept, duplicate, same_person=True)

    assert load(world, old, new).summary == "0 new, 0 changed, 2 unchanged"
    alone = load(world, old)
    assert alone.summary == "0 new, 0 changed, 1 unchanged"
    assert "'7' was merged into '8'" in alone.remarks[0].text
    make_programme(world)
    assert load(world, old, programme="Knees").changed[0].in_words == ["Joins Knees"]
    assert [(p.id, p.name, p.phone) for p in world.rows(Patient)] == [(kept, "Ana Ruiz", ANA)]

    load(world, f"8,Ana Maria Ruiz,{ANA},yes")
    undo(world, kept, duplicate)
    tables = world.api("GET", f"/patients/{kept}/export").text
    assert ("Soto" in tables, BEN in tables) == (False, False)
