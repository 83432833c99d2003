"""Beginning a questionnaire, the outline of its draft, and publishing or discarding that."""

from flask import redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from betweenvisits.bot.console.forms import Form
from betweenvisits.bot.console.pages.instruments.routing import blueprint, texts_in
from betweenvisits.bot.console.redirects import done
from betweenvisits.bot.console.requests import actor, reading, writing
from betweenvisits.clinic.access import Role
from betweenvisits.clinic.questionnaires.building import drafts
from betweenvisits.clinic.questionnaires.building.drafts import AboutQuestionnaire
from betweenvisits.clinic.questionnaires.building.review import consequences
from betweenvisits.clinic.questionnaires.saving import programmes_using
from betweenvisits.flows.languages import NAMES, language_name


@blueprint.route("/new-questionnaire", methods=["GET", "POST"])
def new() -> ResponseReturnValue:
    actor().require(Role.COORDINATOR)
    copy_of = request.args.get("copy")
    with reading() as tx:
        original = drafts.draft_to_copy(tx, copy_of)
    title = copy_of and f"Copy of {original.title}"
    form = Form(AboutQuestionnaire, drafts.about_of(original) | {"title": title})
    if form.posted:
        with form.catching():
            with writing() as tx:
                draft = drafts.start_draft(tx, form.details(), copy_of)
            page = ".outline" if draft.items else ".question"
            return redirect(url_for(page, instrument_id=draft.id), 303)
    return form.render("instruments/about.html", draft=None, original=copy_of and original)


@blueprint.get("/instruments/<instrument_id>/edit")
def outline(instrument_id: str) -> ResponseReturnValue:
    if language := request.args.get("translate"):
        return redirect(url_for(".translation", instrument_id=instrument_id, language=language))
    with reading() as tx:
        opened = drafts.open_draft(tx, instrument_id)
        draft, spoken = opened.draft, tx.clinic.wording.languages
        instrument = draft.instrument if draft.items else None
        languages = instrument.languages if instrument else ()
        others = {*spoken, *NAMES} - {draft.language, *draft.phrasebooks}
        return render_template(
            "instruments/outline.html",
            opened=opened,
            draft=draft,
            instrument=instrument,
            texts={code: texts_in(draft.instrument, code) for code in languages},
            other_languages=[
                (code, language_name(code))
                for code in sorted(others, key=lambda c: (c not in spoken, language_name(c)))
            ],
        )


@blueprint.get("/instruments/<instrument_id>/edit/publish")
def review(instrument_id: str) -> str:
    with reading() as tx:
        opened = drafts.open_draft(tx, instrument_id)
        programmes = programmes_using(tx, instrument_id)
        return render_template(
            "instruments/review.html",
            opened=opened,
            draft=opened.draft,
            consequences=consequences(opened, programmes),
            programmes=programmes,
            is_retired=opened.published in tx.clinic.library.retired(),
        )


@blueprint.post("/instruments/<instrument_id>/edit/publish")
def publish(instrument_id: str) -> ResponseReturnValue:
    seen, replacing = request.form.get("seen", ""), request.form.get("replacing", "")
    with writing() as tx:
        drafts.publish_draft(tx, instrument_id, seen=seen, replacing=replacing)
    message = "Published. New surveys ask this version."
    return done(message, url_for(".show", instrument_id=instrument_id))


@blueprint.post("/instruments/<instrument_id>/edit/discard")
def discard(instrument_id: str) -> ResponseReturnValue:
    with writing() as tx:
        drafts.discard_draft(tx, instrument_id, seen=request.form.get("seen", ""))
    return done("The draft is discarded.", url_for(".index"))
