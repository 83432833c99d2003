"""Scoring an ended survey, alerting on a decline, and a patient's results over time."""
