"""The least that a safe webhook can do, on the product's own gunicorn and Valkey options."""

import sys

import click
from flask import Flask, Response, abort, request
from twilio.request_validator import RequestValidator

from betweenvisits.bot.running.everything import lock_folder
from betweenvisits.bot.running.listening import listen
from betweenvisits.bot.running.supervisor import Child, Supervisor
from betweenvisits.bot.running.valkey import valkey_child
from betweenvisits.bot.running.web_server import default_process_count, run_web_server
from betweenvisits.clinic.settings.environment import Settings
from betweenvisits.workers import redis_connection

COMMAND = (sys.executable, "-I", __file__)


def create_app(settings: Settings) -> Flask:
    app, redis = Flask(__name__), redis_connection.connect(settings)
    validator = RequestValidator(settings.twilio_auth_token.get_secret_value())

    @app.get("/healthz")
    def healthz() -> str:
        return "ok"

    def keep(path: str, phone_field: str, field: str) -> None:
        form, signature = request.form, request.headers["X-Twilio-Signature"]
        if not validator.validate(settings.public_url + path, form, signature):
            abort(403)
        redis.get(form[phone_field])
        redis.set(form[phone_field], form[field])

    @app.post("/twilio/status")
    def status() -> Response:
        keep(request.full_path, "To", "MessageStatus")
        return Response("<Response />", mimetype="text/xml")

    @app.post("/twilio/inbound")
    def inbound() -> Response:
        keep(request.path, "From", "Body")
        return Response("<Response><Message>Thanks</Message></Response>", mimetype="text/xml")

    return app


@click.command()
@click.option("--port", type=int, required=True)
@click.option("--web-only", is_flag=True)
def main(port: int, web_only: bool) -> None:
    settings = Settings.load()
    if web_only:
        listener = listen("127.0.0.1", port)
        run_web_server(lambda: create_app(settings), listener.detach(), default_process_count())
    else:
        valkey = valkey_child(settings, lock_folder(settings.data_dir))
        web = Child("web server", [*COMMAND, "--port", str(port), "--web-only"])
        Supervisor([valkey, web]).run(on_ready=lambda: None)


if __name__ == "__main__":
    main()
