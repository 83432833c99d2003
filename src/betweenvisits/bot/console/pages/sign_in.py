"""Signing in: the password, and then a code from those who have two-step sign-in."""

from flask import Blueprint, redirect, request, url_for
from flask.typing import ResponseReturnValue

from betweenvisits.bot.console.cookie import session_secret, set_session_secret
from betweenvisits.bot.console.forms import Form
from betweenvisits.bot.console.gate import signed_out_too
from betweenvisits.bot.console.redirects import next_page
from betweenvisits.bot.console.throttle import client_address, throttled
from betweenvisits.bot.context import services
from betweenvisits.clinic.accounts.sessions import find_session
from betweenvisits.clinic.accounts.signing_in import Credentials, SecondStep, confirm_code, sign_in
from betweenvisits.clinic.accounts.tables import UserSession
from betweenvisits.clinic.accounts.users import has_users

blueprint = Blueprint("sign_in", __name__)


@blueprint.route("/sign-in", methods=["GET", "POST"])
@signed_out_too
def password() -> ResponseReturnValue:
    form = Form(Credentials)
    if form.posted:
        with form.catching():
            given = form.details()
            with throttled(given.username):
                set_session_secret(sign_in(services().clinic, given, client_address()))
    session = _current_session()
    if session and not form.errors:
        if not session.awaiting_code:
            return redirect(next_page(), 303)
        if form.posted:
            return redirect(url_for(".code", next=request.args.get("next")), 303)
    with services().clinic.read() as tx:
        is_first_run = not has_users(tx)
    has_ended = bool(session_secret()) and not session and not form.posted
    return form.render("sign_in/password.html", is_first_run=is_first_run, has_ended=has_ended)


@blueprint.route("/sign-in/code", methods=["GET", "POST"])
@signed_out_too
def code() -> ResponseReturnValue:
    session = _current_session()
    if not (session and session.awaiting_code):
        return redirect(url_for(".password", next=request.args.get("next")), 303)
    form = Form(SecondStep)
    if form.posted:
        with form.catching():
            given, clinic = form.details(), services().clinic
            with throttled(session.user.username):
                set_session_secret(
                    confirm_code(clinic, session.user, session_secret(), given, client_address())
                )
            return redirect(next_page(), 303)
    return form.render("sign_in/code.html")


def _current_session() -> UserSession | None:
    with services().clinic.read() as tx:
        return find_session(tx, session_secret())
