"""The JSON API, with a folder for each subject. A module's `routes` are found automatically."""

from functools import cache, partial
from importlib import import_module
from pkgutil import walk_packages

from flask import Blueprint, Flask, Response, jsonify

from betweenvisits.bot.api.framework.rate import RateGuard
from betweenvisits.bot.api.framework.requests import Json, authenticate, forbid_caching
from betweenvisits.bot.api.framework.routing import PREFIX, Routes
from betweenvisits.bot.api.framework.serving import serve

routes = Routes("OpenAPI")


@routes.get("/openapi.json", gives="application/json")
def show_openapi() -> Response:
    """This document."""
    return jsonify(_document())


_MODULES = [
    import_module(found.name)
    for found in walk_packages(__path__, f"{__name__}.")
    if not found.ispkg and ".framework." not in found.name
]
SUBJECTS = (*(module.routes for module in _MODULES if hasattr(module, "routes")), routes)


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
