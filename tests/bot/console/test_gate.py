import re
from pathlib import Path

import pytest
from sqlalchemy import event

from betweenvisits.bot import console
from betweenvisits.bot.app import create_app
from betweenvisits.bot.console.navigation import DAILY, OCCASIONAL
from betweenvisits.bot.console.pages import tokens
from betweenvisits.clinic.storage.audit_entries import AuditEntry
from betweenvisits.demo.one_click import sign_in_as
from betweenvisits.errors import Forbidden
from tests.bot.console.support import Staff, Visitor, add_user, is_signed_in, sign_in, words

# Each has a guard of its own, or shows nothing private. Every other route must need a sign-in.
NOT_CONSOLE = {"static", "healthz", "twilio", "api", "survey_page", "monitoring"}
SIGN_IN = {"sign_in.password", "sign_in.code"}
BACKGROUND = {"X-Background": "1"}


def console_routes(app):
    urls = app.url_map.bind("localhost")
    for rule in app.url_map.iter_rules():
        if rule.endpoint.partition(".")[0] not in NOT_CONSOLE:
            values = {name: _sample(rule, name) for name in rule.arguments} | (rule.defaults or {})
            for method in sorted(rule.methods):
                yield rule.endpoint, method, urls.build(rule.endpoint, values, method)


def _sample(rule, name):
    return min(getattr(rule._converters[name], "items", [1]))


def test_every_console_route_refuses_a_stranger_and_a_post_without_its_token(world, admin):
    stranger, someone_else = Visitor(world), Staff(world, username="other")
    stranger.get("/sign-in")
    routes = list(console_routes(world.app))
    assert {("users.deactivate", "POST"), ("alerts.index", "GET")} <= {r[:2] for r in routes}
    audited_before = len(world.rows(AuditEntry))

    for endpoint, method, url in routes:
        if endpoint not in SIGN_IN:
            data = {"csrf_token": stranger.csrf_token}
            response = stranger.client.open(url, method=method, data=data)
            assert response.status_code == 303, (method, url)
            assert response.location.startswith("/sign-in"), (method, url)
        if method not in ("GET", "HEAD", "OPTIONS"):
            for data in ({}, {"csrf_token": someone_else.csrf_token}):
                response = admin.client.open(url, method=method, data=data)
                assert response.status_code == 400, (method, url)
                assert "This form is out of date" in response.text, (method, url)

    assert len(world.rows(AuditEntry)) == audited_before


@pytest.mark.parametrize("role", ["clinician", "coordinator", "admin"])
def test_the_menu_offers_exactly_the_pages_that_a_role_can_open(world, role):
    staff = Staff(world, role)
    menu = re.search(r'<nav id="menu".*?</nav>', staff.get("/account").text, re.S)[0]
    urls = world.app.url_map.bind("localhost")
    for section in (*DAILY, *OCCASIONAL):
        url = urls.build(f"{section.blueprint}.index")
        assert staff.get(url).status_code == (200 if f'href="{url}"' in menu else 403), url


def test_only_an_admin_reaches_users_tokens_and_the_audit_log(world, coordinator):
    for endpoint, method, url in console_routes(world.app):
        if endpoint.startswith(("users.", "tokens.", "audit.")) and method in ("GET", "POST"):
            fields = {"name": "x", "username": "x", "role": "admin", "required": "true"}
            response = coordinator.get(url) if method == "GET" else coordinator.post(url, fields)
            assert response.status_code == 403, (method, url)


def test_a_session_ends_when_idle_and_background_requests_do_not_count(world):
    add_user(world)
    nurse, _ = sign_in(world)
    for _ in range(2):
        world.clock.advance(minutes=29)
        assert is_signed_in(nurse)

    world.clock.advance(minutes=29)
    assert nurse.get("/account", headers=BACKGROUND).status_code == 200
    world.clock.advance(minutes=1)
    assert nurse.get("/account", headers=BACKGROUND).status_code == 401
    assert "Your session has ended" in nurse.read("/account")


def test_a_busy_session_still_ends_after_twelve_hours(world):
    add_user(world)
    nurse, _ = sign_in(world)
    still_in = []
    for _ in range(36):
        world.clock.advance(minutes=20)
        still_in.append(is_signed_in(nurse))
    assert still_in == [True] * 35 + [False]


def test_background_views_are_audited_once_and_leave_messages_alone(world, admin):
    patient_id = world.enrol()

    def views():
        return len(world.rows(AuditEntry, action="patient.viewed", actor="admin"))

    admin.post("/users/two-step", required="false", follow_redirects=False)
    for _ in range(3):
        admin.get(f"/patients/{patient_id}", headers=BACKGROUND)
    assert views() == 1
    assert "is now optional" in admin.read(f"/patients/{patient_id}")
    assert views() == 2
    world.clock.advance(hours=1)
    admin.get(f"/patients/{patient_id}", headers=BACKGROUND)
    assert views() == 3


@pytest.mark.parametrize("scheme", ["https", "http"])
def test_cookie_and_headers(make_world, scheme):
    world = make_world(public_url=f"{scheme}://clinic.test")
    add_user(world)
    headers = Visitor(world).get("/sign-in").headers
    cookie = headers["Set-Cookie"].split("; ")
    assert {"HttpOnly", "SameSite=Lax"} <= set(cookie)
    for is_strict in (
        "Secure" in cookie,
        cookie[0].startswith("__Host-"),
        "Strict-Transport-Security" in headers,
    ):
        assert is_strict == (scheme == "https")
    assert headers["Cache-Control"] == "no-store"
    sources = set(re.findall(r" ([^ ;]+)(?=;|$)", headers["Content-Security-Policy"]))
    assert sources == {"'none'", "'self'"}


def test_no_template_or_asset_uses_inline_code_or_another_host():
    folder = Path(console.__file__).parent
    forbidden = (
        r'\s(style|on[a-z]+)="|<style|<script(?![^>]*\ssrc=)|(src=.|url\(.?|import .)(https?:)?//'
    )
    files = [*folder.glob("templates/**/*.html"), *folder.glob("static/*.*s")]
    assert files
    assert [file.name for file in files if re.search(forbidden, file.read_text())] == []


def test_a_cookie_from_one_web_process_works_in_another(world, admin):
    assert is_signed_in(admin)
    other = create_app(world.services).test_client()
    cookie = admin.client.get_cookie("__Host-betweenvisits")
    other.set_cookie(cookie.key, cookie.value)
    assert other.post("/sign-out", data={"csrf_token": admin.csrf_token}).status_code == 303
    assert not is_signed_in(admin)


def test_the_console_adds_no_sql_or_cookie_to_other_routes(world, admin):
    survey_id = world.start(world.enrol())
    cookie = admin.client.get_cookie("__Host-betweenvisits")
    statements = []
    event.listen(
        world.clinic.database.engine, "before_cursor_execute", lambda *a: statements.append(a[2])
    )
    world.app = create_app(world.services)
    client = world.app.test_client()
    client.set_cookie(cookie.key, cookie.value)

    assert world.text("1")
    responses = [client.get(path) for path in ("/healthz", "/static/console.css", "/nowhere")]
    assert [response.status_code for response in responses] == [200, 200, 404]
    assert statements == []

    responses += [client.get("/s/unknown"), world.api("GET", f"/surveys/{survey_id}")]
    assert statements
    assert not re.search("access_policy|user", " ".join(statements))
    assert not any("Set-Cookie" in response.headers for response in responses)


def test_a_route_can_raise_the_upload_limit(world, admin, monkeypatch):
    large = {"name": "Large", "padding": "x" * 600_000}
    assert "the limit here is 256 KiB" in words(admin.post("/tokens", large))
    monkeypatch.setattr(tokens.index, "upload_limit", None, raising=False)
    console.gate.upload_limit(2**20)(tokens.index)
    assert admin.post("/tokens", large).status_code == 200


def test_only_the_demo_signs_in_with_one_click(make_world):
    def click(world):
        add_user(world)
        with world.app.test_request_context():
            sign_in_as("admin")
            cookie = world.app.process_response(world.app.response_class()).headers["Set-Cookie"]
        visitor = Visitor(world)
        visitor.client.set_cookie(*cookie.partition(";")[0].split("=", 1))
        return visitor

    assert is_signed_in(click(make_world(demo=True)))
    with pytest.raises(Forbidden):
        click(make_world())
