"""The JSON API, one module a subject."""

from flask import Blueprint, Flask

from betweenvisits.bot.api import alerts, exports, fhir, patients, surveys, teams
from betweenvisits.bot.api.requests import authenticate, forbid_caching


def register(app: Flask) -> None:
    api = Blueprint("api", __name__, url_prefix="/api/v1")
    api.before_request(authenticate)
    api.after_request(forbid_caching)
    for subject in (teams, patients, surveys, alerts, exports, fhir):
        api.register_blueprint(subject.blueprint)
    app.register_blueprint(api)
