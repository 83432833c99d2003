"""Merging two records of one patient, and undoing that."""
