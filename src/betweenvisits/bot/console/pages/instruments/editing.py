"""What the builder's forms have in common."""

from collections.abc import Callable

from flask import url_for
from werkzeug import Response

from betweenvisits.bot.console.redirects import done
from betweenvisits.bot.console.requests import reading, writing
from betweenvisits.clinic.questionnaires.building.draft import InstrumentDraft
from betweenvisits.clinic.questionnaires.building.drafts import edit_draft, open_draft


def draft_of(instrument_id: str) -> InstrumentDraft:
    with reading() as tx:
        return open_draft(tx, instrument_id).draft


def edit(
    draft: InstrumentDraft, change: Callable[[InstrumentDraft], InstrumentDraft]
) -> InstrumentDraft:
    with writing() as tx:
        return edit_draft(tx, draft.id, change)


def back_to_outline(draft: InstrumentDraft, message: str, item_id: str | None = None) -> Response:
    return done(message, url_for("instruments.outline", instrument_id=draft.id, at=item_id))
