"""Answers that we did not ask for by text: typed in by staff, or imported from a file."""
