"""Routes for downloading answers and scores as CSV."""

from itertools import chain
from typing import Literal

from flask import Response
from pydantic.json_schema import SkipJsonSchema

from betweenvisits.bot.api.framework.requests import writing
from betweenvisits.bot.api.framework.routing import Routes
from betweenvisits.clinic.reports.exports import Export, ExportRequest, Layout, open_export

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
    response.headers.set("Content-Disposition", "attachment", filename=export.filename)
    response.call_on_close(chunks.close)
    return response
