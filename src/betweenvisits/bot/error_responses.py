"""Every failure as an HTTP response, in one shape."""

import logging
from dataclasses import dataclass

from flask import Flask, Response, jsonify, request
from werkzeug.exceptions import HTTPException

from betweenvisits.errors import Conflict, Forbidden, Invalid, NotFound, Refusal
from betweenvisits.workers.conversations import Outrun
from betweenvisits.workers.failures import OUTAGES

log = logging.getLogger(__name__)

_STATUSES: dict[type[Refusal], int] = {Invalid: 422, NotFound: 404, Conflict: 409, Forbidden: 403}
_KEPT_HEADERS = ("Allow", "Retry-After", "WWW-Authenticate")


@dataclass(frozen=True)
class Failure:
    status: int
    message: str
    field: str | None = None


def register(app: Flask) -> None:
    app.register_error_handler(Exception, as_json)


def failure_for(error: Exception) -> Failure:
    """Logs the failures that are ours. A path can hold a secret, so the log names the endpoint."""
    if isinstance(error, Refusal):
        status = next((s for kind, s in _STATUSES.items() if isinstance(error, kind)), 400)
        return Failure(status, error.message, error.field)
    if isinstance(error, HTTPException):
        return Failure(error.code or 500, error.description or error.name)
    if isinstance(error, (*OUTAGES, Outrun)):
        log.warning("%s is unavailable: %s", request.endpoint, type(error).__name__)
        return Failure(503, "Storage cannot be reached just now. Please try again.")
    log.error("%s failed", request.endpoint, exc_info=error)
    return Failure(500, "Something went wrong on our side. It has been logged.")


def as_json(error: Exception) -> Response:
    failure = failure_for(error)
    response = jsonify(error={"message": failure.message, "field": failure.field})
    response.status_code = failure.status
    if isinstance(error, HTTPException):
        response.headers.extend(pair for pair in error.get_headers() if pair[0] in _KEPT_HEADERS)
    return response
