"""A user's own account."""

from flask import Blueprint, redirect, render_template, url_for
from flask.typing import ResponseReturnValue

from betweenvisits.bot.console.cookie import forget, held_secret
from betweenvisits.bot.console.requests import writing
from betweenvisits.clinic.accounts.sessions import end_session

blueprint = Blueprint("account", __name__)


@blueprint.get("/account")
def index() -> str:
    return render_template("layout.html")


@blueprint.get("/account/heartbeat")
def heartbeat() -> ResponseReturnValue:
    return "", 204


@blueprint.post("/sign-out")
def sign_out() -> ResponseReturnValue:
    with writing() as tx:
        end_session(tx, held_secret())
    forget()
    return redirect(url_for("sign_in.password"), 303)
