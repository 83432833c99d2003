"""Instruments and surveys as FHIR R4 resources, in JSON."""

from betweenvisits.clinic.reports.fhir.bundles import survey_bundle
from betweenvisits.clinic.reports.fhir.questionnaires import instrument_questionnaire

__all__ = ["instrument_questionnaire", "survey_bundle"]
