from itertools import chain

from flask import Blueprint, Response, request

from betweenvisits.bot.api.requests import writing
from betweenvisits.clinic.exports import Export, ExportRequest, open_export

blueprint = Blueprint("exports", __name__)


@blueprint.get("/exports/<any(long, wide):layout>.csv")
def download(layout: str) -> Response:
    details = ExportRequest.checked(request.args.to_dict() | {"layout": layout})
    with writing() as tx:
        export = open_export(tx, details)
    return as_download(export)


def as_download(export: Export, prefix: bytes = b"") -> Response:
    """The first chunk is made here, while a failure can still be answered with an error status."""
    chunks = export.chunks()
    response = Response(chain([prefix + next(chunks)], chunks), mimetype="text/csv")
    response.headers.set("Content-Disposition", "attachment", filename=export.filename)
    response.call_on_close(chunks.close)
    return response
