"""Declaring a route. Its function's signature both drives it and describes it in OpenAPI.

A function may take the path's parameters, and these by name:

- `tx`: a transaction as the caller, which writes if the route does;
- `query`, `body`: checked against the models that annotate them. A `body` with a default may be
  left out.

It returns a `View`, None for 204, or a `Response` of the media type named by `gives`.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from inspect import Parameter, signature
from typing import Any, TypeVar, get_type_hints

from pydantic import BaseModel

from betweenvisits.bot.api.framework.views import View

PREFIX = "/api/v1"

Function = TypeVar("Function", bound=Callable[..., object])


@dataclass(frozen=True)
class Route:
    """One API route: its method, URL rule and function, and what the signature says of it."""

    method: str
    rule: str
    function: Callable[..., Any]
    creates: bool = False
    is_dry_run: bool = False
    """A POST only because it takes a body. It changes nothing."""
    gives: str | None = None
    read_file: Callable[[Any], object] | None = None
    """Makes `body` from an uploaded file, given the query, before any transaction begins."""
    commits_itself: bool = False
    """Too long for one transaction. Its `tx` only reads, and it calls `keep(tx, view)` in the one
    that commits its work, so that a repeat gets the same response."""

    @property
    def name(self) -> str:
        return self.function.__name__

    @property
    def writes(self) -> bool:
        return self.method != "GET" and not self.is_dry_run

    @property
    def takes_key(self) -> bool:
        """Whether it accepts an idempotency key."""
        return self.method == "POST" and self.writes

    @property
    def takes_transaction(self) -> bool:
        return "tx" in self._hints

    @property
    def query_model(self) -> type[BaseModel] | None:
        return self._hints.get("query")

    @property
    def body_model(self) -> type[BaseModel] | None:
        return None if self.read_file else self._hints.get("body")

    @cached_property
    def needs_body(self) -> bool:
        body = signature(self.function).parameters.get("body")
        return body is not None and body.default is Parameter.empty

    @property
    def view(self) -> type[View] | None:
        returned = self._hints["return"]
        return returned if issubclass(returned, View) else None

    @property
    def status(self) -> int:
        if self.creates:
            return 201
        return 200 if self.view or self.gives else 204

    @cached_property
    def _hints(self) -> dict[str, Any]:
        return get_type_hints(self.function)


class Routes:
    """One subject's routes."""

    def __init__(self, title: str) -> None:
        self.title = title
        self.all: list[Route] = []

    def get(self, rule: str, **options: Any) -> Callable[[Function], Function]:
        return self._declare("GET", rule, **options)

    def post(self, rule: str, **options: Any) -> Callable[[Function], Function]:
        return self._declare("POST", rule, **options)

    def put(self, rule: str, **options: Any) -> Callable[[Function], Function]:
        return self._declare("PUT", rule, **options)

    def patch(self, rule: str, **options: Any) -> Callable[[Function], Function]:
        return self._declare("PATCH", rule, **options)

    def _declare(self, method: str, rule: str, **options: Any) -> Callable[[Function], Function]:
        def add(function: Function) -> Function:
            self.all.append(Route(method, rule, function, **options))
            return function

        return add
