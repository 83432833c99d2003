"""Pages for the questionnaires that the clinic can send: listing, showing, trying and building."""

from flask import render_template, request, url_for
from flask.typing import ResponseReturnValue

from betweenvisits.bot.console.pages.instruments import drafts, parts, questions, trying
from betweenvisits.bot.console.pages.instruments.routing import blueprint, chosen_language, texts_in
from betweenvisits.bot.console.redirects import done
from betweenvisits.bot.console.requests import actor, query, reading, writing
from betweenvisits.clinic.access import Role
from betweenvisits.clinic.questionnaires import saving
from betweenvisits.clinic.questionnaires.building.drafts import drafts_in_progress, set_direction
from betweenvisits.clinic.storage.paging import Search
from betweenvisits.scoring.scores import scorer_for

__all__ = ["blueprint", "drafts", "index", "parts", "questions", "show", "trying"]


@blueprint.get("/instruments")
def index() -> str:
    search = query(Search).q.casefold()
    with reading() as tx:
        library = tx.clinic.library
        drafted = drafts_in_progress(tx) if actor().has(Role.COORDINATOR) else {}
        sources = library.sources()
        own_first = sorted(
            library.all(), key=lambda each: (sources[each.id] == "packaged", each.title.casefold())
        )
        return render_template(
            "instruments/index.html",
            found=[
                (instrument, texts_in(instrument))
                for instrument in own_first
                if search in f"{instrument.title} {instrument.id}".casefold()
            ],
            drafted=drafted,
            unpublished={
                name: title
                for name, title in drafted.items()
                if name not in sources and search in f"{title} {name}".casefold()
            },
            retired=library.retired(),
            problems=library.problems(),
        )


@blueprint.get("/instruments/<instrument_id>")
def show(instrument_id: str) -> str:
    with reading() as tx:
        library = tx.clinic.library
        instrument = saving.find_questionnaire(tx, instrument_id)
        language = chosen_language(instrument)
        return render_template(
            "instruments/show.html",
            instrument=instrument,
            language=language,
            texts=texts_in(instrument, language),
            methods=scorer_for(instrument).methods,
            source=library.sources()[instrument_id],
            is_retired=instrument in library.retired(),
            replaced_file=library.replaced_files().get(instrument_id),
            has_draft=instrument_id in drafts_in_progress(tx),
            programmes=saving.programmes_using(tx, instrument_id),
        )


@blueprint.post("/instruments/<instrument_id>/direction/<scale_id>")
def direction(instrument_id: str, scale_id: str) -> ResponseReturnValue:
    with writing() as tx:
        set_direction(tx, instrument_id, scale_id, request.form.get("higher_is", ""))
    return done("Saved. From the next survey, a decline raises an alert.", _page_of(instrument_id))


@blueprint.post("/instruments/<instrument_id>/retire")
def retire(instrument_id: str) -> ResponseReturnValue:
    with writing() as tx:
        saving.retire_questionnaire(tx, instrument_id)
    return done("Retired. Surveys that have begun can be finished.", _page_of(instrument_id))


@blueprint.post("/instruments/<instrument_id>/restore")
def restore(instrument_id: str) -> ResponseReturnValue:
    with writing() as tx:
        saving.restore_questionnaire(tx, instrument_id)
    return done("It can be sent again.", _page_of(instrument_id))


def _page_of(instrument_id: str) -> str:
    return url_for("instruments.show", instrument_id=instrument_id)
