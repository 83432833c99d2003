"""What every API route needs: the caller, a transaction, checked input and a page of output."""

from collections.abc import Callable
from contextlib import AbstractContextManager
from typing import Any, TypeVar

from flask import Response, abort, g, request
from pydantic import BaseModel, ValidationError
from werkzeug.datastructures import WWWAuthenticate
from werkzeug.exceptions import Unauthorized

from betweenvisits.bot.context import services
from betweenvisits.clinic.fields import refusal_for
from betweenvisits.clinic.paging import Page
from betweenvisits.clinic.tokens import find_token
from betweenvisits.clinic.transaction import Transaction

Model = TypeVar("Model", bound=BaseModel)
Row = TypeVar("Row")
Json = dict[str, Any]


def authenticate() -> None:
    scheme, _, secret = request.headers.get("Authorization", "").partition(" ")
    with services().clinic.read() as tx:
        token = find_token(tx, secret.strip()) if scheme.lower() == "bearer" else None
    if token is None:
        message = "Send a valid token, as `Authorization: Bearer TOKEN`."
        raise Unauthorized(message, www_authenticate=WWWAuthenticate("bearer"))
    if token.read_only and request.method not in ("GET", "HEAD"):
        abort(403, "This token is read-only.")
    g.actor = token.actor


def forbid_caching(response: Response) -> Response:
    response.cache_control.no_store = True
    return response


def reading() -> AbstractContextManager[Transaction]:
    return services().clinic.read(g.actor)


def writing() -> AbstractContextManager[Transaction]:
    return services().clinic.write(g.actor)


def body(model: type[Model]) -> Model:
    try:
        return model.model_validate_json(request.get_data())
    except ValidationError as error:
        raise refusal_for(error) from None


def query(model: type[Model]) -> Model:
    try:
        return model.model_validate(request.args.to_dict())
    except ValidationError as error:
        raise refusal_for(error) from None


def paged(page: Page[Row], describe: Callable[[Row], Json]) -> Json:
    next_page = page.number + 1 if page.has_next else None
    return {"data": [describe(row) for row in page.items], "next_page": next_page}
