"""Reading across patients: the overview, the audit log, waiting work, exports and FHIR."""
