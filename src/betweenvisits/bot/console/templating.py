"""The functions and filters that every template can use."""

from urllib.parse import urlencode

from flask import Flask, request, url_for
from flask_wtf.csrf import generate_csrf

from betweenvisits import times
from betweenvisits.bot.console.navigation import menu
from betweenvisits.bot.console.requests import actor, is_background
from betweenvisits.bot.context import services
from betweenvisits.clinic.access import Role
from betweenvisits.flows.languages import language_name


def register(app: Flask) -> None:
    app.jinja_env.globals.update(
        csrf_token=generate_csrf,
        has_role=lambda role: actor().has(Role(role)),
        is_background=is_background,
        menu=menu,
        now=lambda: services().clock(),
        url_with=url_with,
    )
    app.jinja_env.filters.update(
        language_name=language_name,
        day=times.day,
        moment=times.moment,
        duration=times.duration,
        relative=times.relative,
    )


def url_with(**changes: object) -> str:
    """This page with its query changed. `None` removes a parameter, and paging starts again."""
    merged = {**request.args.to_dict(), "page": None, **changes}
    query = urlencode({name: value for name, value in merged.items() if value not in (None, "")})
    path = url_for(request.endpoint or "", **request.view_args or {})
    return f"{path}?{query}" if query else path
