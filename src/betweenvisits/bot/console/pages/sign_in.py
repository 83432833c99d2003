"""Signing in: the password, and then a code from those who have two-step sign-in."""

from flask import Blueprint, redirect, request, url_for
from flask.typing import ResponseReturnValue

from betweenvisits.bot.console.cookie import held_secret, hold_secret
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
                hold_secret(sign_in(services().clinic, given, client_address()))
    held = _held_session()
    if held and not form.errors:
        if not held.awaiting_code:
            return redirect(next_page(), 303)
        if form.posted:
            return redirect(url_for(".code", next=request.args.get("next")), 303)
    with services().clinic.read() as tx:
        is_first_run = not has_users(tx)
    has_ended = bool(held_secret()) and not held and not form.posted
    return form.render("sign_in/password.html", is_first_run=is_first_run, has_ended=has_ended)


@blueprint.route("/sign-in/code", methods=["GET", "POST"])
@signed_out_too
def code() -> ResponseReturnValue:
    held = _held_session()
    if not (held and held.awaiting_code):
        return redirect(url_for(".password", next=request.args.get("next")), 303)
    form = Form(SecondStep)
    if form.posted:
        with form.catching():
            given, clinic = form.details(), services().clinic
            with throttled(held.user.username):
                hold_secret(confirm_code(clinic, held.user, held_secret(), given, client_address()))
            return redirect(next_page(), 303)
    return form.render("sign_in/code.html")


def _held_session() -> UserSession | None:
    with services().clinic.read() as tx:
        return find_session(tx, held_secret())
