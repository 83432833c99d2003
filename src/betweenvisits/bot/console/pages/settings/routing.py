"""What the settings pages share."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from flask import Blueprint, g

from betweenvisits.bot.console.forms import Form
from betweenvisits.bot.console.requests import actor, reading
from betweenvisits.clinic.access import Role
from betweenvisits.clinic.preferences.saving import ChangedMeanwhile, read_settings
from betweenvisits.clinic.settings.in_force import InForce

blueprint = Blueprint("settings", __name__, url_prefix="/settings")

SAVED = "Saved. It applies from now on."


@blueprint.before_request
def require_admin() -> None:
    actor().require(Role.ADMIN)


def current_settings() -> InForce:
    with reading() as tx:
        return read_settings(tx)


@contextmanager
def catching(form: Form[Any]) -> Iterator[None]:
    """Like `form.catching`, and if a colleague saved first, the page offers to replace that."""
    with form.catching():
        try:
            yield
        except ChangedMeanwhile:
            g.changed_meanwhile = True
            raise
