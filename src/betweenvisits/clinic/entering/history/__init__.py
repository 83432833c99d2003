"""Importing past answers from a file. It is safe to repeat, and can be undone."""
