"""Routes for the overview, CSV exports and FHIR."""
