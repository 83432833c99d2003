"""Surveys that recur: programmes, the patients in them, and each occurrence."""
