"""Enrolling a patient and managing them: consent, holds, pauses, numbers, discharge and death."""
