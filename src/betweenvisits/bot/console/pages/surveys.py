"""One survey's own page."""

from flask import Blueprint, render_template

from betweenvisits.bot.console.requests import reading
from betweenvisits.clinic.results.survey_details import survey_details

blueprint = Blueprint("surveys", __name__)


@blueprint.get("/surveys/<survey_id>")
def show(survey_id: str) -> str:
    with reading() as tx:
        return render_template("surveys/show.html", details=survey_details(tx, survey_id))
