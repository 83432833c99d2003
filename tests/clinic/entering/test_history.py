import csv
from concurrent.futures import ThreadPoolExecutor
from datetime import date, timedelta

import pytest

from betweenvisits.clinic.access import COMMAND_LINE
from betweenvisits.clinic.entering.history import planning
from betweenvisits.clinic.entering.history.importing import import_history
from betweenvisits.clinic.entering.history.reading import (
    HistoryOptions,
    LenientReporter,
    read_history,
)
from betweenvisits.clinic.entering.history.tables import HistoryImport, ImportedSurvey
from betweenvisits.clinic.entering.history.undoing import undo_import
from betweenvisits.clinic.privacy.erasure import erase_patient
from betweenvisits.clinic.results.latest_scores import LatestScore
from betweenvisits.clinic.surveys.record import Survey
from betweenvisits.errors import Conflict
from tests.bot.api.support import call, refusal
from tests.bot.cli.operating import run
from tests.reference import shared_file
from tests.world import BEN

HEADER = "patient,date,PFA11,PFA21,PFA23,PFA53\n"
# A file holds the printed values, and a text the options' numbers.
WELL, UNWELL = "4,4,4,4", "2,2,1,2"
WELL_BY_TEXT, UNWELL_BY_TEXT = (2, 2, 2, 2), (4, 4, 5, 4)


def monthly(*answers, patient="MRN-1"):
    return "".join(f"{patient},2025-{at:02}-05,{each}\n" for at, each in enumerate(answers, 1))


def send(world, rows, options="", route="import", header=HEADER):
    path = f"/history/{route}?instrument=promis-pf-4a{options}"
    return call(world, "POST", path, data=header + rows)


def counts(view):
    return view["new"], view["already_held"], view["left_out"]


def left_out(view):
    return [(each["row"], each["why"]) for each in view["left_out_rows"]]


def read(world, rows):
    options = HistoryOptions(instrument="promis-pf-4a")
    return read_history(world.clinic.library, (HEADER + rows).encode(), options, LenientReporter())


@pytest.fixture
def ana(world):
    return world.enrol()


@pytest.fixture
def small_batches(monkeypatch):
    monkeypatch.setattr(planning, "MOST_DAYS_IN_A_BATCH", 2)


def test_an_import_is_quiet_and_gives_the_first_text_a_reference(world, ana):
    rows = monthly(WELL, UNWELL, WELL, WELL)
    assert counts(send(world, rows, route="check")) == (4, 0, 0)
    assert world.rows(Survey) == []

    assert counts(send(world, rows)) == (4, 0, 0)
    assert (world.alerts(), world.received()) == ([], [])
    newest = world.get(f"/patients/{ana}/surveys")["data"][0]
    assert (newest["source"], newest["taken_at"]) == ("import", "2025-04-05T16:00:00+00:00")
    assert world.choices(newest["id"]) == list(WELL_BY_TEXT)
    assert {each.value for each in world.rows(LatestScore)} == {16, newest["scores"]["t"]["value"]}

    texted = world.complete(ana, UNWELL_BY_TEXT)
    assert [each["survey_id"] for each in world.alerts()] == [texted["id"]]


def test_an_old_fall_is_the_patients_level_and_only_a_further_one_alerts(world, ana):
    send(world, monthly(*["5,5,5,4"] * 6, "3,3,3,3", "3,3,3,3"))
    world.complete(ana, (3, 3, 3, 3))
    assert world.alerts() == []

    world.complete(ana, (5, 5, 5, 5))
    assert len(world.alerts()) == 1


def test_a_fall_that_ends_the_import_alerts_if_the_next_survey_is_as_low(world, ana):
    send(world, monthly(WELL, WELL, WELL, UNWELL))
    world.complete(ana, UNWELL_BY_TEXT)
    [alert] = world.alerts()
    assert alert["headline"].startswith("Function fell from a usual 42")


def test_a_repeat_adds_nothing_whatever_staff_have_done_since(world, ana):
    rows = monthly(WELL, WELL, WELL) + "MRN-1,2025-06-01 23:30,1,2,3,4\n"
    send(world, rows)
    _, voided, corrected, _ = (each["id"] for each in world.get(f"/patients/{ana}/surveys")["data"])
    world.post(f"/surveys/{voided}/void", reason="Not hers")
    for answers in ({"PFA11": 1}, {"PFA11": 3, "PFA21": None}):
        world.post(f"/surveys/{corrected}/correct", reason="Misread", answers=answers)
    call(world, "PATCH", f"/patients/{ana}", {"timezone": "Asia/Tokyo"})

    again = send(world, rows + rows)

    assert (counts(again), again["import_id"], len(world.rows(Survey))) == ((0, 8, 0), None, 4)


def test_a_changed_row_is_reported_until_the_survey_it_contradicts_is_void(world, ana):
    send(world, monthly(WELL))
    assert left_out(send(world, monthly(UNWELL) * 2)) == [(2, "differs"), (3, "differs")]

    (held,) = world.rows(Survey)
    assert world.choices(held.id) == list(WELL_BY_TEXT)
    world.post(f"/surveys/{held.id}/void", reason="Typed wrongly")
    assert counts(send(world, monthly(UNWELL))) == (1, 0, 0)


def test_two_rows_for_one_day_need_different_times(world, ana):
    assert left_out(send(world, monthly(WELL) + monthly(UNWELL))) == [
        (2, "differs"),
        (3, "differs"),
    ]

    timed = f"MRN-1,2025-01-05 08:00,{WELL}\nMRN-1,2025-01-06T01:00Z,{UNWELL}\n"
    assert (counts(send(world, timed)), counts(send(world, timed))) == ((2, 0, 0), (0, 2, 0))
    taken = sorted(f"{each.taken_at:%d %H}" for each in world.rows(Survey))
    assert taken == ["05 13", "06 01"]


@pytest.mark.slow
def test_our_own_export_is_already_held(world, ana):
    world.complete(ana, WELL_BY_TEXT)
    world.complete(ana, (1, "skip", 3, 4))
    world.start(ana)
    world.text("1")
    world.work()
    exported = run(world, "export", "wide", "--instrument", "promis-pf-4a").stdout

    view = send(world, exported, header="")

    assert (counts(view), left_out(view)) == ((0, 2, 1), [(4, "incomplete")])


def test_a_bad_row_stops_the_import_unless_it_is_skipped(world, ana):
    rows = monthly(WELL, "4,0,4,4", "4,4,4,4,4", ",,,") + monthly(WELL, patient="MRN-9")
    rows += f"MRN-1,2027-01-05,{WELL}\nMRN-1,soon,{WELL}\n,2025-09-01,{WELL}\n"
    checked = send(world, rows, route="check")
    assert left_out(checked) == [
        *((3, "bad"), (4, "bad"), (6, "unknown_patient")),
        *((7, "bad"), (8, "bad"), (9, "incomplete")),
    ]
    assert checked["left_out_rows"][0]["message"].startswith("Row 3, column PFA21:")
    assert checked["notes"] == ["Rows left out, as they have no answers: 1."]

    path = "/history/import?instrument=promis-pf-4a"
    assert refusal(world, "POST", path, data=HEADER + rows) == (422, "file")
    assert (checked["can_import"], world.rows(Survey)) == (False, [])

    imported = send(world, rows, "&skip_bad_rows=true")
    assert (counts(imported), left_out(imported)) == ((1, 0, 6), left_out(checked))


def test_a_merged_records_number_leads_to_the_kept_one_and_repeats_nothing(world, ana):
    duplicate = world.enrol()
    first = send(world, monthly(WELL, patient="MRN-2"))["import_id"]
    world.post(f"/patients/{ana}/merge", duplicate_id=duplicate, same_person=True)

    assert counts(send(world, monthly(WELL, WELL, patient="MRN-2") + monthly(WELL))) == (1, 2, 0)
    call(world, "POST", f"/history/imports/{first}/undo")
    assert [(each.patient_id, each.taken_at.month) for each in world.rows(Survey)] == [(ana, 2)]


def test_a_whole_number_saved_as_a_decimal_finds_its_patient(world):
    twelve, exact = world.enrol(external_id="12"), world.enrol(external_id="7.0")
    world.enrol(external_id="7")
    send(world, monthly(WELL, patient="12.0") + monthly(WELL, patient="7.0"))
    assert {each.patient_id for each in world.rows(Survey)} == {twelve, exact}


def test_it_says_that_a_recheck_is_stored_as_an_ordinary_survey(world, ana):
    view = send(world, monthly(f"{WELL},0", f"{WELL},1"), header=HEADER.replace("\n", ",recheck\n"))
    assert "Rows marked as rechecks, stored as ordinary surveys: 1." in view["notes"]


def test_a_record_number_outranks_another_systems_id(world, ana):
    world.enrol("Ben Cole", BEN, external_id="7")
    send(world, f"7,MRN-1,2025-01-05,{WELL}\n", header=HEADER.replace("patient", "patient_id,MRN"))
    assert [each.patient_id for each in world.rows(Survey)] == [ana]


@pytest.mark.usefixtures("small_batches")
def test_one_that_is_cut_short_is_finished_by_two_at_once(world, ana):
    file = read(world, monthly(*[WELL] * 12))

    def die(share_done):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        import_history(world.clinic, COMMAND_LINE, file, die)
    assert [(each.status, each.survey_count) for each in world.rows(HistoryImport)] == [
        ("importing", 2)
    ]

    with ThreadPoolExecutor() as pool:
        plans = list(pool.map(lambda _: import_history(world.clinic, COMMAND_LINE, file), "ab"))
    assert (sum(len(plan.new) for plan in plans), len(world.rows(Survey))) == (10, 12)
    assert [len(plan.new) + plan.already_held for plan in plans] == [12, 12]


@pytest.mark.usefixtures("small_batches")
def test_a_patient_erased_midway_leaves_nothing(world, ana):
    def erase(share_done):
        if share_done < 1:
            with world.clinic.write() as tx:
                erase_patient(tx, ana, "MRN-1")

    plan = import_history(world.clinic, COMMAND_LINE, read(world, monthly(*[WELL] * 3)), erase)

    assert [each.row for each in plan.left_out] == [4]
    assert (world.rows(Survey), world.rows(ImportedSurvey)) == ([], [])


@pytest.mark.usefixtures("small_batches")
def test_an_undo_stops_an_import_that_is_running(world, ana):
    def undo(share_done):
        undo_import(world.clinic, COMMAND_LINE, world.rows(HistoryImport)[0].id)

    with pytest.raises(Conflict):
        import_history(world.clinic, COMMAND_LINE, read(world, monthly(*[WELL] * 3)), undo)
    assert world.rows(Survey) == []


@pytest.mark.slow
def test_an_undo_removes_one_import_and_reveals_the_decline_that_it_hid(world, ana):
    send(world, monthly(WELL))
    rows = monthly(WELL, UNWELL, UNWELL, UNWELL)
    wrong = send(world, rows)["import_id"]
    corrected = world.get(f"/patients/{ana}/surveys")["data"][0]["id"]
    world.post(f"/surveys/{corrected}/correct", reason="Misread", answers={"PFA11": 5})
    texted = world.complete(ana, UNWELL_BY_TEXT)
    assert world.alerts() == []

    assert call(world, "POST", f"/history/imports/{wrong}/undo")["status"] == "undone"

    surveys = world.get(f"/patients/{ana}/surveys")["data"]
    kept = [(each["source"], bool(each["voided_at"])) for each in surveys]
    assert kept == [("text", False), ("import", True), ("import", False)]
    assert [each["survey_id"] for each in world.alerts()] == [texted["id"]]
    assert counts(send(world, rows)) == (2, 2, 0)
    listed = call(world, "GET", "/history/imports")["data"]
    assert sorted(each["status"] for each in listed) == ["imported", "imported", "undone"]


@pytest.mark.slow
def test_the_commands(world, ana, tmp_path):
    def history(rows, *options):
        (file := tmp_path / "past.csv").write_text(HEADER.replace("patient", "chart") + rows)
        words = ("import", "promis-pf-4a", str(file), "--patient-column", "chart", *options)
        return run(world, "history", *words)

    rows = monthly(WELL, WELL) + monthly(WELL, patient="MRN-9")
    assert history(rows, "--dry-run").stdout == "Would import: 2 new, 0 already held, 1 left out.\n"
    refused = history(rows + "MRN-1,2025-09-01,9,4,4,4\n")
    assert (refused.exit_code, "--skip-bad-rows" in refused.stderr) == (1, True)
    assert history(monthly(WELL, patient="MRN-9")).exit_code == 1
    imported = history(rows)
    assert (imported.exit_code, len(world.rows(Survey))) == (0, 2)
    assert "Row 4: No patient has the record number" in imported.stderr

    import_id = imported.stdout.split()[-1]
    assert run(world, "history", "list").stdout.splitlines()[1].startswith(import_id)
    assert run(world, "history", "undo", import_id).exit_code == 0
    assert (world.rows(Survey), world.rows(LatestScore)) == ([], [])


@pytest.mark.slow
def test_a_real_study_is_stored_with_its_own_scores(world):
    with shared_file("reference/help_sf36_longitudinal.csv").open() as file:
        rows = [row for row in csv.DictReader(file) if int(row["subject"]) <= 12]
    ids = {
        subject: world.enrol(phone=f"+120255501{50 + int(subject)}", external_id=subject)
        for subject in {row["subject"] for row in rows}
    }
    for row in rows:
        row["date"] = str(date(2020, 1, 1) + timedelta(days=31 * int(row["month"])))
    lines = [",".join(cells) for cells in (rows[0], *(row.values() for row in rows))]

    call(world, "POST", "/history/import?instrument=rand36", data="\n".join(lines))

    stored = {
        (survey["patient_id"], survey["taken_at"][:10]): survey["scores"]["pf"]["value"]
        for patient_id in ids.values()
        for survey in world.get(f"/patients/{patient_id}/surveys")["data"]
    }
    expected = {(ids[row["subject"]], row["date"]): float(row["rand_PF"]) for row in rows}
    assert (stored, world.alerts()) == (pytest.approx(expected), [])
