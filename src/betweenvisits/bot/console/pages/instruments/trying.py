"""Trying a questionnaire or its draft. The form carries the replies, so nothing is stored."""

from flask import render_template, request

from betweenvisits.bot.console.pages.instruments.routing import blueprint, chosen_language
from betweenvisits.bot.console.requests import reading
from betweenvisits.bot.context import services
from betweenvisits.clinic.questionnaires.building.drafts import open_draft
from betweenvisits.clinic.questionnaires.rehearsal import Rehearsal
from betweenvisits.clinic.questionnaires.saving import MAX_QUESTIONS, find_questionnaire
from betweenvisits.errors import Invalid
from betweenvisits.flows.segments import MAX_TEXT_LENGTH
from betweenvisits.scoring.instrument import Instrument

MOST_REPLIES = MAX_QUESTIONS + 100


@blueprint.route("/instruments/<instrument_id>/try", methods=["GET", "POST"])
def try_published(instrument_id: str) -> str:
    with reading() as tx:
        instrument = find_questionnaire(tx, instrument_id)
    return _rehearse(instrument, is_draft=False)


@blueprint.route("/instruments/<instrument_id>/edit/try", methods=["GET", "POST"])
def try_draft(instrument_id: str) -> str:
    with reading() as tx:
        instrument = open_draft(tx, instrument_id).draft.instrument
    return _rehearse(instrument, is_draft=True)


def _rehearse(instrument: Instrument, *, is_draft: bool) -> str:
    replies = request.form.getlist("earlier")
    if "undo" in request.form:
        replies = replies[:-1]
    elif reply := request.form.get("reply", "").strip():
        replies.append(reply)
    if len(replies) > MOST_REPLIES or any(len(each) > MAX_TEXT_LENGTH for each in replies):
        raise Invalid("That is too much for one pretend conversation. Start again.")
    language = chosen_language(instrument)
    return render_template(
        "instruments/try.html",
        instrument=instrument,
        is_draft=is_draft,
        language=language,
        replies=replies,
        rehearsal=Rehearsal(services().clinic, instrument, language, replies),
    )
