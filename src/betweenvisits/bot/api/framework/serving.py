"""Serving a route: check the input, and run it in a transaction, once for each idempotency key."""

from typing import Any

from flask import Response, abort, request

from betweenvisits.bot.api.framework import requests
from betweenvisits.bot.api.framework.routing import Route
from betweenvisits.bot.api.framework.views import View
from betweenvisits.clinic.storage.idempotency import RequestDigests, earlier_response, keep_response
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.validation.fields import Details

REPLAYED_HEADER = "Idempotent-Replayed"


class Nothing(Details):
    """What a route takes where it declares no query, or no body."""


def serve(route: Route, /, **from_path: Any) -> Response:
    arguments = from_path | _read_input(route)
    if not route.takes_transaction:
        return _response(route, route.function(**arguments))

    attempt = requests.read_attempt() if route.takes_key else None
    if route.commits_itself:
        return _serve_committing_itself(route, arguments, attempt)
    with requests.writing() if route.writes else requests.reading() as tx:
        if attempt and (earlier := earlier_response(tx, attempt)) is not None:
            return _json(route, earlier, {REPLAYED_HEADER: "true"})
        result = route.function(tx, **arguments)
        response = _response(route, result)
        if attempt and not (result and result.holds_secret):
            owners = result.erased_with() if result else {}
            keep_response(tx, attempt, response.get_data(as_text=True), **owners)
        return response


def _serve_committing_itself(
    route: Route, arguments: dict[str, Any], attempt: RequestDigests | None
) -> Response:
    """Serve a route that opens its own write transactions. See `Route.commits_itself`."""

    def keep(tx: Transaction, result: View) -> None:
        if attempt:
            if (earlier := earlier_response(tx, attempt)) is not None:
                abort(_json(route, earlier, {REPLAYED_HEADER: "true"}))  # A repeat finished first.
            keep_response(tx, attempt, _response(route, result).get_data(as_text=True))

    if attempt:
        with requests.writing() as tx:
            if (earlier := earlier_response(tx, attempt)) is not None:
                return _json(route, earlier, {REPLAYED_HEADER: "true"})
            tx.session.rollback()  # The key is taken only together with the work.
    with requests.reading() as tx:
        return _response(route, route.function(tx, **arguments, keep=keep))


def _read_input(route: Route) -> dict[str, Any]:
    query = requests.read_query(route.query_model or Nothing)
    found: dict[str, Any] = {"query": query} if route.query_model else {}
    if route.read_file:
        found["body"] = route.read_file(query)
    elif route.body_model and (route.needs_body or request.get_data()):
        found["body"] = requests.read_body(route.body_model)
    elif route.writes and request.get_data():
        requests.read_body(Nothing)
    return found


def _response(route: Route, result: View | Response | None) -> Response:
    if isinstance(result, Response):
        return result
    return _json(route, f"{result.model_dump_json()}\n" if result else "")


def _json(route: Route, content: str, headers: dict[str, str] | None = None) -> Response:
    return Response(content, route.status, headers, mimetype="application/json")
