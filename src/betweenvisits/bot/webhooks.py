"""Twilio's webhooks. Each answers 200 only after Redis has stored the turn."""

import re
from functools import partial
from xml.sax.saxutils import escape, quoteattr

from flask import Blueprint, Response, abort, request
from twilio.request_validator import RequestValidator, compare

from betweenvisits.bot.context import services
from betweenvisits.flows.delivery_errors import RECEIPT_STATUSES
from betweenvisits.flows.inputs import Receipt, Text
from betweenvisits.flows.store import Reply
from betweenvisits.workers.catch_up import catch_up_phone

blueprint = Blueprint("twilio", __name__, url_prefix="/twilio")

_SID = re.compile(r"[\w-]{1,64}", re.ASCII)
_ADDRESS = re.compile(r"[ -~]{1,64}")
_OUR_MESSAGE = re.compile(r"(\w{1,40})\.(\d{1,6})", re.ASCII)
_SMALL_NUMBER = re.compile(r"\d{1,6}", re.ASCII)


@blueprint.before_request
def require_signature() -> None:
    settings = services().settings
    # Behind a TLS proxy, `request.url` is not the address that Twilio signed.
    url = settings.public_url + request.path
    if request.query_string:
        url += "?" + request.query_string.decode("latin-1")
    validator = RequestValidator(settings.twilio_auth_token.get_secret_value())
    signature = request.headers.get("X-Twilio-Signature", "")
    # `validate` tries the address both with and without its port, which costs more.
    is_exact = compare(validator.compute_signature(url, request.form), signature)
    # With this parameter the library would check a JSON body's hash instead. We take forms only.
    if "bodySHA256" in request.args or not (
        is_exact or validator.validate(url, request.form, signature)
    ):
        abort(403, "The Twilio signature is missing or wrong. Check BV_PUBLIC_URL.")


@blueprint.post("/inbound")
def inbound() -> Response:
    running, phone = services(), _required("From", _ADDRESS)
    text = Text(
        id=_required("MessageSid", _SID),
        body=request.form.get("Body", ""),
        written_at=running.clock(),
        media_count=_number("NumMedia") or 0,
        twilio_keyword=request.form.get("OptOutType"),
    )
    settle_doubt = partial(catch_up_phone, running, phone, text.id)
    return _twiml(running.conversations.apply(phone, text, settle_doubt=settle_doubt).reply)


@blueprint.post("/status")
def status() -> Response:
    # Without our id it is some other sender's text, on a Messaging Service that we share.
    if ours := _OUR_MESSAGE.fullmatch(request.args.get("message", "")):
        reported = request.form.get("MessageStatus") or request.form.get("SmsStatus", "")
        receipt = Receipt(
            message_id=ours[1],
            attempt=int(ours[2]),
            status=RECEIPT_STATUSES.get(reported, "accepted"),
            sid=request.form.get("MessageSid"),
            error_code=_number("ErrorCode") or None,
            by_callback=True,
        )
        services().conversations.apply(_required("To", _ADDRESS), receipt)
    return _twiml(None)


def _required(field: str, pattern: re.Pattern[str]) -> str:
    value = request.form.get(field, "")
    if not pattern.fullmatch(value):
        abort(400, f"{field} is missing or malformed.")
    return value


def _number(field: str) -> int | None:
    value = request.form.get(field, "")
    return int(value) if _SMALL_NUMBER.fullmatch(value) else None


def _twiml(reply: Reply | None) -> Response:
    message = ""
    if reply:
        url = quoteattr(services().status_callback_url(reply.message_id, attempt=0))
        # Twilio's docs and its library disagree on which of the two brings receipts.
        message = f"<Message action={url} statusCallback={url}>{escape(reply.body)}</Message>"
    twiml = f"<Response>{message}</Response>" if message else "<Response />"
    return Response(f'<?xml version="1.0" encoding="UTF-8"?>{twiml}', mimetype="text/xml")
