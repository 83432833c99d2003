import pytest

from betweenvisits.clinic.enrolment.enrolling import discharge_patient
from betweenvisits.clinic.texts.messages import Message
from tests.bot.console.pages.patients.support import waiting, write_in
from tests.bot.console.support import words
from tests.world import ANA, BEN

REPLY = "Please call us about your knee."
QUESTION = "Can someone call me about my knee?"


def reply(staff, patient_id, body=REPLY, **fields):
    response = staff.post(f"/patients/{patient_id}", body=body, **{"key": "k"} | fields)
    staff.world.work()
    return response


def test_a_double_click_sends_once_and_a_later_repeat_sends_again(world, clinician):
    patient_id = world.enrol()

    for key in ("first", "first", "second"):
        reply(clinician, patient_id, key=key)

    assert world.received() == [REPLY, REPLY]
    assert "Test Clinician · Jan 4, 2027, 10:00 AM EST · Delivered" in clinician.read(
        f"/patients/{patient_id}"
    )


@pytest.mark.parametrize(("hours_since", "goes_at_night"), [(11, True), (12, False)])
def test_at_night_a_reply_goes_only_if_the_patient_wrote_lately(
    world, clinician, hours_since, goes_at_night
):
    patient_id = world.enrol()
    write_in(world, QUESTION)
    world.wait(hours=hours_since)

    page = words(reply(clinician, patient_id))

    assert (REPLY in world.received()) == goes_at_night
    assert ("Your text will go on Jan 5, 2027, 9:00 AM EST" in page) != goes_at_night
    world.wait(hours=12)
    assert world.received().count(REPLY) == 1


def test_a_reply_is_refused_with_the_cause_and_the_draft_is_kept(world, clinician):
    causes = ("opted out", "wrong number", "cannot reach", "discharged", "neither agreed")
    phones = {cause: f"+1202555011{n}" for n, cause in enumerate(causes)}
    ids = {c: world.enrol(phone=phones[c], consented=c != "neither agreed") for c in causes}
    world.twilio.faults.undeliverable(phones["cannot reach"], 30005)
    world.start(ids["cannot reach"])
    world.text("STOP", phones["opted out"])
    world.text("wrong number", phones["wrong number"])
    with world.clinic.write() as tx:
        discharge_patient(tx, ids["discharged"])
    world.work()

    for cause in causes:
        response = reply(clinician, ids[cause])
        assert response.status_code == 422
        assert cause in words(response).partition("Conversation")[2]
        assert f"{REPLY}</textarea>" in response.text
    assert world.rows(Message, purpose="staff") == []


def test_someone_who_wrote_can_be_answered_before_they_consent(world, clinician):
    patient_id = world.enrol(consented=False)
    write_in(world, QUESTION)

    reply(clinician, patient_id)

    assert world.received()[-1] == REPLY


def test_a_reply_holds_1600_characters_counting_a_line_break_as_one(world, clinician):
    patient_id = world.enrol()

    assert "this has 1,601" in words(reply(clinician, patient_id, "x" * 1601))
    assert "This is needed" in words(reply(clinician, patient_id, " \r\n"))
    reply(clinician, patient_id, "x\r\n" + "x" * 1598)

    assert [len(text) for text in world.received()] == [1600]


def test_replying_handles_only_the_texts_that_were_on_the_screen(world, clinician):
    patient_id = world.enrol()
    write_in(world, QUESTION)
    [seen] = world.rows(Message, body=QUESTION)
    write_in(world, "And my hip has been clicking too")

    reply(clinician, patient_id, seen_up_to=seen.position)

    assert waiting(world) == ["And my hip has been clicking too"]


def test_waiting_texts_are_listed_oldest_first_searched_and_handled(world, clinician):
    ana = world.enrol()
    world.enrol("Ben Cole", BEN)
    write_in(world, QUESTION, phone=ANA)
    write_in(world, "I am 50% better on the new pills", phone=BEN)
    write_in(world, "", phone=ANA, media=2)

    page = clinician.read("/texts")
    assert page.index(QUESTION) < page.index("50% better") < page.index("2 pictures")
    assert "Twilio's log" in page
    for search in ("PILLS", "cole", "555-0144", "%25"):
        found = clinician.read(f"/texts?q={search}")
        assert ("Ben Cole" in found, "Ana Ruiz" in found) == (True, False), search

    clinician.post(f"/patients/{ana}/texts/handled")
    assert waiting(world) == ["I am 50% better on the new pills"]
    [left] = world.rows(Message, phone=BEN, status="received")
    clinician.post(f"/texts/{left.id}/handled")
    assert "No texts are waiting" in clinician.read("/texts")
