"""Every failure as an HTTP response: JSON of one shape for programs, a page for people."""

import logging
from dataclasses import dataclass

from flask import Flask, flash, g, jsonify, make_response, redirect, render_template, request
from werkzeug import Response
from werkzeug.exceptions import HTTPException

from betweenvisits.bot.console.redirects import came_from
from betweenvisits.bot.context import services
from betweenvisits.clinic.storage.disks import disk_fault, full_disk
from betweenvisits.errors import Conflict, Forbidden, Invalid, NotFound, Refusal
from betweenvisits.workers.conversations import TooManyWriteConflicts
from betweenvisits.workers.failures import OUTAGES

log = logging.getLogger(__name__)

_STATUSES: dict[type[Refusal], int] = {Invalid: 422, NotFound: 404, Conflict: 409, Forbidden: 403}
_KEPT_HEADERS = ("Allow", "Retry-After", "WWW-Authenticate")
_FOR_PROGRAMS = ("api", "twilio", "healthz", "readyz", "metrics")


@dataclass(frozen=True)
class Failure:
    status: int
    message: str
    field: str | None = None


def register(app: Flask) -> None:
    app.register_error_handler(Exception, respond)


def failure_for(error: Exception) -> Failure:
    """The status and message for an exception, which is logged if the fault is ours.

    A path can hold a secret, so the log names the endpoint.
    """
    if isinstance(error, Refusal):
        status = next((s for kind, s in _STATUSES.items() if isinstance(error, kind)), 400)
        return Failure(status, error.message, error.field)
    if isinstance(error, HTTPException):
        return Failure(error.code or 500, error.description or error.name)
    is_outage = isinstance(error, (*OUTAGES, TooManyWriteConflicts))
    if fault := disk_fault(error) or (is_outage and full_disk(services().settings)):
        log.error("%s is unavailable. %s", request.endpoint, fault)
        return Failure(503, "The server's disk is full or cannot be written, so nothing was saved.")
    if is_outage:
        log.warning("%s is unavailable: %s", request.endpoint, type(error).__name__)
        return Failure(503, "Storage cannot be reached just now. Please try again.")
    log.error("%s failed", request.endpoint, exc_info=error)
    return Failure(500, "Something went wrong on our side. It has been logged.")


def respond(error: Exception) -> Response:
    failure = failure_for(error)
    if _is_refused_button(error):
        flash(failure.message[:500], "error")
        return redirect(came_from(), 303)
    is_for_program = request.path.split("/")[1] in _FOR_PROGRAMS
    response = _as_json(failure) if is_for_program else _as_page(failure)
    response.status_code = failure.status
    if isinstance(error, HTTPException):
        response.headers.extend(pair for pair in error.get_headers() if pair[0] in _KEPT_HEADERS)
    return response


def _is_refused_button(error: Exception) -> bool:
    """Whether a console POST was refused with no form to say so, as when a button is pressed."""
    return "user" in g and request.method == "POST" and isinstance(error, Conflict | Invalid)


def _as_json(failure: Failure) -> Response:
    return jsonify(error={"message": failure.message, "field": failure.field})


def _as_page(failure: Failure) -> Response:
    # The full layout reads storage, which may be the very thing that failed.
    layout = "layout.html" if "user" in g and failure.status < 500 else "plain_layout.html"
    return make_response(render_template("error.html", layout=layout, failure=failure))
