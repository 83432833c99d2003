"""Instruments as data, their scorers and the decline rule. Nothing here knows of patients."""
