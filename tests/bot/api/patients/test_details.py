from betweenvisits.clinic.storage.audit_entries import AuditEntry
from tests.bot.api.support import call, listed, new_patient, refusal
from tests.world import BEN


def test_patients_are_found_by_search_or_by_their_exact_external_id(world):
    ana, ben = world.enrol(external_id="7/1"), world.enrol("Ben Ode", BEN, external_id="7/10")
    assert listed(world, "/patients", "id") == listed(world, "/patients?q=7/1", "id") == [ana, ben]
    assert listed(world, "/patients?external_id=7/1", "id") == [ana]
    assert listed(world, "/patients?external_id=7", "id") == []
    assert listed(world, "/patients?external_id=7/1&page=2", "id") == []
    assert refusal(world, "GET", "/patients?external_id=7/1&team_id=x") == (422, "team_id")
    assert world.rows(AuditEntry, action="patient.viewed")[0].patient_id == ana


def test_a_change_touches_only_the_fields_given(world):
    before = call(world, "POST", "/patients", new_patient(world))
    path, changes = f"/patients/{before['id']}", {"phone": BEN, "thresholds": {"t": {"size": 4}}}
    own = {"t": {"size": 4, "floor": None, "z": None, "enabled": None}}
    assert call(world, "PATCH", path, changes) == before | changes | {"thresholds": own}
    assert refusal(world, "PATCH", path, {"name": "Z", "team_id": "x"}) == (422, "team_id")
    assert call(world, "GET", path)["name"] == before["name"]


def test_texting_follows_what_staff_record(world):
    path = f"/patients/{world.enrol(consented=False)}"
    for action, status, texting in [
        ("consent", "active", "active"),
        ("pause", "paused", "paused"),
        ("resume", "active", "active"),
        ("opt-out", "active", "opted_out"),
        ("discharge", "discharged", "opted_out"),
        ("resume", "active", "opted_out"),
    ]:
        patient = call(world, "POST", f"{path}/{action}")
        assert (patient["status"], patient["texting"]) == (status, texting)
    assert listed(world, f"{path}/consent", "given") == [True, False]
    assert refusal(world, "POST", f"{path}/consent") == (409, None)
    assert refusal(world, "POST", f"{path}/texts", {"body": "Hello"}) == (409, None)


def test_a_patient_is_exported_and_erased(world):
    path = f"/patients/{call(world, 'POST', '/patients', new_patient(world))['id']}"
    assert call(world, "GET", f"{path}/export")["tables"]["patients"][0]["name"] == "Zelda Quirk"
    assert refusal(world, "POST", f"{path}/erase", {"external_id": "x"}) == (422, "external_id")
    call(world, "POST", f"{path}/erase", {"external_id": "MRN-ZQ"})
    assert refusal(world, "GET", path) == (404, None)


def test_surveys_become_a_score_history_and_an_overview(world):
    patient_id = world.enrol()
    survey = world.complete(patient_id, "2121")
    assert call(world, "GET", f"/surveys/{survey['id']}") == survey
    assert '"choice":2,"value":4,' in world.api("GET", f"/surveys/{survey['id']}").text
    series = {s["scale"]: s for s in call(world, "GET", f"/patients/{patient_id}/scores")["data"]}
    assert [point["value"] for point in series["t"]["points"]] == [survey["scores"]["t"]["value"]]

    ignored = world.start(patient_id)
    world.wait(days=3)
    assert listed(world, f"/patients/{patient_id}/surveys", "status") == ["expired", "completed"]
    assert listed(world, "/overview/overdue", "survey_id") == [ignored]
    assert call(world, "GET", "/overview?days=7")["responses"]["rate"] == 0.5


def test_a_link_goes_to_the_patient_alone_and_its_survey_can_be_cancelled(world):
    patient = f"/patients/{world.enrol()}"
    by_link = {"instrument": "mdhaq", "by_link": True}
    survey_id = call(world, "POST", f"{patient}/surveys", by_link)["id"]
    world.work()
    secret = world.received()[0].partition("/s/")[2][:32]
    world.text(f"is this really you? https://surveys.clinic.test/s/{secret}")
    call(world, "POST", f"/surveys/{survey_id}/cancel")
    assert world.survey(survey_id)["status"] == "cancelled"
    for path in (f"{patient}/texts", "/texts/waiting", f"{patient}/export"):
        shown = world.api("GET", path).text
        assert "/s/[hidden]" in shown
        assert secret not in shown


def test_a_text_from_a_program_handles_only_what_it_says_it_has_seen(world):
    texts = f"/patients/{world.enrol()}/texts"
    for body in ("Can I move my visit?", "Is the pharmacy open?", "Where do I park?", "Is it far?"):
        world.text(body)
    world.work()
    sent = call(world, "POST", texts, {"body": "We are closed on Monday."})
    first, second, *_ = waiting = call(world, "GET", "/texts/waiting")["data"]
    assert (len(waiting), listed(world, f"{texts}?limit=1", "id")) == (4, [sent["id"]])

    call(world, "POST", texts, {"body": "Yes, you can.", "seen_up_to": first["position"]})
    call(world, "POST", f"/texts/{second['id']}/handled")
    assert listed(world, "/texts/waiting", "body") == ["Where do I park?", "Is it far?"]
    call(world, "POST", f"{texts}/handled", {})
    assert listed(world, "/texts/waiting", "body") == []
    assert refusal(world, "POST", texts, {"body": " "}) == (422, "body")
    world.work()
    assert sum("Yes, you can." in text for text in world.received()) == 1
