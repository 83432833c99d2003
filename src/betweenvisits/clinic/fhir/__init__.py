"""Instruments and surveys as FHIR R4 resources, in JSON."""

from betweenvisits.clinic.fhir.bundles import survey_bundle
from betweenvisits.clinic.fhir.questionnaires import instrument_questionnaire

__all__ = ["instrument_questionnaire", "survey_bundle"]
