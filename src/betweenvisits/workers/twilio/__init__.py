"""Calling Twilio's REST API: sending a text, reading its message log, and checking the account."""
