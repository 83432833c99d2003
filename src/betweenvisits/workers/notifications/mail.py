"""Sends a notification by email through the clinic's mail server, always encrypted."""

import smtplib
import socket
import ssl
from contextlib import closing, suppress
from email.message import EmailMessage
from email.utils import format_datetime
from urllib.parse import urlsplit

from betweenvisits.clinic.alerts.notifications.table import Notification
from betweenvisits.clinic.settings.environment import Settings
from betweenvisits.clinic.teams.contacts import NO_MAIL_SERVER
from betweenvisits.workers.notifications.connections import Undelivered, connected, look_up

USUAL_PORTS = {"starttls": 587, "tls": 465}


class _Client(smtplib.SMTP):
    """An SMTP client over a socket that we opened, so that our deadline applies."""

    def __init__(self, connection: socket.socket, host: str, our_name: str | None) -> None:
        self._connection = connection
        super().__init__(host, local_hostname=our_name)

    def _get_socket(self, host: str, port: int, timeout: float) -> socket.socket:
        return self._connection


def send_email(notification: Notification, settings: Settings) -> None:
    host, context = settings.smtp_host, ssl.create_default_context()
    if host is None:
        raise Undelivered(NO_MAIL_SERVER, is_permanent=True)
    port = settings.smtp_port or USUAL_PORTS[settings.smtp_security]
    our_name = urlsplit(settings.public_url).hostname
    with connected(look_up(host, port), port) as connection:
        if settings.smtp_security == "tls":
            connection = context.wrap_socket(connection, server_hostname=host)
        try:
            with connection, closing(_Client(connection, host, our_name)) as client:
                if settings.smtp_security == "starttls":
                    client.starttls(context=context)
                if settings.smtp_username and settings.smtp_password:
                    client.login(settings.smtp_username, settings.smtp_password.get_secret_value())
                client.send_message(_compose_email(notification, settings.smtp_from or ""))
                with suppress(OSError):  # The email has been taken, however the goodbye goes.
                    client.quit()
        except smtplib.SMTPException as error:
            raise _in_plain_words(error) from None


def _compose_email(notification: Notification, sender: str) -> EmailMessage:
    email = EmailMessage()
    email["From"], email["To"] = sender, notification.address
    email["Subject"] = " ".join(notification.text.replace(notification.link, "").split())
    email["Date"] = format_datetime(notification.created_at)
    email["Message-ID"] = f"<{notification.id}@{sender.partition('@')[2]}>"
    email["Auto-Submitted"] = "auto-generated"
    email.set_content(notification.text, cte="quoted-printable")
    return email


def _in_plain_words(error: smtplib.SMTPException) -> Undelivered:
    match error:
        case smtplib.SMTPAuthenticationError():
            what, code = "our user name or password", error.smtp_code
        case smtplib.SMTPRecipientsRefused():
            what, [(code, _)] = "this address", error.recipients.values()
        case smtplib.SMTPResponseException():
            what, code = "the email", error.smtp_code
        case smtplib.SMTPServerDisconnected():
            return Undelivered("The mail server hung up")
        case _:
            return Undelivered(
                "The mail server does not offer the encryption or sign-in that we need",
                is_permanent=True,
            )
    return Undelivered(f"The mail server refused {what} (SMTP {code})", is_permanent=code >= 500)
