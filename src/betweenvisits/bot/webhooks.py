"""Twilio's webhooks. Each answers 200 only after Redis has stored the turn."""

import re
from xml.sax.saxutils import escape, quoteattr

from flask import Blueprint, Response, abort, request

from betweenvisits.bot.context import services
from betweenvisits.bot.twilio_signature import PREFIX, Form, signed_form
from betweenvisits.clinic.validation.phones import canonical_number
from betweenvisits.flows.delivery_errors import RECEIPT_STATUSES
from betweenvisits.flows.inputs import Receipt, Text
from betweenvisits.workers.incoming.deferred_texts import apply_or_defer_text

blueprint = Blueprint("twilio", __name__, url_prefix=PREFIX)

_SID = re.compile(r"[\w-]{1,64}", re.ASCII)
_ADDRESS = re.compile(r"[ -~]{1,64}")
_OUR_MESSAGE = re.compile(r"(\w{1,40})\.(\d{1,6})", re.ASCII)
_SMALL_NUMBER = re.compile(r"\d{1,6}", re.ASCII)


@blueprint.post("/inbound")
def inbound() -> Response:
    running, form = services(), signed_form()
    phone = canonical_number(_required(form, "From", _ADDRESS))
    text = Text(
        id=_required(form, "MessageSid", _SID),
        body=form.get("Body", ""),
        written_at=running.clock(),
        media_count=_number(form, "NumMedia") or 0,
        twilio_keyword=form.get("OptOutType"),
    )
    reply = apply_or_defer_text(running, phone, text)
    if reply is None:
        return _twiml()
    url = quoteattr(running.status_callback_url(reply.message_id, attempt=0))
    # Twilio's docs and its library disagree on which of the two brings receipts.
    return _twiml(f"<Message action={url} statusCallback={url}>{escape(reply.body)}</Message>")


@blueprint.post("/status")
def status() -> Response:
    running, form = services(), signed_form()
    # Without our id it is some other sender's text, on a Messaging Service that we share.
    if ours := _OUR_MESSAGE.fullmatch(request.args.get("message", "")):
        reported = form.get("MessageStatus") or form.get("SmsStatus", "")
        receipt = Receipt(
            message_id=ours[1],
            attempt=int(ours[2]),
            status=RECEIPT_STATUSES.get(reported, "accepted"),
            sid=form.get("MessageSid"),
            error_code=_number(form, "ErrorCode") or None,
            by_callback=True,
        )
        running.conversations.apply(canonical_number(_required(form, "To", _ADDRESS)), receipt)
    return _twiml()


def _required(form: Form, field: str, pattern: re.Pattern[str]) -> str:
    value = form.get(field, "")
    if not pattern.fullmatch(value):
        abort(400, f"{field} is missing or malformed.")
    return value


def _number(form: Form, field: str) -> int | None:
    value = form.get(field, "")
    return int(value) if _SMALL_NUMBER.fullmatch(value) else None


def _twiml(message: str = "") -> Response:
    twiml = f"<Response>{message}</Response>" if message else "<Response />"
    document = f'<?xml version="1.0" encoding="UTF-8"?>{twiml}'
    return Response(document, content_type="text/xml; charset=utf-8")
