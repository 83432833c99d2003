"""Our texts in each language: the list, changing one, and adding a language."""

from flask import flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from betweenvisits.bot.console.forms import Form
from betweenvisits.bot.console.pages.settings.routing import (
    SAVED,
    blueprint,
    catching,
    current_settings,
)
from betweenvisits.bot.console.redirects import done
from betweenvisits.bot.console.requests import reading, writing
from betweenvisits.clinic.preferences import wording
from betweenvisits.clinic.preferences.wording import OurText, WordingChange
from betweenvisits.clinic.settings.in_force import InForce
from betweenvisits.flows.languages import ENGLISH, NAMES, language_name


@blueprint.get("/wording")
def choose_language() -> ResponseReturnValue:
    language = request.args.get("language", "").strip().lower() or ENGLISH
    return redirect(url_for(".texts", language=language))


@blueprint.get("/wording/<language>")
def texts(language: str) -> str:
    in_force = current_settings()
    every = wording.list_texts(in_force, language)
    sections: dict[str, list[OurText]] = {}
    for text in filter(_is_wanted, every):
        sections.setdefault(text.section, []).append(text)
    begun = dict.fromkeys([*wording.languages(in_force), language])
    return render_template(
        "settings/wording.html",
        in_force=in_force,
        language=language,
        languages={code: language_name(code) for code in begun},
        others=sorted(
            ((code, language_name(code)) for code in NAMES if code not in begun),
            key=lambda option: option[1],
        ),
        sections=sections,
        untranslated=wording.untranslated(in_force, language),
    )


@blueprint.route("/wording/<language>/<key>", methods=["GET", "POST"])
def text(language: str, key: str) -> ResponseReturnValue:
    in_force = current_settings()
    saved = shown = wording.find_text(in_force, language, key)
    form = Form(WordingChange, {"revision": in_force.saved.revision, "texts": {key: saved.text}})
    if form.posted:
        with catching(form):
            # The action stays in the address, so that it is the same after a confirmation.
            typed = None if "reset" in request.args else form.value(f"texts.{key}")
            change = form.details(texts={key: typed})
            if "preview" not in request.form:
                with writing() as tx:
                    after = wording.change_wording(tx, language, change)
                return _after_saving(after, language, saved)
            with reading() as tx:
                drafted = wording.preview_wording(tx, language, change)
            shown = wording.find_text(drafted, language, key)
    if problem := form.errors.get(f"texts.{key}"):
        form.errors[f"texts.{key}"] = problem.replace(f"{key.capitalize()} ", "This ", 1).replace(
            "a quoted text", "a text"
        )
    return form.render(
        "settings/text.html",
        language=language,
        language_name=language_name(language),
        text=saved,
        shown=shown,
    )


def _is_wanted(text: OurText) -> bool:
    words = f"{text.heading} {text.key} {text.text or ''} {text.english} {text.reads}".casefold()
    shown = {"changed": text.is_changed, "warnings": bool(text.warnings)}
    is_found = request.args.get("q", "").strip().casefold() in words
    return is_found and shown.get(request.args.get("show", ""), True)


def _after_saving(in_force: InForce, language: str, before: OurText) -> ResponseReturnValue:
    """Go on to whatever this change leaves to do: the same text in Spanish, or the next one."""
    wording_now, key = in_force.wording, before.key
    if language == ENGLISH:
        for other in wording_now.languages:
            if key in wording_now.changed_only_in_english(other):
                flash(f"Saved. The {language_name(other)} has not changed: here it is.", "warning")
                return redirect(url_for(".text", language=other, key=key), 303)
    elif before.text is None and (left := wording.untranslated(in_force, language)):
        return done(
            "Saved. Here is the next.", url_for(".text", language=language, key=left[0].key)
        )
    return done(SAVED, url_for(".texts", language=language))
