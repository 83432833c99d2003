"""The JSON API, with a folder of routes for each subject."""

from functools import cache, partial

from flask import Blueprint, Flask, Response, jsonify

from betweenvisits.bot.api.admin import access, health
from betweenvisits.bot.api.alerts import inbox, teams
from betweenvisits.bot.api.framework.rate import RateGuard
from betweenvisits.bot.api.framework.requests import Json, authenticate, forbid_caching
from betweenvisits.bot.api.framework.routing import PREFIX, Routes
from betweenvisits.bot.api.framework.serving import serve
from betweenvisits.bot.api.patients import details, rosters, texts
from betweenvisits.bot.api.programmes import definitions, schedules
from betweenvisits.bot.api.reports import exports, fhir, overview
from betweenvisits.bot.api.surveys import instruments, results

routes = Routes("OpenAPI")


@routes.get("/openapi.json", gives="application/json")
def show_openapi() -> Response:
    """This document."""
    return jsonify(_document())


SUBJECTS = (
    teams.routes,
    details.routes,
    results.routes,
    texts.routes,
    inbox.routes,
    definitions.routes,
    schedules.routes,
    rosters.routes,
    instruments.routes,
    overview.routes,
    exports.routes,
    fhir.routes,
    access.routes,
    health.routes,
    routes,
)


def register(app: Flask) -> None:
    api = Blueprint("api", __name__, url_prefix=PREFIX)
    api.before_request(authenticate)
    api.before_request(RateGuard().admit)
    api.after_request(forbid_caching)
    for subject in SUBJECTS:
        for route in subject.all:
            api.add_url_rule(route.rule, route.name, partial(serve, route), methods=[route.method])
    app.register_blueprint(api)


@cache
def _document() -> Json:
    """The OpenAPI document, built when first asked for so that it does not slow start-up."""
    from betweenvisits.bot.api.framework.openapi import describe_api

    return describe_api(SUBJECTS)
