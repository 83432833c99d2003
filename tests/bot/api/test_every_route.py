"""What holds for every route, found from Flask's own table so that none can be forgotten."""

import io
import re

import pytest
from openapi_spec_validator import OpenAPIV31SpecValidator

from betweenvisits.clinic.storage.audit_entries import AuditEntry
from tests.bot.api.support import document, new_token, refusal


def routes(world, parameter="1"):
    return {
        (method, re.sub(r"<(?:[^>]*:)?(\w+)>", parameter, rule.rule).removeprefix("/api/v1"))
        for rule in world.app.url_map.iter_rules()
        for method in rule.methods - {"HEAD", "OPTIONS"}
        if rule.rule.startswith("/api/")
    }


@pytest.mark.slow
def test_the_document_is_valid():
    assert list(OpenAPIV31SpecValidator(document()).iter_errors()) == []


def test_the_document_describes_every_route(world):
    served = world.get("/openapi.json")
    described = {
        (method.upper(), path.removeprefix("/api/v1")): operation["summary"]
        for path, operations in served["paths"].items()
        for method, operation in operations.items()
    }
    assert described.keys() == routes(world, r"{\1}")
    assert all(described.values())
    referred_to = set(re.findall(r"#/components/schemas/(\w+)", str(served)))
    assert referred_to - served["components"]["schemas"].keys() == set()


def test_no_two_schemas_share_a_name():
    """Both would be named after their modules, and a generated client would lose a class."""
    assert [name for name in document()["components"]["schemas"] if "__" in name] == []


def test_every_list_is_paged_in_one_way():
    schemas, lists = document()["components"]["schemas"], 0
    for operations in document()["paths"].values():
        if (get := operations.get("get")) and get["operationId"].startswith("list_"):
            lists += 1
            reference = get["responses"]["200"]["content"]["application/json"]["schema"]["$ref"]
            assert schemas[reference.rpartition("/")[2]]["required"] == ["data", "next_page"]
            assert {"page", "limit"} <= {parameter["name"] for parameter in get["parameters"]}
    assert lists > 10


def test_every_route_needs_a_token_and_every_write_a_full_one(world):
    read_only, wrong = new_token(world, read_only=True), {"Authorization": "Bearer bv_wrong"}
    for method, path in routes(world):
        assert refusal(world, method, path, headers=wrong) == (401, None), path
        is_forbidden = world.api(method, path, headers=read_only).status_code == 403
        assert is_forbidden == (method != "GET"), path


def test_every_route_refuses_a_parameter_or_a_field_that_it_does_not_know(world):
    audited = len(world.rows(AuditEntry))
    for method, path in routes(world):
        assert refusal(world, method, f"{path}?colour=red") == (422, "colour"), path
        if method != "GET" and not re.match(
            r"/rosters|/history/(check|import)$|/instruments/import", path
        ):
            response = world.api(method, path, json={"colour": "red"})
            assert (response.status_code, "colour: Extra" in response.text) == (422, True), path
    assert len(world.rows(AuditEntry)) == audited


def test_a_blank_or_repeated_filter_does_not_widen_a_list(world):
    for query in ("team_id=", "team_id=%20", "team_id=a&team_id=b"):
        assert refusal(world, "GET", f"/patients?{query}") == (422, "team_id")


def test_a_value_of_the_wrong_type_is_not_converted(world):
    path = f"/teams/{world.team_id}"
    assert refusal(world, "PATCH", path, {"acknowledge_minutes": "9"})[1] == "acknowledge_minutes"
    assert refusal(world, "PATCH", "/schedules/x", {"anchor_date": 0}) == (422, "anchor_date")


def test_errors_from_outside_a_route_have_the_same_shape(world):
    assert refusal(world, "GET", "/nothing") == (404, None)
    assert refusal(world, "DELETE", "/teams") == (405, None)
    assert refusal(world, "POST", "/teams", {"name": "x" * 300_000}) == (413, None)
    of_undeclared_length = {
        "input_stream": io.BytesIO(b" " * 300_000),
        "headers": {"Transfer-Encoding": "chunked"},
        "environ_overrides": {"wsgi.input_terminated": True},
    }
    assert refusal(world, "POST", "/teams", **of_undeclared_length) == (413, None)
