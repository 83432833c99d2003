"""Importing a questionnaire: choose a file and a form, review it, and save it.

No upload is kept on the server. Each page carries the file to the next in a hidden input.
"""

import base64
import binascii
import re
from hashlib import sha256

from flask import Blueprint, request, url_for
from flask.typing import ResponseReturnValue

from betweenvisits.bot.console.forms import Form
from betweenvisits.bot.console.gate import upload_limit
from betweenvisits.bot.console.pages.instruments.routing import texts_in
from betweenvisits.bot.console.redirects import done
from betweenvisits.bot.console.requests import actor, writing
from betweenvisits.bot.context import services
from betweenvisits.clinic.access import Role
from betweenvisits.clinic.questionnaires.importing.files import FormsFile, open_forms
from betweenvisits.clinic.questionnaires.importing.limits import MAX_FILE_BYTES
from betweenvisits.clinic.questionnaires.importing.planning import (
    ImportOptions,
    QuestionnairePlan,
    plan_import,
    read_form,
    save_import,
)
from betweenvisits.clinic.questionnaires.importing.source import GAP_HEADINGS
from betweenvisits.clinic.spreadsheets.limits import MB
from betweenvisits.clinic.surveys.condition_words import condition_in_words
from betweenvisits.errors import Invalid

blueprint = Blueprint("importing", __name__)


@blueprint.route("/import-questionnaire", methods=["GET", "POST"])
@upload_limit(2 * MAX_FILE_BYTES)
def index() -> ResponseReturnValue:
    actor().require(Role.COORDINATOR)
    form = Form(ImportOptions)
    content, file, plan = b"", None, None
    if form.posted:
        with form.catching():
            content = _uploaded()
            file = open_forms(content)
            if name := request.form.get("form") or _only_form(file):
                plan = _plan(form, file, name)
                # Anything that has changed since the review gets a new review.
                if request.form.get("reviewed") == _digest(plan):
                    return _save(plan)
    if file is None:
        return form.render("importing/upload.html", max_mb=MAX_FILE_BYTES // MB)
    instrument = plan.instrument if plan else None
    return form.render(
        "importing/review.html",
        content=base64.urlsafe_b64encode(content).decode(),
        forms=[(name, name) for name in file.forms],
        plan=plan,
        digest=plan and _digest(plan),
        texts={code: texts_in(instrument, code) for code in instrument.languages}
        if instrument
        else {},
        headings=GAP_HEADINGS,
        in_words=condition_in_words,
    )


def _uploaded() -> bytes:
    if upload := request.files.get("file"):
        return bytes(upload.read())
    try:
        if content := base64.urlsafe_b64decode(request.form.get("content", "").encode()):
            return content
    except binascii.Error:
        pass
    raise Invalid("Choose a file.", field="file")


def _only_form(file: FormsFile) -> str | None:
    return None if len(file.forms) > 1 else next(iter(file.forms))


def _plan(form: Form[ImportOptions], file: FormsFile, name: str) -> QuestionnairePlan:
    known = {"form": name}
    if not form.value("id").strip():
        known["id"] = re.sub(r"[^a-z0-9_]+", "-", name.lower()).strip("-_")[:40] or "imported"
    converted = read_form(file, form.details(**known), ignoring_unknown_names=True)
    return plan_import(services().clinic.library, converted)


def _digest(plan: QuestionnairePlan) -> str:
    """Covers what the review shows, but not the answers to the questions that it asks."""
    shown = (plan.form, plan.language, plan.gaps, plan.replacing)
    return sha256(repr(shown).encode()).hexdigest()


def _save(plan: QuestionnairePlan) -> ResponseReturnValue:
    if unclear := next((each for each in plan.self_harm if each.is_unclear), None):
        raise Invalid("Choose which answers should alert.", field=f"self_harm.{unclear.item.id}")
    with writing() as tx:
        saved = save_import(tx, plan)
    return done(plan.outcome, url_for("instruments.show", instrument_id=saved.id))
