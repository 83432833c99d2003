"""Which email addresses are well formed, and where a webhook may point."""

import re
from collections.abc import Sequence
from ipaddress import IPv4Address, IPv4Network, IPv6Address, IPv6Network, ip_address
from urllib.parse import urlsplit

from betweenvisits.errors import Invalid

Networks = Sequence[IPv4Network | IPv6Network]

PRIVATE_TARGET = "This is a private address, and is not listed in BV_WEBHOOK_NETWORKS"

_ATOM = r"[A-Za-z0-9!#$%&'*+/=?^_`{|}~-]+"
_LABEL = r"[A-Za-z0-9](?:[A-Za-z0-9-]{0,61}[A-Za-z0-9])?"
_EMAIL = re.compile(rf"({_ATOM}(?:\.{_ATOM})*)@({_LABEL}(?:\.{_LABEL})+)")
_NAT64 = IPv6Network("64:ff9b::/96")


def checked_email(text: str) -> str:
    match = _EMAIL.fullmatch(text)
    # A mail header would decode "=?...?=" into some other address.
    if not match or "=?" in text:
        raise Invalid(f"{text!r} is not an email address like nurse@example.org.")
    return f"{match[1]}@{match[2].lower()}"


def checked_webhook(url: str) -> str:
    try:
        parts = urlsplit(url)
        is_complete = parts.scheme == "https" and parts.hostname and parts.port != 0
        (parts.hostname or "").encode("idna")
    except ValueError:
        is_complete = False
    if not is_complete or not re.fullmatch(r"[!-~]+", url):
        raise Invalid("A webhook is an https address, like https://example.org/alerts.")
    if "@" in parts.netloc or "#" in url:
        raise Invalid("A webhook's address cannot hold a user name, a password or a #.")
    return url


def may_receive_webhooks(address: str, allowed: Networks) -> bool:
    """Whether this IP address is on the public internet, or in a network that was allowed."""
    target = _embedded_ipv4(ip_address(address))
    if any(target in network for network in allowed):
        return True
    is_site_local = isinstance(target, IPv6Address) and target.is_site_local
    return target.is_global and not (target.is_multicast or target.is_reserved or is_site_local)


def names_a_private_target(url: str, allowed: Networks) -> bool:
    """Whether the URL's host is localhost or an IP address that may not receive webhooks.

    Any other host name passes here, and is checked each time it is looked up.
    """
    host = urlsplit(url).hostname or ""
    try:
        return not may_receive_webhooks("127.0.0.1" if host == "localhost" else host, allowed)
    except ValueError:
        return False


def _embedded_ipv4(address: IPv4Address | IPv6Address) -> IPv4Address | IPv6Address:
    """The IPv4 address inside a NAT64, mapped or 6to4 address. Any other is unchanged."""
    if isinstance(address, IPv4Address):
        return address
    if address in _NAT64:
        return IPv4Address(address.packed[-4:])
    return address.ipv4_mapped or address.sixtofour or address
