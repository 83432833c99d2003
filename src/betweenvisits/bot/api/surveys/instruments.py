"""Routes for the questionnaires that the clinic can send."""

from typing import Literal, Self

from pydantic import Field

from betweenvisits.bot.api.framework.routing import Routes
from betweenvisits.bot.api.framework.views import Listing, Number, View, listing, page_of
from betweenvisits.clinic.questionnaires.costs import texts_of
from betweenvisits.clinic.questionnaires.saving import find_questionnaire
from betweenvisits.clinic.questionnaires.words import item_rules
from betweenvisits.clinic.storage.paging import PageRequest
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.validation.fields import Details
from betweenvisits.flows.segments import count_segments
from betweenvisits.scoring.advice import ScoreAdvice
from betweenvisits.scoring.items import Item
from betweenvisits.scoring.thresholds import Threshold

routes = Routes("Instruments")


class ScaleView(View):
    id: str
    title: str
    higher_is: Literal["better", "worse", "unknown"]
    low: Number
    high: Number
    threshold: Threshold
    advice: list[ScoreAdvice] = Field(default=[])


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
    languages: list[str] = Field(default=["en"], description="Its own, then its translations.")


class QuestionSummaryView(View):
    id: str
    kind: Literal["choice", "choose_all", "number", "free_text"]
    rules: list[str] = Field(description="In words: when it is asked, its alerts and its advice.")


class FullInstrumentView(InstrumentView):
    citation: str
    licence: str
    items: list[Item]
    texts: list[SampleTextView] = Field(description="Every text of one survey.")
    questions: list[QuestionSummaryView] = Field(default=[])


class TextsWanted(Details):
    language: str = Field(default="", description="Of `texts`. By default, the instrument's own.")


_OWN_LANGUAGE = TextsWanted()


@routes.get("/instruments")
def list_instruments(tx: Transaction, query: PageRequest) -> Listing[InstrumentView]:
    """List instruments, by id."""
    instruments = sorted(tx.clinic.library.all(), key=lambda each: each.id)
    return listing(page_of(instruments, query), InstrumentView.of)


@routes.get("/instruments/<instrument_id>")
def show_instrument(
    tx: Transaction, instrument_id: str, query: TextsWanted = _OWN_LANGUAGE
) -> FullInstrumentView:
    """Show an instrument, with its items and the texts that a patient would get."""
    instrument = find_questionnaire(tx, instrument_id)
    texts = texts_of(instrument, tx.clinic.wording, query.language)
    return FullInstrumentView.of(
        instrument,
        texts=[SampleTextView.holding(text.body) for text in texts],
        questions=[
            QuestionSummaryView.of(item, rules=item_rules(instrument, item, query.language))
            for item in instrument.items
        ],
    )
