"""One survey's own page, and correcting or voiding it."""

from collections.abc import Callable

from flask import Blueprint, render_template, request, url_for
from flask.typing import ResponseReturnValue

from betweenvisits.bot.console.forms import Form
from betweenvisits.bot.console.redirects import done
from betweenvisits.bot.console.requests import reading, writing
from betweenvisits.clinic.results.correcting import (
    AnswerCorrections,
    CorrectionReason,
    correct_answers,
    unvoid_survey,
    void_survey,
    why_cannot_change,
)
from betweenvisits.clinic.results.survey_details import survey_details
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.condition_words import condition_in_words
from betweenvisits.clinic.surveys.questions import Question
from betweenvisits.clinic.texts.messages import without_link_secrets

blueprint = Blueprint("surveys", __name__)
blueprint.add_app_template_global(why_cannot_change)
blueprint.add_app_template_global(condition_in_words)


@blueprint.get("/surveys/<survey_id>")
def show(survey_id: str) -> str:
    with reading() as tx:
        return render_template("surveys/show.html", details=survey_details(tx, survey_id))


@blueprint.route("/surveys/<survey_id>/correct", methods=["GET", "POST"])
def correct(survey_id: str) -> ResponseReturnValue:
    if request.method == "POST":
        form = Form(AnswerCorrections)
        with form.catching():
            with writing() as tx:
                correct_answers(tx, survey_id, form.details(answers=_edited_answers()))
            return done("The survey has been corrected.", _page(survey_id))
    with reading() as tx:
        details = survey_details(tx, survey_id)
        if request.method != "POST":
            inputs = {each.item.id: _inputs_for(each) for each in details.questions}
            shown = {item_id: " ".join(values) for item_id, values in inputs.items()}
            form = Form(AnswerCorrections, {"answers": inputs, "shown": shown})
        return form.render("surveys/correct.html", details=details)


@blueprint.route("/surveys/<survey_id>/void", methods=["GET", "POST"])
def void(survey_id: str) -> ResponseReturnValue:
    return _with_reason(survey_id, void_survey, "surveys/void.html", "The survey has been voided.")


@blueprint.route("/surveys/<survey_id>/unvoid", methods=["GET", "POST"])
def unvoid(survey_id: str) -> ResponseReturnValue:
    return _with_reason(survey_id, unvoid_survey, "surveys/unvoid.html", "The survey counts again.")


def _with_reason(
    survey_id: str,
    operation: Callable[[Transaction, str, CorrectionReason], object],
    template: str,
    message: str,
) -> ResponseReturnValue:
    form = Form(CorrectionReason)
    if form.posted:
        with form.catching():
            with writing() as tx:
                operation(tx, survey_id, form.details())
            return done(message, _page(survey_id))
    with reading() as tx:
        return form.render(template, details=survey_details(tx, survey_id))


def _inputs_for(question: Question) -> list[str]:
    item, answer = question.item, question.answer
    if answer is None or answer.choice is None:
        return []
    if item.free_text:
        return [without_link_secrets(answer.text or "").strip()]
    if item.choose_all:
        return [str(number) for number in item.chosen(answer.choice)] or ["0"]
    return [f"{answer.choice:.12g}"]


def _edited_answers() -> dict[str, str]:
    """Only those that differ from what the form showed, so that a colleague's change survives."""
    return {
        item: typed
        for name, values in request.form.lists()
        if (item := name.removeprefix("answers.")) != name
        and (typed := " ".join(values)).split() != request.form.get(f"shown.{item}", "").split()
    }


def _page(survey_id: str) -> str:
    return url_for("surveys.show", survey_id=survey_id)
