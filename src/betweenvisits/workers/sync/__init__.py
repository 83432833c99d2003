"""Carrying work between SQL and Redis: instructions and erasures one way, turns the other."""
