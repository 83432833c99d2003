"""Sending a browser on, and only ever to a page of ours."""

import re
from urllib.parse import quote, urlsplit, urlunsplit

from flask import flash, redirect, request
from werkzeug import Response

# Browsers read a backslash as a slash and drop tabs and line breaks, so neither may pass.
_LOCAL_PATH = re.compile(r"/(?!/)[!-\[\]-~]*")
_LONGEST_PATH = 1000


def done(message: str, url: str | None = None) -> Response:
    """Say that a change was made, at `url` or back on the page that asked for it."""
    flash(message, "success")
    return redirect(url or came_from(), 303)


def local(url: str | None) -> str:
    return url if url and len(url) <= _LONGEST_PATH and _LOCAL_PATH.fullmatch(url) else "/"


def next_page() -> str:
    return local(request.args.get("next"))


def this_page() -> str:
    query = quote(request.query_string, safe="%&=+")
    return local(urlunsplit(("", "", quote(request.path), query, "")))


def came_from() -> str:
    """The host is dropped, not compared: behind a proxy it is not the one that we see."""
    try:
        parts = urlsplit(request.referrer or "")
    except ValueError:
        return "/"
    return local(urlunsplit(("", "", parts.path, parts.query, "")))
