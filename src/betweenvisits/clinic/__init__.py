"""The record in SQL and the operations on it, in a folder for each subject.

A subject imports only from those below it in pyproject.toml's list of layers.
"""
