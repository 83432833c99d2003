"""Storing a roster: a plan of what it would change, then all of that or none."""
