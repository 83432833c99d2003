"""The clinic's name, call-back number and texting hours."""

from flask import url_for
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
from betweenvisits.bot.context import services
from betweenvisits.clinic.preferences.basics import BasicsChange, change_basics, programmes_outside
from betweenvisits.clinic.preferences.wording import find_text
from betweenvisits.flows.languages import ENGLISH


@blueprint.app_template_global()
def is_clinic_named() -> bool:
    return services().clinic.live_settings.in_force.is_named


@blueprint.route("", methods=["GET", "POST"])
def index() -> ResponseReturnValue:
    in_force = current_settings()
    settings = in_force.settings
    shown = {
        "revision": in_force.saved.revision,
        "clinic_name": settings.clinic_name if in_force.is_named else None,
        "clinic_phone": settings.clinic_phone,
        "texting_hours": str(settings.texting_hours),
    }
    form = Form(BasicsChange, shown)
    if form.posted:
        with catching(form):
            with writing() as tx:
                change_basics(tx, form.details())
            return done(SAVED, url_for(".index"))
    with reading() as tx:
        return form.render(
            "settings/index.html",
            in_force=in_force,
            shown=shown,
            greeting=find_text(in_force, ENGLISH, "greeting"),
            outside=programmes_outside(tx, settings.texting_hours),
        )
