import re

import pytest

from betweenvisits.clinic.results.answer_history import compare_answers
from betweenvisits.clinic.storage.audit_entries import AuditEntry
from betweenvisits.clinic.storage.paging import PageRequest
from betweenvisits.clinic.surveys.record import Survey
from tests.bot.console.pages.patients.support import add_instrument, enter, write_in
from tests.bot.console.support import Staff, words
from tests.world import ANA


@pytest.fixture
def patient_id(world):
    return world.enrol(timezone="America/Chicago")


@pytest.fixture
def path(patient_id):
    return f"/patients/{patient_id}"


def charts(response):
    return re.findall(r'role="img" aria-label="([^"]+)"', response.text)


def changes(world, patient_id, instrument, **paging):
    with world.clinic.read() as tx:
        found = compare_answers(tx, patient_id, instrument, PageRequest(**paging))
        return [[cell.change for cell in cells.values()] for _, cells in found.answers]


def test_a_decline_shows_as_an_alert_a_chart_and_worse_answers(world, clinician, patient_id, path):
    world.complete(patient_id, "2121")
    world.clock.advance(days=7)
    world.complete(patient_id, ["4", "4", "3", "number 4"])

    page = clinician.get(path)

    assert (
        "Physical function T-score: 2 scores, from 45.5 (within normal limits) on Jan 4, 2027 "
        "to 33.2 (moderate) on Jan 11, 2027, raised an alert."
    ) in charts(page)
    assert "Function fell from 46 to 33 this week Nobody has taken it yet" in words(page)
    assert page.text.count('class="change">Worse') == 4
    assert "Texted number 4" in words(page)
    assert "Jan 11, 2027, 9:00 AM CST" in words(page)
    assert world.rows(AuditEntry, actor="clinician", action="patient.viewed")


def test_worse_follows_each_items_own_direction_past_skips_and_pages(world, patient_id):
    add_instrument(world)
    for reply in ("1", "3", "skip", "2", "2"):
        world.complete(patient_id, [reply], "sleep")

    assert changes(world, patient_id, "sleep") == [[None, "worse", None, "better", None]]
    assert changes(world, patient_id, "sleep", limit=3, page=2) == [[None, "worse"]]
    assert changes(world, patient_id, "sleep", limit=4) == [["worse", None, "better", None]]


def test_scores_on_different_metrics_are_never_joined(world, clinician, patient_id, path):
    add_instrument(world, worst=2)
    world.complete(patient_id, "3", "sleep")
    add_instrument(world, worst=9)
    world.complete(patient_id, "3", "sleep")

    page = clinician.get(path)

    assert charts(page) == ["Night: 9 on Jan 4, 2027.", "Night: 2 on Jan 4, 2027."]
    assert "not comparable with later scores" in words(page)
    assert ">Worse<" not in page.text


def test_t_scores_of_two_forms_share_a_chart(world, clinician, patient_id, path):
    world.complete(patient_id, "2222")
    world.complete(patient_id, "222222", "promis-pf-6b")

    [t_chart] = [chart for chart in charts(clinician.get(path)) if "T-score" in chart]
    assert "2 scores" in t_chart


def test_the_page_says_why_there_is_no_t_score(world, clinician, patient_id, path):
    world.complete(patient_id, "2" * 8, "promis-pf-8b")
    world.complete(patient_id, ["2", "2", "skip", "2"])

    page = clinician.read(path)

    assert "needs a licensed scoring table" in page
    assert "has no T-score, because too few questions were answered" in page
    assert "Partly answered" in page


def test_a_link_survey_is_sent_once_keeps_its_secret_and_can_be_cancelled(world, clinician, path):
    clinician.get(path)
    for _ in range(2):
        second = clinician.post(f"{path}/surveys", instrument="rand36", by_link="true")
    world.work()
    [secret] = re.findall(r"/s/(\w+)", "".join(world.received()))
    write_in(world, f"I have chest pain and cannot open https://surveys.clinic.test/s/{secret}")

    assert "already under way" in words(second)
    for address in (path, "/texts", "/", f"/alerts/{world.alerts()[0]['id']}"):
        page = clinician.get(address).text
        assert "/s/[hidden]" in page
        assert secret not in page
    [survey] = world.rows(Survey)
    clinician.post(f"/surveys/{survey.id}/cancel")
    assert world.survey(survey.id)["status"] == "cancelled"


def test_an_undelivered_text_says_why_and_what_to_do(world, coordinator, patient_id, path):
    world.twilio.faults.undeliverable(ANA, 30006, times=1)
    world.start(patient_id)

    page = coordinator.read(path)

    assert "Not delivered. This is a landline" in page
    assert "Correct the number" in page
    coordinator.post(f"{path}/resume")
    assert world.texting(patient_id) == "active"


def test_the_conversation_is_paged_from_the_newest(world, clinician, patient_id, path):
    for number in range(13):
        clinician.post(path, body=f"Note {number}.", key=str(number))

    newest, earlier = clinician.read(path), clinician.read(f"{path}?page=2")

    assert newest.index("Note 1.") < newest.index("Note 12.")
    assert ("Note 0." in newest, "Note 0." in earlier) == (False, True)


def test_a_survey_shows_the_day_it_was_answered_everywhere(world, clinician, patient_id, path):
    survey_id = world.start(patient_id)
    world.clock.advance(days=1)
    for reply in "2222":
        world.text(reply)
    world.work()

    page = clinician.read(path)

    assert "Completed Jan 5, 2027" in page
    assert "Short Form 4a Jan 5, 2027 Hello Ana" in page
    assert f'href="/surveys/{survey_id}">Jan 5, 2027' in clinician.get(path).text
    assert "Completed Jan 5, 2027" in clinician.read(f"{path}/surveys")


def test_the_grid_marks_large_changes_and_not_a_wobble(world, clinician, patient_id, path):
    for replies in ("3323", "2413", "4333"):
        world.complete(patient_id, replies)

    marks = re.findall(r'<td class="(\w*)">', clinician.get(path).text)

    assert world.alerts() == []
    assert marks == ["", "", "worse", "", "", "", "", "", "worse", "", "", ""]


def test_staffs_answers_are_never_shown_as_the_patients(world, clinician, patient_id, path):
    corrected, void = (world.complete(patient_id, "2222")["id"] for _ in range(2))
    world.post(f"/surveys/{corrected}/correct", answers={"PFA11": 3}, reason="She meant 3")
    world.post(f"/surveys/{void}/void", reason="Her son answered")
    enter(world, patient_id, "2027-01-02", "paper")

    page, listed = clinician.read(path), clinician.read(f"{path}/surveys")

    origins = ("Corrected by staff", "Texted 2", "Entered by staff", "On the web page")
    assert [page.count(origin) for origin in origins] == [1, 3, 4, 0]
    for mark in ("Void Jan 4, 2027", "Jan 4, 2027 · Corrected", "Jan 2, 2027 · On paper"):
        assert mark in listed


def test_a_landline_patient_has_surveys_entered_and_none_sent(world, clinician):
    page = clinician.read(f"/patients/{world.enrol(landline=True)}")

    assert "Landline only" in page
    assert ("Enter a survey" in page, "Send a survey" in page) == (True, False)


def test_a_date_that_has_not_come_is_refused(clinician, path):
    assert "choose a date from 1900 to today" in words(clinician.get(f"{path}?since=2027-01-05"))


def test_consent_pausing_discharge_and_opting_out_by_the_buttons(world, coordinator):
    patient_id = world.enrol(consented=False)

    for button, texting, says in [
        ("consent", "active", "Agreed , recorded by Test Coordinator"),
        ("pause", "paused", "No surveys are sent"),
        ("resume", "active", "Texting has resumed"),
        ("discharge", "paused", "Take back into care"),
        ("opt-out", "opted_out", "Opted out , recorded by Test Coordinator"),
        ("resume", "opted_out", "nothing is sent while this number is opted out"),
    ]:
        assert says in words(coordinator.post(f"/patients/{patient_id}/{button}"))
        assert world.texting(patient_id) == texting


def test_a_synthetic_score_says_so(make_world):
    world = make_world(demo=True)
    patient_id = world.enrol()
    world.complete(patient_id, "3333", "promis-pf-cat")
    world.wait(days=3)

    assert "mean nothing clinically" in Staff(world).read(f"/patients/{patient_id}")
