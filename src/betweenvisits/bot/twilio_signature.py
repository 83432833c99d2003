"""Twilio's signature is checked for every route under /twilio, before the route runs."""

from collections.abc import Mapping
from typing import cast
from urllib.parse import parse_qsl

from flask import abort, g, request
from twilio.request_validator import RequestValidator
from werkzeug.datastructures import MultiDict

from betweenvisits.bot.context import services

PREFIX = "/twilio"

Form = Mapping[str, str]


def require_signature() -> None:
    """Runs before every request, so that a new webhook is covered in whatever blueprint it is."""
    if not (request.url_rule and request.url_rule.rule.startswith(f"{PREFIX}/")):
        return
    settings = services().settings
    fields = parse_qsl(request.get_data(as_text=True), keep_blank_values=True)
    # Behind a TLS proxy, `request.url` is not the address that Twilio signed.
    url = settings.public_url + request.path
    if query := request.query_string:
        url += "?" + query.decode("latin-1")
    validator = RequestValidator(settings.twilio_auth_token.get_secret_value())
    signature = request.headers.get("X-Twilio-Signature", "")
    # With this parameter the library would check a JSON body's hash instead. We take forms only.
    is_json = query and "bodySHA256" in request.args
    if is_json or not validator.validate(url, MultiDict(fields), signature):
        abort(403, "The Twilio signature is missing or wrong. Check BV_PUBLIC_URL.")
    g.signed_form = dict(fields)


def signed_form() -> Form:
    """The fields that Twilio posted."""
    return cast(Form, g.signed_form)
