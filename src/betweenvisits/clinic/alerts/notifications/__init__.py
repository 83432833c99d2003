"""Telling care teams of alerts, and making sure that someone heard."""
