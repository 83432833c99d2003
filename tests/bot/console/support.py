"""Staff at the console, without a browser."""

import re
from html import unescape

from argon2 import PasswordHasher, profiles
from flask import session
from flask_wtf.csrf import generate_csrf
from pyotp import TOTP
from sqlalchemy import select

from betweenvisits.bot.console.cookie import open_cookie, set_session_secret
from betweenvisits.clinic.accounts.sessions import open_session
from betweenvisits.clinic.accounts.tables import User
from betweenvisits.clinic.storage.audit_entries import AuditEntry
from betweenvisits.clinic.teams.record import Team

PASSWORD = "plum kettle orbit"
CHEAP_HASHER = PasswordHasher.from_parameters(profiles.CHEAPEST)


def add_user(world, role="admin", teams=None, username=None):
    """The user's id. Unless told otherwise, named after the role and in the world's own team."""
    username = username or str(role)
    team_ids = [world.team_id] if teams is None else teams
    with world.clinic.write() as tx:
        user = tx.session.scalar(select(User).filter_by(username=username)) or User(
            username=username,
            name=f"Test {username.title()}",
            password_hash=CHEAP_HASHER.hash(PASSWORD),
            created_at=tx.now,
        )
        user.role = role
        user.teams = list(tx.session.scalars(select(Team).where(Team.id.in_(team_ids))))
        tx.session.add(user)
    return user.id


def new_session(world, user_id):
    """The name and value of a signed-in cookie, and its CSRF token."""
    with world.clinic.write() as tx:
        secret = open_session(tx, tx.session.get(User, user_id))
    app, cookies = world.app, world.app.session_interface
    with app.test_request_context():
        open_cookie()
        set_session_secret(secret)
        token = generate_csrf()
        value = cookies.get_signing_serializer(app).dumps(dict(session))
        return cookies.get_cookie_name(app), value, token


def words(response):
    """What a person reads on the page, on one line."""
    return " ".join(unescape(re.sub(r"<[^>]*>", " ", response.text)).split())


class Visitor:
    """Follows redirects, and posts the CSRF token and address of the last page, as a form does."""

    def __init__(self, world):
        self.world = world
        self.client = world.app.test_client()
        self.csrf_token = ""
        self._page = ""

    def get(self, path, **options):
        return self._open(path, "GET", **options)

    def post(self, path, data=None, *, follow_redirects=True, **fields):
        self._before_request()
        data = {"csrf_token": self.csrf_token, **(data or {}), **fields}
        headers = {"Referer": self._page}
        return self._open(
            path, "POST", data=data, headers=headers, follow_redirects=follow_redirects
        )

    def read(self, path):
        response = self.get(path)
        assert response.status_code == 200, words(response)
        return words(response)

    def _before_request(self):
        pass

    def _open(self, path, method, **options):
        self._before_request()
        response = self.client.open(path, method=method, **{"follow_redirects": True} | options)
        if response.mimetype == "text/html":
            if response.request.method == "GET":
                self._page = response.request.url
            if token := re.search(r'name="csrf_token" value="([^"]+)"', response.text):
                self.csrf_token = token[1]
        return response


class Staff(Visitor):
    """Signed in, and signed in again whenever the clock has moved, so that it never times out."""

    def __init__(self, world, role="admin", teams=None, username=None):
        super().__init__(world)
        self.user_id = add_user(world, role, teams, username)
        self._signed_in_at = None
        self._before_request()

    def _before_request(self):
        if self._signed_in_at != self.world.clock():
            self._signed_in_at = self.world.clock()
            name, value, self.csrf_token = new_session(self.world, self.user_id)
            self.client.set_cookie(name, value)


def sign_in(world, username="admin", password=PASSWORD, path="/sign-in", address="127.0.0.1"):
    """Through the real form. Returns the visitor and the page that they end on."""
    visitor = Visitor(world)
    visitor.client.environ_base["REMOTE_ADDR"] = address
    form_url = visitor.get(path).request.full_path
    return visitor, visitor.post(form_url, username=username, password=password)


def is_signed_in(visitor):
    return visitor.get("/account", follow_redirects=False).status_code == 200


def audited(world, prefix=""):
    entries = world.rows(AuditEntry)
    return [(entry.actor, entry.action) for entry in entries if entry.action.startswith(prefix)]


def shown_secret(response):
    return re.search(r'class="secret">([^<]+)<', response.text)[1].replace(" ", "")


def turn_on_two_step(visitor):
    """Returns a function that gives the authenticator app's present code."""
    app, clock = TOTP(shown_secret(visitor.get("/account/two-step"))), visitor.world.clock
    response = visitor.post("/account/two-step", password=PASSWORD, code=app.at(clock()))
    assert "Two-step sign-in is on" in words(response)
    return lambda: app.at(clock())
