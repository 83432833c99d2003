"""Sign and post webhooks, with Twilio's timeouts and retries."""

import hmac
import logging
import time
from base64 import b64encode
from collections.abc import Callable
from contextlib import closing
from dataclasses import dataclass
from http.client import HTTPConnection, HTTPException, HTTPSConnection
from ipaddress import ip_address
from urllib.parse import parse_qsl, urlencode, urlsplit
from uuid import uuid4

from betweenvisits.demo.standins.twilio.account import Account

logger = logging.getLogger(__name__)

# (url, form, headers) -> (status, body). It raises ConnectionRefusedError if it could not connect,
# and any other OSError if it connected but got no answer.
Post = Callable[[str, dict[str, str], dict[str, str]], tuple[int, str | bytes]]


@dataclass(frozen=True)
class Overrides:
    """The connection settings in a webhook URL's fragment, such as `#rc=3&rp=ct,5xx&rt=4000`."""

    connect_seconds: float
    read_seconds: float
    total_seconds: float
    retries: int
    retry_on: frozenset[str]

    @classmethod
    def parse(cls, fragment: str) -> "Overrides":
        given = dict(parse_qsl(fragment))

        def number(key: str, default: int, highest: int) -> int:
            return min(int(given[key]), highest) if given.get(key, "").isdecimal() else default

        return cls(
            connect_seconds=number("ct", 5000, 10000) / 1000,
            read_seconds=number("rt", 15000, 15000) / 1000,
            total_seconds=number("tt", 15000, 15000) / 1000,
            retries=number("rc", 1, 5),
            retry_on=frozenset(given.get("rp", "ct").split(",")),
        )


class Webhooks:
    def __init__(self, account: Account, post: Post | None) -> None:
        self._transport = post
        self._account = account

    def post(self, address: str, form: dict[str, str]) -> tuple[int | None, str]:
        """Sign and post a webhook, with retries. Return the last status, if any, and body."""
        url, _, fragment = address.partition("#")
        overrides = Overrides.parse(fragment)
        form = {**form, "AccountSid": self._account.sid, "ApiVersion": "2010-04-01"}
        headers = {
            "Content-Type": "application/x-www-form-urlencoded",
            "X-Twilio-Signature": _sign(self._account.auth_token, url, form),
            "I-Twilio-Idempotency-Token": str(uuid4()),
        }
        deadline = time.monotonic() + overrides.total_seconds
        for _attempt in range(1 + overrides.retries):
            status: int | None = None
            body: str | bytes = ""
            try:
                if self._transport:
                    status, body = self._transport(url, form, headers)
                else:
                    status, body = _post_to_loopback(url, form, headers, overrides, deadline)
                failure = f"{status // 100}xx" if status >= 400 else None
            except ConnectionRefusedError:
                failure = "ct"
            except (OSError, HTTPException):
                failure = "rt"
            if not (failure and overrides.retry_on & {failure, "all"}):
                break
            if time.monotonic() >= deadline:
                break
        return status, body.decode(errors="replace") if isinstance(body, bytes) else body


def loopback_host(url: str) -> str | None:
    """The address to dial, if it is on this machine. No name is ever looked up."""
    try:
        host = urlsplit(url).hostname or ""
        if host == "localhost":
            return "127.0.0.1"
        return host if ip_address(host).is_loopback else None
    except ValueError:
        return None


def _sign(auth_token: str, url: str, form: dict[str, str]) -> str:
    signed = url + "".join(name + value for name, value in sorted(form.items()))
    return b64encode(hmac.digest(auth_token.encode(), signed.encode(), "sha1")).decode()


def _post_to_loopback(
    url: str, form: dict[str, str], headers: dict[str, str], overrides: Overrides, deadline: float
) -> tuple[int, bytes]:
    host = loopback_host(url)
    if host is None:
        logger.warning("The Twilio stand-in posts only to this machine, so a webhook was dropped")
        raise ConnectionRefusedError
    parts = urlsplit(url)
    kind = HTTPSConnection if parts.scheme == "https" else HTTPConnection
    port = parts.port or kind.default_port
    # A connection each: reusing one that the server is just closing would lose a webhook at random.
    with closing(kind(host, port, timeout=overrides.connect_seconds)) as connection:
        try:
            connection.connect()
        except OSError as error:
            raise ConnectionRefusedError from error
        time_left = deadline - time.monotonic()
        connection.sock.settimeout(max(min(overrides.read_seconds, time_left), 0.001))
        target = parts._replace(scheme="", netloc="", path=parts.path or "/").geturl()
        headers = {**headers, "Host": parts.netloc, "Connection": "close"}
        connection.request("POST", target, urlencode(form).encode(), headers)
        response = connection.getresponse()
        return response.status, response.read()
