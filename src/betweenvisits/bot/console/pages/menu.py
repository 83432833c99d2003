"""The counts in the menu, which every page shows and keeps fresh."""

from flask import Blueprint, render_template, request

from betweenvisits.bot.console.requests import reading
from betweenvisits.clinic.alerts.inbox import MOST_COUNTED
from betweenvisits.clinic.alerts.queue import Count, Tab, count_tab

blueprint = Blueprint("menu", __name__)


@blueprint.app_template_global()
def inbox_count() -> Count:
    with reading() as tx:
        return count_tab(tx, Tab.OPEN)


@blueprint.app_template_filter()
def capped(count: int) -> str:
    return str(count) if count < MOST_COUNTED else f"{MOST_COUNTED - 1}+"


@blueprint.get("/menu")
def show() -> str:
    return render_template("menu.html", section=request.args.get("section"))
