"""The OpenAPI document, made from the routes' signatures and docstrings."""

import inspect
import re
from collections.abc import Iterator, Sequence
from http import HTTPStatus

from apispec import APISpec
from pydantic import BaseModel, Field
from pydantic.json_schema import GenerateJsonSchema, models_json_schema

from betweenvisits.bot.api.framework.rate import REQUESTS_A_MINUTE
from betweenvisits.bot.api.framework.requests import KEY_PATTERN, Json
from betweenvisits.bot.api.framework.routing import PREFIX, Route, Routes
from betweenvisits.bot.api.framework.serving import REPLAYED_HEADER
from betweenvisits.clinic.storage.idempotency import KEY_FIELD

_PATH_PARAMETER = re.compile(r"<(int[^:]*:)?(\w+)>")
_ERRORS = {
    401: "The token is missing, wrong or revoked.",
    403: "The token is read-only.",
    404: "There is no such record.",
    409: "The record's present state rules this out.",
    413: "The body is too large.",
    422: "The input is wrong. Nothing was stored.",
    429: f"The token has made {REQUESTS_A_MINUTE:,} requests this minute. See `Retry-After`.",
    503: "Storage cannot be reached. Try again.",
}
_NEVER_FOR_GET = (403, 409, 413)
_IDEMPOTENCY_KEY = {
    "name": KEY_FIELD,
    "in": "header",
    "description": "Repeating a request with the same key gives the first result, and no more.",
    "schema": {"type": "string", "pattern": f"^{KEY_PATTERN}$"},
}
_REPLAYED = {"description": "Present if this is a stored result.", "schema": {"type": "string"}}


class Cause(BaseModel):
    message: str
    field: str | None = Field(description="The field, parameter or header at fault, if one is.")


class Error(BaseModel):
    error: Cause


class _ClientFriendlySchema(GenerateJsonSchema):
    def time_schema(self, schema: object) -> Json:
        """Describe a local time by a pattern, since the `time` format demands a UTC offset."""
        return {"type": "string", "pattern": "^([01][0-9]|2[0-3]):[0-5][0-9](:00)?$"}

    def normalize_name(self, name: str) -> str:
        """Shorten a schema's name, since client generators make a class of it."""
        plain = name.removeprefix("betweenvisits.clinic.").replace("View", "")
        return super().normalize_name(plain).rstrip("_")

    def field_title_should_be_set(self, schema: object) -> bool:
        return False


class _Schemas:
    """Every model's JSON Schema, made in one go so that they share their definitions."""

    def __init__(self, routes: Sequence[Route]) -> None:
        queries = {route.query_model for route in routes if route.query_model}
        bodies = {each for route in routes for each in (route.body_model, route.view) if each}
        models: set[type[BaseModel]] = {Error, *queries, *bodies}
        references, found = models_json_schema(
            [(model, "validation") for model in models],
            ref_template="#/components/schemas/{model}",
            schema_generator=_ClientFriendlySchema,
        )
        self.reference = {model: reference for (model, _), reference in references.items()}
        self.components: dict[str, Json] = found["$defs"]
        names = {model: self.reference[model]["$ref"].rpartition("/")[2] for model in queries}
        self.query = {model: self.components[name] for model, name in names.items()}
        for model in queries - bodies:
            del self.components[names[model]]


def describe_api(subjects: Sequence[Routes]) -> Json:
    spec = APISpec("Between Visits", "1", "3.1.0", security=[{"token": []}])
    spec.components.security_scheme("token", {"type": "http", "scheme": "bearer"})
    schemas = _Schemas([route for subject in subjects for route in subject.all])
    for name, schema in schemas.components.items():
        spec.components.schema(name, schema | {"title": name})
    for status, meaning in _ERRORS.items():
        content = _content("application/json", schemas.reference[Error])
        spec.components.response(str(status), {"description": meaning, **content})
    for title in dict.fromkeys(subject.title for subject in subjects):
        spec.tag({"name": title})
    for subject in subjects:
        for route in subject.all:
            operation = _operation(route, schemas) | {"tags": [subject.title]}
            path = PREFIX + _PATH_PARAMETER.sub(r"{\2}", route.rule)
            spec.path(path, operations={route.method.lower(): operation})
    return spec.to_dict()


def _operation(route: Route, schemas: _Schemas) -> Json:
    summary, _, details = (inspect.getdoc(route.function) or "").partition("\n\n")
    errors = (s for s in _ERRORS if route.method != "GET" or s not in _NEVER_FOR_GET)
    operation: Json = {
        "operationId": route.name,
        "summary": summary,
        "parameters": list(_parameters(route, schemas)),
        "responses": {route.status: _success(route, schemas)} | {s: str(s) for s in errors},
    }
    if details:
        operation["description"] = details
    if route.read_file:
        file = {"type": "string", "format": "binary"}
        operation["requestBody"] = {"required": True, **_content("application/octet-stream", file)}
    elif route.body_model:
        body = schemas.reference[route.body_model]
        operation["requestBody"] = {
            "required": route.needs_body,
            **_content("application/json", body),
        }
    return operation


def _parameters(route: Route, schemas: _Schemas) -> Iterator[Json]:
    for is_integer, name in _PATH_PARAMETER.findall(route.rule):
        kind = "integer" if is_integer else "string"
        yield {"name": name, "in": "path", "schema": {"type": kind}}
    if route.query_model:
        query = schemas.query[route.query_model]
        for name, schema in query["properties"].items():
            where = {"name": name, "in": "query", "required": name in query.get("required", ())}
            yield where | {"schema": _never_blank(schema)}
    if route.takes_key:
        yield _IDEMPOTENCY_KEY


def _never_blank(schema: Json) -> Json:
    """Take null and blank out of a query parameter's schema. The caller leaves it out instead."""
    given: Json = schema.get("anyOf", [{}])[0] | schema
    given.pop("anyOf", None)
    if given.get("default") in (None, ""):
        given.pop("default", None)
    return given | {"minLength": 1} if given.get("type") == "string" else given


def _success(route: Route, schemas: _Schemas) -> Json:
    response: Json = {"description": HTTPStatus(route.status).phrase}
    if route.view:
        response |= _content("application/json", schemas.reference[route.view])
    elif route.gives:
        kind = "object" if route.gives.endswith("json") else "string"
        response |= _content(route.gives, {"type": kind})
    if route.takes_key:
        response["headers"] = {REPLAYED_HEADER: _REPLAYED}
    return response


def _content(media_type: str, schema: Json) -> Json:
    return {"content": {media_type: {"schema": schema}}}
