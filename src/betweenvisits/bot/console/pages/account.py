"""Pages for a user's own account: password, two-step sign-in and signing out."""

from collections.abc import Callable
from typing import TypeVar

import segno
from flask import Blueprint, render_template, url_for
from flask.typing import ResponseReturnValue
from pyotp import TOTP

from betweenvisits.bot.console.cookie import forget, session_secret, set_session_secret
from betweenvisits.bot.console.forms import Form
from betweenvisits.bot.console.gate import during_setup_too
from betweenvisits.bot.console.redirects import done, next_page
from betweenvisits.bot.console.requests import current_user, reading, writing
from betweenvisits.bot.console.throttle import throttled
from betweenvisits.clinic.accounts import own_account, signing_in
from betweenvisits.clinic.accounts.own_account import PasswordChange, Proof, TwoStepSetup
from betweenvisits.clinic.accounts.passwords import SHORTEST
from betweenvisits.clinic.accounts.policy import is_two_step_required
from betweenvisits.clinic.storage.transaction import Transaction

Change = TypeVar("Change", bound=Proof)

blueprint = Blueprint("account", __name__)


@blueprint.get("/account")
def index() -> str:
    with reading() as tx:
        return render_template("account/index.html", is_required=is_two_step_required(tx))


@blueprint.route("/account/password", methods=["GET", "POST"])
@during_setup_too
def password() -> ResponseReturnValue:
    form = Form(PasswordChange)
    if _apply_if_posted(form, own_account.change_password):
        return done("Your password was changed.", next_page())
    return form.render("account/password.html", shortest=SHORTEST)


@blueprint.route("/account/two-step", methods=["GET", "POST"])
@during_setup_too
def two_step() -> ResponseReturnValue:
    form = Form(TwoStepSetup)
    if _apply_if_posted(form, own_account.turn_on_two_step):
        return done("Two-step sign-in is on.", next_page())
    with writing() as tx:
        key = own_account.offer_two_step(tx, session_secret())
    address = TOTP(key).provisioning_uri(current_user().username, issuer_name="Between Visits")
    picture = segno.make_qr(address).svg_inline(scale=5, light="#fff", title="QR code")
    return form.render("account/two_step.html", key=key, address=address, picture=picture)


@blueprint.route("/account/two-step/off", methods=["GET", "POST"])
def two_step_off() -> ResponseReturnValue:
    form = Form(Proof)
    if _apply_if_posted(form, own_account.turn_off_two_step):
        return done("Two-step sign-in is off.", url_for(".index"))
    return form.render("account/two_step_off.html")


@blueprint.get("/account/heartbeat")
@during_setup_too
def heartbeat() -> ResponseReturnValue:
    """Let an open page ask whether it is still signed in. If not, `gate` refuses the request."""
    return "", 204


@blueprint.post("/sign-out")
@during_setup_too
def sign_out() -> ResponseReturnValue:
    with writing() as tx:
        signing_in.sign_out(tx, session_secret())
    forget()
    return done("You are signed out.", url_for("sign_in.password"))


def _apply_if_posted(form: Form[Change], change: Callable[[Transaction, str, Change], str]) -> bool:
    """Apply a posted form, and return whether it worked. It counts as a try at the password."""
    if form.posted:
        with form.catching():
            details = form.details()
            with throttled(current_user().username), writing() as tx:
                secret = change(tx, session_secret(), details)
            set_session_secret(secret)
    return form.posted and not form.errors
