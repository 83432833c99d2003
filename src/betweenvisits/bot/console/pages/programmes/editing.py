"""The list of programmes, and making, changing and archiving one."""

from zoneinfo import ZoneInfo

from flask import render_template, request, url_for
from flask.typing import ResponseReturnValue

from betweenvisits.bot.console.forms import Form
from betweenvisits.bot.console.pages.programmes.form import (
    programme_form,
    read_programme,
    saved_thresholds,
)
from betweenvisits.bot.console.pages.programmes.languages import MustChoose, require_choice
from betweenvisits.bot.console.pages.programmes.routing import blueprint
from betweenvisits.bot.console.redirects import done
from betweenvisits.bot.console.requests import actor, query, reading, writing
from betweenvisits.clinic.access import Role
from betweenvisits.clinic.programmes import definitions
from betweenvisits.clinic.programmes.definitions import ProgrammeDetails, ProgrammeFilter
from betweenvisits.clinic.programmes.faults import look_up_instruments
from betweenvisits.clinic.programmes.listing import MOST_COUNTED, count_members
from betweenvisits.clinic.programmes.previews import Preview, preview_programme
from betweenvisits.clinic.programmes.recurrence import WEEKDAY_NAMES
from betweenvisits.clinic.programmes.tables import Programme
from betweenvisits.clinic.programmes.translations import (
    Untranslated,
    UntranslatedChoice,
    settle_members,
)
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.validation.timezones import normalise_timezone
from betweenvisits.errors import Invalid


@blueprint.get("/programmes")
def index() -> str:
    wanted = query(ProgrammeFilter)
    with reading() as tx:
        page = definitions.list_programmes(tx, wanted)
        rows = [
            (programme, count_members(tx, programme), *look_up_instruments(tx, programme))
            for programme in page.items
        ]
        return render_template(
            "programmes/index.html", page=page, rows=rows, wanted=wanted, most=MOST_COUNTED
        )


@blueprint.route("/programmes/new", methods=["GET", "POST"])
def new() -> ResponseReturnValue:
    actor().require(Role.COORDINATOR)
    form = programme_form()
    if form.posted and "preview" not in request.form:
        with form.catching():
            with writing() as tx:
                programme = definitions.create_programme(tx, read_programme(tx, form))
            return done("The programme is ready. Now add its patients.", _page_of(programme))
    with reading() as tx:
        return _render_form(tx, form, None)


@blueprint.route("/programmes/<programme_id>/edit", methods=["GET", "POST"])
def edit(programme_id: str) -> ResponseReturnValue:
    actor().require(Role.COORDINATOR)
    with reading() as tx:
        programme = definitions.get_programme(tx, programme_id)
        form = programme_form(definitions.details_of(programme))
    untranslated = None
    if form.posted and "preview" not in request.form:
        try:
            with form.catching():
                return done(_save(programme_id, form), _page_of(programme))
        except MustChoose as choice:
            untranslated = choice.untranslated
    with reading() as tx:
        return _render_form(tx, form, definitions.get_programme(tx, programme_id), untranslated)


@blueprint.post("/programmes/preview")
def preview() -> str:
    """Render the preview of an unsaved programme. The form's script asks for it as staff type."""
    actor().require(Role.COORDINATOR)
    form = programme_form()
    with reading() as tx:
        shown = _preview(tx, form)
    return render_template("programmes/_preview.html", preview=shown, errors=form.errors)


@blueprint.post("/programmes/<programme_id>/archive")
def archive(programme_id: str) -> ResponseReturnValue:
    with writing() as tx:
        programme = definitions.archive_programme(tx, programme_id)
    return done(f"{programme.name} is archived, and sends no more.", url_for("programmes.index"))


def _save(programme_id: str, form: Form[ProgrammeDetails]) -> str:
    """Returns what to tell them."""
    choice = Form(UntranslatedChoice).details().if_untranslated
    with writing() as tx:
        programme = definitions.update_programme(tx, programme_id, read_programme(tx, form))
        untranslated = settle_members(tx, programme, choice)
        require_choice(untranslated)
    return f"Saved. Its patients' next surveys follow the change. {untranslated or ''}".strip()


def _render_form(
    tx: Transaction,
    form: Form[ProgrammeDetails],
    programme: Programme | None,
    untranslated: Untranslated | None = None,
) -> ResponseReturnValue:
    ticked = form.values("instruments")
    # Surveys are asked in the order of the boxes, so a saved order has to be kept.
    instruments = sorted(
        tx.clinic.library.all(),
        key=lambda each: ticked.index(each.id) if each.id in ticked else len(ticked),
    )
    return form.render(
        "programmes/form.html",
        programme=programme,
        untranslated=untranslated,
        instruments=instruments,
        threshold_values=request.form if form.posted else saved_thresholds(programme),
        preview=_preview(tx, form) if form.posted else None,
        weekdays=list(enumerate(WEEKDAY_NAMES)),
        texting_hours=tx.clinic.settings.texting_hours,
    )


def _preview(tx: Transaction, form: Form[ProgrammeDetails]) -> Preview | None:
    with form.catching():
        return preview_programme(tx, read_programme(tx, form, name="Preview"), _readers_zone(form))
    return None


def _readers_zone(form: Form[ProgrammeDetails]) -> ZoneInfo:
    try:
        return ZoneInfo(normalise_timezone(form.value("zone")))
    except Invalid:
        return ZoneInfo("UTC")


def _page_of(programme: Programme) -> str:
    return url_for("programmes.show", programme_id=programme.id)
