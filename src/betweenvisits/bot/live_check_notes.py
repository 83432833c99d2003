"""While `twilio check-live` runs, note each webhook about its phone, once it has been handled."""

from contextlib import suppress

from flask import Response, request
from redis import RedisError

from betweenvisits.bot.context import services
from betweenvisits.bot.twilio_signature import signed_form
from betweenvisits.clinic.validation.phones import canonical_number
from betweenvisits.workers.live_check.webhook_notes import (
    Note,
    ReceiptNote,
    TextNote,
    add_note,
    phone_under_test,
)


def note_webhook(response: Response) -> Response:
    if request.blueprint == "twilio" and response.status_code == 200:
        # The turn is stored, so its reply must go back whatever becomes of the note.
        with suppress(RedisError):
            if (phone := phone_under_test(services())) and (note := _note_about(phone, response)):
                add_note(services(), note)
    return response


def _note_about(phone: str, response: Response) -> Note | None:
    form = signed_form()
    sid = form.get("MessageSid", "")
    if canonical_number(form.get("From", "")) == phone:
        got_reply = b"<Message" in response.get_data()
        return TextNote(sid, services().clock(), form.get("OptOutType"), got_reply)
    if canonical_number(form.get("To", "")) == phone:
        code = form.get("ErrorCode", "")
        is_for_reply = request.args.get("message", "").endswith(".0")
        return ReceiptNote(sid, is_for_reply, int(code) if code.isdecimal() else None)
    return None
