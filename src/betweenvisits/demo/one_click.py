"""Signing in without a password, for the demo alone."""

from betweenvisits.bot.console.cookie import open_cookie, set_session_secret
from betweenvisits.bot.context import services
from betweenvisits.clinic.accounts.sessions import open_session
from betweenvisits.clinic.accounts.users import user_named
from betweenvisits.errors import Forbidden


def sign_in_as(username: str) -> None:
    """Sign the browser in as this user, through the response of whichever route calls it."""
    if not services().settings.demo:
        raise Forbidden("Only the demo signs in without a password.")
    with services().clinic.write() as tx:
        secret = open_session(tx, user_named(tx, username))
    open_cookie()
    set_session_secret(secret)
