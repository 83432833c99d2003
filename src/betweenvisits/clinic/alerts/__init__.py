"""Alerts: opening and handling them, the inbox, notifying care teams, and editing a team."""
