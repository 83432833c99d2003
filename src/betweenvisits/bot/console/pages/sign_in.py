"""Signing in."""

from flask import Blueprint

from betweenvisits.bot.console.gate import signed_out_too

blueprint = Blueprint("sign_in", __name__)


@blueprint.get("/sign-in")
@signed_out_too
def password() -> str:
    return "Sign in"
