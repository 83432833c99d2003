"""Checking patients' texts against Twilio's log: those we missed, and those written too early."""
