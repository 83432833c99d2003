"""The forms for a draft's details, totals and translations."""

from contextlib import suppress

from flask import url_for
from flask.typing import ResponseReturnValue

from betweenvisits.bot.console.gate import upload_limit
from betweenvisits.bot.console.pages.instruments.editing import back_to_outline, draft_of, edit
from betweenvisits.bot.console.pages.instruments.routing import blueprint, texts_in
from betweenvisits.bot.console.pages.instruments.rows import RowsForm
from betweenvisits.bot.console.redirects import done
from betweenvisits.bot.console.requests import writing
from betweenvisits.bot.context import services
from betweenvisits.clinic.questionnaires.building import drafts, totals, translations
from betweenvisits.clinic.questionnaires.building.dependents import has_fixed_scoring
from betweenvisits.clinic.questionnaires.building.draft import InstrumentDraft
from betweenvisits.clinic.questionnaires.building.phrases import phrases_of
from betweenvisits.clinic.questionnaires.costs import CostedText
from betweenvisits.errors import Refusal
from betweenvisits.flows.languages import language_name

LONGEST_TRANSLATION_BYTES = 4 * 1024 * 1024


@blueprint.route("/instruments/<instrument_id>/edit/details", methods=["GET", "POST"])
def about(instrument_id: str) -> ResponseReturnValue:
    draft = draft_of(instrument_id)
    form = RowsForm(drafts.AboutQuestionnaire, saved := drafts.about_of(draft))
    if form.is_saving:
        with form.catching():
            with writing() as tx:
                drafts.edit_about(tx, instrument_id, form.details())
            return back_to_outline(draft, "Saved in the draft.")
        form.accept_overwriting(saved["seen"])
    return form.render("instruments/about.html", draft=draft)


@blueprint.route("/instruments/<instrument_id>/edit/total", methods=["GET", "POST"])
@blueprint.route("/instruments/<instrument_id>/edit/total/<scale_id>", methods=["GET", "POST"])
def total(instrument_id: str, scale_id: str | None = None) -> ResponseReturnValue:
    draft = draft_of(instrument_id)
    old = next((scale for scale in draft.scales if scale.id == scale_id), None)
    countable = tuple(item.id for item in draft.items if not item.free_text)
    blank = totals.TotalDetails(title="Total", higher_is="unknown", questions=countable)
    saved = totals.details_of(old) if old else blank
    form = RowsForm(totals.TotalDetails, saved.model_dump())
    if scale_id and not old:
        form.errors[None] = "Someone has deleted this total. Saving adds it as a new one."
    elif form.is_saving:
        with form.catching():
            details = form.details()
            edit(draft, lambda now: totals.with_total(now, scale_id, details))
            return back_to_outline(draft, "Saved in the draft.")
        form.accept_overwriting(saved.seen)
    elif form.verb == "add":
        form.add_row("advice", {})
    form.rearrange()
    return form.render(
        "instruments/total.html",
        draft=draft,
        scale=old,
        is_fixed=old and has_fixed_scoring(old, draft),
        parts=totals.possible_parts(draft, old.id if old else None),
    )


@blueprint.post("/instruments/<instrument_id>/edit/total/<scale_id>/delete")
def delete_total(instrument_id: str, scale_id: str) -> ResponseReturnValue:
    draft = edit(draft_of(instrument_id), lambda now: totals.without_total(now, scale_id))
    return back_to_outline(draft, "The total is deleted from the draft.")


@blueprint.route("/instruments/<instrument_id>/edit/language/<language>", methods=["GET", "POST"])
@upload_limit(LONGEST_TRANSLATION_BYTES)
def translation(instrument_id: str, language: str) -> ResponseReturnValue:
    draft = draft_of(instrument_id)
    saved = translations.details_of(draft, language)
    form = RowsForm(translations.TranslationDetails, saved.model_dump())
    if form.is_saving:
        with form.catching():
            details = form.details()
            draft = edit(draft, lambda now: translations.with_translation(now, language, details))
            if left := len(draft.unfinished(language)):
                here = url_for(".translation", instrument_id=instrument_id, language=language)
                return done(f"Saved in the draft, with {left} still to translate or check.", here)
            return back_to_outline(draft, f"The {language_name(language)} is complete.")
        for key in form.rows("phrases"):
            if f"phrases.{key}.was" in form.errors:
                theirs = saved.phrases.get(key, translations.PhraseRow())
                form.rows(f"phrases.{key}")["was"] = theirs.text
    typed = draft
    with suppress(Refusal):
        typed = translations.with_translation(draft, language, form.details_if_sound())
    return form.render(
        "instruments/translation.html",
        draft=draft,
        language=language,
        book=translations.phrasebook_for(draft, language),
        phrases_of=phrases_of,
        texts=_translated_texts(typed, language),
        has_wording=language in services().clinic.wording.languages,
    )


@blueprint.post("/instruments/<instrument_id>/edit/language/<language>/delete")
def delete_translation(instrument_id: str, language: str) -> ResponseReturnValue:
    draft = draft_of(instrument_id)
    edit(draft, lambda now: translations.without_translation(now, language))
    return back_to_outline(draft, f"The {language_name(language)} is deleted from the draft.")


def _translated_texts(draft: InstrumentDraft, language: str) -> dict[str, CostedText]:
    if not draft.items or language not in draft.phrasebooks:
        return {}
    instrument, translated = translations.translated_so_far(draft, language)
    texts = zip(draft.items, texts_in(instrument, language), strict=False)
    return {item.id: text for item, text in texts if item.id in translated}
