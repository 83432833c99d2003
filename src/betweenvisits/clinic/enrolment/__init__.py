"""Adding a patient and all that changes later: consent, pauses, numbers, discharge and death."""
