import pytest

from betweenvisits.clinic.questionnaires.saving import save_questionnaire
from tests.bot.survey_page.support import PhoneTab, send_link, words
from tests.scoring.builders import SYMPTOMS, parsed


@pytest.fixture
def world(make_world):
    world = make_world(clinic_phone="2025550123")
    with world.clinic.write() as tx:
        wide = SYMPTOMS.replace("low = 0, high = 7", "low = 0, high = 365")
        save_questionnaire(tx, parsed(wide, "symptoms"))
    return world


def test_each_kind_is_answered_and_the_count_stays_true(world):
    survey_id, link = send_link(world, "symptoms")
    welcome = words(world.app.test_client().get(link))
    assert "ask you up to 5 questions" in welcome
    assert "555-0123" in welcome
    tab = PhoneTab(world, link)
    assert "Question 2 of 3" in tab.choose(2)
    assert "Question 1 of up to 5" in tab.press("back")
    assert "Question 3 of 5" in tab.choose(1, 5)
    for wrong in ([], [4]):
        assert "Please choose at least one" in tab.press(choice=wrong)
    assert '"None of these" cannot be chosen' in tab.press(choice=[0, 2])
    assert tab.page.text.count(" checked>") == 2
    assert "Rest the knee." in tab.press(choice=[1, 3])
    for wrong in ("366", "2.5", "nan"):
        assert "whole number from 0 to 365" in tab.press(item="walks", choice=wrong)
    tab.choose(200)
    assert "Please write your answer" in tab.press(words=" ", choice=1)
    for _ in range(2):  # A double tap.
        assert "That was the last" in tab.press(item="more", words="<b>Stiff</b>\0 at night")
        assert world.choices(survey_id) == [1, 5, [1, 3], 200, "<b>Stiff</b> at night"]

    world.wait(hours=1)
    assert "no questions open" in tab.press(item="more", words="I need a refill")
    written, late = world.alerts()
    assert (written["kind"], late["kind"]) == ("written_answer", "needs_help")
    assert late["reason"].startswith('Wrote "I need a refill" on the survey page, too late')
    assert "call 911 now" in tab.press(item="more", words="I have chest pain")
    assert "urgent_text" in [alert["kind"] for alert in world.alerts()]


def test_danger_gets_the_safety_reply_in_the_patients_language(world):
    _, link = send_link(world, "symptoms", world.enrol(by_link=True, language="es"))
    tab, safety = PhoneTab(world, link), world.clinic.wording.in_language("es")("safety")
    assert "¿Cuánto?" in tab.choose(1)
    assert '<html lang="es">' in tab.page.text
    for _ in range(2):  # A double tap.
        assert safety in tab.press(item="how_sore", choice=10)
    assert "Descanse" not in tab.press(item="where", choice=[1])
    assert [alert["kind"] for alert in world.alerts()] == ["urgent_answer"]
    assert safety in world.received()[-1]

    tab.press("skip")
    assert safety in tab.press(words="me duele el pecho")
    assert "urgent_text" in [alert["kind"] for alert in world.alerts()]
    assert safety in tab.press(item="more", words="me duele el pecho")
    world.work()
    assert sum(safety in text for text in world.received()) == 2
