"""The demo's Flask application: the real one, plus a page with a simulated phone."""

from urllib.parse import urlsplit

from flask import Flask, Response, redirect, request, url_for
from flask.typing import ResponseReturnValue

from betweenvisits.bot.app import create_app
from betweenvisits.bot.context import services
from betweenvisits.demo import sample_data, welcome
from betweenvisits.demo.handsets import Handsets
from betweenvisits.workers.services import Services


def create_demo_app(process_services: Services) -> Flask:
    app = create_app(process_services)
    app.extensions["handsets"] = Handsets(process_services)
    app.jinja_env.globals.update(demo_staff=sample_data.STAFF, demo_password=sample_data.PASSWORD)
    app.before_request_funcs[None].insert(0, _refuse_other_hosts)
    app.before_request(_welcome_instead_of_sign_in)
    app.register_blueprint(welcome.blueprint)
    return app


def _refuse_other_hosts() -> Response | None:
    """Refuse any other Host header. Anyone can sign in here, so DNS rebinding must get nothing."""
    address = services().settings.public_url
    if request.headers.get("Host", "").partition(":")[0] == urlsplit(address).hostname:
        return None
    return Response(f"The demo answers only at {address}\n", 421, mimetype="text/plain")


def _welcome_instead_of_sign_in() -> ResponseReturnValue | None:
    """Redirect the sign-in page to the welcome page, unless it leads on to a particular page."""
    is_sign_in = request.endpoint == "sign_in.password" and request.method == "GET"
    return redirect(url_for("demo.page"), 303) if is_sign_in and not request.args else None
