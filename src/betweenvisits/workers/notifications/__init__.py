"""Sending care teams' emails and webhooks, and escalating the alerts that nobody has taken."""
