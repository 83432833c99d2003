"""Staff accounts, for admins."""

from flask import Blueprint, render_template, request, url_for
from flask.typing import ResponseReturnValue

from betweenvisits.bot.console.forms import Form
from betweenvisits.bot.console.redirects import done
from betweenvisits.bot.console.requests import actor, current_user, query, reading, writing
from betweenvisits.clinic.access import Role
from betweenvisits.clinic.accounts import users
from betweenvisits.clinic.accounts.passwords import temporary_password
from betweenvisits.clinic.accounts.policy import is_two_step_required, require_two_step
from betweenvisits.clinic.accounts.tables import User
from betweenvisits.clinic.storage.paging import Search
from betweenvisits.clinic.teams.record import team_names

blueprint = Blueprint("users", __name__)


@blueprint.get("/users")
def index() -> str:
    with reading() as tx:
        page = users.list_users(tx, query(Search))
        return render_template("users/index.html", page=page, is_required=is_two_step_required(tx))


@blueprint.route("/users/new", methods=["GET", "POST"])
def new() -> ResponseReturnValue:
    actor().require(Role.ADMIN)
    form = Form(users.NewUser, {"role": Role.CLINICIAN})
    if form.posted:
        with form.catching():
            password = temporary_password()
            with writing() as tx:
                user = users.create_user(tx, form.details(), password, is_temporary=True)
            return _show_temporary_password(user, password)
    with reading() as tx:
        return form.render("users/new.html", teams=team_names(tx))


@blueprint.route("/users/<user_id>", methods=["GET", "POST"])
def edit(user_id: str) -> ResponseReturnValue:
    with reading() as tx:
        user, teams = users.get_user(tx, user_id), team_names(tx)
    initial = {"name": user.name, "role": user.role, "team_ids": user.actor.team_ids}
    form = Form(users.Profile, initial)
    if form.posted:
        with form.catching():
            with writing() as tx:
                users.change_profile(tx, user_id, form.details())
            # An admin who steps down can no longer see the list.
            is_self = user_id == current_user().id
            return done("Saved.", url_for("account.index" if is_self else ".index"))
    return form.render("users/edit.html", user=user, teams=teams)


@blueprint.post("/users/<user_id>/deactivate")
def deactivate(user_id: str) -> ResponseReturnValue:
    with writing() as tx:
        users.deactivate_user(tx, user_id)
    return done("The account is deactivated, and signed out everywhere.")


@blueprint.post("/users/<user_id>/reactivate")
def reactivate(user_id: str) -> ResponseReturnValue:
    with writing() as tx:
        users.reactivate_user(tx, user_id)
    return done("The account can sign in again.")


@blueprint.post("/users/<user_id>/reset-password")
def reset_password(user_id: str) -> str:
    password = temporary_password()
    with writing() as tx:
        user = users.reset_password(tx, user_id, password, is_temporary=True)
    return _show_temporary_password(user, password)


@blueprint.post("/users/<user_id>/reset-two-step")
def reset_two_step(user_id: str) -> ResponseReturnValue:
    with writing() as tx:
        users.reset_two_step(tx, user_id)
    return done("Two-step sign-in was reset. They can sign in with their password and set it up.")


@blueprint.post("/users/two-step")
def two_step_policy() -> ResponseReturnValue:
    required = request.form["required"] == "true"
    with writing() as tx:
        require_two_step(tx, required)
    return done(f"Two-step sign-in is now {'required' if required else 'optional'}.")


def _show_temporary_password(user: User, password: str) -> str:
    """Show the password in this response, since a redirect would carry it in a cookie."""
    return render_template("users/password.html", user=user, password=password)
