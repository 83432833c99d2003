"""The borderline falls that are waiting for a recheck, and alerting on one now."""

from collections.abc import Sequence

from flask import Blueprint, render_template, url_for
from flask.typing import ResponseReturnValue

from betweenvisits.bot.console.redirects import done
from betweenvisits.bot.console.requests import query, reading, writing
from betweenvisits.clinic.alerts.headlines import describe_changes
from betweenvisits.clinic.results import rechecks
from betweenvisits.clinic.results.rechecks import Recheck, RecheckFilter
from betweenvisits.scoring.rechecks import MOST_QUESTIONS, can_recheck

blueprint = Blueprint("rechecks", __name__)
blueprint.add_app_template_global(describe_changes)
blueprint.add_app_template_global(can_recheck)
blueprint.add_app_template_global(lambda: MOST_QUESTIONS, "most_questions_to_recheck")


@blueprint.app_template_global()
def pending_rechecks(patient_id: str) -> Sequence[Recheck]:
    with reading() as tx:
        return rechecks.list_pending_rechecks(tx, RecheckFilter(patient_id=patient_id)).items


@blueprint.app_template_global()
def count_pending_rechecks() -> int:
    with reading() as tx:
        return rechecks.count_pending_rechecks(tx)


@blueprint.get("/rechecks")
def index() -> str:
    with reading() as tx:
        page = rechecks.list_pending_rechecks(tx, query(RecheckFilter))
        return render_template("rechecks/index.html", page=page)


@blueprint.post("/rechecks/<survey_id>/alert")
def alert_now(survey_id: str) -> ResponseReturnValue:
    with writing() as tx:
        alert_id = rechecks.alert_now(tx, survey_id).id
    return done("This is now an alert.", url_for("alerts.show", alert_id=alert_id))
