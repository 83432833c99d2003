"""Scales whose direction is not set, and questionnaires with no scale."""

import re

from tests.bot.console.pages.patients.support import add_instrument
from tests.bot.console.support import Staff, words
from tests.clinic.programmes.support import join, make_programme

VERDICT = re.compile(r"\b(Better|Worse|\d+% (improved|worsened)|[Hh]igher is \w+)\b(?! or better)")


def set_direction(world, keys):
    add_instrument(world, edit=lambda text: text.replace('higher_is = "worse"', keys))


def enter_two(world, patient_id):
    for day, choice in (("2027-01-02", 1), ("2027-01-03", 3)):
        entry = {"instrument": "sleep", "taken_on": day, "source": "phone"}
        world.post(f"/patients/{patient_id}/results", answers={"rest": choice}, **entry)


def test_no_change_is_judged_until_the_direction_is_set(world):
    set_direction(world, 'higher_is = "unknown"')
    patient_id, own = world.enrol(), {"thresholds": {"night": {"enabled": True, "floor": 1}}}
    assert world.api("PATCH", f"/patients/{patient_id}", json=own).status_code == 200
    programme_id = make_programme(world, instruments=["sleep"])
    join(world, programme_id, patient_id)
    enter_two(world, patient_id)
    staff, summary = Staff(world, "coordinator"), f"/patients/{patient_id}/summary"

    for path in ("/patients?sort=change", f"/patients/{patient_id}", f"/programmes/{programme_id}"):
        page = staff.get(path)
        assert re.search('href="/instruments/sleep">[Dd]irection not set', page.text), path
        assert not VERDICT.search(words(page)), path
    assert "so no change in it alerts" in words(page)
    assert world.get("/patients")["data"][0]["latest_score"]["verdict"] is None
    assert world.get(summary)["scores"][0]["verdict"] == "direction_not_set"
    assert world.get(f"/programmes/{programme_id}/figures")["scores"]["latest"]["worsened"] == 0

    set_direction(world, 'higher_is = "worse"\ndirection_was_unknown = true')
    assert world.get(summary)["scores"][0]["verdict"] == "worse"
    assert world.get(f"/programmes/{programme_id}/figures")["scores"]["latest"]["worsened"] == 1
    assert world.alerts() == []


def test_a_questionnaire_needs_no_scale(world):
    add_instrument(world, edit=lambda text: "scales = []" + text.partition("[[scales]]")[0])
    patient_id = world.enrol()
    programme_id = make_programme(world, instruments=["sleep"], recheck=True)
    join(world, programme_id, patient_id)

    survey = world.complete(patient_id, "3", "sleep")
    assert (survey["status"], survey["scores"]) == ("completed", {})
    staff = Staff(world, "coordinator")
    assert "How was your night? Bad" in words(staff.get(f"/patients/{patient_id}"))
    assert "It has no scores" in words(staff.get(f"/programmes/{programme_id}/edit"))
    assert "No scores to chart" in words(staff.get(f"/programmes/{programme_id}"))
