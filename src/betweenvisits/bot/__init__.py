"""The ways in: Twilio webhooks, the JSON API, the staff console and the command line."""
