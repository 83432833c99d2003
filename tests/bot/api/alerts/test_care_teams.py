from tests.bot.api.support import call, listed, refusal
from tests.world import BEN, NURSE


def test_changing_one_list_of_contacts_keeps_the_others(world):
    path = f"/teams/{world.team_id}"
    call(world, "PATCH", path, {"backup_webhooks": ["https://hooks.clinic.test/hush"]})
    team = call(world, "PATCH", path, {"name": "Hips", "alert_emails": ["rn@clinic.test"]})
    assert {c["address"]: (c["is_backup"], bool(c["problem"])) for c in team["contacts"]} == {
        NURSE: (False, False),
        "hooks.clinic.test": (True, False),
        "rn@clinic.test": (False, True),  # No mail server is set up.
    }
    assert refusal(world, "PATCH", path, {"alert_phones": []}) == (422, "alert_emails")
    assert call(world, "GET", "/teams?q=hip")["data"] == [call(world, "GET", path)] == [team]


def test_a_team_test_is_sent_once_and_followed(world):
    call(world, "POST", f"/teams/{world.team_id}/test")
    world.work()
    assert len(world.received(NURSE)) == 1
    assert listed(world, f"/teams/{world.team_id}/test", "delivery") == ["delivered"]


def test_an_alert_is_acknowledged_noted_and_resolved(world):
    world.enrol("Ben", BEN)
    world.text("chest pain", BEN)
    world.work()
    patient_id = world.enrol()
    world.complete(patient_id, "1111")
    world.complete(patient_id, "5555")
    assert listed(world, "/alerts", "kind") == ["decline", "urgent_text"]
    assert listed(world, "/inbox", "kind") == ["urgent_text", "decline"]
    (alert_id,) = listed(world, f"/alerts?patient_id={patient_id}", "id")
    path = f"/alerts/{alert_id}"
    assert listed(world, f"{path}/notifications", "address") == [NURSE]

    world.clock.advance(minutes=2)
    assert call(world, "POST", f"{path}/acknowledge")["acknowledged_by"] == "token tests"
    assert call(world, "POST", f"{path}/notes", {"note": "Rang"})["history"][-1]["text"] == "Rang"
    assert refusal(world, "POST", f"{path}/resolve", {"outcome": "other"}) == (422, "note")
    resolved = call(world, "POST", f"{path}/resolve", {"outcome": "visit_arranged"})
    assert [e["happening"] for e in resolved["history"]] == ["acknowledged", "noted", "resolved"]
    assert call(world, "GET", path) == resolved | {"answer_change": None}
    assert refusal(world, "POST", f"{path}/acknowledge") == (409, None)
    assert call(world, "GET", "/overview")["acknowledging"]["median_seconds"] == 120
