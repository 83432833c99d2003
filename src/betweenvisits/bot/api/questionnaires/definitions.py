"""Routes that read, save and retire a questionnaire's definition."""

from typing import Any

from pydantic import Field

from betweenvisits.bot.api.framework.routing import Routes
from betweenvisits.bot.api.framework.views import View
from betweenvisits.clinic.instruments.library import Source
from betweenvisits.clinic.questionnaires import saving
from betweenvisits.clinic.questionnaires.documents import editable_document
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.validation.fields import Details
from betweenvisits.errors import Invalid
from betweenvisits.scoring.files import build_instrument, packaged_instruments

routes = Routes("Instruments")

_KEYS = "The keys of an instrument file, which docs/instruments.md lists."


class DefinitionView(View):
    id: str
    version: str = Field(description="Pass it as `replacing` when you save a change.")
    source: Source
    is_retired: bool
    definition: dict[str, Any] = Field(description=_KEYS)


class DefinitionToSave(Details):
    definition: dict[str, Any] = Field(description=_KEYS)
    replacing: str = Field(
        default=saving.NO_VERSION,
        description="The `version` that you changed. Leave it out for a new instrument.",
    )


@routes.get("/instruments/<instrument_id>/definition")
def show_definition(tx: Transaction, instrument_id: str) -> DefinitionView:
    """Show an instrument as it is written, to change or copy it."""
    library = tx.clinic.library
    instrument = library.definition(instrument_id) or saving.find_questionnaire(tx, instrument_id)
    return DefinitionView(
        id=instrument.id,
        version=instrument.digest,
        source=library.sources()[instrument.id],
        is_retired=instrument in library.retired(),
        definition=editable_document(instrument),
    )


@routes.put("/instruments/<instrument_id>/definition")
def save_definition(tx: Transaction, instrument_id: str, body: DefinitionToSave) -> DefinitionView:
    """Save a new instrument, or a new version of one. New surveys ask it at once."""
    try:
        instrument = build_instrument(instrument_id, body.definition, packaged_instruments())
        saving.save_questionnaire(tx, instrument, replacing=body.replacing)
    except Invalid as refusal:
        raise Invalid(refusal.message, field=refusal.field or "definition") from None
    return show_definition(tx, instrument_id)


@routes.post("/instruments/<instrument_id>/retire")
def retire_instrument(tx: Transaction, instrument_id: str) -> DefinitionView:
    """Stop offering one of the clinic's own instruments. Refused while a programme sends it."""
    saving.retire_questionnaire(tx, instrument_id)
    return show_definition(tx, instrument_id)


@routes.post("/instruments/<instrument_id>/restore")
def restore_instrument(tx: Transaction, instrument_id: str) -> DefinitionView:
    """Offer a retired instrument again."""
    saving.restore_questionnaire(tx, instrument_id)
    return show_definition(tx, instrument_id)
