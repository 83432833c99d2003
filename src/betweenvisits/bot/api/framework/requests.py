"""Reading an API request: its token, body, query and idempotency key."""

import re
from contextlib import AbstractContextManager
from typing import Any, TypeVar

from flask import Response, abort, g, request
from pydantic import BaseModel, ValidationError
from werkzeug.datastructures import WWWAuthenticate
from werkzeug.exceptions import Unauthorized

from betweenvisits.bot.context import services
from betweenvisits.clinic.accounts.tokens import find_token
from betweenvisits.clinic.spreadsheets import MAX_FILE_BYTES
from betweenvisits.clinic.storage.idempotency import KEY_FIELD, RequestDigests
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.validation.fields import refusal_for
from betweenvisits.errors import Invalid

KEY_PATTERN = "[ -~]{1,255}"

Model = TypeVar("Model", bound=BaseModel)
Json = dict[str, Any]


def authenticate() -> None:
    with services().clinic.read() as tx:
        token = find_token(tx, secret) if (secret := _token_secret()) else None
    if token is None:
        message = "Send a valid token, as `Authorization: Bearer TOKEN`."
        raise Unauthorized(message, www_authenticate=WWWAuthenticate("bearer"))
    if token.read_only and request.method not in ("GET", "HEAD"):
        abort(403, "This token is read-only.")
    g.actor, g.token_id = token.actor, token.id


def forbid_caching(response: Response) -> Response:
    response.cache_control.no_store = True
    return response


def reading() -> AbstractContextManager[Transaction]:
    return services().clinic.read(g.actor)


def writing() -> AbstractContextManager[Transaction]:
    return services().clinic.write(g.actor)


def read_body(model: type[Model]) -> Model:
    """Parse the JSON body strictly: `true` is never taken for 1, nor a number for a date."""
    try:
        return model.model_validate_json(request.get_data(), strict=True)
    except ValidationError as error:
        raise refusal_for(error) from None


def read_file_body() -> bytes:
    """The body of a route that takes a file, which may be far larger than any other."""
    if request.mimetype == "multipart/form-data":
        raise Invalid("Send the file itself as the body, not a form.", field="file")
    request.max_content_length = MAX_FILE_BYTES
    return request.get_data()


def read_query(model: type[Model]) -> Model:
    """Parse the query string.

    A filter that is misspelt, blank or repeated is refused, since ignoring it would widen a list.
    """
    for name, values in request.args.lists():
        if name not in model.model_fields:
            known = ", ".join(model.model_fields) or "none"
            raise Invalid(f"{name}: no such parameter. This route takes: {known}.", field=name)
        if len(values) > 1 or not values[0].strip():
            raise Invalid(f"{name}: give one value, or leave it out.", field=name)
    try:
        return model.model_validate(request.args.to_dict())
    except ValidationError as error:
        raise refusal_for(error) from None


def read_attempt() -> RequestDigests | None:
    """The request's idempotency key, tied to its token and content, or None if it has no key."""
    key = request.headers.get(KEY_FIELD)
    if key is None:
        return None
    if not re.fullmatch(KEY_PATTERN, key):
        raise Invalid(f"{KEY_FIELD}: must be 1 to 255 printable ASCII characters.", field=KEY_FIELD)
    target = repr((request.path, sorted(request.args.items())))
    return RequestDigests.of(_token_secret(), key, target.encode() + request.get_data())


def _token_secret() -> str:
    scheme, _, secret = request.headers.get("Authorization", "").partition(" ")
    return secret.strip() if scheme.lower() == "bearer" else ""
