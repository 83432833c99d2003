"""Authenticate a REST call and route it."""

import re
from base64 import b64encode
from collections.abc import Callable, Mapping
from dataclasses import replace
from urllib.parse import urlsplit

from betweenvisits.demo.standins.twilio.account import Account
from betweenvisits.demo.standins.twilio.faults import Faults
from betweenvisits.demo.standins.twilio.server import HttpResponse, Request

# Keyed by method and path pattern. A handler takes the parameters, then the pattern's groups.
Routes = Mapping[tuple[str, str], Callable[..., HttpResponse]]


class ApiError(Exception):
    def __init__(self, code: int, message: str, status: int = 400) -> None:
        self.code = code
        self.reply = HttpResponse(
            status,
            {
                "code": code,
                "message": message,
                "more_info": f"https://www.twilio.com/docs/errors/{code}",
                "status": status,
            },
        )


def not_found() -> ApiError:
    return ApiError(20404, "There is no such resource.", 404)


def is_callback_url(url: str) -> bool:
    try:
        parts = urlsplit(url)
        has_host = bool(parts.hostname) and "_" not in str(parts.hostname) and parts.port != 0
    except ValueError:
        return False
    return has_host and parts.scheme in ("http", "https")


class Api:
    def __init__(self, account: Account, faults: Faults, routes: Routes) -> None:
        credentials = b64encode(f"{account.sid}:{account.auth_token}".encode()).decode()
        self._authorization = f"Basic {credentials}"
        self._faults = faults
        self._routes = routes

    def answer(self, request: Request) -> HttpResponse:
        try:
            reply = self._route(request)
        except ApiError as error:
            reply = error.reply
        return replace(reply, delay=reply.delay + self._faults.latency)

    def _route(self, request: Request) -> HttpResponse:
        if request.authorization != self._authorization:
            raise ApiError(20003, "The Account SID or auth token is wrong.", 401)
        for (method, pattern), handler in self._routes.items():
            if method == request.method and (match := re.fullmatch(pattern, request.path)):
                return handler(request.params, *match.groups())
        raise not_found()
