"""Security headers, which forbid caching, framing, and loading anything from another host."""

from flask import Response, g

from betweenvisits.bot.console.cookie import is_https

HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
        "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Permissions-Policy": "camera=(), geolocation=(), microphone=()",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
    "X-Robots-Tag": "noindex",
}


def protect(response: Response) -> Response:
    """Add the headers to console responses and all HTML. A page's own stricter header stands."""
    if "in_console" in g or (response.content_type or "").startswith("text/html"):
        response.headers["Cache-Control"] = "no-store"
        for name, value in HEADERS.items():
            response.headers.setdefault(name, value)
        if is_https():
            response.headers.setdefault("Strict-Transport-Security", "max-age=31536000")
    return response
