"""Keeping SQL and Redis in step: recording turns, and restoring what Redis has lost."""
