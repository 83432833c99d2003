"""Alerts: opening them, the inbox, what staff do about them, and notifying the care team."""
