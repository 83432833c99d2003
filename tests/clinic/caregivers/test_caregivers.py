import re

from sqlalchemy import delete

from betweenvisits.clinic.lines.record import Line
from betweenvisits.clinic.surveys.record import Survey
from tests.bot.api.support import call, listed, refusal
from tests.clinic.privacy.support import erase, places_holding
from tests.world import ANA, BEN

ROSA, SAM = "+12025550171", "+12025550172"
DAUGHTER = {"name": "Rosa Quill", "relationship": "daughter", "phone": ROSA}
AIDE = {"name": "Sam Oak", "relationship": "aide", "phone": SAM}


def add(world, patient_id, who=DAUGHTER, **fields):
    body = who | {"consented": True} | fields
    call(world, "PUT", f"/patients/{patient_id}/caregiver", body)
    world.work()


def act(world, patient_id, action):
    call(world, "POST", f"/patients/{patient_id}/{action}")
    world.work()


def standing(world, wanted):
    return [each["id"] for each in world.get(f"/patients?standing={wanted}")["data"]]


def answered_by(world, survey_id):
    [survey] = world.rows(Survey, id=survey_id)
    return survey.caregiver_name, survey.caregiver_relationship


def test_a_caregiver_gives_their_own_consent_and_a_survey_has_one_respondent(world):
    ana = world.enrol()
    add(world, ana, consented=False)
    first = world.start(ana)
    assert (world.texting(ana), standing(world, "awaiting_consent")) == ("awaiting_consent", [ana])
    assert "Hello Rosa" in world.received(ROSA)[0]
    assert "4 questions about Ana" in world.text("yes", ROSA)
    world.text("2", ROSA)
    world.work()
    assert listed(world, f"/patients/{ana}/consent", "method") == ["staff"]
    assert listed(world, f"/patients/{ana}/caregiver/consent", "detail") == ["yes"]

    # The patient's own number is still theirs to change, and nothing moves with it.
    world.text("wrong number", BEN)
    world.work()
    call(world, "PATCH", f"/patients/{ana}", {"phone": BEN})
    roster = f"mrn,name,phone,zone,SMS Consent\nMRN-1,Ana Ruiz,{BEN},Eastern,no\n"
    assert "stopped" not in call(world, "POST", "/rosters/import", data=roster)
    second = world.post(f"/patients/{ana}/surveys", instrument="mdhaq", by_link=True)["id"]
    add(world, ana, AIDE)
    assert (world.survey(first)["status"], world.choices(first)) == ("cancelled", [2])
    assert answered_by(world, first) == ("Rosa Quill", "daughter")
    assert answered_by(world, second) == ("Sam Oak", "aide")
    assert (world.received(ANA), world.received(BEN)[1:]) == ([], [])

    link = re.search(r"/s/\w+", world.received(SAM)[-1])[0]
    act(world, ana, "caregiver/remove")
    assert answered_by(world, second) == (None, None)
    assert "no questions open" in world.app.test_client().get(link).text
    assert "/s/" in world.received(BEN)[-1]

    world.text("Mom has chest pain", ROSA)
    world.text("STOP", ROSA)
    [alert] = world.alerts()
    assert alert["patient_id"] == ana
    assert "their former caregiver, Rosa Quill (daughter)" in alert["reason"]
    assert world.texting(ana) == "active"


def test_a_stop_from_either_phone_ends_the_questions_and_tells_the_team(world):
    ana = world.enrol()
    add(world, ana)
    survey = world.start(ana)
    world.text("STOP", ANA)
    assert world.survey(survey)["status"] == "cancelled"
    assert standing(world, "opted_out") == [ana]
    assert (
        refusal(world, "POST", f"/patients/{ana}/texts", {"body": "Hi", "to": "caregiver"})[0]
        == 409
    )
    assert refusal(world, "PUT", f"/patients/{ana}/caregiver", AIDE) == (409, "patient_agrees")
    # Neither a new number nor a START is the patient's agreement.
    call(world, "PATCH", f"/patients/{ana}", {"phone": BEN})
    assert world.texting(ana) == "opted_out"

    act(world, ana, "caregiver/patient-agrees")
    assert standing(world, "active") == [ana]
    world.start(ana)
    world.text("STOP", ROSA)
    assert [alert["kind"] for alert in world.alerts()] == ["caregiver", "caregiver"]
    assert (world.texting(ana), world.received(BEN)) == ("opted_out", [])
    assert refusal(world, "POST", f"/patients/{ana}/caregiver/consent")[0] == 409
    history = world.get(f"/patients/{ana}/caregiver/consent")["data"]
    assert [(each["method"], each["given"]) for each in history] == [
        ("staff", True),
        ("patient", False),
        ("patient", True),
        ("text", False),
    ]


def test_one_phone_serves_a_patient_and_the_landline_patient_whom_she_cares_for(world):
    rosa, ana = world.enrol("Rosa Quill", ROSA), world.enrol(landline=True)
    add(world, ana, consented=False)
    world.text("no", ROSA)
    assert (world.texting(rosa), world.texting(ana)) == ("active", "opted_out")
    act(world, ana, "caregiver/remove")
    add(world, ana, consented=False)
    assert world.texting(ana) == "opted_out"
    act(world, ana, "caregiver/consent")

    with world.clinic.write() as tx:
        tx.session.execute(delete(Line))
    world.services.redis.flushall()
    world.start(ana)
    assert "About Ana: (1/4)" in world.received(ROSA)[-1]
    world.text("I can't breathe", ROSA)
    urgent = {a["patient_id"]: a["reason"] for a in world.alerts() if a["kind"] == "urgent_text"}
    assert "their caregiver, Rosa Quill (daughter)" in urgent[ana]
    assert "caregiver" not in urgent[rosa]


def test_a_wrong_number_is_the_caregivers_and_their_texting_hours_are_their_own(world):
    ana = world.enrol()
    add(world, ana, consented=False)
    world.start(ana)
    world.text("wrong number", ROSA)
    assert [alert["kind"] for alert in world.alerts()] == ["caregiver"]
    assert (standing(world, "unreachable"), world.texting(ana)) == ([ana], "unreachable")

    add(world, ana, phone=SAM, timezone="Pacific/Honolulu")
    assert world.received(SAM) == []
    world.wait(hours=5)
    assert "(1/4)" in world.received(SAM)[-1]

    assert "your care team" in world.text("My knee is still sore this week", ANA)
    world.text("español", ANA)
    assert "automático" not in world.text("CAMBIAR", ANA)
    world.work()
    shown = world.get(f"/patients/{ana}")
    assert (shown["language"], shown["caregiver"]["language"]) == ("es", "en")
    call(world, "PATCH", f"/patients/{ana}", {"language": "en"})
    world.work()
    assert world.text("help", ANA).startswith("This is Elm Clinic.")

    world.text("She passed away last night", SAM)
    assert world.alerts()[-1]["kind"] == "life_event"
    act(world, ana, "death")
    assert world.text("hello?", SAM) is None


def test_a_caregiver_follows_a_merge_its_undoing_and_an_erasure(world):
    kept, duplicate = world.enrol(), world.enrol(phone=BEN, language="es")
    add(world, duplicate, language="en")
    world.post(f"/patients/{kept}/merge", duplicate_id=duplicate)
    assert world.get(f"/patients/{kept}")["language"] == "es"
    assert answered_by(world, world.start(kept)) == ("Rosa Quill", "daughter")
    assert (len(world.received(ROSA)), world.received(ANA)) == (1, [])

    world.post(f"/patients/{kept}/merge/undo", duplicate_id=duplicate)
    world.start(kept)
    assert "Hello Ana" in world.received(ANA)[0]
    world.start(duplicate)
    world.text("2", ROSA)
    tables = world.get(f"/patients/{duplicate}/export")["tables"]
    assert (len(tables["caregivers"]), len(tables["caregiver_consents"])) == (1, 1)

    erase(world, kept)
    erase(world, duplicate)
    world.work()
    assert places_holding(world, "Rosa", ROSA) == set()
