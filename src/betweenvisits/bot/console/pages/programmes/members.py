"""A programme's page, and adding patients to it."""

from typing import Any

from flask import render_template, request, url_for
from flask.typing import ResponseReturnValue

from betweenvisits.bot.console.forms import Form
from betweenvisits.bot.console.pages.programmes.cohort_chart import cohort_chart
from betweenvisits.bot.console.pages.programmes.languages import MustChoose, require_choice
from betweenvisits.bot.console.pages.programmes.routing import blueprint
from betweenvisits.bot.console.redirects import came_from, done, local
from betweenvisits.bot.console.requests import query, reading, writing
from betweenvisits.clinic.patients.search import PatientFilter, list_patients
from betweenvisits.clinic.programmes import listing
from betweenvisits.clinic.programmes.definitions import get_programme, programmes_in_use
from betweenvisits.clinic.programmes.faults import look_up_instruments
from betweenvisits.clinic.programmes.joining import Enrolled, Enrolment, enrol_in_programme
from betweenvisits.clinic.programmes.outcomes import reason_not_to_send
from betweenvisits.clinic.programmes.translations import Untranslated
from betweenvisits.clinic.reports.cohorts.figures import FiguresWanted, programme_figures
from betweenvisits.clinic.results.measures import distinct_titles
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.teams.record import team_names
from betweenvisits.errors import Invalid


@blueprint.get("/programmes/<programme_id>")
def show(programme_id: str) -> str:
    wanted = query(listing.MemberFilter)
    with reading() as tx:
        programme = get_programme(tx, programme_id)
        instruments, problems = look_up_instruments(tx, programme)
        return render_template(
            "programmes/show.html",
            programme=programme,
            instruments=instruments,
            problems=problems,
            set_aside=listing.members_set_aside(tx, programme),
            page=listing.list_members(tx, programme, wanted),
            wanted=wanted,
            reason_not_to_send=reason_not_to_send,
            texting_hours=tx.clinic.settings.texting_hours,
            # Whoever is looking through the members need not scroll past the figures each time.
            **({} if wanted.model_fields_set else _figures(tx, programme_id)),
        )


@blueprint.route("/programmes/<programme_id>/add", methods=["GET", "POST"])
def add(programme_id: str) -> ResponseReturnValue:
    form = Form(Enrolment)
    outcome = _enrol(form, programme_id) if form.posted else None
    if isinstance(outcome, Enrolled):
        return done(_in_words(outcome), url_for("programmes.show", programme_id=programme_id))
    with reading() as tx:
        programme = get_programme(tx, programme_id)
        page = list_patients(tx, query(PatientFilter))
        teams = team_names(tx)
        return form.render(
            "programmes/add.html",
            untranslated=outcome,
            programme=programme,
            page=page,
            already_in=listing.running_among(tx, programme, page.items),
            teams=teams,
            everyone_in=[(team_id, f"Everyone in {name}") for team_id, name in teams],
        )


@blueprint.post("/programmes/enrol")
def enrol_ticked() -> ResponseReturnValue:
    """Add patients ticked on another page to a programme, asking which if none was given."""
    form = Form(Enrolment)
    patient_ids = [patient_id for patient_id in form.values("patient_ids") if patient_id]
    if not patient_ids:
        raise Invalid("Tick at least one patient first.")
    back = local(request.form.get("back") or came_from())
    programme_id = form.value("programme_id")
    outcome = _enrol(form, programme_id) if programme_id else None
    if isinstance(outcome, Enrolled):
        return done(_in_words(outcome), back)
    with reading() as tx:
        return form.render(
            "programmes/enrol.html",
            untranslated=outcome,
            programmes=programmes_in_use(tx),
            patient_ids=patient_ids,
            back=back,
        )


def _enrol(form: Form[Enrolment], programme_id: str) -> Enrolled | Untranslated | None:
    """Add the patients, or return what staff must choose about first. None if it is refused."""
    try:
        with form.catching(), writing() as tx:
            enrolled = enrol_in_programme(tx, programme_id, form.details())
            require_choice(enrolled.untranslated)
            return enrolled
    except MustChoose as choice:
        return choice.untranslated
    return None


def _figures(tx: Transaction, programme_id: str) -> dict[str, Any]:
    figures = programme_figures(tx, programme_id, query(FiguresWanted))
    return {
        "figures": figures,
        "chart": figures.scores and cohort_chart(figures.scores),
        "titles": distinct_titles(figures.measures),
        "teams": team_names(tx),
    }


def _in_words(enrolled: Enrolled) -> str:
    words = f"{enrolled.added:,} patient{'' if enrolled.added == 1 else 's'} added."
    if enrolled.already_in:
        words += f" Already in the programme: {enrolled.already_in:,}."
    if enrolled.discharged:
        words += f" Left out because discharged or deceased: {enrolled.discharged:,}."
    return f"{words} {enrolled.untranslated}" if enrolled.untranslated else words
