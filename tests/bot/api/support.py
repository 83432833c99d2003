"""A client that holds the API to its word on every call."""

import re
from functools import cache
from uuid import uuid4

from jsonschema import Draft202012Validator as Validator

from betweenvisits.bot.api import SUBJECTS
from betweenvisits.bot.api.framework.openapi import describe_api
from betweenvisits.clinic.accounts.tokens import NewToken, create_token
from tests.world import ANA

WEEKLY = {
    "name": "Weekly",
    "instruments": ["promis-pf-4a"],
    "timing": {"recurrence": {"kind": "days", "every": 7}, "local_time": "11:00"},
}


@cache
def document():
    return describe_api(SUBJECTS)


def call(world, method, path, body=None, **options):
    """The response must be as documented, and a POST sent again with its key must match it."""
    options |= {} if body is None else {"json": body}
    key = {"Idempotency-Key": str(uuid4())}
    response = world.api(method, path, headers=key, **options)
    assert response.status_code < 300, response.text
    documented = _operation(method, path)["responses"][str(response.status_code)]
    if response.status_code != 204:
        schema = documented["content"][response.mimetype]["schema"]
        whole = schema | {"components": document()["components"]}
        Validator(whole, format_checker=Validator.FORMAT_CHECKER).validate(response.json)
    if "headers" in documented:
        again = world.api(method, path, headers=key, **options)
        assert (again.status_code, again.data) == (response.status_code, response.data)
        assert again.headers["Idempotent-Replayed"] == "true"
    return response.json if response.data else None


def listed(world, path, field):
    return [row[field] for row in call(world, "GET", path)["data"]]


def refusal(world, method, path, body=None, **options):
    response = world.api(method, path, **options | ({} if body is None else {"json": body}))
    assert response.json.keys() == {"error"}, response.text
    assert response.json["error"].keys() == {"message", "field"}
    return response.status_code, response.json["error"]["field"]


def new_token(world, **fields):
    """As a header."""
    with world.clinic.write() as tx:
        return {"Authorization": f"Bearer {create_token(tx, NewToken(name='other', **fields))}"}


def new_patient(world):
    fields = {"external_id": "MRN-ZQ", "name": "Zelda Quirk", "phone": ANA}
    return fields | {"timezone": "America/New_York", "team_id": world.team_id, "consented": True}


def _operation(method, path):
    path = f"/api/v1{path.partition('?')[0]}"
    return next(
        operations[method.lower()]
        for template, operations in document()["paths"].items()
        if method.lower() in operations and re.fullmatch(re.sub(r"{\w+}", "[^/]+", template), path)
    )
