"""Whether a text's absence from Twilio's list proves anything. The list can be hours behind."""

from datetime import datetime, timedelta
from enum import Enum, auto

from betweenvisits.clinic.texts.lookup_times import left_at
from betweenvisits.clinic.texts.messages import Message
from betweenvisits.clinic.texts.nearby_texts import NearbyTexts
from betweenvisits.flows.timing import LATEST_WEBHOOK
from betweenvisits.workers.twilio.gateway import TwilioGateway

# The list rounds times down, and we know its clock only to the second.
CLEARLY_LATER = timedelta(seconds=2)


class Freshness(Enum):
    """How up to date Twilio's list is, as far as one text is concerned."""

    CURRENT = auto()
    """It has reached the time of the text."""
    BEHIND = auto()
    """It lacks a text that we know Twilio has."""
    UNKNOWN = auto()
    """There has been no other text to judge it by."""


class ListSnapshot:
    """The texts in Twilio's list from some time on, both to us and from us."""

    def __init__(self, twilio: TwilioGateway, since: datetime) -> None:
        since -= LATEST_WEBHOOK  # Twilio dates a text to us from before its webhook.
        texts = [*twilio.texts_to(None, since), *twilio.texts_from(None, since)]
        self._sids = {text.sid for text in texts}
        self._newest_at = max((text.created_at for text in texts), default=since)

    def freshness_for(self, message: Message, nearby: NearbyTexts) -> Freshness:
        if not nearby.sids <= self._sids:
            return Freshness.BEHIND
        if nearby.answered_sid in self._sids or self._newest_at > left_at(message) + CLEARLY_LATER:
            return Freshness.CURRENT
        return Freshness.UNKNOWN if nearby.later_sids <= self._sids else Freshness.BEHIND
