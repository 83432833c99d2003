import re

from tests.bot.survey_page.support import PhoneTab, last_link, send_link, words
from tests.scoring.builders import packaged


def test_a_survey_on_the_page_is_scored_like_one_by_text(world):
    survey_id, link = send_link(world)
    tab, form = PhoneTab(world, link), packaged("promis-pf-4a")

    first = words(tab.page)
    for part in ("Question 1 of 4", form.items[0].prompt, form.citation):
        assert part in first
    assert "Go back" not in first
    assert "That was the last question" in tab.choose(2, 1, 2, 1)
    survey = world.survey(survey_id)
    assert (survey["status"], survey["scores"]["t"]["value"]) == ("completed", 45.5)
    assert len(world.received()) == 1


def test_back_and_skip(world):
    survey_id, link = send_link(world)
    tab = PhoneTab(world, link)
    tab.choose(5)

    assert "Question 1 of 4" in tab.press("back", choice=3)
    assert "checked" not in tab.page.text
    tab.choose(1)
    tab.press("skip", choice=4)
    tab.choose(2, 3)
    assert world.choices(survey_id) == [1, 2, 3]
    assert world.survey(survey_id)["skipped"] == ["PFA21"]


def test_next_without_an_offered_choice_asks_again(world):
    survey_id, link = send_link(world)

    for form in ({}, *({"choice": bad} for bad in ("", "0", "1.5", "nan", "x"))):
        page = PhoneTab(world, link).press(**form)
        assert "Please choose one answer" in page
        assert "Question 1 of 4" in page
    assert (world.choices(survey_id), world.survey(survey_id)["skipped"]) == ([], [])


def test_a_double_tap_counts_once_and_goes_unremarked(world):
    survey_id, link = send_link(world)
    tab = PhoneTab(world, link)
    tab.choose(1, 2)

    assert "out of date" not in tab.press(item="PFA21", choice=2)
    tab.press("back")
    assert "Question 2 of 4" in tab.press("back", item="PFA23")
    assert world.choices(survey_id) == [1]


def test_a_stale_tab_stores_nothing_and_says_so(world):
    survey_id, link = send_link(world)
    stale = PhoneTab(world, link)
    PhoneTab(world, link).choose(1, 2)

    page = stale.choose(5)
    assert "out of date" in page
    assert "Question 3 of 4" in page
    assert world.choices(survey_id) == [1, 2]


def test_an_old_link_cannot_answer_the_next_survey_on_the_phone(world):
    patient_id = world.enrol(by_link=True)
    _, link = send_link(world, patient_id=patient_id)
    next_id = world.start(patient_id)
    stale = PhoneTab(world, link)
    PhoneTab(world, link).choose(1, 1, 1, 1)

    # No worker has run, so SQL still has the first survey as open.
    assert "no questions open" in stale.choose(5)
    assert world.choices(next_id) == []
    assert PhoneTab(world, last_link(world)).item == "PFA11"


def test_a_number_item_shows_both_anchors_and_takes_halves(world):
    survey_id, link = send_link(world, "mdhaq")
    tab, span = PhoneTab(world, link), packaged("mdhaq").items[0].number_range

    offered = re.findall(r'name="choice" value="(.+?)"', tab.page.text)
    assert list(map(float, offered)) == [half / 2 for half in range(21)]
    assert f"0 = {span.low_label} 10 = {span.high_label}" in words(tab.page)
    tab.choose("0.0", "7.25", "7.5")
    assert world.choices(survey_id) == [0, 7.5]


def test_an_adaptive_test_runs_to_its_end(make_world):
    world = make_world(demo=True)
    survey_id, link = send_link(world, "promis-pf-cat")
    tab, shown = PhoneTab(world, link), []

    assert "Question 1 of up to 12" in words(tab.page)
    while tab.item:
        shown.append(tab.item)
        tab.choose(3)
    survey = world.survey(survey_id)
    assert [answer["item"] for answer in survey["answers"]] == shown
    assert (survey["status"], list(survey["scores"])) == ("completed", ["t"])


def test_a_clinics_own_wording_is_used_as_text(make_world, tmp_path):
    (tmp_path / "wording.toml").write_text('page_start = "<b>Empezar</b>"')
    world = make_world()

    page = world.app.test_client().get(send_link(world)[1])
    assert "&lt;b&gt;Empezar" in page.text
