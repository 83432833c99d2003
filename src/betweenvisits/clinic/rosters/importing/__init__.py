"""Importing a roster: planning what it would change, and then storing all of that or none."""
