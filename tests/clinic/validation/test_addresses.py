from ipaddress import ip_network

import pytest

from betweenvisits.clinic.validation.addresses import (
    checked_email,
    checked_webhook,
    may_receive_webhooks,
)
from betweenvisits.errors import Invalid


@pytest.mark.parametrize(
    "address",
    [
        *("127.0.0.1", "0.0.0.0", "10.1.2.3", "172.16.0.1", "192.168.1.1", "100.64.0.1"),
        *("169.254.1.1", "224.0.0.1", "255.255.255.255"),
        *("::1", "::", "fe80::1", "fe80::1%eth0", "fd00::1", "fec0::1", "ff0e::1"),
        *("::ffff:127.0.0.1", "::10.0.0.1", "64:ff9b::10.0.0.1", "2002:a00:1::"),
    ],
)
def test_a_webhook_may_not_go_to_a_private_address(address):
    assert not may_receive_webhooks(address, [])


@pytest.mark.parametrize("address", ["93.184.216.34", "2606:2800::1", "64:ff9b::93.184.216.34"])
def test_a_webhook_may_go_to_a_public_address(address):
    assert may_receive_webhooks(address, [])


def test_allowing_one_network_allows_no_other():
    allowed = [ip_network("10.20.0.0/16")]
    assert may_receive_webhooks("10.20.3.4", allowed)
    assert not any(may_receive_webhooks(other, allowed) for other in ("10.21.0.1", "::1"))


@pytest.mark.parametrize(
    "url",
    [
        *("http://example.org/", "example.org", "https://", "https://a:b@example.org/"),
        *("https://example.org:x/", "https://example.org/a b", "https://example.org/\r\nX: y"),
        *("https://a..b/", "https://[::1/", "https://example.org/#part", "https://é.example/"),
    ],
)
def test_a_malformed_webhook_is_refused(url):
    with pytest.raises(Invalid, match="webhook"):
        checked_webhook(url)


@pytest.mark.parametrize(
    "text",
    ["nurse", "a@b", "a@b.org, c@d.org", "a@b.org\nBcc: c@d.org", "N <a@b.org>", "=?a?q?b?=@c.org"],
)
def test_a_malformed_email_address_is_refused(text):
    with pytest.raises(Invalid, match="not an email address"):
        checked_email(text)


def test_only_the_domain_of_an_email_address_is_lowered():
    assert checked_email("O'Neil+ra@Clinic.Example") == "O'Neil+ra@clinic.example"
