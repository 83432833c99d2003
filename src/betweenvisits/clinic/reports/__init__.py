"""Reports and exports: the overview, the audit log, the workers' backlog, CSV and FHIR."""
