"""Who can see and do what, on every route of the patient-centred pages."""

from flask import url_for
from markupsafe import escape

from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.storage.audit_entries import AuditEntry
from betweenvisits.clinic.texts.messages import Message
from tests.bot.console.pages.patients.support import (
    MARKUP,
    add_instrument,
    other_teams_clinician,
    waiting,
    write_in,
)
from tests.world import BEN

QUESTION = "Can someone call me about my knee?"


def routes_about(world, **ids):
    """Taken from the app, so that a new route is tested as soon as it exists."""
    with world.app.test_request_context():
        return [
            (method, url_for(rule.endpoint, **{name: ids[name] for name in rule.arguments}))
            for rule in world.app.url_map.iter_rules()
            if rule.endpoint.startswith(("patients.", "texts.")) and rule.arguments
            for method in rule.methods & {"GET", "POST"}
        ]


def test_a_clinician_can_neither_see_nor_act_on_another_teams_patient(world, clinician):
    patient_id = world.enrol()
    world.complete(patient_id, "2121")
    world.start(patient_id)
    world.wait(days=3)
    write_in(world, QUESTION)
    routes = routes_about(
        world,
        patient_id=patient_id,
        survey_id=world.start(patient_id),
        message_id=world.rows(Message, body=QUESTION)[0].id,
        instrument_id="promis-pf-4a",
    )
    outsider, _ = other_teams_clinician(world)
    fields = {"body": "Hello", "key": "k", "instrument": "rand36", "thresholds.t.size": "1"}

    assert len(routes) >= 17
    for method, path in routes:
        response = outsider.get(path) if method == "GET" else outsider.post(path, fields)
        assert response.status_code == (403 if "discharge" in path else 404), (method, path)
        assert "Ana" not in response.text
    lists = ("/patients?q=ana", f"/patients?team_id={world.team_id}", "/texts", "/texts?q=knee")
    for path in (*lists, "/overview", "/overview/overdue"):
        assert "Ana Ruiz" in clinician.read(path)
        assert "Ana Ruiz" not in outsider.read(path)
    assert "0 segments sent" in outsider.read("/overview")
    assert "No surveys in this period" in outsider.read("/overview")
    assert waiting(world) == [QUESTION]
    assert world.rows(AuditEntry, actor="outsider", patient_id=patient_id) == []


def test_adding_editing_and_discharging_are_for_coordinators(world, clinician):
    path = f"/patients/{world.enrol()}"

    actions = ("edit", "discharge", "caregiver", "caregiver/remove")
    for route in ("/patients/new", *(f"{path}/{action}" for action in actions)):
        assert clinician.post(route).status_code == 403
    assert world.rows(Patient)[0].status == "active"


def test_a_text_from_an_unknown_number_is_for_coordinators(world, clinician, coordinator):
    write_in(world, QUESTION, phone=BEN)
    handle = f"/texts/{world.rows(Message, body=QUESTION)[0].id}/handled"

    assert QUESTION not in clinician.read("/texts")
    assert clinician.post(handle).status_code == 404
    assert "(202) 555-0144 Unknown number" in coordinator.read("/texts?q=202.555.0144")
    coordinator.post(handle)
    assert waiting(world) == []


def test_markup_in_names_texts_and_instruments_stays_text(world, admin):
    def with_markup(text):
        for plain in ("Sleep check", "Night", "How was your night?", "Bad"):
            text = text.replace(f'"{plain}"', f"'{MARKUP}'")
        return text + f"bands = [{{label = '{MARKUP}', limit = 1}}, {{label = '{MARKUP} '}}]"

    add_instrument(world, edit=with_markup)
    team_id = world.post("/teams", name=MARKUP, alert_phones=["+12025550198"])["id"]
    patient_id = world.enrol(MARKUP, external_id=MARKUP, team_id=team_id)
    world.complete(patient_id, "1", "sleep")
    world.complete(patient_id, "3", "sleep")
    world.start(patient_id, "sleep")
    world.wait(days=3)
    write_in(world, f"chest pain {MARKUP}")
    patient = f"/patients/{patient_id}"
    admin.post(patient, body=MARKUP, key="k")
    write_in(world, "My knee is swollen again today")

    for path in (
        *(patient + page for page in ("", "/edit", "/thresholds", "/answers/sleep")),
        *("/patients", "/texts", "/overview", "/overview/overdue"),
        *("/instruments", "/instruments/sleep", f"/patients?q={MARKUP}"),
    ):
        html = admin.get(path).text
        assert str(escape(MARKUP)) in html, path
        assert "<script>alert" not in html, path
