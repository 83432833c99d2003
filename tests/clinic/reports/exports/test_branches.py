"""Exports of a form that branches and has every kind of item."""

from betweenvisits.clinic.access import COMMAND_LINE
from betweenvisits.clinic.entering.history.importing import import_history
from betweenvisits.clinic.entering.history.reading import (
    HistoryOptions,
    LenientReporter,
    read_history,
)
from tests.clinic.entering.support import CAREGIVER, SORE, WORDS, enter, given, with_symptoms
from tests.clinic.reports.exports.support import exported, picked, read, rows, store_survey
from tests.world import BEN

BOXES = ("where___1", "where___2", "where___3")


def test_each_outcome_is_told_apart_and_a_wide_file_reads_back(make_world, tmp_path):
    world = with_symptoms(make_world, tmp_path)
    ana = world.enrol()
    enter(world, ana, SORE, taken_on="2027-01-01", **CAREGIVER)
    enter(
        world,
        ana,
        SORE | {"where": [], "more": None},
        taken_on="2027-01-02",
        **CAREGIVER | {"caregiver_relationship": "Rosa's son"},
    )
    closed = enter(world, ana, SORE | {"walks": None}, taken_on="2027-01-03")["id"]
    world.post(f"/surveys/{closed}/correct", reason="She rang", answers={"sore": 2, "more": "ok"})
    store_survey(world, ana, "symptoms", {"sore": 1}, status="expired")

    wide = exported(world, "wide", instrument="symptoms")
    assert picked(
        read(wide), "how_sore", *BOXES, "more", "skipped", "not_asked", "not_reached"
    ) == [
        ("5", "1", "0", "1", f"'{WORDS}", "", "", ""),
        ("5", "0", "0", "0", "", "more", "", ""),
        ("", "", "", "", "ok", "walks", "how_sore where", ""),
        ("", "", "", "", "", "", "", "how_sore where walks more"),
    ]
    long = rows(world)
    assert picked(long[:1], "answered_by", *CAREGIVER) == [("caregiver", *CAREGIVER.values())]
    shown = [row for row in long if row["variable"] in ("where", "more")]
    assert picked(shown, "kind", "choice", "label", "text") == [
        ("answer", "1", "Knee", ""),
        ("answer", "3", "Wrist", ""),
        ("answer", "", "", f"'{WORDS}"),
        ("answer", "", "None of these", ""),
        ("skip", "", "", ""),
        ("answer", "", "", "ok"),
        ("not_asked", "", "", ""),
    ]
    for layout in ("wide", "long"):
        text = exported(world, layout, instrument="symptoms", deidentified=True)
        assert ("stiff" in text, "Rosa" in text, "daughter" in text) == (False, False, True)
    described = rows(world, "wide", instrument="symptoms", dictionary=True)
    assert set(read(wide)[0]) <= {row["name"] for row in described}

    def import_(text):
        options = HistoryOptions(instrument="symptoms")
        file = read_history(world.clinic.library, text.encode(), options, LenientReporter())
        return import_history(world.clinic, COMMAND_LINE, file).summary

    assert import_(wide) == "0 new, 4 already held, 0 left out"
    assert import_(wide.replace("stiff", "weak")) == "0 new, 3 already held, 1 left out"
    ben = world.enrol("Ben Cole", BEN)
    assert import_(wide.replace("MRN-1", "MRN-2")) == "4 new, 0 already held, 0 left out"
    anas, bens = (world.get(f"/patients/{each}/surveys")["data"] for each in (ana, ben))
    assert list(map(given, bens)) == list(map(given, anas))
    assert {name: bens[-1][name] for name in CAREGIVER} == CAREGIVER
