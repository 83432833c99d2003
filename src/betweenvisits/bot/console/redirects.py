"""Redirects, and the URLs to redirect to, which are always paths on this site."""

import re
from urllib.parse import quote, urlsplit, urlunsplit

from flask import flash, redirect, request
from werkzeug import Response

# Browsers read a backslash as a slash and drop tabs and line breaks, so neither may pass.
_LOCAL_PATH = re.compile(r"/(?!/)[!-\[\]-~]*")
_LONGEST_PATH = 1000


def done(message: str, url: str | None = None) -> Response:
    """Flash a success message, and redirect to `url` or back to the referring page."""
    flash(message, "success")
    return redirect(url or came_from(), 303)


def local(url: str | None) -> str:
    """The URL if it is a path on this site, and otherwise the home page."""
    return url if url and len(url) <= _LONGEST_PATH and _LOCAL_PATH.fullmatch(url) else "/"


def next_page() -> str:
    return local(request.args.get("next"))


def this_page() -> str:
    query = quote(request.query_string, safe="%&=+")
    return local(urlunsplit(("", "", quote(request.path), query, "")))


def came_from() -> str:
    """The referring page's path and query. Its host is ignored, since a proxy may change ours."""
    try:
        parts = urlsplit(request.referrer or "")
    except ValueError:
        return "/"
    return local(urlunsplit(("", "", parts.path, parts.query, "")))
