"""Importing a questionnaire from REDCap or FHIR.

`redcap` and `fhir` read a file into the forms of `source`, with their logic as `formulas`.
`converting` makes an instrument of one form, and `planning` is what the ways in call.
"""
