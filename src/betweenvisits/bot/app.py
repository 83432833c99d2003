"""The Flask application."""

from flask import Flask, Response, jsonify

from betweenvisits.bot import api, console, error_responses, monitoring, survey_page, webhooks
from betweenvisits.bot.context import services
from betweenvisits.bot.live_check_notes import note_webhook
from betweenvisits.bot.request_size import MAX_REQUEST_BYTES, LimitedRequest
from betweenvisits.bot.twilio_signature import require_signature
from betweenvisits.workers.services import Services


def create_app(process_services: Services) -> Flask:
    app = Flask(__name__, static_folder="console/static", template_folder="console/templates")
    app.extensions["betweenvisits"] = process_services
    app.request_class = LimitedRequest
    app.config["MAX_CONTENT_LENGTH"] = MAX_REQUEST_BYTES
    app.json.sort_keys = False  # type: ignore[attr-defined]
    app.add_url_rule("/healthz", view_func=healthz)
    app.before_request(require_signature)
    app.register_blueprint(webhooks.blueprint)
    app.after_request(note_webhook)
    app.register_blueprint(monitoring.blueprint)
    app.register_blueprint(survey_page.blueprint)
    api.register(app)
    console.register(app)
    error_responses.register(app)
    return app


def healthz() -> Response:
    """The liveness check. It pings only Redis, which is all that webhooks need."""
    services().redis.ping()
    return jsonify(status="ok")
