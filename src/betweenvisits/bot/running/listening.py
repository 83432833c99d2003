"""Opening the web port."""

import errno
import socket
import time

from betweenvisits.errors import Conflict, Invalid

# After a crash, the old server takes a moment to let go of the port.
WAIT_FOR_PORT_SECONDS = 2


def listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    deadline = time.monotonic() + WAIT_FOR_PORT_SECONDS
    while True:
        try:
            return socket.create_server((host, port), family=family, backlog=2048)
        except OSError as error:
            if error.errno != errno.EADDRINUSE:
                raise Invalid(f"Cannot listen on {host} port {port}: {error.strerror}") from None
            if time.monotonic() > deadline:
                raise Conflict(
                    f"Port {port} is already in use. Stop the program that has it, "
                    "or choose another with --port."
                ) from None
            time.sleep(0.1)
