"""The counts in the menu, which every page shows and keeps fresh."""

from flask import Blueprint, render_template, request

from betweenvisits.bot.console.requests import reading
from betweenvisits.clinic.alerts.inbox import MOST_COUNTED
from betweenvisits.clinic.alerts.queue import Count, Tab, count_tab, count_waiting_texts

blueprint = Blueprint("menu", __name__)


@blueprint.app_template_global()
def menu_counts() -> dict[str, Count]:
    """By the blueprint of the section that they count."""
    with reading() as tx:
        return {"alerts": count_tab(tx, Tab.OPEN), "texts": count_waiting_texts(tx)}


@blueprint.app_template_filter()
def capped(count: int) -> str:
    return str(count) if count < MOST_COUNTED else f"{MOST_COUNTED - 1}+"


@blueprint.get("/menu")
def show() -> str:
    return render_template("menu.html", section=request.args.get("section"))
