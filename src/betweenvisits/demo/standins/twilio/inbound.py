"""Carry a handset's text to the webhook, and act on the TwiML that comes back."""

import logging
import threading
from urllib.parse import urljoin
from xml.etree import ElementTree

from betweenvisits.clock import Clock
from betweenvisits.demo.standins.twilio.account import Account
from betweenvisits.demo.standins.twilio.keywords import obey_keyword
from betweenvisits.demo.standins.twilio.messages import MessageLog, TwilioMessage
from betweenvisits.demo.standins.twilio.outbound import Outbound
from betweenvisits.demo.standins.twilio.webhooks import Webhooks

logger = logging.getLogger(__name__)

NO_GOOD_ANSWER = 11200
NOT_TWIML = 12100


class Inbound:
    def __init__(
        self,
        account: Account,
        log: MessageLog,
        webhooks: Webhooks,
        outbound: Outbound,
        clock: Clock,
    ) -> None:
        self._account = account
        self._log = log
        self._webhooks = webhooks
        self._outbound = outbound
        self._clock = clock
        self._reply_lock = threading.Lock()

    def receive(
        self, phone: str, to: str, body: str, media: int, sid: str | None = None
    ) -> TwilioMessage:
        self._outbound.move_queue()
        now = self._clock()
        message = TwilioMessage(
            "inbound", phone, to, body, "received", now, sent_at=now, media=media
        )
        message.sid, message.service_sid = sid or message.sid, self._account.service_sid
        handling = obey_keyword(self._account, self._outbound.opted_out, phone, to, body)
        message.opt_out_type = handling.opt_out_type
        message.reaches_webhook = handling.reaches_webhook
        self._record_on_handset(message)
        if answer := handling.answer:
            self._record_on_handset(
                TwilioMessage(
                    "outbound-reply", to, phone, answer, "delivered", now, now, is_auto_reply=True
                )
            )
        return message

    def post_webhook(self, message: TwilioMessage, lose_reply: bool) -> None:
        url, form = self._account.webhook_url, _form(message)
        if not (url and message.reaches_webhook):
            return
        error_code = self._post_and_reply(message, url, form, lose_reply)
        if error_code and (fallback_url := self._account.fallback_url):
            form |= {"ErrorCode": str(error_code), "ErrorUrl": url}
            self._post_and_reply(message, fallback_url, form, lose_reply=False)

    def _post_and_reply(
        self, message: TwilioMessage, url: str, form: dict[str, str], lose_reply: bool
    ) -> int | None:
        """Post the webhook and send its TwiML replies. Return Twilio's error code if it failed."""
        status, twiml = self._webhooks.post(url, form)
        message.webhook_responses.append((status, twiml))
        if lose_reply or status is None or not 200 <= status < 300:
            return NO_GOOD_ANSWER
        try:
            verbs = _message_verbs(twiml)
        except ElementTree.ParseError:
            logger.warning("The Twilio stand-in got an answer to a text that was not TwiML")
            return NOT_TWIML
        with self._reply_lock:
            # However often it posts a text, Twilio acts on one answer.
            if message.replies:
                return None
            message.replies = [self._reply(message, url, verb) for verb in verbs]
        for reply in message.replies:
            self._outbound.send(reply)
        return None

    def _record_on_handset(self, message: TwilioMessage) -> None:
        if not self._account.discards_inbound:
            self._log.add(message)
        self._log.show_on_handset(message)

    def _reply(
        self, message: TwilioMessage, webhook_url: str, verb: ElementTree.Element
    ) -> TwilioMessage:
        callback = verb.get("action") or verb.get("statusCallback")
        return TwilioMessage(
            "outbound-reply",
            sender=verb.get("from", message.to),
            to=verb.get("to", message.sender),
            body=verb.findtext("Body", verb.text or "").strip(),
            status="queued",
            created_at=self._clock(),
            status_callback=urljoin(webhook_url, callback) if callback else "",
        )


def _form(message: TwilioMessage) -> dict[str, str]:
    form = {
        "MessageSid": message.sid,
        "SmsSid": message.sid,
        "SmsMessageSid": message.sid,
        "SmsStatus": "received",
        "From": message.sender,
        "To": message.to,
        "Body": message.body,
        "NumMedia": str(message.media),
        "NumSegments": str(message.segments),
    }
    if message.service_sid:
        form["MessagingServiceSid"] = message.service_sid
    if message.opt_out_type:
        form["OptOutType"] = message.opt_out_type
    for index in range(message.media):
        form[f"MediaUrl{index}"] = f"https://media.invalid/{message.sid}/{index}"
        form[f"MediaContentType{index}"] = "image/jpeg"
    return form


def _message_verbs(twiml: str) -> list[ElementTree.Element]:
    response = ElementTree.fromstring(twiml)
    return response.findall("Message") if response.tag == "Response" else []
