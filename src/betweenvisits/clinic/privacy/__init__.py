"""Exporting or erasing all the data that the clinic has on one patient."""
