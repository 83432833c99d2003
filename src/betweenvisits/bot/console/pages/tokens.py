"""API tokens, for admins."""

from flask import Blueprint, render_template, request
from flask.typing import ResponseReturnValue

from betweenvisits.bot.console.forms import Form
from betweenvisits.bot.console.redirects import done
from betweenvisits.bot.console.requests import query, reading, writing
from betweenvisits.clinic.accounts.tokens import NewToken, create_token, list_tokens, revoke_token
from betweenvisits.clinic.storage.paging import PageRequest

blueprint = Blueprint("tokens", __name__)


@blueprint.route("/tokens", methods=["GET", "POST"])
def index() -> ResponseReturnValue:
    form = Form(NewToken, {"read_only": True})
    if form.posted:
        with form.catching():
            with writing() as tx:
                secret = create_token(tx, form.details())
            return render_template("tokens/created.html", name=form.value("name"), secret=secret)
    with reading() as tx:
        page = list_tokens(tx, query(PageRequest), request.args.get("q", "").strip())
        return form.render("tokens/index.html", page=page)


@blueprint.post("/tokens/<token_id>/revoke")
def revoke(token_id: str) -> ResponseReturnValue:
    with writing() as tx:
        revoke_token(tx, token_id)
    return done("The token was revoked.")
