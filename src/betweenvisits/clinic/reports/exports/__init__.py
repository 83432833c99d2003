"""Answers and scores as CSV, long or wide, with a data dictionary."""

from betweenvisits.clinic.reports.exports.export import Export, open_export
from betweenvisits.clinic.reports.exports.selection import ExportRequest, Layout

__all__ = ["Export", "ExportRequest", "Layout", "open_export"]
