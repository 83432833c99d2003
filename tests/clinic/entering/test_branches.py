"""Entering and correcting every kind of answer, on a form that branches."""

import pytest

from betweenvisits.clinic.results.answer_history import compare_answers
from betweenvisits.clinic.storage.paging import PageRequest
from betweenvisits.clinic.surveys.given_answers import as_stored
from betweenvisits.clinic.surveys.record import Answer
from betweenvisits.errors import Invalid
from tests.bot.console.support import Staff
from tests.browser import browse  # noqa: F401
from tests.clinic.entering.support import (
    CAREGIVER,
    SORE,
    WORDS,
    enter,
    given,
    result,
    symptoms,
    with_symptoms,
)
from tests.scoring.builders import SYMPTOMS

FORM = symptoms('"Wrist", value = 0', '"No", value = 0, exclusive = true')


@pytest.mark.parametrize(
    ("item", "answer", "cause"),
    [
        ("where", 5.0, "a list of its options"),
        ("where", [4], "from 1 to 3"),
        ("where", "12", "from 1 to 3"),
        ("where", [1, 3], "“No” goes with no other"),
        ("where", "1 0", "“None of these” goes with no other"),
        ("more", 1.0, "takes words"),
        ("more", "a\0", "no control characters"),
        ("walks", 2.5, "not 2.5"),
        ("walks", "nan", "not nan"),
        ("sore", [1], "not a list"),
    ],
)
def test_an_answer_of_the_wrong_kind_is_refused(item, answer, cause):
    with pytest.raises(Invalid, match=cause):
        as_stored(FORM.item(item), answer, item)


def test_each_kind_is_entered_and_read_back_and_versions_share_rows(make_world, tmp_path):
    world = with_symptoms(make_world, tmp_path)
    ana = world.enrol()
    survey = enter(world, ana, SORE, **CAREGIVER)
    assert (given(survey), survey["answers"][2]["labels"]) == (SORE, ["Knee", "Wrist"])
    assert {name: survey[name] for name in CAREGIVER} == CAREGIVER
    assert enter(world, ana, SORE, **CAREGIVER)["id"] == survey["id"]

    refused = world.api("POST", f"/patients/{ana}/results", json=result(SORE | {"sore": 2}))
    assert refused.status_code == 422
    assert "how_sore is asked only if question 1 is “Yes”" in str(refused.json)

    edited = SYMPTOMS.replace("at_least = 7", "at_least = 8").replace("¿Cuánto?", "¿Qué tanto?")
    (tmp_path / "data/instruments/symptoms.toml").write_text(edited, "utf-8")
    well = enter(world, ana, {"sore": 2, "walks": 7})
    assert (well["not_asked"], well["skipped"]) == (["how_sore", "where"], ["more"])
    assert (well["partial"], well["scores"]["total"]["value"]) == (False, 0)
    with world.clinic.read() as tx:
        rows = compare_answers(tx, ana, "symptoms", PageRequest()).answers
    assert [[(cell.label, cell.is_asked) for cell in cells.values()] for _, cells in rows] == [
        [("Yes", True), ("No", True)],
        [("5", True), (None, False)],
        [("Knee; Wrist", True), (None, False)],
        [("2", True), ("7", True)],
        [(WORDS, True), (None, True)],
    ]


def test_a_correction_opens_and_closes_a_branch_and_loses_nothing(make_world, tmp_path):
    world = with_symptoms(make_world, tmp_path)
    survey_id = enter(world, world.enrol(), {"sore": 2, "walks": 7, "more": "fine"})["id"]
    path = f"/surveys/{survey_id}/correct"

    def correct(**answers):
        return world.post(path, reason="She rang", answers=answers)

    refused = world.api("POST", path, json={"reason": "She rang", "answers": {"how_sore": 8}})
    assert refused.status_code == 422
    opened = correct(sore=1)
    assert (opened["not_reached"], opened["partial"]) == (["how_sore", "where"], True)
    assert (opened["scores"], world.alerts()) == ({}, [])

    filled = correct(how_sore=8, where=[], more="worse")
    assert given(filled) == {"sore": 1, "how_sore": 8, "where": [], "walks": 7, "more": "worse"}
    changed = filled["corrections"][-1]["answers"][-1]
    assert (changed["choice_before"], changed["choice"]) == ("fine", "worse")
    positions = {each.item: each.position for each in world.rows(Answer)}
    assert positions == {"sore": 1, "how_sore": 2, "where": 3, "walks": 4, "more": 5}
    assert [each["kind"] for each in world.alerts()] == ["answer"]

    closed = correct(sore=2)
    assert given(closed, "set_aside") == {"how_sore": 8, "where": []}
    assert (list(given(closed)), closed["scores"]["total"]["value"]) == (
        ["sore", "walks", "more"],
        0,
    )
    assert "Kept, but not counted: 8" in Staff(world).read(f"/surveys/{survey_id}")

    restored = correct(sore=1)
    assert (given(restored), restored["scores"]) == (given(filled), filled["scores"])


def test_positions_stay_in_order_when_staff_and_the_patient_both_correct(make_world, tmp_path):
    world = with_symptoms(make_world, tmp_path)
    survey = world.complete(world.enrol(), ["2", "7", "all fine"], "symptoms")
    assert (given(survey), survey["not_asked"]) == (
        {"sore": 2, "walks": 7, "more": "all fine"},
        ["how_sore", "where"],
    )
    answers = {"sore": 1, "how_sore": 2}
    world.post(f"/surveys/{survey['id']}/correct", reason="She rang", answers=answers)
    world.text("back")
    world.text("a bit stiff")
    world.work()

    rows = sorted((each.position, each.item, each.text) for each in world.rows(Answer))
    assert rows == [
        (1, "sore", None),
        (2, "how_sore", None),
        (3, "walks", "7"),
        (4, "more", "a bit stiff"),
    ]


@pytest.mark.slow
def test_keyboard_entry_follows_branches(make_world, tmp_path, browse):  # noqa: F811
    world = with_symptoms(make_world, tmp_path)
    ana, tab = world.enrol(), browse(world, "clinician")
    enter(world, ana, {"sore": 2, "walks": 7}, taken_on="2026-12-28")
    page = tab.visit(f"/patients/{ana}/enter")
    page.keyboard.type("Ph")
    page.keyboard.press("Tab")
    page.keyboard.type("2")
    assert page.locator(":focus").get_attribute("name") == "answers.walks"
    page.keyboard.press("ArrowUp")
    page.keyboard.type("18\n1 3\n2\nStiff <b>most</b> mornings.\nThe stairs are hard.")
    page.get_by_text("A caregiver answered").click()
    page.get_by_label("Caregiver's name").fill("Rosa Vega")
    tab.check("entry-branches")
    page.get_by_role("button", name="Save").click()
    page.get_by_text("raised an alert").wait_for()
    survey_id = page.url.rpartition("/")[2]
    words = "Stiff <b>most</b> mornings.\nThe stairs are hard."
    assert given(world.survey(survey_id)) == SORE | {"how_sore": 8, "more": words}

    page.get_by_role("link", name="Correct answers").click()
    page.get_by_label("Hip").check()
    page.get_by_label("Reason").fill("She rang")
    tab.check("correct-branches")
    page.get_by_role("button", name="Save the correction").click()
    page.get_by_text("has been corrected").wait_for()
    [change] = world.survey(survey_id)["corrections"][0]["answers"]
    assert (change["choice_before"], change["choice"]) == ([1, 3], [1, 2, 3])
    world.post(f"/surveys/{survey_id}/correct", reason="Misheard", answers={"how_sore": 2})
    tab.visit(f"/surveys/{survey_id}")
    tab.check("survey-branches")
    tab.visit(f"/patients/{ana}/answers/symptoms").get_by_text("<b>most</b>").wait_for()
    tab.check("answers-branches")
