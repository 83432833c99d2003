"""The danger list, and trying a sentence on it."""

from typing import Any

from flask import request, url_for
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
from betweenvisits.clinic.preferences import danger_list
from betweenvisits.clinic.preferences.danger_list import DangerChange, DangerTrial
from betweenvisits.errors import Invalid
from betweenvisits.flows.reading import DEFAULT_DANGER_PHRASES
from betweenvisits.flows.reading.danger import LIMITS, SIGNS


@blueprint.route("/danger", methods=["GET", "POST"])
def danger() -> ResponseReturnValue:
    in_force = current_settings()
    phrases = danger_list.phrase_lists(in_force)
    shown = {
        "revision": in_force.saved.revision,
        "signs": {kind: kind in in_force.danger_words.signs for kind in SIGNS},
        "limits": {name: f"{value:g}" for name, value in in_force.danger_words.limits.items()},
        "phrases_on": _built_in_but(phrases["phrases_off"]),
        **phrases,
    }
    form: Form[Any] = Form(DangerTrial if "try" in request.form else DangerChange, shown)
    would_alert = None
    if form.posted:
        with catching(form):
            change = form.details(limits=_typed_limits(form), **_typed_phrases(form))
            if not isinstance(change, DangerTrial):
                with writing() as tx:
                    danger_list.change_danger_list(tx, change)
                return done(SAVED, url_for(".danger"))
            with reading() as tx:
                would_alert = danger_list.would_alert(tx, change)
    for field, problem in form.errors.items():
        form.errors[field] = _in_the_pages_words(problem)
    return form.render(
        "settings/danger.html",
        in_force=in_force,
        shown=shown,
        would_alert=would_alert,
        signs=danger_list.SIGN_NAMES,
        limit_names=danger_list.LIMIT_NAMES,
        limits=LIMITS,
        built_in_phrases={phrase: phrase for phrase in DEFAULT_DANGER_PHRASES},
    )


def _in_the_pages_words(problem: str) -> str:
    """A refusal is written for a file, which has other names for things."""
    for name, label in danger_list.LIMIT_NAMES.items():
        problem = problem.replace(f" {name}", f" “{label}”")
    return problem.replace("or false to", "or blank to")


def _typed_phrases(form: Form[Any]) -> dict[str, list[str]]:
    """Nothing, if a file sets the list."""
    if "phrases" not in request.form:
        return {}
    typed = {"phrases": form.lines("phrases")}
    if "phrases_on" in request.form:
        typed["phrases_off"] = _built_in_but(form.values("phrases_on"))
    return typed


def _built_in_but(phrases: list[str]) -> list[str]:
    return [phrase for phrase in DEFAULT_DANGER_PHRASES if phrase not in phrases]


def _typed_limits(form: Form[Any]) -> dict[str, float]:
    """A blank one is off. One that a file sets has no input."""
    limits: dict[str, float] = {}
    for name in LIMITS:
        if (field := f"limits.{name}") in request.form:
            typed = form.value(field).strip()
            try:
                limits[name] = float(typed) if typed else False
            except ValueError:
                raise Invalid("Enter a number.", field=field) from None
    return limits
