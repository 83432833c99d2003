import pytest
from argon2 import PasswordHasher

from betweenvisits.bot.console.redirects import local
from betweenvisits.bot.console.throttle import client_address
from betweenvisits.clinic.accounts import passwords
from betweenvisits.clinic.accounts.tables import User
from tests.bot.console.support import (
    CHEAP_HASHER,
    PASSWORD,
    Visitor,
    add_user,
    audited,
    is_signed_in,
    sign_in,
    turn_on_two_step,
    words,
)

WRONG = "The username or password is wrong."
BLOCKED = "Too many wrong tries. Wait 15 min."


def guess(world, username, address="127.0.0.1", forwarded_for="", password="wrong"):
    """What the page says. Addresses are only labels on a test client's request."""
    visitor = Visitor(world)
    visitor.client.environ_base |= {"REMOTE_ADDR": address, "HTTP_X_FORWARDED_FOR": forwarded_for}
    visitor.get("/sign-in")
    response = visitor.post(
        "/sign-in", username=username, password=password, follow_redirects=False
    )
    return next((said for said in (WRONG, BLOCKED) if said in words(response)), response.location)


def test_with_no_users_the_page_says_how_to_make_one(world):
    assert "betweenvisits user create" in Visitor(world).read("/")
    add_user(world)
    assert "betweenvisits user create" not in Visitor(world).read("/")


def test_a_link_lands_on_its_page_after_signing_in(world):
    add_user(world)
    _, page = sign_in(world, " Admin ", path="/users?q=a+b%26c")
    assert page.request.full_path == "/users?q=a+b%26c"
    assert audited(world, "sign_in") == [("admin", "sign_in.succeeded")]
    assert sign_in(world, path="/sign-in?next=//elsewhere.test/x")[1].request.path == "/"


@pytest.mark.parametrize(
    "url",
    ["//a.test", "https://a.test", "/\\a.test", "/\t/a.test", "/a\n", "javascript:x", "a", None],
)
def test_only_our_own_paths_are_followed(url):
    assert local(url) == "/"


def test_every_failure_looks_alike_costs_one_hash_and_is_audited(world, admin, monkeypatch):
    admin.post(f"/users/{add_user(world, username='gone')}/deactivate")
    checks = []
    verify = PasswordHasher.verify
    monkeypatch.setattr(PasswordHasher, "verify", lambda *a: checks.append(1) or verify(*a))

    tries = [("admin", "wrong"), ("my secret\0", PASSWORD), ("gone", PASSWORD)]
    pages = {words(sign_in(world, *one)[1]) for one in tries}

    assert len(pages) == 1
    assert WRONG in pages.pop()
    assert len(checks) == 3
    assert [actor for actor, _ in audited(world, "sign_in.failed")] == [
        "admin",
        "unknown username",
        "gone",
    ]


@pytest.mark.parametrize("username", ["admin", "nobody"])
def test_five_wrong_tries_block_that_address_only(world, username):
    add_user(world)
    assert [guess(world, username) for _ in range(5)] == [WRONG] * 5
    assert guess(world, username.upper(), password=PASSWORD) == BLOCKED
    assert guess(world, username, address="127.0.0.2") == WRONG
    assert all(
        0 < world.services.redis.ttl(key) <= 900 for key in world.services.redis.keys("bv:sign-in*")
    )


def test_one_account_is_guarded_across_addresses(world):
    add_user(world)
    assert [guess(world, "admin", f"127.0.0.{n}") for n in range(1, 22)] == [WRONG] * 20 + [BLOCKED]


def test_one_address_is_limited_across_accounts_but_good_sign_ins_are_free(world):
    add_user(world)
    assert {guess(world, "admin", password=PASSWORD) for _ in range(6)} == {"/"}
    said = [guess(world, f"name{n}", forwarded_for=f"2001:db8::{n + 1}") for n in range(51)]
    assert said == [WRONG] * 50 + [BLOCKED]
    assert guess(world, "admin", forwarded_for="2001:db8:1::1", password=PASSWORD) == "/"


def test_only_a_proxys_own_word_gives_the_address(make_world):
    behind_tls, plain = make_world(), make_world(public_url="http://clinic.test")
    for world, forwarded_for, recorded in [
        (behind_tls, "198.51.100.1, 192.0.2.7", "192.0.2.7"),
        (behind_tls, "192.0.2.7:5123", "192.0.2.7"),
        (behind_tls, "[2001:db8::1]:443", "2001:db8::1"),
        (behind_tls, "::ffff:192.0.2.7", "192.0.2.7"),
        (behind_tls, "nonsense", "127.0.0.1"),
        (plain, "192.0.2.7", "127.0.0.1"),
    ]:
        with world.app.test_request_context(
            headers={"X-Forwarded-For": forwarded_for}, environ_base={"REMOTE_ADDR": "127.0.0.1"}
        ):
            assert client_address() == recorded


def test_a_weaker_hash_is_replaced_at_sign_in(world, monkeypatch):
    add_user(world)
    stronger = PasswordHasher(CHEAP_HASHER.time_cost + 1, CHEAP_HASHER.memory_cost, 1)
    monkeypatch.setattr(passwords, "hasher", stronger)
    assert is_signed_in(sign_in(world)[0])
    assert world.rows(User)[0].password_hash.startswith("$argon2id$v=19$m=8,t=2")


def test_signing_out_ends_a_copy_of_the_cookie_too(world, admin):
    copy, cookie = Visitor(world), admin.client.get_cookie("__Host-betweenvisits")
    copy.client.set_cookie(cookie.key, cookie.value)
    assert is_signed_in(copy)
    assert "You are signed out" in words(admin.post("/sign-out"))
    assert not is_signed_in(copy)


def test_a_browser_without_the_cookie_is_told_where_to_go(world):
    response = Visitor(world).post("/sign-in", username="admin", password=PASSWORD)
    assert "start again at https://surveys.clinic.test" in words(response)


def test_two_step_needs_a_fresh_code_and_keeps_the_destination(world, admin):
    code = turn_on_two_step(admin)
    nurse, page = sign_in(world, path="/users")
    url = page.request.full_path
    assert not is_signed_in(nurse)
    assert "has been used" in words(nurse.post(url, code=code()))

    world.clock.advance(seconds=30)
    typed = f"{code()[:3]} {code()[3:]}"
    world.clock.advance(seconds=30)
    assert nurse.post(url, code=typed).request.path == "/users"

    other, _ = sign_in(world)
    assert "has been used" in words(other.post(url, code=typed))
    late = code()
    world.clock.advance(seconds=60)
    assert "is wrong" in words(other.post(url, code=late))
    assert not is_signed_in(other)
    assert len(audited(world, "sign_in.wrong_code")) == 3


def test_knowing_the_password_buys_no_more_guesses_at_the_code(world, admin):
    turn_on_two_step(admin)
    for _ in range(5):
        visitor, _ = sign_in(world)
        assert "is wrong" in words(visitor.post("/sign-in/code", code="é"))
    assert BLOCKED in words(visitor.post("/sign-in/code", code="000000"))
