"""Texts between patients and staff: those that wait for a person, and those that staff write."""
