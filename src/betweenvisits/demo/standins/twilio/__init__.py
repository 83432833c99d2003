"""A local stand-in for Twilio and the phones behind it, for the demo, tests and benchmarks."""

from betweenvisits.demo.standins.twilio.faults import CreateFate, WebhookFate
from betweenvisits.demo.standins.twilio.messages import TwilioMessage
from betweenvisits.demo.standins.twilio.standin import StandIn

__all__ = ["CreateFate", "StandIn", "TwilioMessage", "WebhookFate"]
