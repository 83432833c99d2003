"""Routes for downloading answers and scores as CSV, and instruments for REDCap."""

from itertools import chain
from typing import Literal

from flask import Response
from pydantic.json_schema import SkipJsonSchema

from betweenvisits.bot.api.framework.requests import writing
from betweenvisits.bot.api.framework.routing import Routes
from betweenvisits.clinic.reports.exports import Export, ExportRequest, Layout, open_export
from betweenvisits.clinic.reports.exports.redcap import (
    instrument_to_export,
    redcap_dictionary,
    redcap_zip,
)
from betweenvisits.clinic.storage.transaction import Transaction

routes = Routes("Exports")


class LongExport(ExportRequest):
    layout: SkipJsonSchema[Literal[Layout.LONG]] = Layout.LONG


class WideExport(ExportRequest):
    layout: SkipJsonSchema[Literal[Layout.WIDE]] = Layout.WIDE


@routes.get("/exports/long.csv", gives="text/csv")
def export_long(query: LongExport) -> Response:
    """Download a row for each answer and each score."""
    return _download(query)


@routes.get("/exports/wide.csv", gives="text/csv")
def export_wide(query: WideExport) -> Response:
    """Download a row for each survey of one instrument."""
    return _download(query)


@routes.get("/instruments/<instrument_id>/redcap.zip", gives="application/zip")
def export_redcap_zip(tx: Transaction, instrument_id: str) -> Response:
    """Download an instrument as a zip, which adds one form to a REDCap project."""
    data = redcap_zip(instrument_to_export(tx, instrument_id))
    return _attachment(Response(data, mimetype="application/zip"), f"{instrument_id}-redcap.zip")


@routes.get("/instruments/<instrument_id>/redcap.csv", gives="text/csv")
def export_redcap_dictionary(tx: Transaction, instrument_id: str) -> Response:
    """Download an instrument as the data dictionary of a new REDCap project."""
    data = redcap_dictionary(instrument_to_export(tx, instrument_id))
    return _attachment(Response(data, mimetype="text/csv"), f"{instrument_id}-redcap.csv")


def _attachment(response: Response, filename: str) -> Response:
    response.headers.set("Content-Disposition", "attachment", filename=filename)
    return response


def _download(details: ExportRequest) -> Response:
    with writing() as tx:
        export = open_export(tx, details)
    return as_download(export)


def as_download(export: Export, prefix: bytes = b"") -> Response:
    """Stream an export as a CSV download.

    The first chunk is made here, while a failure can still be answered with an error status.
    """
    chunks = export.chunks()
    response = Response(chain([prefix + next(chunks)], chunks), mimetype="text/csv")
    response.call_on_close(chunks.close)
    return _attachment(response, export.filename)
