"""Pages that list and show the questionnaires that the clinic can send."""

from flask import Blueprint, render_template

from betweenvisits.bot.console.requests import query
from betweenvisits.bot.context import services
from betweenvisits.clinic.storage.paging import Search
from betweenvisits.errors import Invalid, NotFound
from betweenvisits.flows import prompts
from betweenvisits.flows.segments import count_segments
from betweenvisits.scoring.instrument import Instrument
from betweenvisits.scoring.scores import scorer_for
from betweenvisits.scoring.thresholds import default_size

blueprint = Blueprint("instruments", __name__)


@blueprint.get("/instruments")
def index() -> str:
    library, search = services().clinic.library, query(Search).q.casefold()
    found = [
        (instrument, _texts(instrument))
        for instrument in sorted(library.all(), key=lambda each: each.title.casefold())
        if search in f"{instrument.title} {instrument.id}".casefold()
    ]
    return render_template("instruments/index.html", found=found, problems=library.problems())


@blueprint.get("/instruments/<instrument_id>")
def show(instrument_id: str) -> str:
    try:
        instrument = services().clinic.library.get(instrument_id)
    except Invalid:
        raise NotFound("There is no such instrument.") from None
    return render_template(
        "instruments/show.html",
        instrument=instrument,
        texts=_texts(instrument),
        methods=scorer_for(instrument).methods,
        default_size=default_size,
    )


def _texts(instrument: Instrument) -> list[tuple[str, int]]:
    """Each text of one survey, with its segments."""
    texts = prompts.preview(instrument, services().clinic.wording)
    return [(text, count_segments(text)) for text in texts]
