"""Recurring surveys: programmes, each patient's schedule in them, and sending on the due days."""
