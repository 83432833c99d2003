"""The System health page, and the banner that says when background work has stalled."""

from datetime import timedelta

from flask import Blueprint, current_app, flash, redirect, render_template, url_for
from flask.typing import ResponseReturnValue

from betweenvisits.bot.console.redirects import done
from betweenvisits.bot.console.requests import reading, writing
from betweenvisits.bot.context import services
from betweenvisits.clinic.sync.recording.parked import discard_parked, list_parked, retry_parked
from betweenvisits.workers.health.status import Health, read_health

blueprint = Blueprint("health", __name__)

# A Redis that hangs would otherwise cost every page its timeout.
LEAVE_DEAD_REDIS_FOR = timedelta(seconds=15)


@blueprint.app_template_global()
def system_health() -> Health:
    ask_again_at = current_app.extensions.get("ask_redis_again_at")
    ask_redis = ask_again_at is None or services().clock() >= ask_again_at
    health = read_health(services(), ask_redis=ask_redis)
    if ask_redis and health.workers is None:
        current_app.extensions["ask_redis_again_at"] = health.at + LEAVE_DEAD_REDIS_FOR
    return health


@blueprint.get("/health/banner")
def banner() -> str:
    return render_template("health/banner.html")


@blueprint.get("/health")
def index() -> str:
    with reading() as tx:
        return render_template("health/index.html", parked=list_parked(tx))


@blueprint.post("/health/parked/retry")
def retry() -> ResponseReturnValue:
    with writing() as tx:
        recorded, tried = retry_parked(tx)
    if recorded < tried:
        flash(f"{recorded} of {tried} could be saved. The rest are still kept.", "warning")
        return redirect(url_for("health.index"), 303)
    return done("Everything has been saved.", url_for("health.index"))


@blueprint.post("/health/parked/<int(max=9223372036854775807):parked_id>/discard")
def discard(parked_id: int) -> ResponseReturnValue:
    with writing() as tx:
        discard_parked(tx, parked_id)
    return done("It was discarded.", url_for("health.index"))
