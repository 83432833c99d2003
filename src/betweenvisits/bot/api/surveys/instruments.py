"""Routes for the questionnaires that the clinic can send."""

from typing import Literal, Self

from pydantic import Field

from betweenvisits.bot.api.framework.routing import Routes
from betweenvisits.bot.api.framework.views import Listing, Number, View, listing, page_of
from betweenvisits.clinic.storage.paging import PageRequest
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.errors import Invalid, NotFound
from betweenvisits.flows import prompts
from betweenvisits.flows.segments import count_segments
from betweenvisits.scoring.items import Item
from betweenvisits.scoring.thresholds import Threshold

routes = Routes("Instruments")


class ScaleView(View):
    id: str
    title: str
    higher_is: Literal["better", "worse"]
    low: Number
    high: Number
    threshold: Threshold


class SampleTextView(View):
    body: str
    segments: int

    @classmethod
    def holding(cls, body: str) -> Self:
        return cls(body=body, segments=count_segments(body))


class InstrumentView(View):
    id: str
    title: str
    is_adaptive: bool
    is_askable: bool = Field(description="If not, `notes` says what it needs.")
    max_questions: int
    notes: list[str]
    scales: list[ScaleView]


class FullInstrumentView(InstrumentView):
    citation: str
    licence: str
    items: list[Item]
    texts: list[SampleTextView] = Field(description="Every text of one survey.")


@routes.get("/instruments")
def list_instruments(tx: Transaction, query: PageRequest) -> Listing[InstrumentView]:
    """List instruments, by id."""
    instruments = sorted(tx.clinic.library.all(), key=lambda each: each.id)
    return listing(page_of(instruments, query), InstrumentView.of)


@routes.get("/instruments/<instrument_id>")
def show_instrument(tx: Transaction, instrument_id: str) -> FullInstrumentView:
    """Show an instrument, with its items and the texts that a patient would get."""
    try:
        instrument = tx.clinic.library.get(instrument_id)
    except Invalid as refusal:
        raise NotFound(refusal.message) from None
    texts = prompts.preview(instrument, tx.clinic.wording)
    return FullInstrumentView.of(instrument, texts=[SampleTextView.holding(t) for t in texts])
