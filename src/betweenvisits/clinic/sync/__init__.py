"""Keeping SQL and Redis in step: recording turns, rebuilding conversations, tracking erasures."""
