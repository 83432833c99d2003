"""A local stand-in for Twilio and the phones behind it, for the demo, tests and benchmarks."""

from betweenvisits.bot.standin.faults import CreateFate, WebhookFate
from betweenvisits.bot.standin.messages import Message
from betweenvisits.bot.standin.standin import StandIn

__all__ = ["CreateFate", "Message", "StandIn", "WebhookFate"]
