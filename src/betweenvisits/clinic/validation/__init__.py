"""Checking what people type: labels, phone numbers, time zones, and email and web addresses."""
