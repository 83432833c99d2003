"""Routes for programmes, which say which surveys go, and when."""

from datetime import date
from zoneinfo import ZoneInfo

from pydantic import Field

from betweenvisits.bot.api.framework.routing import Routes
from betweenvisits.bot.api.framework.views import Listing, Moment, View, listing
from betweenvisits.bot.api.patients.languages import MissingLanguageView
from betweenvisits.bot.api.surveys.instruments import SampleTextView
from betweenvisits.clinic.programmes import definitions, previews
from betweenvisits.clinic.programmes.definitions import ProgrammeDetails, ProgrammeFilter
from betweenvisits.clinic.programmes.faults import look_up_instruments
from betweenvisits.clinic.programmes.tables import Programme
from betweenvisits.clinic.programmes.timing import Timing
from betweenvisits.clinic.programmes.translations import (
    Untranslated,
    UntranslatedChoice,
    settle_members,
)
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.validation.fields import Details, Timezone
from betweenvisits.scoring.thresholds import Threshold

routes = Routes("Programmes")

_NO_CHOICE = UntranslatedChoice()


class PreviewOptions(Details):
    timezone: Timezone = "UTC"


class ProgrammeView(View):
    id: str
    name: str
    instruments: list[str]
    timing: Timing
    window_hours: int
    reminder_hours: list[int]
    by_link: bool
    thresholds: dict[str, dict[str, Threshold]] = Field(description="By instrument, then scale.")
    misses_to_alert: int | None
    problems: list[str] = Field(description="Why any of its instruments cannot be sent.")
    created_at: Moment
    archived_at: Moment | None
    recheck: bool = False
    severe_first_score: bool = False
    untranslated: MissingLanguageView | None = Field(
        None,
        exclude_if=lambda untranslated: untranslated is None,
        description="Given only after a change, if a questionnaire lacks a member's language.",
    )


class PreviewView(View):
    """For a patient who joins today, and whose own date, if one is needed, is today too."""

    days: list[date]
    has_more_days: bool
    texts: dict[str, list[SampleTextView]] = Field(description="By instrument.")


@routes.post("/programmes", creates=True)
def create_programme(tx: Transaction, body: ProgrammeDetails) -> ProgrammeView:
    """Create a programme."""
    return _view(tx, definitions.create_programme(tx, body))


@routes.post("/programmes/preview", is_dry_run=True)
def preview_programme(
    tx: Transaction, query: PreviewOptions, body: ProgrammeDetails
) -> PreviewView:
    """See the days and the texts that a programme would send. Nothing is stored."""
    preview = previews.preview_programme(tx, body, ZoneInfo(query.timezone))
    texts = {
        sample.instrument.id: [SampleTextView.holding(text) for text, _ in sample.texts]
        for sample in preview.samples
    }
    return PreviewView.of(preview, texts=texts)


@routes.get("/programmes")
def list_programmes(tx: Transaction, query: ProgrammeFilter) -> Listing[ProgrammeView]:
    """List the programmes in use, or the archived ones, by name."""
    return listing(definitions.list_programmes(tx, query), lambda each: _view(tx, each))


@routes.get("/programmes/<programme_id>")
def show_programme(tx: Transaction, programme_id: str) -> ProgrammeView:
    """Show a programme."""
    return _view(tx, definitions.get_programme(tx, programme_id))


@routes.put("/programmes/<programme_id>")
def replace_programme(
    tx: Transaction,
    programme_id: str,
    body: ProgrammeDetails,
    query: UntranslatedChoice = _NO_CHOICE,
) -> ProgrammeView:
    """Replace a programme's settings. Its patients' next surveys follow the change.

    `recheck` and `severe_first_score` stay as they are if left out.
    """
    programme = definitions.update_programme(tx, programme_id, body)
    return _view(tx, programme, settle_members(tx, programme, query.if_untranslated))


@routes.post("/programmes/<programme_id>/archive")
def archive_programme(tx: Transaction, programme_id: str) -> ProgrammeView:
    """End every schedule in a programme. Its history stays."""
    return _view(tx, definitions.archive_programme(tx, programme_id))


def _view(
    tx: Transaction, programme: Programme, untranslated: Untranslated | None = None
) -> ProgrammeView:
    _, problems = look_up_instruments(tx, programme)
    return ProgrammeView.of(
        programme,
        instruments=programme.instrument_ids,
        problems=problems,
        untranslated=untranslated and MissingLanguageView.of(untranslated),
    )
