import pytest
from click.testing import CliRunner

from betweenvisits.bot.cli.main import main
from betweenvisits.clinic.accounts import passwords
from betweenvisits.clinic.accounts.tables import User
from tests.bot.console.support import (
    CHEAP_HASHER,
    PASSWORD,
    Staff,
    is_signed_in,
    sign_in,
    turn_on_two_step,
)


@pytest.fixture
def run(world, database_url, tmp_path, monkeypatch):
    monkeypatch.setattr(passwords, "hasher", CHEAP_HASHER)
    settings = {"BV_DATABASE_URL": database_url, "BV_DATA_DIR": str(tmp_path)}
    return lambda *words, typed="": CliRunner(env=settings).invoke(main, words, input=typed)


def test_the_first_admin_is_prompted_for_a_password(world, run):
    result = run("user", "create", "Al", typed=f"{PASSWORD}\n{PASSWORD}\n")
    assert result.exit_code == 0
    assert PASSWORD not in result.output
    assert sign_in(world, "al", path="/users")[1].request.path == "/users"
    assert run("user", "list").output == "al\tadmin\n"
    assert "is taken" in run("user", "create", "al", "--password-stdin", typed=PASSWORD).output


def test_there_is_no_default_or_weak_password(world, run):
    for typed, reason in [("", "at least 12"), ("short\n", "at least 12"), (b"\xff", "UTF-8")]:
        result = run("user", "create", "al", "--password-stdin", typed=typed)
        assert (result.exit_code, reason in result.output) == (1, True)
    assert world.rows(User) == []


def test_a_locked_out_admin_gets_back_in(world, run):
    admin = Staff(world)
    turn_on_two_step(admin)
    run("user", "reset-password", "admin", "--password-stdin", typed="a brand new one\r\n")
    assert not is_signed_in(admin)
    run("user", "reset-two-step", "admin")
    assert is_signed_in(sign_in(world, password="a brand new one")[0])
    assert "There is no user bo" in run("user", "reset-password", "bo").output


def test_tokens_are_listed_and_revoked_by_id_or_by_a_name_that_is_unique(world, run):
    run("token", "create", "tests", "--read-only")
    listed = [line.split("\t") for line in run("token", "list").output.splitlines()]
    ids = {access: token_id for token_id, _, access, _ in listed}
    assert "Several tokens" in run("token", "revoke", "tests").output

    run("token", "revoke", ids["read-only"])
    assert world.api("GET", "/alerts").status_code == 200
    run("token", "revoke", "tests")
    assert world.api("GET", "/alerts").status_code == 401
    assert run("token", "list").output.count("revoked") == 2
