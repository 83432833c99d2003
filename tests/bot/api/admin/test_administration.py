from betweenvisits.clinic.accounts.users import NewUser, create_user
from betweenvisits.clinic.sync.recording.turns import park_turn
from tests.bot.api.support import call, listed, new_token, refusal


def test_a_token_takes_access_away_but_never_grants_it(world):
    with world.clinic.write() as tx:
        details = NewUser(username="lee", name="Lee", role="clinician", team_ids=[world.team_id])
        path = f"/users/{create_user(tx, details, 'a long test phrase', is_temporary=True).id}"
    assert listed(world, "/users?q=lee", "team_ids") == [[world.team_id]]
    assert call(world, "POST", f"{path}/deactivate")["active"] is False
    assert call(world, "GET", path)["active"] is False

    other = new_token(world)
    call(world, "POST", f"/tokens/{listed(world, '/tokens?q=other', 'id')[0]}/revoke")
    assert refusal(world, "GET", "/tokens", headers=other) == (401, None)
    assert refusal(world, "POST", "/tokens") == refusal(world, "POST", "/users") == (405, None)


def test_the_audit_log_has_every_sight_of_a_patient(world):
    patient_id = world.enrol()
    for part in ("scores", "schedules", "consent"):
        world.get(f"/patients/{patient_id}/{part}")
    call(world, "POST", f"/patients/{patient_id}/consent")  # It changes nothing, and is repeated.
    seen = ["request.repeated", *["patient.viewed"] * 4, "patient.enrolled"]
    assert listed(world, "/audit?q=MRN-1", "action") == seen


def test_health_shows_a_stall_and_parked_turns_can_be_cleared(world):
    patient_id = world.enrol()
    world.work()
    assert call(world, "GET", "/health")["problems"] == []
    world.clock.advance(minutes=2)
    assert call(world, "GET", "/health")["is_stalled"] is True

    world.text("Can I move my visit?")
    world.text("Where do I park?")
    entries = world.services.store.oldest_turns(10)
    with world.clinic.write() as tx:
        for entry in entries:
            park_turn(tx, entry, ValueError())
    world.services.store.discard(entries)
    first, *rest = call(world, "GET", "/health/parked")["data"]
    assert (first["text"], first["patient_ids"]) == ("Can I move my visit?", [patient_id])
    call(world, "POST", f"/health/parked/{first['id']}/discard")
    assert call(world, "POST", "/health/parked/retry")["recorded"] == len(rest)
    assert listed(world, "/texts/waiting", "body") == ["Where do I park?"]
