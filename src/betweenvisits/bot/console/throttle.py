"""Limits on guessing passwords and codes, counted in Redis for all web processes."""

import math
import time
from collections.abc import Iterator
from contextlib import contextmanager
from hashlib import sha256
from ipaddress import IPv4Address, IPv6Address, ip_address, ip_network

from flask import request
from limits import parse
from limits.storage import RedisStorage
from limits.strategies import FixedWindowRateLimiter

from betweenvisits.bot.console.cookie import is_https
from betweenvisits.bot.context import services
from betweenvisits.errors import Refusal

# The first is the tightest, so that one stranger cannot lock a nurse out of her own desk.
PER_ACCOUNT_AT_ADDRESS = parse("5 per 15 minutes")
PER_ADDRESS = parse("50 per 15 minutes")
PER_ACCOUNT = parse("20 per 15 minutes")


class TooManyTries(Refusal):
    """Too many wrong passwords or codes. It reads the same whether or not the account exists."""


@contextmanager
def throttled(username: str) -> Iterator[None]:
    """Count one try at a password or code, or raise `TooManyTries`.

    It is counted first, so that a burst cannot outrun the count, and is refunded if it works.
    """
    pool = services().redis.connection_pool
    limiter = FixedWindowRateLimiter(RedisStorage("redis://", pool, key_prefix="bv:sign-in"))
    account, address = sha256(username.lower().encode()).hexdigest(), _client_network()
    counters = (
        (PER_ACCOUNT_AT_ADDRESS, f"{account} at {address}"),
        (PER_ADDRESS, address),
        (PER_ACCOUNT, account),
    )
    for limit, key in counters:
        if not limiter.hit(limit, key):
            seconds = limiter.get_window_stats(limit, key).reset_time - time.time()
            raise TooManyTries(f"Too many wrong tries. Wait {math.ceil(seconds / 60)} min.")
    yield
    for limit, key in counters:
        limiter.hit(limit, key, cost=-1)


def client_address() -> str:
    return str(_client_ip() or "unknown address")


def _client_ip() -> IPv4Address | IPv6Address | None:
    """The client's IP address, taken from X-Forwarded-For if we are behind a proxy.

    We serve no TLS, so an https public URL means a proxy, and a private peer is that proxy. Only
    the header's last entry is the proxy's own. The client wrote any others.
    """
    peer = _parse_ip(request.remote_addr or "")
    if is_https() and (peer is None or not peer.is_global):
        return _parse_ip(request.headers.get("X-Forwarded-For", "").rpartition(",")[2]) or peer
    return peer


def _client_network() -> str:
    """The address to count tries against. For IPv6 it is the /64, which one subscriber holds."""
    client = _client_ip()
    return str(
        ip_network((client, 64), strict=False) if isinstance(client, IPv6Address) else client
    )


def _parse_ip(text: str) -> IPv4Address | IPv6Address | None:
    text = text.strip()
    # Some proxies add the client's port.
    if text.startswith("[") or text.count(":") == 1:
        text = text.removeprefix("[").partition("]" if "]" in text else ":")[0]
    try:
        address = ip_address(text.partition("%")[0])
    except ValueError:
        return None
    return getattr(address, "ipv4_mapped", None) or address
