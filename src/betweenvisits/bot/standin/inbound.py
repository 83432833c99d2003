"""Carry a handset's text to the webhook, and act on the TwiML that comes back."""

import logging
import threading
from urllib.parse import urljoin
from xml.etree import ElementTree

from betweenvisits.bot.standin.account import Account
from betweenvisits.bot.standin.messages import Message, MessageLog
from betweenvisits.bot.standin.outbound import Outbound
from betweenvisits.bot.standin.webhooks import Webhooks
from betweenvisits.clock import Clock
from betweenvisits.flows.segments import count_segments

logger = logging.getLogger(__name__)

STOP_WORDS = {"STOP", "STOPALL", "UNSUBSCRIBE", "CANCEL", "END", "QUIT", "REVOKE", "OPTOUT"}
START_WORDS = {"START", "UNSTOP", "YES"}
HELP_WORDS = {"HELP", "INFO"}

STOP_REPLY = "You are unsubscribed and will get no more texts from this number. START undoes this."
START_REPLY = "You are subscribed to texts from this number again. Reply STOP to unsubscribe."
HELP_REPLY = "Reply STOP to unsubscribe. Message and data rates may apply."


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

    def receive(self, phone: str, to: str, body: str, media: int) -> Message:
        now = self._clock()
        message = Message("inbound", phone, to, body, "received", now, sent_at=now, media=media)
        message.service_sid = self._account.service_sid
        self._record_on_handset(message)
        if answer := self._obey_keyword(phone, body.strip().upper()):
            self._record_on_handset(
                Message(
                    "outbound-reply", to, phone, answer, "delivered", now, now, is_auto_reply=True
                )
            )
        return message

    def post_webhook(self, message: Message, lose_reply: bool) -> None:
        url = self._account.webhook_url
        if not url:
            return
        status, twiml = self._webhooks.post(url, _form(message))
        message.webhook_responses.append((status, twiml))
        if lose_reply or status is None or not 200 <= status < 300:
            return
        with self._reply_lock:
            # However often it posts a text, Twilio acts on one answer.
            if message.replies:
                return
            message.replies = [self._reply(message, url, verb) for verb in _message_verbs(twiml)]
        for reply in message.replies:
            self._outbound.send(reply)

    def _record_on_handset(self, message: Message) -> None:
        self._log.add(message)
        self._log.show_on_handset(message)

    def _obey_keyword(self, phone: str, word: str) -> str | None:
        opted_out = self._outbound.opted_out
        if word in STOP_WORDS and phone not in opted_out:
            opted_out.add(phone)
            return STOP_REPLY
        if word in START_WORDS and phone in opted_out:
            opted_out.discard(phone)
            return START_REPLY
        return HELP_REPLY if word in HELP_WORDS and phone not in opted_out else None

    def _reply(self, message: Message, webhook_url: str, verb: ElementTree.Element) -> Message:
        callback = verb.get("action") or verb.get("statusCallback")
        return Message(
            "outbound-reply",
            sender=verb.get("from", message.to),
            to=verb.get("to", message.sender),
            body=verb.findtext("Body", verb.text or "").strip(),
            status="queued",
            created_at=self._clock(),
            status_callback=urljoin(webhook_url, callback) if callback else "",
        )


def _form(message: Message) -> dict[str, str]:
    form = {
        "MessageSid": message.sid,
        "SmsSid": message.sid,
        "SmsMessageSid": message.sid,
        "SmsStatus": "received",
        "From": message.sender,
        "To": message.to,
        "Body": message.body,
        "NumMedia": str(message.media),
        "NumSegments": str(max(count_segments(message.body), 1)),
    }
    if message.service_sid:
        form["MessagingServiceSid"] = message.service_sid
    for index in range(message.media):
        form[f"MediaUrl{index}"] = f"https://media.invalid/{message.sid}/{index}"
        form[f"MediaContentType{index}"] = "image/jpeg"
    return form


def _message_verbs(twiml: str) -> list[ElementTree.Element]:
    try:
        response = ElementTree.fromstring(twiml)
    except ElementTree.ParseError:
        logger.warning("The Twilio stand-in got an answer to a text that was not TwiML")
        return []
    return response.findall("Message") if response.tag == "Response" else []
