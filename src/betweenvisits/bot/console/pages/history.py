"""Importing past answers: preview a file, import it, undo an import.

No upload is kept between the preview and the import. The browser sends the file again.
"""

from hashlib import sha256

from flask import Blueprint, request, url_for
from flask.typing import ResponseReturnValue

from betweenvisits.bot.console.forms import Form
from betweenvisits.bot.console.gate import upload_limit
from betweenvisits.bot.console.redirects import done
from betweenvisits.bot.console.requests import actor, query, reading
from betweenvisits.bot.context import services
from betweenvisits.clinic.access import Role
from betweenvisits.clinic.entering.history.importing import import_history
from betweenvisits.clinic.entering.history.planning import plan_history
from betweenvisits.clinic.entering.history.reading import (
    HistoryOptions,
    LenientReporter,
    read_history,
)
from betweenvisits.clinic.entering.history.tables import list_imports
from betweenvisits.clinic.entering.history.undoing import undo_import
from betweenvisits.clinic.spreadsheets import MAX_FILE_BYTES, MAX_ROWS
from betweenvisits.clinic.storage.paging import PageRequest
from betweenvisits.errors import Invalid

LABELS = {
    "patient_column": "Record number column",
    "date_column": "Date column",
    "numbers": "A number is",
}
NUMBERS = {
    "values": "The value printed on the form",
    "positions": "The option's position, from 1",
    "points": "Points, already recoded",
}

blueprint = Blueprint("history", __name__)


class _FormReporter(LenientReporter):
    def option(self, name: str, value: str = "") -> str:
        return f"“{LABELS[name]}: {NUMBERS[value]}”" if value else f"“{LABELS[name]}”"


@blueprint.before_request
def _coordinators_only() -> None:
    actor().require(Role.COORDINATOR)


@blueprint.route("/history", methods=["GET", "POST"])
@upload_limit(MAX_FILE_BYTES)
def index() -> ResponseReturnValue:
    form, clinic = Form(HistoryOptions), services().clinic
    plan = digest = None
    if form.posted:
        with form.catching():
            options = form.details()
            if not (upload := request.files.get("file")):
                raise Invalid("Choose a file.", field="file")
            content = upload.read()
            file = read_history(clinic.library, content, options, _FormReporter())
            # A file or an option that has changed since the preview gets a new preview.
            digest = sha256(options.model_dump_json().encode() + content).hexdigest()
            if request.form.get("previewed") == digest:
                plan = import_history(clinic, actor(), file)
                if not plan.stopping_rows:
                    return done(f"Imported: {plan.summary}.", url_for("history.index"))
            else:
                with reading() as tx:
                    plan = plan_history(tx, file)
    with reading() as tx:
        return form.render(
            "history/index.html",
            plan=plan,
            digest=digest,
            imports=list_imports(tx, query(PageRequest)),
            instruments=[(each.id, each.title) for each in clinic.library.all() if each.is_askable],
            labels=LABELS,
            numbers=NUMBERS.items(),
            max_rows=MAX_ROWS,
        )


@blueprint.post("/history/<import_id>/undo")
def undo(import_id: str) -> ResponseReturnValue:
    undo_import(services().clinic, actor(), import_id)
    return done("The import is undone.", url_for("history.index"))
