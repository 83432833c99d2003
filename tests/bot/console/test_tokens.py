from betweenvisits.clinic.accounts.tokens import ApiToken
from tests.bot.console.support import audited, shown_secret, words


def test_a_token_is_shown_once_keeps_to_its_access_and_can_be_revoked(world, admin):
    secret = shown_secret(admin.post("/tokens", name="Warehouse", read_only="true"))
    as_token = {"headers": {"Authorization": f"Bearer {secret}"}}
    assert world.api("GET", "/alerts", **as_token).status_code == 200
    assert world.api("POST", "/teams", **as_token).status_code == 403
    listed = admin.read("/tokens?q=ware")
    assert "Warehouse Created just now Read-only" in listed
    assert secret not in listed

    [token] = world.rows(ApiToken, name="Warehouse")
    assert "The token was revoked" in words(admin.post(f"/tokens/{token.id}/revoke"))
    assert world.api("GET", "/alerts", **as_token).status_code == 401
    assert audited(world, "token") == [("admin", "token.created"), ("admin", "token.revoked")]


def test_a_full_token_can_write(world, admin):
    world.token = shown_secret(admin.post("/tokens", name="Record", read_only="false"))
    world.enrol()
    assert ("token Record", "patient.enrolled") in audited(world)
