"""What a web or worker process shares: settings, clock, Redis, the clinic, Twilio and the queue."""

from contextlib import suppress

from redis import RedisError
from rq import Queue
from rq.serializers import JSONSerializer

from betweenvisits.clinic.settings.environment import Settings
from betweenvisits.clinic.storage.schema import whole_schema
from betweenvisits.clinic.storage.transaction import Clinic
from betweenvisits.clock import Clock, utc_now
from betweenvisits.flows.store import ConversationStore
from betweenvisits.workers import redis_connection
from betweenvisits.workers.conversations import Conversations
from betweenvisits.workers.twilio.gateway import TwilioGateway, twilio_answers_keywords
from betweenvisits.workers.twilio.send_rate import InvitationRate

NEW_WORK_CHANNEL = "bv:new-work"
# Without these overrides, Twilio repeats a receipt only if it could not connect.
RECEIPT_RETRIES = "rc=3&rp=ct,rt,5xx&rt=4000"


class Services:
    def __init__(self, settings: Settings, clock: Clock = utc_now) -> None:
        whole_schema()
        self.settings = settings
        self.clock = clock
        self.redis = redis_connection.connect(settings)
        self.clinic = Clinic(settings, clock, on_new_work=self.wake_workers)
        self.store = ConversationStore(self.redis)
        self.conversations = Conversations(
            self.clinic, self.store, settings.min_reply_seconds, twilio_answers_keywords(settings)
        )
        self.clinic.live_settings.share = self._share_settings
        self.twilio = TwilioGateway(settings, clock=clock)
        self.invitation_rate = InvitationRate(self.redis, settings.send_rate)
        self.queue = Queue("betweenvisits", connection=self.redis, serializer=JSONSerializer)

    def close(self) -> None:
        self.redis.close()
        self.clinic.database.engine.dispose()

    def status_callback_url(self, message_id: str, attempt: int) -> str:
        """The URL for a text's receipts. It has our id, as a receipt can come before the SID."""
        url = f"{self.settings.public_url}/twilio/status?message={message_id}.{attempt}"
        return f"{url}#{RECEIPT_RETRIES}"

    def wake_workers(self) -> None:
        # Only a shortcut: the work is safe in SQL, and the workers also poll for it.
        with suppress(RedisError):
            self.redis.publish(NEW_WORK_CHANNEL, b"")

    def _share_settings(self) -> None:
        # If Redis is down, a worker copies them when it is back.
        with suppress(RedisError):
            self.conversations.share_settings()
