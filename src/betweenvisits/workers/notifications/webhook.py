"""Posts a notification to a team's webhook, signed by the Standard Webhooks specification."""

import base64
import hmac
import json
import ssl
from contextlib import closing
from datetime import datetime
from http import HTTPStatus
from http.client import HTTPException, HTTPSConnection
from urllib.parse import urlsplit, urlunsplit

from betweenvisits.clinic.alerts.notifications.table import Notification
from betweenvisits.clinic.validation.addresses import PRIVATE_TARGET, Networks, may_receive_webhooks
from betweenvisits.workers.notifications.connections import Undelivered, connected, look_up

_WORTH_RETRYING = (HTTPStatus.REQUEST_TIMEOUT, HTTPStatus.TOO_MANY_REQUESTS)


def post_webhook(notification: Notification, secret: str, now: datetime, allowed: Networks) -> None:
    body, timestamp = _body(notification), str(int(now.timestamp()))
    headers = {
        "Content-Type": "application/json",
        "User-Agent": "Between Visits",
        "webhook-id": notification.id,
        "webhook-timestamp": timestamp,
        "webhook-signature": signature(secret, notification.id, timestamp, body),
    }
    status = _post(notification.address, body, headers, allowed)
    if 300 <= status < 400:
        raise Undelivered("The server redirected us. Give the final address", is_permanent=True)
    if not 200 <= status < 300:
        is_permanent = status < 500 and status not in _WORTH_RETRYING
        raise Undelivered(f"The server answered with HTTP {status}", is_permanent=is_permanent)


def signature(secret: str, webhook_id: str, timestamp: str, body: str) -> str:
    key = base64.b64decode(secret.removeprefix("whsec_"))
    digest = hmac.digest(key, f"{webhook_id}.{timestamp}.{body}".encode(), "sha256")
    return f"v1,{base64.b64encode(digest).decode()}"


def _body(notification: Notification) -> str:
    return json.dumps(
        {
            "type": notification.occasion,
            "timestamp": notification.created_at.isoformat(),
            "text": notification.text,
            "data": {
                "team_id": notification.team_id,
                "alert_id": notification.alert_id,
                "urgent": notification.is_urgent,
                "url": notification.link,
            },
        }
    )


def _post(url: str, body: str, headers: dict[str, str], allowed: Networks) -> int:
    """Post the body and return the HTTP status, unless the host is private and not allowed.

    It connects to the very addresses that were checked, since a second DNS look-up could differ.
    """
    parts = urlsplit(url)
    host, port = parts.hostname or "", parts.port or 443
    addresses = look_up(host, port)
    if not all(may_receive_webhooks(address, allowed) for address in addresses):
        raise Undelivered(PRIVATE_TARGET, is_permanent=True)

    context = ssl.create_default_context()
    target = urlunsplit(("", "", parts.path or "/", parts.query, ""))
    with (
        connected(addresses, port) as connection,
        closing(HTTPSConnection(host, port, context=context)) as client,
    ):
        client.sock = context.wrap_socket(connection, server_hostname=host)
        try:
            client.request("POST", target, body, headers)
            with client.getresponse() as response:
                return response.status
        except HTTPException:
            raise Undelivered("The server gave no HTTP answer") from None
