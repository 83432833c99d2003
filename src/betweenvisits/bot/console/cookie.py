"""The console's signed cookie: the session's secret, the CSRF token and flashed messages.

Its signing key is in SQL. Flask would decode the cookie for every request, webhooks included, so
here it is decoded only when a console page calls `open_cookie`.
"""

from flask import Flask, Request, Response, current_app, g, request, session
from flask.sessions import SecureCookieSession, SecureCookieSessionInterface, SessionMixin

from betweenvisits.bot.context import services
from betweenvisits.clinic.accounts.policy import secret_key

_SECRET = "session_secret"


class _LazySessionInterface(SecureCookieSessionInterface):
    def open_session(self, app: Flask, request: Request) -> SecureCookieSession:
        return self.session_class()

    def save_session(self, app: Flask, session: SessionMixin, response: Response) -> None:
        if session.accessed:
            super().save_session(app, session, response)

    def get_cookie_secure(self, app: Flask) -> bool:
        return is_https()

    def get_cookie_name(self, app: Flask) -> str:
        # With this prefix, a browser lets no other host of the hospital's domain set it.
        return "__Host-betweenvisits" if is_https() else "betweenvisits"


def register(app: Flask) -> None:
    app.session_interface = _LazySessionInterface()
    # Lax, so that a link in an alert's text or email arrives signed in.
    app.config["SESSION_COOKIE_SAMESITE"] = "Lax"
    # A CSRF token lasts as long as its session.
    app.config["WTF_CSRF_TIME_LIMIT"] = None


def is_https() -> bool:
    """Whether the public URL is https. Behind a TLS proxy, the request itself is plain HTTP."""
    return services().settings.public_url.lower().startswith("https:")


def open_cookie() -> None:
    """Decode the request's cookie into Flask's session, loading the signing key if need be."""
    if not current_app.secret_key:
        with services().clinic.write() as tx:
            key = secret_key(tx)
        current_app.secret_key = key
    interface = current_app.session_interface
    assert isinstance(interface, _LazySessionInterface)
    session.update(SecureCookieSessionInterface.open_session(interface, current_app, request) or {})
    session.modified = False


def session_secret() -> str:
    return str(session.get(_SECRET, ""))


def set_session_secret(secret: str) -> None:
    """Clear the cookie and store the secret, so that nothing planted before sign-in outlasts it."""
    forget()
    session[_SECRET] = secret


def forget() -> None:
    session.clear()
    g.pop("csrf_token", None)
