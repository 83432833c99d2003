"""Importing a roster: upload it, check the preview, confirm."""

from flask import Blueprint, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from betweenvisits.bot.console.forms import Form
from betweenvisits.bot.console.gate import upload_limit
from betweenvisits.bot.console.redirects import done
from betweenvisits.bot.console.requests import actor, reading, writing
from betweenvisits.bot.context import services
from betweenvisits.clinic.access import Role
from betweenvisits.clinic.patients.record import IfUntranslated
from betweenvisits.clinic.programmes.definitions import programmes_in_use
from betweenvisits.clinic.rosters.importing import uploads
from betweenvisits.clinic.rosters.importing.comparing import plan_import
from betweenvisits.clinic.rosters.importing.plan import Decisions, Defaults
from betweenvisits.clinic.rosters.reading import Roster, read_roster
from betweenvisits.clinic.spreadsheets import MAX_FILE_BYTES, MAX_ROWS, DateOrder
from betweenvisits.clinic.teams.record import team_names
from betweenvisits.clinic.validation.fields import Details, Timezone
from betweenvisits.errors import Invalid

ROWS_SHOWN = 100
DECISIONS_SHOWN = 1000

blueprint = Blueprint("rosters", __name__)


class UploadOptions(Defaults):
    timezone: Timezone | None = None
    date_order: DateOrder | None = None


class _Choices(Details):
    if_untranslated: IfUntranslated | None = None


@blueprint.before_request
def _coordinators_only() -> None:
    actor().require(Role.COORDINATOR)


@blueprint.route("/rosters", methods=["GET", "POST"])
@upload_limit(MAX_FILE_BYTES)
def index() -> ResponseReturnValue:
    form = Form(UploadOptions, {"programme": request.args.get("programme")})
    refused = None
    if form.posted:
        with form.catching():
            options = form.details()
            roster = _read_upload(options)
            defaults = Defaults(team=options.team, programme=options.programme)
            with reading() as tx:
                checked = plan_import(tx, roster, defaults).roster
            if checked.problem_count:
                refused = checked
                raise Invalid("Correct the rows listed above, then choose it again.", field="file")
            with writing() as tx:
                upload_id = uploads.save_upload(tx, roster, defaults)
            return redirect(url_for("rosters.preview", upload_id=upload_id), 303)
    with reading() as tx:
        return form.render(
            "rosters/index.html",
            refused=refused,
            teams=team_names(tx),
            programmes=[(each.id, each.name) for each in programmes_in_use(tx)],
            max_rows=MAX_ROWS,
        )


@blueprint.get("/rosters/<upload_id>")
def preview(upload_id: str) -> str:
    with reading() as tx:
        plan = uploads.preview_upload(tx, upload_id)
        return render_template(
            "rosters/preview.html",
            plan=plan,
            form=Form(_Choices),
            upload_id=upload_id,
            shown=ROWS_SHOWN,
            decisions_shown=DECISIONS_SHOWN,
        )


@blueprint.post("/rosters/<upload_id>")
def confirm(upload_id: str) -> ResponseReturnValue:
    form = request.form
    confirmed, overwritten = (frozenset(form.getlist(name)) for name in ("confirm", "overwrite"))
    decisions = Decisions(confirmed, overwritten, Form(_Choices).details().if_untranslated)
    previewed = form.get("previewed", "")
    plan = uploads.confirm_upload(services().clinic, actor(), upload_id, previewed, decisions)
    return done(f"Imported: {plan.summary}.", url_for("patients.index"))


@blueprint.post("/rosters/<upload_id>/cancel")
def cancel(upload_id: str) -> ResponseReturnValue:
    with writing() as tx:
        uploads.discard_roster(tx, upload_id)
    return done("Nothing was imported.", url_for("rosters.index"))


def _read_upload(options: UploadOptions) -> Roster:
    file = request.files.get("file")
    if not file:
        raise Invalid("Choose a file.", field="file")
    try:
        return read_roster(
            file.read(),
            default_timezone=options.timezone,
            date_order=options.date_order,
            today=services().clock().date(),
        )
    except Invalid as refusal:
        raise Invalid(refusal.message, field="file") from None
