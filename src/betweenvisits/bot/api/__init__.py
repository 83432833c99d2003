"""The JSON API, one module a subject."""

from functools import cache, partial

from flask import Blueprint, Flask, Response, jsonify

from betweenvisits.bot.api import (
    access,
    alerts,
    exports,
    fhir,
    health,
    instruments,
    overview,
    patients,
    programmes,
    rosters,
    schedules,
    surveys,
    teams,
    texts,
)
from betweenvisits.bot.api.rate import RateGuard
from betweenvisits.bot.api.requests import Json, authenticate, forbid_caching
from betweenvisits.bot.api.routing import PREFIX, Routes
from betweenvisits.bot.api.serving import serve

routes = Routes("OpenAPI")


@routes.get("/openapi.json", gives="application/json")
def show_openapi() -> Response:
    """This document."""
    return jsonify(_document())


SUBJECTS = (
    teams.routes,
    patients.routes,
    surveys.routes,
    texts.routes,
    alerts.routes,
    programmes.routes,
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
    """Made when first asked for, so that it costs start-up nothing."""
    from betweenvisits.bot.api.openapi import describe_api

    return describe_api(SUBJECTS)
