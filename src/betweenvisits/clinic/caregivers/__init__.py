"""Caregivers, who answer for a patient: what staff do about one, and what their texts change."""
