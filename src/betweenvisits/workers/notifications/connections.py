"""What email and webhooks share: a connection with a deadline, and failures in plain words."""

import socket
import ssl
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress

CONNECT_SECONDS = 4.0
EXCHANGE_SECONDS = 10.0
MOST_ADDRESSES_TRIED = 4


class Undelivered(Exception):
    """An email or webhook failed. Staff see the message, so it never quotes the other end."""

    def __init__(self, message: str, *, is_permanent: bool = False) -> None:
        super().__init__(message)
        self.is_permanent = is_permanent


def look_up(host: str, port: int) -> list[str]:
    try:
        found = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)
    except OSError:
        raise Undelivered("The server's name could not be looked up") from None
    return list(dict.fromkeys(str(address[0]) for *_, address in found))


@contextmanager
def connected(addresses: Sequence[str], port: int) -> Iterator[socket.socket]:
    """Open a socket that is shut at a deadline, and raise its failures as `Undelivered`.

    A socket's own timeout would never stop a server that trickles bytes.
    """
    is_too_late = threading.Event()
    # TLS takes over the socket object that it wraps, so the cutting is done on a copy.
    with _connect(addresses, port) as connection, connection.dup() as copy:

        def cut_off() -> None:
            is_too_late.set()
            with suppress(OSError):
                copy.shutdown(socket.SHUT_RDWR)

        connection.settimeout(None)
        deadline = threading.Timer(EXCHANGE_SECONDS, cut_off)
        deadline.start()
        try:
            yield connection
        except (OSError, Undelivered) as error:
            if is_too_late.is_set():
                raise Undelivered("The server took too long to answer") from None
            raise _in_plain_words(error) from None
        finally:
            deadline.cancel()


def _connect(addresses: Sequence[str], port: int) -> socket.socket:
    for address in addresses[:MOST_ADDRESSES_TRIED]:
        with suppress(OSError):
            return socket.create_connection((address, port), CONNECT_SECONDS)
    raise Undelivered("Could not connect to the server")


def _in_plain_words(error: OSError | Undelivered) -> Undelivered:
    match error:
        case Undelivered():
            return error
        case ssl.SSLCertVerificationError():
            return Undelivered(f"The server's certificate is not trusted ({error.verify_message})")
        case ssl.SSLError():
            return Undelivered("Could not set up an encrypted connection")
    return Undelivered("The connection was lost")
