"""Downloading answers and scores."""

from codecs import BOM_UTF8

from flask import Blueprint, Response, request
from flask.typing import ResponseReturnValue

from betweenvisits.bot.api.reports.exports import as_download, export_redcap_zip
from betweenvisits.bot.console.forms import Form
from betweenvisits.bot.console.requests import reading, writing
from betweenvisits.clinic.entering.by_hand import instruments_to_enter
from betweenvisits.clinic.reports.exports import ExportRequest, Layout, open_export
from betweenvisits.clinic.reports.exports.selection import programme_choices
from betweenvisits.clinic.surveys.record import SurveyStatus
from betweenvisits.clinic.teams.record import team_names

blueprint = Blueprint("exports", __name__)


@blueprint.route("/exports", methods=["GET", "POST"])
def index() -> ResponseReturnValue:
    """Show the form, or download the CSV. A POST keeps a record number out of browser history."""
    form = Form(ExportRequest, {"layout": Layout.LONG, "programme": request.args.get("programme")})
    if form.posted:
        with form.catching():
            with writing() as tx:
                export = open_export(tx, form.details())
            # Without the byte order mark, Excel misreads accented names.
            return as_download(export, prefix=BOM_UTF8)
    with reading() as tx:
        library = tx.clinic.library
        return form.render(
            "exports/index.html",
            instruments=[(each.id, each.title) for each in (*library.all(), *library.retired())],
            fixed_forms=[(each.id, each.title) for each in instruments_to_enter(tx)],
            programmes=programme_choices(tx),
            teams=team_names(tx),
            statuses=[(status, status.replace("_", " ").capitalize()) for status in SurveyStatus],
        )


@blueprint.get("/exports/redcap")
def redcap() -> Response:
    with reading() as tx:
        return export_redcap_zip(tx, request.args.get("instrument", ""))
