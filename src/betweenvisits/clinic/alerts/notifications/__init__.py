"""Notifying care teams of alerts and waiting texts, with reminders, retries and escalation."""
